import assert from 'node:assert/strict';
import { cpSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { build } from 'esbuild';
import { launchBrowser } from '../../scripts/browser.mjs';
import { showExample } from '../../scripts/example-page.mjs';
import { root } from '../../scripts/root.mjs';
import { serve } from '../../scripts/serve.mjs';
import { drawnCells, temporaryFolder, writeFiles } from './helpers.mjs';

const read = (name) => readFileSync(join(root, name), 'utf8');
const blocks = [...read('README.md').matchAll(/^```(\w*)\n(.*?)^```/gms)];
const examples = (language) => blocks.filter((one) => one[1] === language).map((one) => one[2]);

/** A folder with the example as its page, beside the classic script. */
function site(t, body) {
  const folder = join(temporaryFolder(t), 'site');
  const head = '<!doctype html><html lang="en-US"><link rel="icon" href="data:,">';
  writeFiles(folder, { 'index.html': head + body });
  cpSync(join(root, 'dist/data-matrix.min.js'), join(folder, 'dist/data-matrix.min.js'));
  return folder;
}

async function servedCells(t, folder) {
  const { url, close } = await serve(join(folder, '..'), ['site']);
  t.after(close);
  return (await drawnCells(`${url}site/`))[0];
}

test('the README has no example but those that are tested here', () => {
  assert.deepEqual(
    blocks.map(([, language]) => language),
    ['html', 'sh', 'html', 'html', 'sh', 'js'],
  );
});

test('the opening example draws from file://', async (t) => {
  const page = join(site(t, examples('html')[0]), 'index.html');
  const [cells] = await drawnCells(pathToFileURL(page).href);
  assert.equal(cells.length, 12);
  assert.deepEqual(cells.slice(4, 8), ['$3.20', '$6.40', '$16.00', '$32.00']);
});

test('the module example draws when it is bundled', async (t) => {
  const folder = site(t, '<script type="module" src="stdin.js"></script>');
  const stdin = { contents: examples('js')[0], resolveDir: root };
  await build({ stdin, outdir: folder, bundle: true, splitting: true, format: 'esm' });
  assert.deepEqual(await servedCells(t, folder), ['1', '2', '9.8', '3.7']);
});

/** The two examples with no script of their own. */
async function fileExample(t, markup) {
  const { url, close } = await serve(root, ['dist', 'demo']);
  const browser = await launchBrowser();
  t.after(() => browser.close().finally(close));
  return showExample(await browser.newPage(), url, markup);
}

test('the report counts and weighs the penguins', async (t) => {
  const matrix = await fileExample(t, examples('html')[1]);
  const cells = await matrix.$$eval('>>> [role=gridcell]', (all) =>
    all.map((one) => one.innerText),
  );
  assert.deepEqual(cells.slice(-2), ['344', '4,201.75']);
});

test('the heatmap has twelve months, thirteen years and a legend', async (t) => {
  const matrix = await fileExample(t, examples('html')[2]);
  const size = await matrix.evaluate(({ view }) => [view.rows.length, view.columns.length]);
  assert.deepEqual(size, [12, 13]);
  assert.ok(await (await matrix.$('>>> [part~=legend]')).isVisible());
});

// install.node.mjs carries out both ways of installing.
test('the commands name scripts that exist, and the tarball that `npm pack` writes', () => {
  const { name, version, scripts } = JSON.parse(read('package.json'));
  const commands = examples('sh').join('');
  for (const [, command] of commands.matchAll(/\bnpm (?:run )?([\w:]+)/g)) {
    assert.ok(command in scripts || ['install', 'pack'].includes(command), command);
  }
  assert.deepEqual(commands.match(/[^/]+\.tgz/g), [`${name}-${version}.tgz`]);
});
