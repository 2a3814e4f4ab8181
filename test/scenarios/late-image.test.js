import { expect } from '@open-wc/testing';
import { until } from '../features/editing/helpers.js';
import { coordinates, settled } from '../helpers.js';
import {
  boxOf,
  expectPlace,
  expectTiled,
  expectTrueStep,
  goTo,
  mountSized,
  placeOf,
} from './helpers.js';

const markup = '<template slot="cell">[[ value ]]<img alt="" style="display: block"></template>';
const PICTURE = '<svg xmlns="http://www.w3.org/2000/svg" width="10" height="150"/>';

describe('an image that loads long after its cell was drawn', () => {
  for (const [where, offset] of Object.entries({ 'in view': 1, 'partly above the view': 0 })) {
    it(`makes its row grow ${where}, with no gap, overlap or jump`, async () => {
      const element = await mountSized(coordinates(1000, 30), '', { markup });
      await goTo(element, 500, 0);
      await expectTrueStep(element, 0, 10);
      const place = placeOf(element);
      const row = parseInt(place.text) + offset;
      const cell = element.cellElement(row, 0);
      // Neither the element nor the page's layout knows of it until the bytes are decoded.
      const src = URL.createObjectURL(new Blob([PICTURE], { type: 'image/svg+xml' }));
      await Object.assign(cell.querySelector('img'), { src }).decode();
      await until(() => boxOf(cell).height > 150);
      await settled(element);
      expectPlace(element, place);
      expectTiled(element);
      await goTo(element, row, 0);
      expect(boxOf(element.cellElement(row, 0)).height).above(150);
    });
  }
});
