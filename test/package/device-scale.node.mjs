/* global DataMatrix */
// The browser tests' runner has no wheel, scrollbars or device scale.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { frames, press, startBrowser } from './page.mjs';

const ROWS = 2_000_000;
const open = await startBrowser({
  // Unlike an emulated scale, this one halves the longest length that the browser can lay out.
  args: ['--force-device-scale-factor=2', '--disable-smooth-scrolling'],
  ignoreDefaultArgs: ['--hide-scrollbars'],
});

const MARKUP = `<style>
    data-matrix { width: 400px; height: 400px }
    ::part(viewport)::-webkit-scrollbar { width: 20px }
    ::part(viewport)::-webkit-scrollbar-thumb { min-height: 40px; background: gray }
  </style>
  <data-matrix row-height="35" column-width="90" header-height="35" header-width="90"></data-matrix>`;

async function mount(t) {
  const page = await open(t, MARKUP, { deviceScaleFactor: 2 });
  const matrix = await page.$('data-matrix');
  await matrix.evaluate((element, rows) => {
    element.source = { rows: DataMatrix.range(rows), columns: [0], cell: (row) => row };
    return element.updateComplete;
  }, ROWS);
  const until = (condition, ...args) => page.waitForFunction(condition, {}, matrix, ...args);
  const showsLastRow = () =>
    until((element, last) => {
      const viewport = element.shadowRoot.querySelector('[part=viewport]');
      const end = viewport.getBoundingClientRect().top + viewport.clientHeight;
      const box = element.cellElement(last, 0)?.getBoundingClientRect();
      return box && Math.abs(box.bottom - end) < 1.5 && Math.abs(box.height - 35) < 0.6;
    }, ROWS - 1);
  return { page, matrix, until, showsLastRow };
}

test('at device scale 2, the thumb reaches the last of 2,000,000 rows', async (t) => {
  const { page, showsLastRow } = await mount(t);
  await page.mouse.move(390, 20);
  await page.mouse.down();
  await page.mouse.move(390, 420, { steps: 8 });
  await page.mouse.up();
  await showsLastRow();
});

test('at device scale 2, Ctrl+End reaches it too', async (t) => {
  const { page, matrix, showsLastRow } = await mount(t);
  await matrix.evaluate((element) => (element.focusCell(0, 0), element.updateComplete));
  await press(page, 'Control+End');
  await showsLastRow();
});

test('at device scale 2, a notch of the wheel moves as far as in a small matrix', async (t) => {
  const { page, matrix, until } = await mount(t);
  const topOf = (row) =>
    matrix.evaluate((element, row) => element.cellElement(row, 0).getBoundingClientRect().top, row);
  async function notch(row) {
    await matrix.evaluate((element, row) => element.scrollToCell(row, 0), row);
    await frames(page);
    const before = await topOf(row);
    await page.mouse.move(150, 200);
    await page.mouse.wheel({ deltaY: 120 });
    await until(
      (element, row, top) => element.cellElement(row, 0).getBoundingClientRect().top < top,
      row,
      before,
    );
    await frames(page);
    return before - (await topOf(row));
  }
  const far = await notch(ROWS / 2);
  await matrix.evaluate((element) => {
    element.rows = DataMatrix.range(200);
    element.scrollToCell(0, 0);
    return element.updateComplete;
  });
  const near = await notch(100);
  assert.ok(near >= 60 && Math.abs(far - near) <= 1, `${far} px against ${near} px`);
});
