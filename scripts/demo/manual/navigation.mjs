// The order and the groups of the manual's pages, which the README's "Manual" section gives.
import { cellsOf, createMarkdown, textOf } from './tokens.mjs';

function manualSection(readme) {
  const tokens = createMarkdown().parse(readme, {});
  const isSection = ({ type, tag }) => type === 'heading_open' && tag === 'h2';
  const start = tokens.findIndex(
    (token, at) => isSection(token) && textOf(tokens[at + 1]) === 'Manual',
  );
  if (start < 0) throw new Error('README.md needs a section "## Manual" that lists the pages.');
  const end = tokens.findIndex((token, at) => at > start && isSection(token));
  return tokens.slice(start + 1, end < 0 ? undefined : end);
}

/** The links of an inline token to whole pages of the manual. */
const pagesIn = ({ children }) =>
  children.flatMap((token, at) => {
    const file = token.type === 'link_open' && token.attrGet('href');
    if (!/^docs\/[^#]+\.md$/.test(file)) return [];
    const end = children.findIndex(({ type }, other) => other > at && type === 'link_close');
    const text = textOf({ children: children.slice(at, end) });
    return { file, title: text.replace(/^[a-z]/, (letter) => letter.toUpperCase()) };
  });

/** A subheading starts a group, and so does a table row whose first cell has text but no link. */
function groupAt(tokens, index) {
  const { type } = tokens[index];
  if (type === 'heading_open') return textOf(tokens[index + 1]);
  if (type !== 'tr_open' || tokens[index + 1].type !== 'td_open') return undefined;
  const [first] = cellsOf(tokens, index);
  return pagesIn(first).length === 0 ? textOf(first) : undefined;
}

/** Each page as `{ file, title, group }`, the README first. Throws if one of `files` is left out. */
export function navigationOf(readme, files) {
  const tokens = manualSection(readme);
  const pages = [{ file: 'README.md', title: 'Introduction', group: '' }];
  const isListed = (file) => pages.some((page) => page.file === file);
  let group = '';
  for (const [index, token] of tokens.entries()) {
    group = groupAt(tokens, index) || group;
    if (token.type !== 'inline') continue;
    for (const page of pagesIn(token)) {
      if (!files.includes(page.file)) throw new Error(`In README.md, ${page.file} is no page.`);
      if (!isListed(page.file)) pages.push({ ...page, group });
    }
  }
  const missing = files.filter((file) => !isListed(file));
  if (missing.length > 0) {
    throw new Error(`The "Manual" section of README.md needs a link to ${missing.join(', ')}.`);
  }
  return pages;
}
