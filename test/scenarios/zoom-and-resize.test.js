import { expect, nextFrame } from '@open-wc/testing';
import { coordinates, part, scrollTo, settled } from '../helpers.js';
import { BOX, expectInView, expectTiled, goTo, inBothModes, mixedHeights } from './helpers.js';

inBothModes('zoom and resize', (show) => {
  for (const zoom of [0.67, 0.9, 1.5]) {
    it(`lines up the last row at zoom ${zoom}`, async () => {
      const element = await show(coordinates(2e6, 100), { style: `${BOX}; zoom: ${zoom}` });
      await scrollTo(element, 1e9, 1e9);
      expectInView(element, 2e6 - 1, 99);
      expectTiled(element);
    });
  }

  it('is not misled by an ancestor whose scale animates', async () => {
    const element = await show();
    const growing = element.parentElement.animate({ scale: [0.2, 1] }, 5000);
    element.source = coordinates(5000, 100);
    await goTo(element, 4999, 99);
    growing.finish();
    await settled(element);
    expectInView(element, 4999, 99);
    expectTiled(element);
  });

  it('raises no ResizeObserver loop error', async () => {
    const errors = [];
    const listener = ({ message }) => errors.push(message);
    addEventListener('error', listener);
    const element = await show(coordinates(5000, 100), { renderers: mixedHeights });
    for (let step = 0; step < 10; step++) {
      element.style.cssText = `width: ${300 + step * 40}px; height: ${200 + step * 30}px`;
      part(element, 'viewport').scrollBy(90, 170);
      await nextFrame();
    }
    await settled(element);
    removeEventListener('error', listener);
    expect(errors).to.eql([]);
    expectTiled(element);
  });
});
