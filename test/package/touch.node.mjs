/* global DataMatrix */
// The browser tests' runner has no finger, so these drive the built script.
import assert from 'node:assert/strict';
import { join } from 'node:path';
import { after, test } from 'node:test';
import { launchBrowser } from '../../scripts/browser.mjs';
import { root } from '../../scripts/root.mjs';

const browser = await launchBrowser();
after(() => browser.close());

/** Every track is 50 px, from the page's corner. `swipe` moves a finger that is down. */
async function open() {
  const page = await browser.newPage();
  await page.setViewport({ width: 400, height: 400, hasTouch: true });
  await page.setContent(`<!doctype html><body style="margin: 0"><data-matrix resizable reorderable
    row-height="50" column-width="50" header-height="50" header-width="50"></data-matrix>`);
  await page.addScriptTag({ path: join(root, 'dist/data-matrix.min.js') });
  const matrix = await page.$('data-matrix');
  await matrix.evaluate((element) => {
    element.source = { rows: DataMatrix.range(99), columns: DataMatrix.range(99), cell: () => 0 };
    return element.updateComplete;
  });
  async function swipe(...ys) {
    for (const y of ys) await page.touchscreen.touchMove(25, y);
    await page.touchscreen.touchEnd();
  }
  const until = (condition) => page.waitForFunction(condition, {}, matrix);
  return { page, swipe, until };
}

test('a finger that moves at once scrolls the headers', async () => {
  const { page, swipe, until } = await open();
  // Timers are held, so that a busy machine cannot make the press a long one.
  await page.evaluate(() => (globalThis.setTimeout = () => 0));
  await page.touchscreen.touchStart(25, 225);
  await swipe(200, 160, 100);
  await until((element) => element.shadowRoot.querySelector('[part=viewport]').scrollTop > 50);
});

test('a finger that rests first carries a line', async () => {
  const { page, swipe, until } = await open();
  await page.touchscreen.touchStart(25, 225);
  await until((element) => element.shadowRoot.querySelector('[part=drop-marker]'));
  await swipe(200, 160, 125);
  await until((element) => element.view.rows.at(1) === 3);
});

test('a finger on an edge resizes', async () => {
  const { page, swipe, until } = await open();
  await page.touchscreen.touchStart(25, 195);
  await swipe(190, 178, 175);
  await until((element) => element.cellElement(2, 0).offsetHeight === 30);
});

/** A matrix with text that is cut off, in which every track is 50 px. */
async function openPlain(markup = '') {
  const page = await browser.newPage();
  await page.setViewport({ width: 400, height: 400, hasTouch: true, isMobile: true });
  await page.setContent(`<!doctype html><meta name="viewport" content="width=device-width">
    <body style="margin: 0"><data-matrix row-height="50" column-width="50" header-height="50"
    header-width="50">${markup}</data-matrix>`);
  await page.addScriptTag({ path: join(root, 'dist/data-matrix.min.js') });
  await page.$eval('data-matrix', (element) => {
    globalThis.taps = [];
    element.addEventListener('matrix-activate', ({ detail }) =>
      globalThis.taps.push(detail.item.row),
    );
    element.source = {
      rows: DataMatrix.range(99),
      columns: [0],
      cell: (row) => `Long text ${row}`,
    };
    return element.updateComplete;
  });
  return page;
}

for (const [what, markup, text] of [
  ['a tooltip', '<template slot="tooltip">Row [[ row ]]</template>', 'Row 3'],
  ['cut-off text', '', 'Long text 3'],
]) {
  test(`a long press shows ${what} and is no tap, and a tap closes it`, async () => {
    const page = await openPlain(markup);
    const tooltip = 'data-matrix >>> [part=tooltip]';
    await page.touchscreen.touchStart(75, 225);
    const box = await page.waitForSelector(tooltip, { visible: true });
    await page.touchscreen.touchEnd();
    assert.equal(await box.evaluate((node) => node.isConnected && node.textContent), text);
    await page.touchscreen.tap(25, 275);
    await page.waitForFunction(() => globalThis.taps.includes(4));
    assert.deepEqual(
      [await page.evaluate(() => globalThis.taps), await page.$(tooltip)],
      [[4], null],
    );
  });
}
