/* global document, getComputedStyle */
import assert from 'node:assert/strict';
import { cpSync } from 'node:fs';
import { watch } from 'node:fs/promises';
import { basename, join } from 'node:path';
import { test } from 'node:test';
import { extractText } from 'unpdf';
import { launchBrowser } from '../../scripts/browser.mjs';
import { root } from '../../scripts/root.mjs';
import { serve } from '../../scripts/serve.mjs';
import { temporaryFolder, writeFiles } from './helpers.mjs';
import { frames, press } from './page.mjs';

const POLICY = "default-src 'self'; require-trusted-types-for 'script'; trusted-types lit-html";

const COPIED = [
  ...['data-matrix.min.js', 'data-matrix-formats.min.js', 'browser'].map((name) => `dist/${name}`),
  ...['book.xlsx', 'types-snappy.parquet', 'types.arrow'].map((name) => `test/table/files/${name}`),
];

const FILES = {
  'site/icon.svg': '<svg xmlns="http://www.w3.org/2000/svg"/>',
  'site/data.csv': 'name,a,b\nx,1,2\ny,3,4\nz,5,6\n',
  'site/sales.csv': 'region,city,year\nNorth,Oslo,2020\nNorth,Bodø,2020\nSouth,Rome,2021\n',
  'site/index.html': `<!doctype html>
    <meta http-equiv="Content-Security-Policy" content="${POLICY}">
    <link rel="icon" href="icon.svg">
    <script src="data-matrix.min.js"></script>
    <data-matrix src="data.csv" page-size="2" column-width="100" flash
      sortable selectable editable resizable reorderable>
      <template slot="cell" dm-style-background="value | heat(0, 9)">[[ value * 10 ]]</template>
    </data-matrix>
    <data-matrix src="sales.csv" pivot-rows="region, city" pivot-columns="year" totals></data-matrix>
    <data-matrix src="data.csv" searchable filterable persist="view">
      <template slot="tooltip">Tip: [[ value ]]</template>
    </data-matrix>`,
  'site/styles.css': 'data-matrix[zoom] { height: 300px }',
  'site/plans.csv': 'plan,a,b\nx,yes,yes\ny,no,yes\n',
};

const MATRICES = {
  layout: `src="sales.csv" pivot-rows="region, city" pivot-columns="year" totals sections page-scroll
    pinned-rows="0 1" pinned-columns="1" header-angle="45" format="number(1)"`,
  merged: 'src="plans.csv" merged="columns" format="check"',
  choices: 'editable',
  heat: 'src="data.csv" heat legend clustered zoomable heat-colors="black, red"',
  canvas: 'heat legend zoomable zoom="fit"',
  panel: 'src="sales.csv" pivot-rows="region" pivot-controls',
  xlsx: 'src="book.xlsx"',
  parquet: 'src="types-snappy.parquet"',
  arrow: 'src="types.arrow"',
};

/** The classic script has every feature at once. The module fetches each under the policy. */
const SCRIPTS = {
  classic: `<script src="data-matrix.min.js"></script><script src="data-matrix-formats.min.js"></script>`,
  module: '<script type="module" src="browser/data-matrix.js"></script>',
};

for (const [name, scripts] of Object.entries(SCRIPTS)) {
  const matrices = Object.entries(MATRICES).map(
    ([id, attributes]) => `<data-matrix id="${id}" lang="en" ${attributes}></data-matrix>`,
  );
  FILES[`site/${name}.html`] = `<!doctype html>
    <meta http-equiv="Content-Security-Policy" content="${POLICY}">
    <link rel="icon" href="icon.svg"><link rel="stylesheet" href="styles.css">
    ${scripts}${matrices.join('')}`;
}

async function openSite(t, file = '') {
  const folder = temporaryFolder(t);
  writeFiles(folder, FILES);
  for (const path of COPIED) {
    cpSync(join(root, path), join(folder, 'site', basename(path)), { recursive: true });
  }
  const { url, close } = await serve(folder, ['site']);
  t.after(close);
  const browser = await launchBrowser();
  t.after(() => browser.close());
  await browser
    .defaultBrowserContext()
    .setDownloadBehavior({ policy: 'allow', downloadPath: folder });
  const page = await browser.newPage();
  const errors = [];
  page.on('pageerror', (error) => errors.push(error.message));
  page.on('console', (message) => message.type() === 'error' && errors.push(message.text()));
  // A violation that the code catches leaves nothing else behind.
  await page.evaluateOnNewDocument(() =>
    document.addEventListener('securitypolicyviolation', ({ violatedDirective, sample }) =>
      console.error(`Violated: ${violatedDirective} ${sample}`),
    ),
  );
  await page.goto(`${url}site/${file}`);
  return { page, errors, folder };
}

