// dist/browser/: the module for a page with no bundler. Rolldown builds it because it keeps shared
// code in the entry, where esbuild would move that to a chunk, at the cost of a round trip.
import { dirname, join, resolve } from 'node:path';
import { rolldown } from 'rolldown';
import { root } from '../root.mjs';
import { SHARED_BY_FEATURES } from './splitting.mjs';

const ENTRY = 'data-matrix.js';

const INDEX = join(root, 'dist/index.js');

const KEPT_IN_ENTRY = SHARED_BY_FEATURES.map((name) => join(root, `dist/${name}.js`));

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
    load(path) {
      if (KEPT_IN_ENTRY.includes(path))
        return { code: texts.get(path), moduleSideEffects: 'no-treeshake' };
      if (path !== INDEX) return texts.get(path);
      const imports = KEPT_IN_ENTRY.map((kept) => `import ${JSON.stringify(kept)};\n`);
      return texts.get(path) + imports.join('');
    },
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
    input: INDEX,
    platform: 'browser',
    plugins: [readingFrom(modules)],
    // The files beside the entry import what they share with it from there.
    preserveEntrySignatures: 'allow-extension',
    checks: { ineffectiveDynamicImport: false },
  });
  const { output } = await bundle.generate({
    format: 'esm',
    minify: true,
    entryFileNames: ENTRY,
    chunkFileNames: '[name]-[hash].js',
  });
  await bundle.close();
  return withImportsFetchedTogether(output);
}
