// A block marked "html live" runs in a page of its own, so that its scripts and styles meet no others.
import { escapeHtml, htmlDocument, rootFrom } from '../html.mjs';
import { listing } from '../listing.mjs';

const LIBRARY_TAG = /<script src="[^"]*data-matrix(-formats)?\.min\.js"><\/script>\s*/g;
const LAST_SCRIPT = /<script>((?:(?!<\/script>).)*)<\/script>\s*$/s;

/** The document at `path` in which `code` runs. */
export function examplePage({ path, title, code }) {
  const root = rootFrom(path);
  const scripts = ['manual/example.js', 'manual/forms.js', 'data-matrix.min.js'];
  if (/xlsx|parquet|arrow/i.test(code)) scripts.push('data-matrix-formats.min.js');
  const head = [
    `<link rel="icon" href="${root}icon.svg" />`,
    `<link rel="stylesheet" href="${root}frame/font.css" />`,
    `<link rel="stylesheet" href="${root}manual/example.css" />`,
    ...scripts.map((script) => `<script src="${root}${script}"></script>`),
  ].join('\n');
  const body = code.replaceAll(LIBRARY_TAG, '').replaceAll(/\bdemo\/(?=data\/|flags\/)/g, root);
  return htmlDocument({ path, title, head, body });
}

/** The markup of `code`, and the script at its end, for the playground's two editors. */
function partsOf(code) {
  const match = code.match(LAST_SCRIPT);
  // A handler such as `onclick` needs the script's names, which the second editor keeps to itself.
  if (!match || /\son[a-z]+="/.test(code)) return { markup: code.trim() };
  const script = match[1].replace(/^\n+/, '');
  const [indent] = script.match(/^ */);
  return {
    markup: code.slice(0, match.index).trim(),
    script: script.replaceAll(new RegExp(`^${indent}`, 'gm'), '').trim(),
  };
}

const playgroundAddress = (code) =>
  `playground.html#${new URLSearchParams(partsOf(code.replaceAll(LIBRARY_TAG, '')))}`;

/** The running example above its code, for a page from which `root` leads to the site's root. */
export function liveBlock({ path, title, code }, root) {
  const actions = `<a href="${root}${escapeHtml(playgroundAddress(code))}">Open in the playground</a>`;
  return `<div class="live">
<iframe src="${root}${path}" title="${escapeHtml(title)}" loading="lazy"></iframe>
${listing('html', code, { actions })}
</div>`;
}
