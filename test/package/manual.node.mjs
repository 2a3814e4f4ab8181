import assert from 'node:assert/strict';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { test } from 'node:test';
import { root } from '../../scripts/root.mjs';
import { inSource } from './source-text.mjs';

const docs = readdirSync(join(root, 'docs'))
  .filter((name) => name.endsWith('.md'))
  .map((name) => `docs/${name}`);
const pages = ['README.md', ...docs];

const prose = (page) => readFileSync(join(root, page), 'utf8').replace(/^```.*?^```/gms, '');
const found = (page, pattern) => [...prose(page).matchAll(pattern)].map((match) => match[1]);
const linksOf = (page) => found(page, /\]\((?!https?:)([^)\s]+)\)/g);
const anchorsOf = (page) =>
  found(page, /^#+ (.+)/gm).map((title) =>
    title
      .toLowerCase()
      .replace(/[^\w -]/g, '')
      .replaceAll(' ', '-'),
  );

/** What `isSound` rejects among the things that `list` finds in each page. */
const faults = (list, isSound) =>
  pages.flatMap((page) =>
    list(page)
      .filter((one) => !isSound(one, page))
      .map((one) => `${page}: ${one}`),
  );

test('every link leads to a file, and to a heading in it', () => {
  const leadsSomewhere = (link, page) => {
    const [path, anchor] = link.split('#');
    const target = path ? join(dirname(page), path) : page;
    return existsSync(join(root, target)) && (!anchor || anchorsOf(target).includes(anchor));
  };
  assert.deepEqual(faults(linksOf, leadsSomewhere), []);
});

test('the README links to every page', () => {
  const linked = linksOf('README.md');
  assert.deepEqual(
    docs.filter((page) => !linked.includes(page)),
    [],
  );
});

test('every source file and npm script that a page names exists', () => {
  const files = (page) => found(page, /`((?:src|scripts|test|demo)\/[a-z\d/.-]+\.\w+)`/g);
  assert.deepEqual(
    faults(files, (name) => existsSync(join(root, name))),
    [],
  );
  const { scripts } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));
  const commands = (page) => found(page, /`npm run ([\w:-]+)/g);
  assert.deepEqual(
    faults(commands, (name) => name in scripts),
    [],
  );
});

/** Bounds on the code's own work, which no user runs into. */
const INTERNAL = [
  'features/heat/color/field.ts MAX_EXACT_CELLS',
  'features/selection/shown.ts MAX_STEPS',
  'features/slotted/index.ts MAX_DEPTH',

  'render/window/virtualizer.ts MAX_PASSES',
  'sources/remote/blocks.ts MAX_AWAITED_BANDS',
  'table/formats/xlsx/sheet.ts MAX_ROWS',
  'table/input.ts MAX_GZIP_RATIO',
];

test('the figures in docs/limits.md are the limits in src/', () => {
  const inCode = inSource(/const (M(?:AX|IN)_\w+|LAZY_REACH) = ([\d_]+);/g)
    .filter(({ file, match }) => !INTERNAL.includes(`${file} ${match[1]}`))
    .map(({ match }) => match[2].replaceAll('_', ''));
  const stated = found('docs/limits.md', /^\|[^|]+\| +([\d,]+)[ \w]*\|/gm);
  assert.deepEqual(stated.map((figure) => figure.replaceAll(',', '')).sort(), inCode.sort());
});
