// The places in a page that an address can name: its headings, and the rows that define a name.
import GithubSlugger, { slug } from 'github-slugger';
import { cellsOf, textOf } from './tokens.mjs';

const isCode = ({ type }) => type === 'code_inline';
const namesIn = (cell) => cell.children.filter(isCode).map(({ content }) => content);

/** The names that a row defines, such as `row-height`, or nothing if it starts with prose. */
function namesOf(cells, headers) {
  const nameCells = cells.filter((_, at) => at === 0 || headers[at] === 'Attribute');
  const names = nameCells.filter(({ children }) => children[0] && isCode(children[0]));
  return {
    names: [...new Set(names.flatMap(namesIn))],
    rest: cells.filter((cell) => !names.includes(cell)),
  };
}

/**
 * Gives an `id` to those tokens, and lists them with their text. A heading gets the anchor that it
 * has on GitHub. A row's has a dot, which no heading's has.
 */
export function markEntries(tokens) {
  const slugger = new GithubSlugger();
  const entries = [];
  let section;
  let headers = [];
  /** Whether the tokens belong to a row that is an entry of its own. */
  let isInEntry = false;

  function add(token, entry) {
    token.attrSet('id', entry.id);
    entries.push(entry);
    return entry;
  }

  function addRow(token, cells) {
    const { names, rest } = namesOf(cells, headers);
    if (names.length === 0) return false;
    const id = `${section.id}.${slug(names[0].replace(/\(.*/, ''))}`;
    if (entries.some((entry) => entry.id === id)) return false;
    add(token, {
      kind: 'name',
      id,
      title: names.map((name) => name.replace(/^([\w.]+)\(.*/, '$1()')).join(', '),
      section: section.kind === 'page' ? '' : section.title,
      // The longest cell is the one that says what the name means, so it goes first.
      text: rest
        .map(textOf)
        .filter(Boolean)
        .sort((a, b) => b.length - a.length)
        .join(' · '),
    });
    return true;
  }

  for (const [index, token] of tokens.entries()) {
    if (token.type === 'heading_open') {
      const title = textOf(tokens[index + 1]);
      const level = Number(token.tag.slice(1));
      const kind = section ? 'section' : 'page';
      section = add(token, { kind, id: slugger.slug(title), title, level, text: '' });
    } else if (token.type === 'thead_open') {
      headers = cellsOf(tokens, index).map(textOf);
    } else if (token.type === 'tr_open' && tokens[index + 1].type === 'td_open') {
      isInEntry = addRow(token, cellsOf(tokens, index));
    } else if (token.type === 'tr_close') {
      isInEntry = false;
    } else if (section && token.type === 'inline' && !isInEntry) {
      const isTitle = ['heading_open', 'th_open'].includes(tokens[index - 1].type);
      if (!isTitle) section.text += ` ${textOf(token)}`;
    }
  }
  return entries;
}
