import { expect } from '@open-wc/testing';
import { coordinates, settled } from '../helpers.js';
import { expectInView, expectPlace, goTo, inBothModes, mixedHeights, placeOf } from './helpers.js';

for (const [rows, columns] of [
  [60, 30],
  [1e6, 1e4],
]) {
  inBothModes(`scrollToCell in ${rows} × ${columns}`, (show) => {
    const target = [rows - 10, columns - 5];

    it('works before the first draw', async () => {
      const sized = await show();
      const element = Object.assign(sized.cloneNode(), { source: coordinates(rows, columns) });
      element.scrollToCell(...target);
      sized.replaceWith(element);
      await element.updateComplete;
      expectInView(element, ...target);
      await settled(element);
      expectInView(element, ...target);
    });

    it('works while hidden', async () => {
      const element = await show(coordinates(rows, columns), {
        attributes: 'hidden',
        renderers: mixedHeights,
      });
      await goTo(element, 30, 15);
      element.hidden = false;
      await settled(element);
      expectInView(element, 30, 15);
    });

    it('leaves a visible cell where it is, and takes too large an index for the last', async () => {
      const element = await show(coordinates(rows, columns));
      await goTo(element, ...target);
      const place = placeOf(element);
      await goTo(element, target[0] - 1, target[1]);
      expectPlace(element, place);
      await goTo(element, Infinity, Infinity);
      expectInView(element, rows - 1, columns - 1);
      expect(() => element.scrollToCell(NaN, 0)).to.throw(RangeError, 'rowIndex');
    });
  });
}
