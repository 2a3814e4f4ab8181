/* global DataMatrix, document */
// Collecting garbage and counting layouts need the browser's own protocol.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { frames, startBrowser } from './page.mjs';

const open = await startBrowser();

const FEATURES = 'sortable selectable editable resizable reorderable flash name="m"';
const TEMPLATE = '<template slot="cell"><b dm-on-click="go">[[ value | number ]]</b></template>';
const FIXED = 'row-height="30" column-width="90" header-height="30" header-width="60"';
const KINDS = [
  '<data-matrix></data-matrix>',
  `<data-matrix ${FEATURES}>${TEMPLATE}</data-matrix>`,
  `<data-matrix ${FEATURES} ${FIXED} transposed></data-matrix>`,
  `<data-matrix editable page-size="2">${TEMPLATE}</data-matrix>`,
];

test('1,000 elements that were removed from a living source are all collected', async (t) => {
  const page = await open(t, '<style>data-matrix { width: 200px; height: 100px }</style><form>');
  await page.evaluate(() => {
    // Headers that are event targets, and promises that never settle, could each hold an element.
    const rows = Array.from({ length: 1500 }, (_, id) => Object.assign(new EventTarget(), { id }));
    const source = DataMatrix.createMatrix({
      rows,
      columns: ['a', 'b'],
      cell: ({ id }, column) => (id === 1 && column === 'b' ? source.unanswered : id),
      rowGroups: ({ id }) => [id >> 3],
      setCell() {},
      unanswered: new Promise(() => {}),
    });
    Object.assign(globalThis, { source, references: [] });
  });
  async function cycle(count) {
    for (let done = 0; done < count; done += 20) {
      await page.evaluate(async (markup) => {
        const { source, references } = globalThis;
        const form = document.querySelector('form');
        form.innerHTML = markup;
        const elements = [...form.children];
        for (const element of elements) element.source = source;
        elements[references.length % 7].focusCell(0, 0);
        await Promise.all(elements.map((element) => element.updateComplete));
        if (!elements.every((element) => element.cellElement(0, 0))) throw new Error('Not drawn');
        source.notifyCell(0, 0);
        await new Promise(globalThis.requestAnimationFrame);
        references.push(...elements.map((element) => new WeakRef(element)));
        form.replaceChildren();
      }, KINDS.join('').repeat(5));
    }
  }
  const session = await page.createCDPSession();
  async function collect() {
    // The browser itself remembers what last had the focus.
    await page.evaluate(() => {
      const input = document.body.appendChild(document.createElement('input'));
      input.focus();
      input.remove();
    });
    for (let round = 0; round < 3; round++) {
      await frames(page);
      await session.send('HeapProfiler.collectGarbage');
    }
    const alive = await page.evaluate(() => globalThis.references.filter((r) => r.deref()).length);
    const { nodes, jsEventListeners } = await session.send('Memory.getDOMCounters');
    return { alive, nodes, listeners: jsEventListeners };
  }
  await cycle(20);
  const before = await collect();
  await cycle(980);
  const after = await collect();
  t.diagnostic(JSON.stringify({ before, after }));
  assert.deepEqual(after, { ...before, alive: 0 });
});

for (const [kind, markup] of Object.entries({ plain: KINDS[0], interactive: KINDS[1] })) {
  test(`fifty small ${kind} matrices take no more layouts than a few`, async (t) => {
    const page = await open(t);
    const before = await page.metrics();
    const drawn = await page.evaluate(async (markup) => {
      const { range } = DataMatrix;
      document.body.innerHTML = markup.repeat(50);
      const elements = [...document.body.children];
      for (const one of elements) one.source = { rows: range(5), columns: range(5), cell: () => 1 };
      await Promise.all(elements.map((element) => element.updateComplete));
      return elements.filter((element) => element.cellElement(4, 4)).length;
    }, markup);
    await frames(page);
    const layouts = (await page.metrics()).LayoutCount - before.LayoutCount;
    t.diagnostic(`${layouts} layouts`);
    assert.equal(drawn, 50);
    assert.ok(layouts <= 5, `${layouts} layouts`);
  });
}
