import assert from 'node:assert/strict';
import { join } from 'node:path';
import { test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { build } from 'esbuild';
import { root } from '../../scripts/root.mjs';
import { drawnCells } from './helpers.mjs';

/** Bundles an app as a user would, and gives the files that left any bytes in it. */
async function bundledFiles(contents) {
  const { metafile } = await build({
    absWorkingDir: root,
    stdin: { contents, resolveDir: root },
    bundle: true,
    format: 'esm',
    write: false,
    metafile: true,
  });
  const [{ inputs }] = Object.values(metafile.outputs);
  return Object.keys(inputs).filter((name) => inputs[name].bytesInOutput > 0);
}

test('the entries import in Node and share one copy of every name', async () => {
  const main = await import('data-matrix-element');
  const element = await import('data-matrix-element/element');
  const model = await import('data-matrix-element/model');
  assert.equal(typeof element.DataMatrixElement.define, 'function');
  assert.ok(model.fromArray([[1]]) instanceof main.MatrixBase);
  for (const [name, value] of Object.entries({ ...element, ...model })) {
    assert.equal(main[name], value, name);
  }
});

test('an export that is not used is shaken out', async () => {
  const file = 'dist/sources/from-membership.js';
  const using = (name) => bundledFiles(`export { ${name} } from 'data-matrix-element';`);
  assert.ok((await using('fromMembership')).includes(file));
  assert.ok(!(await using('fromArray')).includes(file));
});

test('a bare import keeps the registration', async () => {
  assert.ok((await bundledFiles(`import 'data-matrix-element';`)).includes('dist/index.js'));
});

test('the model entry brings neither Lit nor the renderer', async () => {
  const files = await bundledFiles(`export * from 'data-matrix-element/model';`);
  assert.ok(files.includes('dist/model/matrix-base.js'));
  assert.deepEqual(
    files.filter((name) =>
      /^(dist\/(?!model|pivot|public|sources|table|views)|node_modules\/@?lit)/.test(name),
    ),
    [],
  );
});

test('the countries demo draws from file://', async () => {
  const [cells] = await drawnCells(pathToFileURL(join(root, 'demo/countries.html')).href);
  assert.equal(cells.length, 12);
  assert.ok(cells.includes('$172,700') && cells.includes('78.70'), cells.join(' | '));
});
