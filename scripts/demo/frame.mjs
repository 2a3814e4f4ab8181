// What every page of the site has around its own `<main>`.
import { escapeHtml, rootFrom } from './html.mjs';

const head = (root) => `<link rel="icon" href="${root}icon.svg" />
<link rel="preload" href="${root}frame/inter.woff2" as="font" type="font/woff2" crossorigin />
<link rel="stylesheet" href="${root}frame/frame.css" />
<link rel="stylesheet" href="${root}frame/listing.css" />
<link rel="stylesheet" href="${root}frame/search.css" />
<script defer src="${root}frame/copy.js"></script>
<script type="module" src="${root}frame/search.js"></script>`;

const SEARCH_BUTTON = `<button type="button" id="open-search" aria-haspopup="dialog" aria-keyshortcuts="/ Control+K Meta+K">
<svg viewBox="0 0 16 16" width="16" height="16" aria-hidden="true"><circle cx="7" cy="7" r="5" /><path d="m11 11 3.5 3.5" /></svg>
<span>Search</span><kbd aria-hidden="true">/</kbd></button>`;

const SEARCH_DIALOG = `<dialog id="search" aria-label="Search">
<div class="field">
<input type="text" role="combobox" aria-label="Search the manual and the demos" aria-controls="search-results" aria-expanded="false" aria-autocomplete="list" placeholder="Search the manual and the demos" autocomplete="off" autocapitalize="off" spellcheck="false" enterkeyhint="go" />
<button type="button" class="quiet">Close</button>
</div>
<div id="search-results" role="listbox" aria-label="Results" hidden></div>
<p role="status"></p>
</dialog>`;

function header(path) {
  const root = rootFrom(path);
  const link = (href, text, isCurrent) =>
    `<a href="${root}${href}"${isCurrent ? ' aria-current="true"' : ''}>${text}</a>`;
  const isPlayground = path === 'playground.html';
  return `<header>
<a class="skip" href="#content">Skip to the content</a>
<a class="brand" href="${root}index.html"><img src="${root}icon.svg" alt="" width="22" height="22" /> <span>data-matrix</span></a>
<nav aria-label="Site">
${link('docs/index.html', 'Manual', path.startsWith('docs/'))}
${link('index.html#demos', 'Demos', !root && path !== 'index.html' && !isPlayground)}
${link('playground.html', 'Playground', isPlayground)}
</nav>
${SEARCH_BUTTON}
</header>`;
}

const footer = (root) => `<footer><code>&lt;data-matrix&gt;</code> is free software, under the
<a href="${root}LICENSE.txt">MIT licence</a>. The typeface is Inter, under the
<a href="${root}frame/inter-licence.txt">Open Font License</a>.</footer>`;

/** Links to the pages before and after the one at `index`. Each has a `path` and a `title`. */
export function neighbours(pages, index) {
  const root = rootFrom(pages[index].path);
  const link = (page, rel, word) =>
    page
      ? `<a rel="${rel}" href="${root}${page.path}"><small>${word}</small> ${escapeHtml(page.title)}</a>`
      : '';
  const links = link(pages[index - 1], 'prev', 'Previous') + link(pages[index + 1], 'next', 'Next');
  return `<nav class="neighbours" aria-label="Previous and next">${links}</nav>`;
}

/** Puts the document `page`, which will be at `path`, in the frame. */
export function framed(path, page) {
  const root = rootFrom(path);
  // The frame's styles follow site.css, so that a page's own styles can override both.
  return page
    .replace(/<link [^>]*\bsite\.css[^>]*>/, (link) => `${link}\n${head(root)}`)
    .replace('<body>', (start) => `${start}\n${header(path)}`)
    .replace('<main', '<main id="content"')
    .replace('</body>', (end) => `${footer(root)}\n${SEARCH_DIALOG}\n${end}`);
}
