// A page's source as the site shows it, cut from the very text that runs.
import Prism from 'prismjs';

const { css, javascript, markup } = Prism.languages;
const GRAMMARS = { css, js: javascript, html: { ...markup, binding: /\[\[.*?\]\]/ } };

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

export function listing(name, text) {
  const language = name.split('.').at(-1);
  return `<div class="listing">
<div class="bar">${name}<button type="button" class="copy">Copy<span class="unseen"> ${name}</span></button></div>
<pre tabindex="0" role="region" aria-label="Source of ${name}"><code>${Prism.highlight(text, GRAMMARS[language], language)}</code></pre>
</div>`;
}
