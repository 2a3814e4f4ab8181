// A page of the manual: the list of pages, the text, and the page's own contents.
import { framed, neighbours } from '../frame.mjs';
import { escapeHtml, htmlDocument, rootFrom } from '../html.mjs';

/** A page with fewer sections than this needs no list of them. */
const MIN_SECTIONS = 3;

function pageList(pages, current) {
  const item = (page) =>
    `<li><a href="${rootFrom(current.path)}${page.path}"${page === current ? ' aria-current="page"' : ''}>${escapeHtml(page.title)}</a></li>`;
  const groups = [...new Set(pages.map(({ group }) => group))].map((group) => {
    const items = pages.filter((page) => page.group === group).map(item);
    return `${group && `<p>${escapeHtml(group)}</p>`}<ul>${items.join('\n')}</ul>`;
  });
  return `<button type="button" class="quiet" popovertarget="pages">Pages</button>
<nav id="pages" aria-label="Manual" popover>${groups.join('\n')}</nav>`;
}

function contents({ entries }) {
  const sections = entries.filter(({ kind, level }) => kind === 'section' && level <= 3);
  if (sections.length < MIN_SECTIONS) return '';
  const items = sections.map(
    ({ id, title, level }) =>
      `<li class="level-${level}"><a href="#${id}">${escapeHtml(title)}</a></li>`,
  );
  return `<button type="button" class="quiet" popovertarget="contents">On this page</button>
<nav id="contents" aria-label="On this page" popover><p>On this page</p><ul>${items.join('\n')}</ul></nav>`;
}

/** The document for the page at `index` of `pages`. */
export function manualPage(pages, index) {
  const page = pages[index];
  const { path, title, group, html, entries } = page;
  const root = rootFrom(path);
  const [summary] = entries[0].text.trim().split(/(?<=\.) /);
  const head = `<meta name="description" content="${escapeHtml(summary)}" />
<link rel="stylesheet" href="${root}manual/layout.css" />
<link rel="stylesheet" href="${root}manual/prose.css" />
<script defer src="${root}manual/navigation.js"></script>`;
  const body = `<div class="manual">
<aside class="menus" aria-label="Contents">${pageList(pages, page)}${contents(page)}</aside>
<main>
<article>${group && `<p class="group">${escapeHtml(group)}</p>`}
${html}</article>
${neighbours(pages, index)}
</main>
</div>`;
  return framed(path, htmlDocument({ path, title, head, body }));
}
