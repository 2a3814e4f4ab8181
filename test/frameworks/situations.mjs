/* global document, getComputedStyle, requestAnimationFrame */
// What must hold in every app. Each situation gets a newly opened page.
import assert from 'node:assert/strict';

const price = (value) => `.price:has(data[value="${value}"])`;
const inMatrix = (page, action, ...args) => page.$eval('data-matrix', action, ...args);
const showsText = (page, text) =>
  page.waitForFunction(
    (text) =>
      [
        ...(document.querySelector('data-matrix')?.shadowRoot?.querySelectorAll('.dm-item') ?? []),
      ].find((item) => item.textContent.includes(text)),
    {},
    text,
  );
const total = (page) => page.$eval('output', (output) => Number(output.textContent));

/** Renders the app again, with new objects for the element, and leaves the focus alone. */
async function switchCurrency(page, currency) {
  await page.$eval('#currency', (button) => button.click());
  await showsText(page, `Q1 in ${currency}`);
}

/** Waits until the component with this value is in the cell that is shown at this place. */
const showsAt = (page, row, column, value) =>
  page.waitForFunction(
    (row, column, selector) => {
      const cell = document.querySelector('data-matrix')?.cellElement(row, column);
      const slot = document.querySelector(selector)?.closest('[slot]').assignedSlot;
      return slot && cell?.contains(slot);
    },
    {},
    row,
    column,
    price(value),
  );

const starred = (page) =>
  page.$$eval('.price:has([aria-pressed=true]) data', (all) => all.map(({ value }) => +value));

async function sortByQ1(page) {
  await (await showsText(page, 'Q1 in')).click();
  await showsAt(page, 0, 0, 100);
}

async function scrollTo(page, top) {
  await inMatrix(
    page,
    (matrix, top) => {
      matrix.shadowRoot.querySelector('[part~=viewport]').scrollTop = top;
    },
    top,
  );
}

async function openEditor(page, value) {
  await page.click(`${price(value)} data`, { count: 2 });
  const editor = await page.waitForSelector('data-matrix >>> [part~=editor] input:focus', {
    visible: true,
  });
  await editor.evaluate((input) => input.select());
  return editor;
}

/** Waits for an item or a control of the report that has this text. */
const inReport = (page, selector, text) =>
  page.waitForFunction(
    (selector, text) =>
      [
        ...(document.querySelector('#report data-matrix')?.shadowRoot?.querySelectorAll(selector) ??
          []),
      ].find((node) => node.textContent.trim() === text),
    {},
    selector,
    text,
  );
const clickInReport = async (...what) => (await inReport(...what)).click();

