// The whole site: the demos, the manual, and the files that they load.
import { mkdirSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { toAscii } from '../build/ascii.mjs';
import { classicScripts } from '../build/code.mjs';
import { root } from '../root.mjs';
import { demosOf, galleryPage } from './gallery.mjs';
import { checkLinks } from './links.mjs';
import { buildManual } from './manual/manual.mjs';
import { searchIndex } from './search-index.mjs';

export const demoFolder = join(root, 'demo');
const LEFT_OUT = ['dist', 'frameworks', 'server'];

/** Files of packages that the site serves itself, so that it asks nothing of other hosts. */
const FROM_PACKAGES = {
  'frame/inter.woff2': '@fontsource-variable/inter/files/inter-latin-wght-normal.woff2',
  'frame/inter-licence.txt': '@fontsource-variable/inter/LICENSE',
  'frame/minisearch.js': 'minisearch',
  'playground/prism.js': 'prismjs',
};

/** The files and folders of demo/ that the site is made of. */
export const siteEntries = () =>
  readdirSync(demoFolder, { withFileTypes: true }).filter(
    ({ name }) => !LEFT_OUT.includes(name) && !name.startsWith('.'),
  );

function filesUnder(path) {
  const full = join(demoFolder, path);
  if (!statSync(full).isDirectory()) return [[path, readFileSync(full)]];
  return readdirSync(full).flatMap((name) => filesUnder(`${path}/${name}`));
}

async function copiedFiles() {
  return [
    ...siteEntries().flatMap(({ name }) => filesUnder(name)),
    ['LICENSE.txt', readFileSync(join(root, 'LICENSE'))],
    ...Object.entries(FROM_PACKAGES).map(([path, specifier]) => [
      path,
      readFileSync(fileURLToPath(import.meta.resolve(specifier))),
    ]),
    ...(await classicScripts()).map(({ path, text }) => [basename(path), toAscii(text)]),
  ];
}

/**
 * Replaces the folder `target` with the site. It gives the paths of the `demos`, of the pages of
 * the `manual`, and of its live `examples`. `isChecked: false` lets a broken link pass.
 */
export async function buildSite(target, { isChecked = true } = {}) {
  const files = new Map(await copiedFiles());
  const read = (name) => readFileSync(join(demoFolder, name), 'utf8').replaceAll('\r\n', '\n');
  const demos = demosOf(read('index.html'));
  const manual = buildManual(root, (path) => files.has(path));

  for (const path of [...files.keys()].filter((path) => path.endsWith('.html'))) {
    const page = path.includes('/')
      ? read(path)
      : galleryPage(path, { demos, manual: manual.pages, read });
    files.set(path, page.replaceAll('../dist/data-matrix', 'data-matrix'));
  }
  for (const [path, content] of manual.files) files.set(path, content);
  files.set('frame/search-index.json', searchIndex(manual.pages, demos));
  if (isChecked) checkLinks(files);

  // Everything is made before anything is removed, so a failed build leaves the last good one.
  rmSync(target, { recursive: true, force: true });
  for (const [path, content] of files) {
    mkdirSync(dirname(join(target, path)), { recursive: true });
    writeFileSync(join(target, path), content);
  }
  const pathsOf = (pages) => pages.map(({ path }) => path);
  return {
    demos: pathsOf(demos),
    manual: pathsOf(manual.pages),
    examples: pathsOf(manual.pages.flatMap((page) => page.examples)),
  };
}
