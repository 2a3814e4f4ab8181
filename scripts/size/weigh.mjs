// Weighs scripts: their gzipped bytes, and the minified bytes that each source file gave them.
import { readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { toAscii } from '../build/ascii.mjs';
import { classicScript, classicScriptOptions, formatsScriptOptions } from '../build/code.mjs';
import { root } from '../root.mjs';
import { serve } from '../serve.mjs';
import { showsAll } from './pages.mjs';
import { BUILDERS, withSite } from './sites.mjs';

const gzipped = (contents) => gzipSync(contents, { level: 9 }).length;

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

/**
 * Bundles a page from dist/ as a user's bundler would, loads it, and weighs what it fetched
 * besides its own script.
 */
export const weighPage = (browser, page) =>
  withSite(BUILDERS.esbuild, page, async (base, metafile) => {
    const server = await serve(base, ['site']);
    const names = await fetchedScripts(browser, server.url, page.texts).finally(server.close);
    const outputs = Object.entries(metafile.outputs);
    return names
      .filter((name) => name !== 'stdin.js')
      .map((name) => ({
        bytes: gzipped(readFileSync(join(base, 'site', name))),
        inputs: outputs.find(([path]) => basename(path) === name)[1].inputs,
      }));
  });

export const weighBrowserModule = () => [
  { bytes: gzipped(readFileSync(join(root, 'dist/browser/data-matrix.js'))), inputs: {} },
];

export const weighClassicScript = () => weighScript(classicScriptOptions);
export const weighFormatsScript = () => weighScript(formatsScriptOptions);

async function weighScript(options) {
  const { text, metafile } = await classicScript(options);
  const [{ inputs }] = Object.values(metafile.outputs);
  return [{ bytes: gzipped(toAscii(text)), inputs }];
}