export const situations = {
  async 'templates, state, context and the page’s CSS reach the items'(page) {
    await showsAt(page, 0, 0, 130);
    await showsText(page, '500 parts');
    const header = await showsText(page, 'PART 2');
    assert.equal(await header.$eval('b', (name) => name.title), '2');
    await switchCurrency(page, '€');
    const look = await page.$eval(price(130), (one) => [
      one.firstElementChild.textContent.trim(),
      getComputedStyle(one).display,
    ]);
    assert.deepEqual(look, ['€130', 'flex']);
    await page.type('input', '499');
    await showsAt(page, 0, 0, 5060);
  },

  async 'a component’s state stays with its cell through sorting and scrolling'(page) {
    await showsAt(page, 7, 1, 141);
    await page.click(`${price(141)} button`);
    await sortByQ1(page);
    await showsAt(page, 4, 1, 141);
    assert.deepEqual(await starred(page), [141]);
    await scrollTo(page, 96);
    await showsAt(page, 13, 1, 231);
    await showsAt(page, 4, 1, 141);
    assert.deepEqual(await starred(page), [141]);
    await scrollTo(page, 6400);
    await showsAt(page, 204, 1, 2141);
    // The active cell stays drawn; no recycled one may inherit its star.
    assert.deepEqual(
      (await starred(page)).filter((value) => value !== 141),
      [],
    );
  },

  async 'the bound state outlasts a render, and the app can reset it'(page) {
    await showsAt(page, 0, 0, 130);
    await sortByQ1(page);
    await page.keyboard.press('Space');
    await page.waitForSelector('data-matrix >>> [part~=filter-menu] input:focus', {
      visible: true,
    });
    await page.keyboard.type('200\n');
    await showsAt(page, 0, 0, 200);
    await switchCurrency(page, '€');
    await showsAt(page, 0, 0, 200);
    await page.click('#reset');
    await showsAt(page, 0, 0, 130);
    assert.deepEqual(await inMatrix(page, (matrix) => matrix.state), { version: 1 });
  },

  async 'an edit flows back into the state, and the component outlives it'(page) {
    await showsAt(page, 0, 0, 130);
    const before = await total(page);
    await page.click(`${price(130)} button`);
    await openEditor(page, 130);
    await page.keyboard.type('7\n');
    await showsAt(page, 0, 0, 7);
    assert.equal(await total(page), before - 123);
    assert.deepEqual(await starred(page), [7]);
  },

  async 'new objects on each render keep scroll, focus, sort, selection and the editor'(page) {
    await showsAt(page, 0, 0, 130);
    await sortByQ1(page);
    await scrollTo(page, 6400);
    await showsAt(page, 204, 1, 2141);
    const editor = await openEditor(page, 2141);
    await page.keyboard.type('12');
    const state = () =>
      inMatrix(page, (matrix) => ({
        top: matrix.shadowRoot.querySelector('[part~=viewport]').scrollTop,
        selection: JSON.stringify(matrix.selection),
        sort: JSON.stringify(matrix.sort),
        isFocused: matrix.cellElement(204, 1).contains(matrix.shadowRoot.activeElement),
      }));
    const before = await state();
    assert.deepEqual([before.top, before.isFocused], [6400, true]);
    assert.match(before.selection, /207/);
    const source = await page.evaluateHandle(() => document.querySelector('data-matrix').source);
    await switchCurrency(page, '€');
    await switchCurrency(page, '$');
    assert.ok(await source.evaluate((old) => document.querySelector('data-matrix').source !== old));
    assert.deepEqual(await state(), before);
    await page.keyboard.type('3');
    assert.equal(await editor.evaluate((input) => input.isConnected && input.value), '123');
  },

  async 'a report has sections, a format, a pinned total, tooltips and activation'(page) {
    await inReport(page, '.dm-heading', 'North');
    await inReport(page, '[part~=cell][part~=pinned]', '2,596.5');
    await clickInReport(page, '[part~=cell]', '1,350.2');
    await page.waitForSelector('#report [role=status]::-p-text(Small, Q1)');
    await page.keyboard.press('ArrowRight');
    await inReport(page, '[part~=tooltip]', 'Exactly 1351.16');
  },

  async 'bound switches turn heat, find and the pivot panel on and off again'(page) {
    const parts = ['legend', 'find', 'pivot-controls'];
    const shows = (count) =>
      page.waitForFunction(
        (parts, count) => {
          const { shadowRoot } = document.querySelector('#report data-matrix');
          return (
            parts.filter((name) => shadowRoot.querySelector(`[part~=${name}]`)).length === count
          );
        },
        {},
        parts,
        count,
      );
    await inReport(page, '.dm-heading', 'North');
    for (const count of [0, parts.length, 0]) {
      await shows(count);
      await page.click('#report input');
    }
  },

  async 'the user’s pivot is in the bound state, outlasts new data, and can be reset'(page) {
    await inReport(page, '.dm-heading', 'North');
    await page.click('#report input');
    await clickInReport(page, '[data-zone=rows] .dm-pivot-name', 'Size');
    await clickInReport(page, '[part=pivot-menu] button', 'Columns');
    await inReport(page, '[part~=column-header]', 'Large');
    await inMatrix(page, (matrix) => matrix.edit([{ rowIndex: 0, columnIndex: 0, value: 255 }]));
    await inReport(page, '[part~=cell]', '2,596.6');
    await inReport(page, '[part~=column-header]', 'Large');
    await page.click('#report button');
    await inReport(page, '[part~=row-header]', 'Large');
  },

  async 'rendering comes to rest'(page) {
    await showsAt(page, 0, 0, 130);
    await sortByQ1(page);
    await switchCurrency(page, '€');
    const quietFrames = await inMatrix(page, async (matrix) => {
      let quiet = 0;
      matrix.addEventListener('matrix-render', () => (quiet = 0));
      for (let frame = 0; frame < 120 && quiet < 15; frame++) {
        const { source } = matrix;
        await new Promise(requestAnimationFrame);
        quiet = source === matrix.source ? quiet + 1 : 0;
      }
      return quiet;
    });
    assert.equal(quietFrames, 15);
  },
};
