// Builds a page of pages.mjs into a folder, in each of the ways in which users ship the element.
import { cpSync, mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { build } from 'esbuild';
import { build as viteBuild } from 'vite';
import { root } from '../root.mjs';

const PACKAGE = 'data-matrix-element';
const HEAD = '<!doctype html><html lang="en"><meta charset="utf-8"><link rel="icon" href="data:,">';

const writePage = (folder, { markup }, script) =>
  writeFileSync(join(folder, 'index.html'), `${HEAD}${markup}${script}`);

export const BUILDERS = {
  'the prebuilt module'(page, site) {
    cpSync(join(root, 'dist/browser'), site, { recursive: true });
    writePage(site, page, `<script type="module">${page.script('./data-matrix.js')}</script>`);
  },

  /** Gives esbuild's account of its outputs. */
  async esbuild(page, site) {
    const { metafile } = await build({
      stdin: { contents: page.script(PACKAGE), resolveDir: root, sourcefile: 'page' },
      absWorkingDir: root,
      outdir: site,
      bundle: true,
      splitting: true,
      minify: true,
      format: 'esm',
      target: 'es2022',
      metafile: true,
    });
    writePage(site, page, '<script type="module" src="stdin.js"></script>');
    return metafile;
  },

  async Vite(page, site) {
    const app = join(site, '../app');
    mkdirSync(join(app, 'node_modules'), { recursive: true });
    symlinkSync(root, join(app, 'node_modules', PACKAGE), 'junction');
    writePage(app, page, `<script type="module">${page.script(PACKAGE)}</script>`);
    await viteBuild({ root: app, base: './', logLevel: 'error', build: { outDir: site } });
  },
};

/** Builds a page in the folder `site` of a temporary one, which `use` gets with the result. */
export async function withSite(builder, page, use) {
  const base = mkdtempSync(join(tmpdir(), 'data-matrix-site-'));
  const site = join(base, 'site');
  try {
    mkdirSync(site);
    const result = await builder(page, site);
    for (const [name, text] of Object.entries(page.files ?? {}))
      writeFileSync(join(site, name), text);
    return await use(base, result);
  } finally {
    rmSync(base, { recursive: true });
  }
}
