import { expect } from '@open-wc/testing';
import { range } from '../../src/index.ts';
import { coordinates, part, parts, scrollTo, settled } from '../helpers.js';
import { timersDone } from '../timers.js';
import {
  expectInView,
  expectPlace,
  expectTiled,
  expectTrueStep,
  goTo,
  inBothModes,
  placeOf,
} from './helpers.js';

inBothModes('a billion by a billion', (show) => {
  const LAST = 1e9 - 1;

  it('reads only what it draws', async () => {
    const [cells, rows] = [[], []];
    const element = await show({
      rows: { length: 1e9, at: (index) => (rows.push(index), index) },
      columns: range(1e9),
      cell: (row, column) => (cells.push(`${row}:${column}`), `${row}:${column}`),
    });
    const expectOnlyDrawn = () => {
      // A measured window is chosen by estimate first, so it may read a line or two more.
      const slack = element.rowHeight ? 1 : 3;
      expect(cells.length).within(1, slack * parts(element, 'cell').length);
      expect(rows.length).within(1, 2 * slack * parts(element, 'row-header').length);
      cells.length = rows.length = 0;
    };
    expectOnlyDrawn();
    await scrollTo(element, 3e6, 4e6);
    expectOnlyDrawn();
    expectTiled(element);
    expect(element.cellElement(0, 0)).to.equal(null);
  });

  it('draws no column beyond the view after a jump down', async () => {
    const element = await show(coordinates(1e9, 1e9));
    await goTo(element, 5e8, 5e8);
    for (let step = 0; step < 4; step++) await expectTrueStep(element, 100, 0);
    const { scrollLeft, scrollTop } = part(element, 'viewport');
    await scrollTo(element, scrollLeft, scrollTop * 1.2);
    const { right } = part(element, 'viewport').getBoundingClientRect();
    const starts = parts(element, 'column-header').map((box) => box.getBoundingClientRect().left);
    expect(starts.at(-1)).below(right);
    expectTiled(element);
  });

  it('reaches any cell exactly, and stays there', async () => {
    const element = await show(coordinates(1e9, 1e9));
    const targets = [
      [LAST, LAST],
      [123456789, 987654321],
      [123456790, 5],
      [0, LAST],
      [LAST - 600, 600],
      [571, 1e8],
      [0, 0],
      [5e8, 5e8],
    ];
    for (const target of targets) {
      element.scrollToCell(...target);
      expectInView(element, ...target);
      await settled(element);
      expectInView(element, ...target);
      expectTiled(element);
    }
    const place = placeOf(element);
    await timersDone();
    expectPlace(element, place);
  });

  it('moves by true pixels, and nothing jumps when the scrollbar is put right', async () => {
    const element = await show(coordinates(1e9, 1e9));
    await goTo(element, 5e8, 5e8);
    for (const step of [
      [0, 100],
      [0, 1],
      [100, 0],
      [0, -100],
      [-100, 0],
      [0, -100],
      [0, -100],
    ]) {
      await expectTrueStep(element, ...step);
    }
    const place = placeOf(element);
    await timersDone();
    expectPlace(element, place);
    expectTiled(element);
  });

  for (const [name, from, to, step] of [
    ['start', 40, 0, -100],
    ['end', LAST - 40, LAST, 100],
  ]) {
    it(`moves by true pixels up to the ${name}`, async () => {
      const element = await show(coordinates(1e9, 1e9));
      await goTo(element, from, 0);
      while (!element.cellElement(to - Math.sign(step) * 4, 0))
        await expectTrueStep(element, 0, step);
      part(element, 'viewport').scrollBy(0, 4 * step);
      await settled(element);
      expectInView(element, to, 0);
      expectTiled(element);
    });
  }

  it('keeps its scroll size to the fraction, so that a dragged thumb misses no move', async () => {
    const element = await show(coordinates(2e6, 50));
    const viewport = part(element, 'viewport');
    const ends = new Set();
    for (let step = 1; step < 10; step++) {
      await scrollTo(element, 0, step * 793078);
      const sizes = [...viewport.children].map((child) => child.getBoundingClientRect().height);
      ends.add(Math.max(...sizes));
    }
    expect(ends.size).to.equal(1);
  });

  it('shows the last of 2,000,000 rows whole when dragged to the end', async () => {
    const element = await show(coordinates(2e6, 50));
    await scrollTo(element, 1e9, 1e9);
    expectInView(element, 2e6 - 1, 49);
    expectTiled(element);
    await expectTrueStep(element, 0, -100);
  });
});