test('every feature works under the policy of docs/limits.md, with no violation', async (t) => {
  const { page, errors } = await openSite(t);
  const [sheet, pivot] = await page.$$('data-matrix');
  const find = async (name, text, matrix = sheet) => {
    const search = (element, name, text) =>
      [...element.shadowRoot.querySelectorAll(`[part~=${name}]`)].find(
        (node) => node.textContent.trim() === text,
      );
    return page.waitForFunction(search, {}, matrix, name, text);
  };
  const click = async (...what) => (await find(...what)).click();
  async function expectCells(expected) {
    await frames(page);
    const texts = await sheet.$$eval('>>> [part~=cell]', (all) => all.map((one) => one.innerText));
    assert.deepEqual([texts.join(' '), ...errors], [expected]);
  }
  async function drag(header, fromEnd, distance) {
    const { x, y, width, height } = await header.boundingBox();
    await page.mouse.move(x + width - fromEnd, y + height / 2);
    await page.mouse.down();
    await page.mouse.move(x + width - fromEnd + distance, y + height / 2, { steps: 4 });
    await page.mouse.up();
    await frames(page);
  }

  const colourOf = async (text) =>
    (await find('cell', text)).evaluate((cell) => cell.style.background);
  assert.notEqual(await colourOf('10'), await colourOf('40'));

  await click('column-header', 'a');
  await press(page, 'Enter');
  await expectCells('50 60 30 40');

  await click('cell', '60');
  await press(page, '9', 'Enter');
  await expectCells('50 90 30 40');

  await press(page, 'Shift+ArrowLeft', 'Control+c');
  assert.equal((await sheet.$$('>>> [part~=cell][aria-selected=true]')).length, 2);
  await click('cell', '30');
  await press(page, 'Control+v');
  await expectCells('50 90 50 90');
  await press(page, 'Control+z');
  await expectCells('50 90 30 40');

  await drag(await find('column-header', 'a'), 2, 40);
  assert.equal((await (await find('cell', '50')).boundingBox()).width, 140);

  await drag(await find('column-header', 'a'), 50, 130);
  await expectCells('90 50 40 30');

  await click('pager-button', '›');
  await expectCells('20 10');

  const group = await find('row-group', 'North', pivot);
  await group.click();
  await pivot.waitForSelector('>>> [aria-expanded=false]', { visible: true });

  const { text } = await extractText(new Uint8Array(await page.pdf()), { mergePages: true });
  assert.match(text, /90\s+50[^]*20\s+10[^]*Rome/);
  assert.deepEqual(errors, []);

  // The policy is in force, and a violation would have been seen.
  await page.evaluate(() => document.body.setAttribute('style', 'color: red'));
  await frames(page);
  assert.match(errors.join(), /Content Security Policy/);
});

test('find, tooltips, filters and the stored state work under it too', async (t) => {
  const { page, errors } = await openSite(t);
  const inLast = (selector) =>
    page.waitForSelector(`data-matrix[persist] >>> ${selector}`, { visible: true });
  await inLast('[part~=cell]');
  await page.$eval('data-matrix[persist]', (matrix) => matrix.find('4'));
  await inLast('[part~=tooltip]');
  await press(page, 'Control+ArrowUp', 'ArrowUp', 'Space', '4', 'Enter');
  await inLast('[part~=filter-status]');
  await page.reload();
  const status = await inLast('[part~=filter-status] span');
  assert.deepEqual([await status.evaluate((node) => node.textContent), ...errors], ['2 of 3 rows']);
});

for (const script of Object.keys(SCRIPTS)) {
  test(`layouts, choices, heatmaps, the pivot panel and files work under it (${script})`, async (t) => {
    const { page, errors, folder } = await openSite(t, `${script}.html`);
    const shown = (id, selector) =>
      page.waitForSelector(`#${id} >>> ${selector}`, { visible: true });
    const styleOf = async (name, ...where) =>
      (await shown(...where)).evaluate((node, name) => getComputedStyle(node)[name], name);
    const click = async (...where) => (await shown(...where)).click();

    await shown('layout', '[part~=pinned][part~=total]::-p-text(3.0)');
    assert.equal(await styleOf('position', 'layout', '[part~=cell][part~=pinned]'), 'sticky');
    assert.match(await styleOf('transform', 'layout', '.dm-turned >>> [part=label]'), /^matrix/);
    await click('layout', '.dm-heading');
    await shown('layout', '.dm-heading[aria-expanded=false]');
    await shown('merged', '[part~=merged][aria-colspan="2"] [aria-label=Yes]');

    await page.$eval('#choices', (matrix) => {
      let size = 'S';
      const access = { cell: () => size, setCell: (_, __, value) => void (size = value) };
      matrix.source = { rows: ['a'], columns: ['b'], ...access, choices: () => ['S', 'L'] };
    });
    await click('choices', '[part~=cell]');
    await press(page, 'l', 'Enter');
    await page.waitForFunction(() => document.querySelector('#choices').source.cell() === 'L');

    assert.equal(
      await styleOf('backgroundColor', 'heat', '[part~=cell]::-p-text(6)'),
      'rgb(255, 0, 0)',
    );
    await shown('heat', '[part~=legend]');
    await page.$eval('#canvas', (matrix) => {
      const lines = Array.from({ length: 200 }, (_, index) => index);
      matrix.source = { rows: lines, columns: lines, cell: (row, column) => row + column };
    });
    await shown('canvas', '[part~=canvas]');
    await click('canvas', '[part~=zoom-button][aria-label="Zoom in"]');
    await page.waitForFunction(() => document.querySelector('#canvas').zoom > 0);

    await click('panel', '[data-zone=fields] .dm-pivot-name::-p-text(year)');
    await click('panel', '[part=pivot-menu] button::-p-text(Columns)');
    await shown('panel', '[part~=column-header]::-p-text(2021)');
    await click('panel', '[part~=cell]');
    await shown('panel', '[part~=pivot-records] >>> ::-p-text(Oslo)');
    await press(page, 'Escape');

    for (const id of ['xlsx', 'parquet', 'arrow']) await shown(id, '[part~=cell]');
    const saved = fileIn(folder, 'heat.png');
    await page.$eval('#heat', (matrix) => matrix.download('heat.png'));
    await saved;
    assert.deepEqual(errors, []);
  });
}

async function fileIn(folder, name) {
  for await (const { filename } of watch(folder, { signal: AbortSignal.timeout(60_000) })) {
    if (filename === name) return;
  }
}
