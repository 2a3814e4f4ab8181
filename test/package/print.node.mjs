/* global document, DataMatrix */
import assert from 'node:assert/strict';
import { join } from 'node:path';
import { after, test } from 'node:test';
import { extractText } from 'unpdf';
import { launchBrowser } from '../../scripts/browser.mjs';
import { root } from '../../scripts/root.mjs';

const browser = await launchBrowser();
after(() => browser.close());

async function open(rows, columns) {
  const page = await browser.newPage();
  await page.setContent('<!doctype html><data-matrix style="height: 300px"></data-matrix>');
  await page.addScriptTag({ path: join(root, 'dist/data-matrix.min.js') });
  const matrix = await page.$('data-matrix');
  await matrix.evaluate(
    (element, rows, columns) => {
      element.source = {
        rows: DataMatrix.range(rows, (index) => `R${index}`),
        columns: DataMatrix.range(columns, (index) => `Head${index}`),
        cell: (row, column, rowIndex, columnIndex) => `${rowIndex}:${columnIndex}`,
      };
      return element.updateComplete;
    },
    rows,
    columns,
  );
  return { page, matrix };
}

async function wordsByPage(page) {
  const { text } = await extractText(new Uint8Array(await page.pdf({ format: 'A4' })));
  return text.map((words) => words.split(/\s+/));
}

for (const [name, rows, columns] of [
  ['a windowed matrix', 1000, 3],
  ['a wide matrix', 150, 30],
  ['a small and plain matrix', 100, 3],
]) {
  test(`${name} prints every cell, with the headers on every page`, async () => {
    const pages = await wordsByPage((await open(rows, columns)).page);
    assert.ok(pages.length > 1);
    for (const words of pages)
      assert.equal(words.filter((word) => /^Head\d+$/.test(word)).length, columns);
    const cells = Array.from(
      { length: rows * columns },
      (_, at) => `${Math.floor(at / columns)}:${at % columns}`,
    );
    assert.deepEqual(
      pages.flat().filter((word) => word.includes(':')),
      cells,
    );
  });

  test(`${name} keeps its scroll position and focus through printing`, async () => {
    const { page, matrix } = await open(rows, columns);
    const state = () =>
      matrix.evaluate(async (element) => {
        await element.updateComplete;
        for (let frame = 0; frame < 5; frame++) await new Promise(globalThis.requestAnimationFrame);
        const focused = document.activeElement.shadowRoot.activeElement;
        const { x, y } = focused.getBoundingClientRect();
        return {
          text: focused.textContent,
          x,
          y,
          tables: element.shadowRoot.querySelectorAll('table').length,
        };
      });
    await matrix.evaluate((element) => element.focusCell(80, 25));
    const before = await state();
    await page.pdf();
    assert.deepEqual(await state(), before);
  });
}

test('a plain matrix that only a script has scrolled keeps its place', async () => {
  const { page, matrix } = await open(100, 3);
  const viewport = await page.$('data-matrix >>> [part=viewport]');
  const offset = () => viewport.evaluate(({ scrollTop }) => scrollTop);
  await matrix.evaluate((element) => (element.scrollToCell(80, 0), element.updateComplete));
  const before = await offset();
  await page.pdf();
  assert.ok(before > 0);
  assert.equal(await offset(), before);
});
