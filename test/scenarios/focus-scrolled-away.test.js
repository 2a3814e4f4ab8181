import { expect, waitUntil } from '@open-wc/testing';
import { expectWalk, focusCell, focused } from '../features/keyboard/helpers.js';
import { coordinates, part, scrollTo } from '../helpers.js';
import { expectInView, inBothModes, placeOf } from './helpers.js';

inBothModes('a focused cell that is scrolled 1,000 rows away', (mountSized) => {
  it('keeps the focus, and ArrowDown brings the next cell into view', async () => {
    const element = await mountSized(coordinates(100_000, 100));
    await focusCell(element, 5, 1);
    await scrollTo(element, 3000, part(element, 'viewport').scrollTop + 40_000);
    await waitUntil(() => parseInt(placeOf(element).text) > 1000, '', { timeout: 20_000 });
    expect(focused()).to.equal('5:1');
    await expectWalk(element, [['ArrowDown', '6:1']]);
    expectInView(element, 6, 1);
  });
});
