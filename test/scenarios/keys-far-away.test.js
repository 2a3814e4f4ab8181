import { expect } from '@open-wc/testing';
import { expectWalk, focusCell } from '../features/keyboard/helpers.js';
import { coordinates } from '../helpers.js';
import { boxOf, expectInView, inBothModes } from './helpers.js';

inBothModes('keys in a vast matrix', (mountSized) => {
  it('show the last of 2,000,000 rows whole, and the first again', async () => {
    const element = await mountSized(coordinates(2e6, 20));
    await focusCell(element, 0, 0);
    await expectWalk(element, [['Control+End', '1999999:19']]);
    expectInView(element, 1_999_999, 19);
    await expectWalk(element, [['Control+ArrowUp', '0:19']]);
    expectInView(element, 0, 19);
  });

  it('scroll one row for an arrow in the middle of 2,000,000', async () => {
    const element = await mountSized(coordinates(2e6, 20));
    await focusCell(element, 1e6, 0);
    const before = boxOf(element.cellElement(1e6, 0));
    await expectWalk(element, [['ArrowDown', '1000001:0']]);
    expect(before.top - boxOf(element.cellElement(1e6, 0)).top).to.be.closeTo(before.height, 1.5);
  });

  it('mirror among 10,000 columns that run right to left', async () => {
    const element = await mountSized(coordinates(50, 10_000), { attributes: 'dir="rtl"' });
    await focusCell(element, 0, 5000);
    for (const [key, row, column] of [
      ['ArrowLeft', 0, 5001],
      ['Control+End', 49, 9999],
      ['ArrowRight', 49, 9998],
      ['Control+ArrowRight', 49, 0],
    ]) {
      await expectWalk(element, [[key, `${row}:${column}`]]);
      expectInView(element, row, column);
    }
  });
});
