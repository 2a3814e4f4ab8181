import { readFile } from 'node:fs/promises';
import { build } from 'esbuild';
import { root } from '../root.mjs';
import { minifyCssLiterals } from './minify-css.mjs';
import { shapeForSplitting } from './splitting.mjs';
import { makeImportsStatic } from './static-imports.mjs';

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
    plugins: [rewriting(minifyCssLiterals)],
  });
  return shapeForSplitting(outputFiles);
}

/** Everything in one file, Lit too. It is a classic script because `file://` refuses modules. */
export const classicScriptOptions = {
  ...shared,
  entryPoints: ['src/index.ts'],
  outfile: 'dist/data-matrix.min.js',
  bundle: true,
  minify: true,
  format: 'iife',
  globalName: 'DataMatrix',
  plugins: [rewriting(minifyCssLiterals, makeImportsStatic)],
};

export async function classicScript() {
  const { outputFiles } = await build(classicScriptOptions);
  return outputFiles;
}
