import { expect } from '@open-wc/testing';
import { coordinates, part } from '../helpers.js';
import {
  expectInView,
  expectTiled,
  goTo,
  inBothModes,
  mixedHeights,
  mountSized,
} from './helpers.js';

inBothModes('a large matrix with no height', (show) => {
  it('takes 80% of the window', async () => {
    const element = await show(coordinates(1e6, 1e3), { style: '' });
    expect(element.offsetHeight).closeTo(0.8 * innerHeight, 1);
    expectTiled(element);
  });

  it('stays bounded without a maximum height', async () => {
    const element = await show(coordinates(1e6, 1e3), {
      style: 'width: 400px; --data-matrix-max-height: none',
    });
    expect(element.offsetHeight).within(innerHeight, 4100);
    expectTiled(element);
  });

  it('is as tall as its few rows, with nothing to scroll down to', async () => {
    const element = await show(coordinates(3, 1e4), { style: '', renderers: mixedHeights });
    const viewport = part(element, 'viewport');
    for (const column of [0, 5000]) {
      await goTo(element, 0, column);
      expect(viewport.scrollHeight).to.equal(viewport.clientHeight);
      expectInView(element, 2, column);
      expectTiled(element);
    }
  });
});

describe('a tall matrix of few content-sized columns', () => {
  it('shares its width among them, as it grows and shrinks', async () => {
    const element = await mountSized(coordinates(1e5, 3), '');
    const viewport = part(element, 'viewport');
    for (const [width, row] of [
      [600, 0],
      [750, 99999],
      [450, 500],
    ]) {
      element.style.width = `${width}px`;
      await goTo(element, row, 0);
      expect(viewport.scrollWidth).to.equal(viewport.clientWidth);
      expectTiled(element);
    }
  });
});
