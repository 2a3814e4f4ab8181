import { expect } from '@open-wc/testing';
import { coordinates, parts, settled } from '../helpers.js';
import { timersDone } from '../timers.js';
import {
  block,
  boxOf,
  expectInView,
  expectPlace,
  expectTiled,
  expectTrueStep,
  goTo,
  listed,
  mixedHeights,
  mountSized,
  placeOf,
} from './helpers.js';

describe('rows of mixed heights', () => {
  const show = (source, renderers = mixedHeights) => mountSized(source, '', { renderers });

  it('leave no gap or overlap after a sort', async () => {
    const element = await show(listed(1000, 30));
    await goTo(element, 500, 0);
    element.source.rows.sort((a, b) => (a % 7) - (b % 7));
    await settled(element);
    expectTiled(element);
    for (const cell of parts(element, 'cell')) {
      expect(boxOf(cell).height - boxOf(cell.firstElementChild).height).within(10, 20);
    }
  });

  it('make room for content that grows late, and keep the place', async () => {
    const element = await show(coordinates(1000, 30));
    await goTo(element, 500, 0);
    await expectTrueStep(element, 0, 20);
    const place = placeOf(element);
    const cell = element.cellElement(498, 0);
    cell.firstElementChild.style.height = '150px';
    await settled(element);
    expect(boxOf(cell).height).above(150);
    expectPlace(element, place);
    expectTiled(element);
  });

  it('land on row 5,000, and nothing jumps on the way up', async () => {
    const element = await show(coordinates(10000, 30));
    await goTo(element, 5000, 0);
    expectInView(element, 5000, 0);
    for (let step = 0; step < 25; step++) await expectTrueStep(element, 0, -100);
    const place = placeOf(element);
    await timersDone();
    expectPlace(element, place);
    expectTiled(element);
  });

  it('keep a height that was measured only once, after a jump', async () => {
    const cell = ({ value }) => block(value, value === '500:0' ? 100 : 20);
    const element = await show(coordinates(1000, 1000), { cell });
    await goTo(element, 500, 0);
    element.renderers.cell = ({ value }) => block(value, 5);
    const { height } = boxOf(element.cellElement(500, 0));
    element.source.notifyRow(500);
    await settled(element);
    expect(boxOf(element.cellElement(500, 0)).height).closeTo(height, 0.1);
    expectTiled(element);
  });

  it('keep their height when the tall cell scrolls out sideways', async () => {
    const cell = ({ value }) => block(value, value === '2:0' ? 100 : 20);
    const element = await show(coordinates(1000, 1000), { cell });
    const { height } = boxOf(element.cellElement(2, 0));
    await goTo(element, 2, 500);
    expect(height).above(100);
    expect(boxOf(element.cellElement(2, 500)).height).closeTo(height, 0.1);
  });
});
