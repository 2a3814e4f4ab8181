import { expect } from '@open-wc/testing';
import { coordinates, part, scrollTo, settled } from '../helpers.js';
import { boxOf, expectInView, expectTiled, goTo, inBothModes } from './helpers.js';

inBothModes('10,000 columns from right to left', (show) => {
  it('mirrors scrolling, scrollToCell and the sticky headers', async () => {
    const element = await show(coordinates(100, 1e4), { attributes: 'dir="rtl"' });
    expectInView(element, 0, 0);
    await scrollTo(element, -5000, 0);
    expectTiled(element);
    expect(element.cellElement(0, 0)).to.equal(null);
    for (const column of [9999, 5000]) {
      await goTo(element, 50, column);
      expectInView(element, 50, column);
      expectTiled(element);
      expect(boxOf(part(element, 'row-header')).right).closeTo(boxOf(element).right, 1);
    }
  });

  it('keeps its columns when the direction changes', async () => {
    const element = await show(coordinates(100, 1e4));
    await goTo(element, 50, 5000);
    element.dir = 'rtl';
    await settled(element);
    expectInView(element, 50, 5000);
    expectTiled(element);
  });
});
