// The pages of demo/ as the site has them: the front page with its cards, and each demo with its source.
import { framed, neighbours } from './frame.mjs';
import { exampleOf, filesOf, listing } from './listing.mjs';

export const THUMBNAIL = { width: 880, height: 550 };

/** Prism comes from its package, so only the site has it. */
const HIGHLIGHTER = `<script src="playground/prism.js" data-manual></script>
<script src="playground/highlight.js"></script>`;

const CARD =
  /<li data-manual="([^"]+)">\s*(<a href="([\w-]+\.html)"\s*>)\s*<strong>(.*?)<\/strong\s*>(.*?)<\/a/gs;

/** The demos in the order of the front page's cards. `topic` is the page that explains one. */
export const demosOf = (frontPage) =>
  [...frontPage.matchAll(CARD)].map(([, topic, , path, title, text]) => ({
    path,
    title,
    topic: `docs/${topic}.html`,
    text: text.trim().replaceAll(/\s+/g, ' '),
  }));

export const thumbnailOf = (path, scheme) =>
  `thumbnails/${path.replace(/\.html$/, '')}-${scheme}.webp`;

const picture = (path) => `<picture>
<source srcset="${thumbnailOf(path, 'dark')}" media="(prefers-color-scheme: dark)" />
<img src="${thumbnailOf(path, 'light')}" alt="" width="${THUMBNAIL.width}" height="${THUMBNAIL.height}" loading="lazy" />
</picture>`;

function source(demo, manual, read) {
  const example = exampleOf(read(demo.path));
  if (!example) throw new Error(`demo/${demo.path} needs a <div class="example"> to show.`);
  const topic = manual.find(({ path }) => path === demo.topic);
  if (!topic) throw new Error(`The card of ${demo.path} names ${demo.topic}, which is no page.`);
  const files = filesOf(example);
  const isData = (file) => /^data\/|\.min\.js$/.test(file);
  const links = ['data-matrix.min.js', 'site.css', ...files.filter(isData)]
    .map((file) => file.replace('../dist/', ''))
    .map((file) => `<a href="${file}">${file}</a>`);
  return [
    '<h2 id="source">Source</h2>',
    `<p class="note">This is the code that runs above. The page also loads ${new Intl.ListFormat('en-GB').format(links)}.
To learn more, read <a href="${topic.path}">${topic.title}</a> in the manual.</p>`,
    listing(demo.path, example),
    ...files.filter((file) => !isData(file)).map((file) => listing(file, read(file))),
  ].join('\n');
}

/** The page `name` of demo/. `read` gives the text of a file there. */
export function galleryPage(name, { demos, manual, read }) {
  const page = framed(name, read(name));
  if (name === 'playground.html') {
    return page.replace('<!-- highlighter -->', HIGHLIGHTER);
  }
  // Replacements are functions, because a `$` in a text would be a pattern.
  if (name === 'index.html') {
    return page
      .replace(CARD, (card, _, link, path) => card.replace(link, link + picture(path)))
      .replace('<!-- source -->', () => listing(name, exampleOf(page)));
  }
  const index = demos.findIndex(({ path }) => path === name);
  if (index < 0) throw new Error(`demo/${name} needs a card in demo/index.html.`);
  return page.replace(
    '</main>',
    (end) => source(demos[index], manual, read) + neighbours(demos, index) + end,
  );
}
