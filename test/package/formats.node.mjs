/* global document */
import assert from 'node:assert/strict';
import { cpSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { after, test } from 'node:test';
import { tableFromArrays, tableToIPC } from '@uwdata/flechette';
import { gzipSync, strToU8, zipSync } from 'fflate';
import { launchBrowser } from '../../scripts/browser.mjs';
import { root } from '../../scripts/root.mjs';
import { serve } from '../../scripts/serve.mjs';
import { temporaryFolder, writeFiles } from './helpers.mjs';

const POLICY = "default-src 'self'; require-trusted-types-for 'script'; trusted-types lit-html";

const regions = Array.from({ length: 100_000 }, (_, index) => (index % 4 ? 'South' : 'North'));
const rows = [['region', 'amount'], ...regions.map((region) => [region, 1.5])];

function workbook() {
  const cell = (value) =>
    typeof value === 'number'
      ? `<c><v>${value}</v></c>`
      : `<c t="inlineStr"><is><t>${value}</t></is></c>`;
  const cells = rows.map((row) => `<row>${row.map(cell).join('')}</row>`).join('');
  return zipSync({
    'xl/workbook.xml': strToU8('<workbook><sheets><sheet name="A" r:id="a"/></sheets></workbook>'),
    'xl/_rels/workbook.xml.rels': strToU8(
      '<Relationships><Relationship Id="a" Target="a.xml"/></Relationships>',
    ),
    'xl/a.xml': strToU8(`<worksheet><sheetData>${cells}</sheetData></worksheet>`),
  });
}

const FILES = {
  xlsx: workbook(),
  parquet: readFileSync(join(root, 'test/table/files/long.parquet')),
  arrow: tableToIPC(tableFromArrays({ region: regions, amount: regions.map(() => 1.5) })),
  gz: gzipSync(strToU8(rows.join('\n'))),
  html: `<table>${rows.map((row) => `<tr><td>${row.join('<td>')}`).join('')}</table>`,
};

const CLASSIC = '<script src="data-matrix.min.js"></script>';
const SCRIPTS = {
  'the classic scripts': `${CLASSIC}<script src="data-matrix-formats.min.js"></script>`,
  'the prebuilt module': '<script type="module" src="browser/data-matrix.js"></script>',
};

const folder = temporaryFolder();
for (const name of ['data-matrix.min.js', 'data-matrix-formats.min.js', 'browser']) {
  cpSync(join(root, 'dist', name), join(folder, 'site', name), { recursive: true });
}
const server = await serve(folder, ['site']);
const browser = await launchBrowser();
after(() => browser.close().finally(server.close));

/** What a pivot of the file shows under the policy, and then any errors in the console. */
async function shownWith(scripts, format) {
  writeFiles(folder, {
    'site/icon.svg': '<svg xmlns="http://www.w3.org/2000/svg"/>',
    'site/data': FILES[format],
    'site/index.html': `<!doctype html>
      <meta http-equiv="Content-Security-Policy" content="${POLICY}">
      <link rel="icon" href="icon.svg">${scripts}
      <data-matrix lang="en" src="data" pivot-rows="region" pivot-value="amount"></data-matrix>`,
  });
  const page = await browser.newPage();
  const errors = [];
  page.on('pageerror', (error) => errors.push(error.message));
  page.on('console', (message) => message.type() === 'error' && errors.push(message.text()));
  await page.goto(server.url);
  const shown = await page.waitForFunction(
    () => {
      const all = document
        .querySelector('data-matrix')
        .shadowRoot?.querySelectorAll('[part~=cell], [part~=error]');
      return all?.length && [...all].map(({ textContent }) => textContent);
    },
    { timeout: 120_000 },
  );
  const texts = await shown.jsonValue();
  await page.close();
  return [...texts, ...errors];
}

for (const [way, scripts] of Object.entries(SCRIPTS)) {
  for (const format of Object.keys(FILES)) {
    test(`100,000 rows of ${format} are read under a strict policy, with ${way}`, async () => {
      assert.deepEqual(await shownWith(scripts, format), ['37,500', '112,500']);
    });
  }
}

test('the classic script alone names the one that reads the format', async () => {
  const [message] = await shownWith(CLASSIC, 'parquet');
  assert.match(message, /Parquet.*data-matrix-formats\.min\.js/);
});

test('Node reads every format', async () => {
  const { loadTable } = await import('../../dist/model.js');
  for (const content of Object.values(FILES))
    assert.equal((await loadTable(content)).length, 100_000);
});
