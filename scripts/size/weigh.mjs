// Weighs scripts: their gzipped bytes, and the minified bytes that each source file gave them.
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';
import { classicScriptOptions } from '../build/code.mjs';
import { root } from '../root.mjs';
import { serve } from '../serve.mjs';

const gzipped = (contents) => gzipSync(contents, { level: 9 }).length;

function showsAll(texts) {
  const cells = [...globalThis.document.querySelectorAll('data-matrix')].flatMap((matrix) => [
    ...(matrix.shadowRoot?.querySelectorAll('[role=gridcell]') ?? []),
  ]);
  return texts.every((text) => cells.some((cell) => cell.textContent.trim() === text));
}

/** The names of the scripts that a page has fetched by the time it is drawn and at rest. */
async function fetchedScripts(browser, url, texts) {
  const page = await browser.newPage();
  const names = new Set();
  const errors = [];
  page.on('request', (request) => names.add(basename(request.url())));
  page.on('pageerror', ({ message }) => errors.push(message));
  try {
    await page.goto(url);
    await page
      .waitForFunction(showsAll, { timeout: 15000 }, texts)
      .catch(() => errors.push(`It never showed ${texts.join(' and ')}.`));
    await page.waitForNetworkIdle();
  } finally {
    await page.close();
  }
  if (errors.length > 0) throw new Error(errors.join(' '));
  return [...names].filter((name) => name.endsWith('.js'));
}

/** Bundles a page from dist/ as a user's bundler would, loads it, and weighs what it fetched. */
export async function weighPage(browser, { markup, script, texts }) {
  const base = mkdtempSync(join(tmpdir(), 'data-matrix-size-'));
  const outdir = join(base, 'site');
  const server = await serve(base, ['site']);
  try {
    const { metafile } = await build({
      stdin: { contents: script, resolveDir: root, sourcefile: 'page' },
      absWorkingDir: root,
      outdir,
      bundle: true,
      splitting: true,
      minify: true,
      format: 'esm',
      target: 'es2022',
      metafile: true,
    });
    const head =
      '<!doctype html><html lang="en"><meta charset="utf-8"><link rel="icon" href="data:,">';
    writeFileSync(
      join(outdir, 'index.html'),
      `${head}${markup}<script type="module" src="stdin.js"></script>`,
    );
    const outputs = Object.entries(metafile.outputs);
    return (await fetchedScripts(browser, server.url, texts)).map((name) => ({
      bytes: gzipped(readFileSync(join(outdir, name))),
      inputs: outputs.find(([path]) => basename(path) === name)[1].inputs,
    }));
  } finally {
    server.close();
    rmSync(base, { recursive: true });
  }
}

export async function weighClassicScript() {
  const { outputFiles, metafile } = await build({ ...classicScriptOptions, metafile: true });
  const [{ inputs }] = Object.values(metafile.outputs);
  return [{ bytes: gzipped(outputFiles[0].contents), inputs }];
}
