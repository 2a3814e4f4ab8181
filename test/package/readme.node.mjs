import assert from 'node:assert/strict';
import { cpSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { build } from 'esbuild';
import { root } from '../../scripts/root.mjs';
import { serve } from '../../scripts/serve.mjs';
import { drawnCells, temporaryFolder, writeFiles } from './helpers.mjs';

const read = (name) => readFileSync(join(root, name), 'utf8');
const blocks = [...read('README.md').matchAll(/^```(\w*)\n(.*?)^```/gms)];
const examples = (language) => blocks.filter((one) => one[1] === language).map((one) => one[2]);

/** A folder with the example as its page, beside the files that the README names. */
function site(t, body) {
  const folder = join(temporaryFolder(t), 'site');
  const head = '<!doctype html><html lang="en-US"><link rel="icon" href="data:,">';
  writeFiles(folder, { 'index.html': head + body });
  for (const name of ['dist/data-matrix.min.js', 'demo/data/penguins.csv']) {
    cpSync(join(root, name), join(folder, name));
  }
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
    ['html', 'sh', 'sh', 'js', 'html'],
  );
});

test('the opening example draws from file://', async (t) => {
  const page = join(site(t, examples('html')[0]), 'index.html');
  const [cells] = await drawnCells(pathToFileURL(page).href);
  assert.deepEqual(cells, ['$492,595', '$2,674,085', '80.62', '78.70']);
});

test('the module example draws when it is bundled', async (t) => {
  const folder = site(t, '<script type="module" src="stdin.js"></script>');
  const stdin = { contents: examples('js')[0], resolveDir: root };
  await build({ stdin, outdir: folder, bundle: true, splitting: true, format: 'esm' });
  assert.deepEqual(await servedCells(t, folder), ['1', '2', '9.8', '3.7']);
});

test('the example with no script counts the penguins', async (t) => {
  const counts = [
    ['44', '56', '52', '152'],
    ['', '68', '', '68'],
    ['124', '', '', '124'],
    ['168', '124', '52', '344'],
  ];
  assert.deepEqual(await servedCells(t, site(t, examples('html')[1])), counts.flat());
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
