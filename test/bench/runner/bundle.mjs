// Bundles an adapter with its library.
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';
import { root } from '../../../scripts/root.mjs';
import { benchFolder } from './peers.mjs';

async function bundle(contents, forSize) {
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: benchFolder },
    alias: { 'data-matrix-element': join(root, 'dist/index.js') },
    define: { SIZE_BUILD: String(forSize) },
    outfile: 'app.js',
    write: false,
    bundle: true,
    minify: true,
    format: 'esm',
    target: 'es2022',
    legalComments: 'none',
    logLevel: 'error',
  });
  const text = (extension) => outputFiles.find(({ path }) => path.endsWith(extension))?.text ?? '';
  return { js: text('.js'), css: text('.css') };
}

/** The script and the styles of an adapter's page. */
export function bundlePage(adapter) {
  const entry = `import adapter from './adapters/${adapter}.js';
    import { install } from './page/harness.js';
    install(adapter);`;
  return bundle(entry, false);
}

/** The weight of an adapter and its library, without the harness. */
export async function bundleSize(adapter) {
  const files = await bundle(`export { default } from './adapters/${adapter}.js';`, true);
  const texts = Object.values(files).filter(Boolean);
  const kB = (bytesOf) => texts.reduce((sum, text) => sum + bytesOf(text), 0) / 1000;
  return {
    minKB: kB((text) => Buffer.byteLength(text)),
    gzipKB: kB((text) => gzipSync(text, { level: 9 }).length),
  };
}
