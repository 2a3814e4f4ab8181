// What every page of the site has around its own `<main>`.
import { exampleOf, filesOf, listing } from './listing.mjs';

const HEAD = `<link rel="icon" href="icon.svg" />
<link rel="stylesheet" href="frame/frame.css" />
<script defer src="frame/copy.js"></script>`;

const FOOTER = `<footer><code>&lt;data-matrix&gt;</code> is free software, under the
<a href="LICENSE.txt">MIT licence</a>.</footer>`;

const header = (name) => `<header>
<a class="brand" href="index.html"><img src="icon.svg" alt="" width="22" height="22" /> data-matrix</a>
<nav aria-label="Site"><a href="index.html#demos">Demos</a>
<a href="playground.html"${name === 'playground.html' ? ' aria-current="page"' : ''}>Playground</a></nav>
</header>`;

/** The demos in the order of the front page's cards. */
export const demosOf = (frontPage) =>
  [...frontPage.matchAll(/<a href="([\w-]+\.html)"\s*><strong>(.*?)<\/strong/g)].map(
    ([, name, title]) => ({ name, title }),
  );

function neighbours(name, demos) {
  const index = demos.findIndex((demo) => demo.name === name);
  if (index < 0) throw new Error(`demo/${name} needs a card in demo/index.html.`);
  const link = (demo, rel, word) =>
    demo ? `<a rel="${rel}" href="${demo.name}"><small>${word}</small> ${demo.title}</a>` : '';
  const links = link(demos[index - 1], 'prev', 'Previous') + link(demos[index + 1], 'next', 'Next');
  return `<nav class="neighbours" aria-label="More demos">${links}</nav>`;
}

function source(name, page, read) {
  // The playground's editors are its source.
  if (name === 'playground.html') return '';
  const example = exampleOf(page);
  if (!example) throw new Error(`demo/${name} needs a <div class="example"> to show as source.`);
  const files = filesOf(example);
  const isData = (file) => file.startsWith('data/');
  const links = ['data-matrix.min.js', 'site.css', ...files.filter(isData)].map(
    (file) => `<a href="${file}">${file}</a>`,
  );
  return [
    '<h2 id="source">Source</h2>',
    `<p class="note">This is the code that runs above. The page also loads ${new Intl.ListFormat('en-GB').format(links)}.</p>`,
    listing(name, example),
    ...files.filter((file) => !isData(file)).map((file) => listing(file, read(file))),
  ].join('\n');
}

/** A card's picture: each word of `digits` is a row, and each digit the strength of a cell. */
function picture(digits) {
  const rows = digits.split(' ');
  const cells = rows.flatMap((row, y) =>
    [...row].map(
      (digit, x) =>
        `<rect x="${x * 6}" y="${y * 6}" width="5" height="5" rx="1" opacity="${digit / 9}"/>`,
    ),
  );
  return `<svg viewBox="0 0 ${rows[0].length * 6} ${rows.length * 6}" aria-hidden="true">${cells.join('')}</svg>`;
}

/** Puts the page `name` in the frame. `read` gives the text of a file in demo/. */
export function framed(name, demos, read) {
  const page = read(name);
  // Replacements are functions, because a `$` in a text would be a pattern.
  const inFrame = page
    .replace('</head>', (end) => `${HEAD}\n${end}`)
    .replace('<body>', (start) => `${start}\n${header(name)}`)
    .replace('</body>', (end) => `${FOOTER}\n${end}`);
  if (name !== 'index.html') {
    return inFrame.replace(
      '</main>',
      (end) => source(name, page, read) + neighbours(name, demos) + end,
    );
  }
  return inFrame
    .replace(
      /<li data-picture="([\d ]+)">\s*(<a [^>]*>)/g,
      (_, digits, link) => `<li>${link}${picture(digits)}`,
    )
    .replace('<!-- source -->', () => listing(name, exampleOf(page)));
}
