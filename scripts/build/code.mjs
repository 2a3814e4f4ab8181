import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { build } from 'esbuild';
import { minifySync } from 'rolldown/utils';
import { root } from '../root.mjs';
import { minifyCssLiterals } from './minify-css.mjs';
import { shapeForSplitting } from './splitting.mjs';
import { makeImportsStatic } from './static-imports.mjs';
import { lowerProperties } from './static-properties.mjs';

const shared = { absWorkingDir: root, target: 'es2022', write: false };

/** An esbuild plugin that passes each source file through `rewrites`. */
const rewriting = (...rewrites) => ({
  name: 'rewrite',
  setup(build) {
    build.onLoad({ filter: /\.ts$/ }, async ({ path }) => ({
      contents: rewrites.reduce(
        (text, rewrite) => rewrite(text, path),
        await readFile(path, 'utf8'),
      ),
      loader: 'ts',
    }));
  },
});

/**
 * One ES module for each source file, with its imports as written. So the entries share their
 * classes, `import()` stays lazy, Lit stays the user's own, and a bundler can drop whole files.
 */
export async function modules() {
  const { outputFiles } = await build({
    ...shared,
    entryPoints: ['src/**/*.ts'],
    outbase: 'src',
    outdir: 'dist',
    format: 'esm',
    plugins: [rewriting(minifyCssLiterals, lowerProperties)],
  });
  return shapeForSplitting(outputFiles);
}

/** Has the classic script look for the readers of the formats script, in place of holding them. */
const withoutFormats = {
  name: 'without-formats',
  setup(build) {
    build.onResolve({ filter: /\/formats\/load(-writer)?\.js$/ }, () => ({
      path: join(root, 'src/table/formats/load-classic.ts'),
    }));
  },
};

/** Every feature in one file, Lit too. It is a classic script because `file://` refuses modules. */
export const classicScriptOptions = {
  ...shared,
  entryPoints: ['src/index.ts'],
  outfile: 'dist/data-matrix.min.js',
  bundle: true,
  minify: true,
  format: 'iife',
  globalName: 'DataMatrix',
  plugins: [rewriting(minifyCssLiterals, lowerProperties, makeImportsStatic), withoutFormats],
};

/** The second classic script, which adds xlsx, Parquet and Arrow to the first. */
export const formatsScriptOptions = {
  ...shared,
  entryPoints: ['src/table/formats/classic.ts'],
  outfile: 'dist/data-matrix-formats.min.js',
  bundle: true,
  minify: true,
  format: 'iife',
};

/** Builds one classic script. Rolldown's minifier takes another 3% off what esbuild's leaves. */
export async function classicScript(options) {
  const { outputFiles, metafile } = await build({ ...options, metafile: true });
  const [{ path, text }] = outputFiles;
  return {
    path,
    text: minifySync(path, text, { compress: { target: shared.target } }).code,
    metafile,
  };
}

export const classicScripts = () =>
  Promise.all([classicScriptOptions, formatsScriptOptions].map(classicScript));
