// Three rewrites of the built modules that keep a page small under esbuild's code splitting, which
// places a file by which entries can reach it rather than by which of them use it.
import { dirname, join, relative } from 'node:path';
import { root } from '../root.mjs';

const dist = join(root, 'dist');

const specifier = (from, to) =>
  relative(dirname(from), to)
    .replaceAll('\\', '/')
    .replace(/^(?!\.)/, './');

const STATIC_IMPORT = /\bfrom "(\..+?)"/g;
const DYNAMIC_IMPORT = /\bimport\("(.+?)"\)/g;

const pathsIn = ({ path, text }, pattern) =>
  [...text.matchAll(pattern)].map(([, name]) => join(dirname(path), name));

/**
 * Every module that loads on demand imports the element. All that the element always needs is
 * then reached by the same entries, and lands in one chunk instead of ten that gzip badly.
 */
function tieToElement(files) {
  // The readers of formats also load on demand, but they run in Node and workers too.
  const lazy = new Set(
    files
      .filter(({ path }) => !path.startsWith(join(dist, 'table')))
      .flatMap((file) => pathsIn(file, DYNAMIC_IMPORT)),
  );
  const element = join(dist, 'element/data-matrix.js');
  return files.map(({ path, text }) => ({
    path,
    text: lazy.has(path) ? `import "${specifier(path, element)}";\n${text}` : text,
  }));
}

/** Small modules that many features share. As files, they would use up HTTP/1.1's six connections. */
export const SHARED_BY_FEATURES = [
  'api/options',
  'api/setting',
  'api/slices',
  'model/saved-line',
  'model/work',
  'views/arrangement',
];

/** Modules that are mostly needed together. A set may reach those after it, but none before. */
const SETS = [
  ['table/load-table', 'table/from-arrow', 'table/exact', 'table/draft'],
  [
    'model/meaning/line',
    'model/meaning/figures',
    'model/meaning/dates',
    'model/meaning/order',
    'model/meaning/spelling',
    'table/csv/guard',
    'table/csv/join',
  ],
  SHARED_BY_FEATURES,
].map((names) => names.map((name) => join(dist, `${name}.js`)));

/**
 * A module that loads on demand and reaches part of a set reaches all of it. Each set is then one
 * chunk. As ten, they cost a round trip more, since HTTP/1.1 fetches six at a time.
 */
function tieToShared(files) {
  const imports = new Map(files.map((file) => [file.path, pathsIn(file, STATIC_IMPORT)]));
  const lazy = new Set(files.flatMap((file) => pathsIn(file, DYNAMIC_IMPORT)));
  function reach(path, reached) {
    if (!reached.has(path)) {
      reached.add(path);
      for (const next of imports.get(path) ?? []) reach(next, reached);
    }
    return reached;
  }
  return files.map(({ path, text }) => {
    const reached = lazy.has(path) ? reach(path, new Set()) : new Set();
    const ties = SETS.flatMap((set) => {
      if (!set.some((member) => reached.has(member))) return [];
      const missing = set.filter((member) => !reached.has(member));
      for (const member of missing) reach(member, reached);
      return missing.map((member) => `export {} from "${specifier(path, member)}";\n`);
    });
    return { path, text: text + ties.join('') };
  });
}

/**
 * Each public name is declared in a small file of its own. Otherwise `pivot` and the CSV reader,
 * which `src` loads on demand, would count as reached by every page that could import them.
 */
function aliasPublicNames(files) {
  const entry = files.find(({ path }) => path === join(dist, 'model.js'));
  const aliases = [...entry.text.matchAll(/import \{([^}]+)\} from "(.+?)";/g)].flatMap(
    ([, names, from]) =>
      names.match(/\w+/g).map((name) => {
        const path = join(dist, `public/${name}.js`);
        const source = specifier(path, join(dist, from));
        const text = `import { ${name} as value } from "${source}";\nexport const ${name} = value;\n`;
        return { path, text };
      }),
  );
  const text = aliases.map(({ path }) => `export * from "${specifier(entry.path, path)}";\n`);
  return [
    ...files.filter((file) => file !== entry),
    { path: entry.path, text: text.join('') },
    ...aliases,
  ];
}

export const shapeForSplitting = (files) => aliasPublicNames(tieToShared(tieToElement(files)));
