import assert from 'node:assert/strict';
import { test } from 'node:test';
import { serve } from '../../scripts/serve.mjs';
import { temporaryFolder, writeFiles } from './helpers.mjs';

async function site(t, port) {
  const base = temporaryFolder(t);
  writeFiles(base, { 'demo/index.html': 'home', 'demo/.env': 'no', 'src/a.ts': 'no' });
  const { url, close } = await serve(base, ['demo'], port);
  t.after(close);
  return url;
}

test('the demo server leads to the demo', async (t) => {
  const url = await site(t);
  for (const path of ['', 'demo', 'demo/', 'demo/index.html?x=1']) {
    assert.equal(await (await fetch(url + path)).text(), 'home', path);
  }
});

test('the demo server gives nothing else of the checkout', async (t) => {
  const url = await site(t);
  for (const path of ['src/a.ts', 'demo/..%2Fsrc/a.ts', 'demo/.env', 'demo/%', 'demo/none']) {
    assert.equal((await fetch(url + path)).status, 404, path);
  }
});

test('the demo server moves on from a port that is taken', async (t) => {
  const taken = Number(new URL(await site(t)).port);
  const url = await site(t, taken);
  assert.ok(Number(new URL(url).port) > taken);
  assert.ok((await fetch(url)).ok);
});
