import { expect } from '@open-wc/testing';
import { coordinates, parts, scrollTo, settled } from '../helpers.js';
import {
  expectInView,
  expectPlace,
  expectTiled,
  goTo,
  inBothModes,
  listed,
  placeOf,
} from './helpers.js';

inBothModes('the 2,000-cell threshold', (show) => {
  it('draws 2,000 cells whole, and only a window of more', async () => {
    expect(parts(await show(coordinates(100, 20)), 'cell').length).to.equal(2000);
    expect(parts(await show(coordinates(87, 23)), 'cell').length).below(300);
  });

  it('keeps the place when it is crossed either way', async () => {
    const source = listed(100, 20);
    const element = await show(source);
    await scrollTo(element, 250, 1210);
    const place = placeOf(element);
    source.rows.push(100);
    await settled(element);
    expect(parts(element, 'cell').length).below(300);
    expect(placeOf(element).text).to.equal(place.text);
    expect(placeOf(element).top).closeTo(place.top, 1);
    expectTiled(element);
    source.rows.pop();
    await settled(element);
    expect(parts(element, 'cell').length).to.equal(2000);
    expectPlace(element, place);
  });

  it('shows the end of a source that shrinks under the window', async () => {
    const element = await show(coordinates(1e9, 1e9));
    await goTo(element, 5e8, 5e8);
    for (const size of [1000, 30]) {
      element.source = coordinates(size, size);
      await settled(element);
      expectInView(element, size - 1, size - 1);
      expectTiled(element);
    }
  });
});
