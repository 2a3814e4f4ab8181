// Three rewrites of the built modules that keep a page small under esbuild's code splitting, which
// places a file by which entries can reach it rather than by which of them use it.
import { dirname, join, relative } from 'node:path';
import { root } from '../root.mjs';

const dist = join(root, 'dist');

const specifier = (from, to) =>
  relative(dirname(from), to)
    .replaceAll('\\', '/')
    .replace(/^(?!\.)/, './');

/**
 * Every module that loads on demand imports the element. All that the element always needs is
 * then reached by the same entries, and lands in one chunk instead of ten that gzip badly.
 */
function tieToElement(files) {
  // The readers of formats also load on demand, but they run in Node and workers too.
  const lazy = new Set(
    files
      .filter(({ path }) => !path.startsWith(join(dist, 'table')))
      .flatMap(({ path, text }) =>
        [...text.matchAll(/\bimport\("(.+?)"\)/g)].map(([, name]) => join(dirname(path), name)),
      ),
  );
  const element = join(dist, 'element/data-matrix.js');
  return files.map(({ path, text }) => ({
    path,
    text: lazy.has(path) ? `import "${specifier(path, element)}";\n${text}` : text,
  }));
}

/** For files under a path: what they must import to be tied, and the module that they then reach. */
const TIES = [
  ['table/formats/', /\bconst (?:read|write) =/, 'table/load-table.js'],
  ['features/', /model\/(?:meaning\/|compare|work)/, 'model/meaning/line.js'],
  ['table/csv/guard.js', /model\/meaning\//, 'model/meaning/line.js'],
];

/**
 * Whatever needs a part of the file reader, or of the meanings of values, reaches all of it. Each
 * is then one chunk. As ten, they cost a round trip more, since HTTP/1.1 fetches six at a time.
 */
function tieToShared(files) {
  return files.map(({ path, text }) => {
    const tie = TIES.find(([start, sign]) => path.startsWith(join(dist, start)) && sign.test(text));
    if (!tie) return { path, text };
    return { path, text: `export {} from "${specifier(path, join(dist, tie[2]))}";\n${text}` };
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
