// Turns one Markdown file into HTML.
import { posix } from 'node:path';
import { escapeHtml, rootFrom } from '../html.mjs';
import { listing } from '../listing.mjs';
import { markEntries } from './entries.mjs';
import { liveBlock } from './live.mjs';
import { markTables } from './tables.mjs';
import { createMarkdown, textOf } from './tokens.mjs';

const markdown = createMarkdown();
const { rules } = markdown.renderer;

rules.fence = (tokens, index, _, { path, title, examples }) => {
  const [language, mark] = tokens[index].info.trim().split(/\s+/);
  const code = tokens[index].content.trimEnd();
  if (mark !== 'live') return listing(language || 'text', code);
  if (language !== 'html') throw new Error(`In ${path}, a live block is ${language}, not html.`);
  const number = examples.length + 1;
  const example = {
    path: `examples/${posix.basename(path, '.html')}-${number}.html`,
    title: `${title}: example ${number}`,
    code,
  };
  examples.push(example);
  return liveBlock(example, rootFrom(path));
};

rules.heading_close = (tokens, index) => {
  const [open, inline, { tag }] = tokens.slice(index - 2, index + 1);
  if (tag === 'h1') return '</h1>\n';
  const label = escapeHtml(`Link to ${textOf(inline)}`);
  return `<a class="anchor" href="#${open.attrGet('id')}" aria-label="${label}"></a></${tag}>\n`;
};

// A wide table scrolls by itself, also from the keyboard.
rules.table_open = (tokens, index, options, _, renderer) =>
  `<div class="table" tabindex="0" role="group" aria-label="Table">${renderer.renderToken(tokens, index, options)}`;
rules.table_close = () => '</table></div>\n';

// A name such as `row-height`, or a short value, must not break in the middle.
rules.code_inline = (tokens, index) => {
  const { content } = tokens[index];
  const isShort = content.length <= (content.includes(' ') ? 12 : 30);
  return `<code${isShort ? ' class="whole"' : ''}>${escapeHtml(content)}</code>`;
};

function resolveAddresses(tokens, resolve) {
  for (const token of tokens) {
    for (const name of ['href', 'src']) {
      if (token.attrGet(name)) token.attrSet(name, resolve(token.attrGet(name)));
    }
    if (token.type.startsWith('html_')) {
      token.content = token.content.replaceAll(/(?<=\s(?:href|src|srcset)=")[^"]+/g, (address) =>
        resolve(address),
      );
    }
    resolveAddresses(token.children ?? [], resolve);
  }
}

/**
 * The `html` of a page, its `entries` and its live `examples`. `resolve` turns an address in the
 * Markdown into one on the site.
 */
export function renderMarkdown(text, { file, path, title }, resolve) {
  const tokens = markdown.parse(text, {});
  if (tokens.find(({ type }) => type !== 'html_block')?.tag !== 'h1') {
    throw new Error(`${file} must start with its title, as "# Title".`);
  }
  const entries = markEntries(tokens);
  markTables(tokens);
  resolveAddresses(tokens, resolve);
  const examples = [];
  const html = markdown.renderer.render(tokens, markdown.options, { path, title, examples });
  return { html, entries, examples };
}
