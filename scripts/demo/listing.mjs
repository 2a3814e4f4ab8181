// Code as the site shows it. A demo's is cut from the very text that runs.
import Prism from 'prismjs';
import loadLanguages from 'prismjs/components/index.js';
import { escapeHtml } from './html.mjs';

loadLanguages(['bash', 'json', 'sql', 'tsx']);
const { javascript, markup } = Prism.languages;
const html = { ...markup, binding: /\[\[.*?\]\]/ };
const GRAMMARS = { ...Prism.languages, html, vue: html, mjs: javascript };

const highlighted = (text, language) =>
  GRAMMARS[language] ? Prism.highlight(text, GRAMMARS[language], language) : escapeHtml(text);

/** The content of the page's `<div class="example">`, less its indent. */
export function exampleOf(page) {
  const [, rest = ''] = page.split('<div class="example">\n');
  let depth = 1;
  for (const { 1: closes, index } of rest.matchAll(/<(\/?)div\b/g)) {
    depth += closes ? -1 : 1;
    if (depth > 0) continue;
    const [indent] = rest.match(/^ */);
    return rest
      .slice(0, index)
      .replaceAll(new RegExp(`^${indent}`, 'gm'), '')
      .trimEnd();
  }
}

/** The scripts and styles that an example loads. */
export const filesOf = (example) =>
  [...example.matchAll(/<(?:script|link)\b[^>]*\b(?:src|href)="([^"]+)"/g)].map(([, name]) => name);

/** Code under a bar that has its `name`, any `actions` in HTML, and a button to copy it. */
export function listing(name, text, { language = name.split('.').at(-1), actions = '' } = {}) {
  const caption = escapeHtml(name);
  return `<div class="listing">
<div class="bar"><span class="name">${caption}</span>${actions}<button type="button" class="copy">Copy<span class="unseen"> ${caption}</span></button></div>
<pre tabindex="0" role="group" aria-label="Code: ${caption}"><code>${highlighted(text, language)}</code></pre>
</div>`;
}
