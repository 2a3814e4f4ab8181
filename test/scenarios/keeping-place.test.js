import { expect, fixture } from '@open-wc/testing';
import { scrollTo, settled } from '../helpers.js';
import { expectPlace, expectTiled, inBothModes, listed, placeOf } from './helpers.js';

for (const [size, rows, top] of [
  ['large', 5000, 17510],
  ['small', 60, 810],
]) {
  inBothModes(`the place in a ${size} matrix`, (show) => {
    async function scrolled() {
      const element = await show(listed(rows, 30));
      await scrollTo(element, 410, top);
      return [element, placeOf(element)];
    }

    it('survives a move to another parent, still live', async () => {
      const [element, place] = await scrolled();
      (await fixture('<section></section>')).append(element);
      await settled(element);
      expectPlace(element, place);
      element.source.cell = () => 'new';
      element.source.notifyCell(...place.text.split(':').map(Number));
      await settled(element);
      expect(placeOf(element).text).to.equal('new');
    });

    it('survives being hidden, resized and shown', async () => {
      const [element, place] = await scrolled();
      element.hidden = true;
      await settled(element);
      element.style.height = '500px';
      element.refresh();
      await settled(element);
      element.hidden = false;
      await settled(element);
      expectPlace(element, place);
      expectTiled(element);
    });

    it('stays put when rows come and go above it', async () => {
      const [element, place] = await scrolled();
      element.source.rows.unshift(-3, -2, -1);
      await settled(element);
      expectPlace(element, place);
      element.source.rows.splice(0, 10);
      await settled(element);
      expectPlace(element, place);
      expectTiled(element);
    });

    it('is kept by a dialog that was closed at first', async () => {
      const sized = await show();
      const dialog = await fixture('<dialog></dialog>');
      const element = Object.assign(sized.cloneNode(), { source: listed(rows, 30) });
      dialog.append(element);
      await settled(element);
      dialog.show();
      await settled(element);
      expectTiled(element);
      await scrollTo(element, 410, top);
      const place = placeOf(element);
      dialog.close();
      await settled(element);
      dialog.show();
      await settled(element);
      expectPlace(element, place);
    });
  });
}
