// dist/browser/: the module for a page with no bundler. Rolldown builds it because it keeps shared
// code in the entry, where esbuild would move that to a chunk, at the cost of a round trip.
import { dirname, join, resolve } from 'node:path';
import { rolldown } from 'rolldown';
import { root } from '../root.mjs';

const ENTRY = 'data-matrix.js';

/** Lets the bundler read the built modules, which have not been written yet. */
function readingFrom(modules) {
  const texts = new Map(modules.map(({ path, text }) => [path, text]));
  return {
    name: 'built-modules',
    resolveId(specifier, importer = join(root, 'index.js')) {
      const path = resolve(dirname(importer), specifier);
      if (texts.has(path)) return path;
      return texts.has(importer) ? this.resolve(specifier, join(root, 'package.json')) : undefined;
    },
    load: (path) => texts.get(path),
  };
}

/** A browser learns of a file's imports only when it has the file, so they are asked for with it. */
function withImportsFetchedTogether(chunks) {
  const byName = new Map(chunks.map((chunk) => [chunk.fileName, chunk]));
  function dependenciesOf(name, found = new Set()) {
    for (const next of byName.get(name).imports) {
      if (next !== ENTRY && !found.has(next)) dependenciesOf(next, found.add(next));
    }
    return found;
  }
  return chunks.map(({ fileName, code }) => ({
    path: join(root, 'dist/browser', fileName),
    text: code.replace(/\bimport\((["'`])\.\/([\w.-]+)\1\)/g, (call, _, name) => {
      const others = [...dependenciesOf(name)].map((other) => `import("./${other}")`);
      return others.length ? `Promise.all([${call},${others}]).then(([module])=>module)` : call;
    }),
  }));
}

export async function browserModule(modules) {
  const bundle = await rolldown({
    cwd: root,
    input: join(root, 'dist/index.js'),
    platform: 'browser',
    plugins: [readingFrom(modules)],
    // The files beside the entry import what they share with it from there.
    preserveEntrySignatures: 'allow-extension',
    checks: { ineffectiveDynamicImport: false },
  });
  const naming = { format: 'esm', entryFileNames: ENTRY, chunkFileNames: '[name]-[hash].js' };
  // What several features share goes into one file, since HTTP/1.1 fetches only six at a time.
  const trial = await bundle.generate(naming);
  const shared = new Set(
    trial.output
      .filter((chunk) => !chunk.isEntry && !chunk.isDynamicEntry)
      .flatMap(({ moduleIds }) => moduleIds)
      .filter(
        (path) =>
          path.startsWith(join(root, 'dist')) && !path.startsWith(join(root, 'dist/table/formats')),
      ),
  );
  const group = { name: 'shared', test: (path) => shared.has(path) };
  const { output } = await bundle.generate({
    ...naming,
    minify: true,
    codeSplitting: { groups: [group], includeDependenciesRecursively: false },
  });
  await bundle.close();
  return withImportsFetchedTogether(output);
}
