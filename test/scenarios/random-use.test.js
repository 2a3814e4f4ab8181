import { expect } from '@open-wc/testing';
import { part, settled } from '../helpers.js';
import { seeded } from '../layout/seeded.js';
import { block, expectInView, expectTiled, goTo, inBothModes, listed, placeOf } from './helpers.js';

const SEEDS = [4, 6, 11];

inBothModes('a random run of scrolls, resizes and changes', (show) => {
  function cell({ value, row, column }) {
    const content = block(value, 18 + (Math.abs(row * 31 + column * 17) % 7) * 9);
    content.style.width = `${70 + ((column * 13) % 5) * 25}px`;
    return content;
  }

  for (const seed of SEEDS) {
    it(`always shows the right cells (seed ${seed})`, async () => {
      const random = seeded(seed);
      const columns = [1e9, 20, 400][seed % 3];
      const source = listed(columns === 20 ? 100 : 3000, columns);
      const element = await show(source, { renderers: { cell } });
      const viewport = part(element, 'viewport');
      let added = 0;
      async function keepingPlace(change) {
        const place = viewport.scrollTop > 0 && placeOf(element);
        change();
        await settled(element);
        if (place) expect(placeOf(element).top, `${change}`).closeTo(place.top, 1);
      }
      const actions = [
        () => viewport.scrollBy(random(600) - 300, random(600) - 300),
        () => viewport.scrollTo(random(viewport.scrollWidth), random(viewport.scrollHeight)),
        () => viewport.scrollTo(random(2) * 1e9, random(2) * 1e9),
        () =>
          (element.style.cssText = `width: ${450 + random(300)}px; height: ${250 + random(200)}px`),
        () => keepingPlace(() => source.rows.unshift(--added)),
        () => keepingPlace(() => source.notify()),
        async () => {
          const [row, column] = [random(100), random(columns)];
          await goTo(element, row - added, column);
          expectInView(element, row - added, column, `${row}:${column}`);
        },
      ];
      for (let step = 0; step < 20; step++) {
        await actions[random(actions.length)]();
        await settled(element);
        expectTiled(element);
      }
    });
  }
});
