/* global document */
import assert from 'node:assert/strict';
import { cpSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { after, test } from 'node:test';
import { fromTable, loadTable, toArray } from '../../dist/model.js';
import { launchBrowser } from '../../scripts/browser.mjs';
import { root } from '../../scripts/root.mjs';
import { serve } from '../../scripts/serve.mjs';
import { temporaryFolder, writeFiles } from './helpers.mjs';

const POLICY = "default-src 'self'; require-trusted-types-for 'script'; trusted-types lit-html";
const CLASSIC = '<script src="data-matrix.min.js"></script>';

const folder = temporaryFolder();
for (const name of ['data-matrix.min.js', 'data-matrix-formats.min.js', 'browser']) {
  cpSync(join(root, 'dist', name), join(folder, 'site', name), { recursive: true });
}
const server = await serve(folder, ['site']);
const browser = await launchBrowser();
after(() => browser.close().finally(server.close));

/** The bytes that the browser saves, from a page with these scripts and a strict policy. */
async function download(t, scripts, filename) {
  writeFiles(folder, {
    'site/index.html': `<!doctype html><meta charset="utf-8">
      <meta http-equiv="Content-Security-Policy" content="${POLICY}">${scripts}
      <data-matrix><table><tr><th>City<th>Sales<tr><th>Zürich<td>1.5</table></data-matrix>`,
  });
  const downloadPath = temporaryFolder(t);
  const session = await browser.target().createCDPSession();
  await session.send('Browser.setDownloadBehavior', {
    behavior: 'allow',
    downloadPath,
    eventsEnabled: true,
  });
  const saved = new Promise((resolve) =>
    session.on('Browser.downloadProgress', ({ state }) => state !== 'inProgress' && resolve()),
  );
  const page = await browser.newPage();
  t.after(() => page.close());
  await page.goto(server.url);
  await page.evaluate((name) => document.querySelector('data-matrix').download(name), filename);
  await saved;
  return readFileSync(join(downloadPath, filename));
}

for (const [way, scripts, filename] of [
  ['the classic script', CLASSIC, 'a.csv'],
  [
    'both classic scripts',
    `${CLASSIC}<script src="data-matrix-formats.min.js"></script>`,
    'a.xlsx',
  ],
  ['the prebuilt module', '<script type="module" src="browser/data-matrix.js"></script>', 'a.xlsx'],
]) {
  test(`the browser saves ${filename} under a strict policy, with ${way}`, async (t) => {
    const table = await loadTable(await download(t, scripts, filename));
    assert.deepEqual(toArray(fromTable(table)), [
      ['City', 'Sales'],
      ['Zürich', 1.5],
    ]);
  });
}

test('the classic script alone names the one that writes a workbook', (t) =>
  assert.rejects(download(t, CLASSIC, 'a.xlsx'), /data-matrix-formats\.min\.js/));
