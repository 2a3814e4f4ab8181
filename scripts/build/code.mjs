import { build } from 'esbuild';
import { root } from '../root.mjs';
import { minifyCssPlugin } from './minify-css.mjs';
import { shapeForSplitting } from './splitting.mjs';

const shared = { absWorkingDir: root, target: 'es2022', write: false, plugins: [minifyCssPlugin] };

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
};

export async function classicScript() {
  const { outputFiles } = await build(classicScriptOptions);
  return outputFiles;
}
