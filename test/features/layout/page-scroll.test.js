import { expect } from '@open-wc/testing';
import { coordinates, mount, part, parts, settled } from '../../helpers.js';
import { boxOf, goTo } from '../../scenarios/helpers.js';
import { focusCell, focusedNode, press } from '../keyboard/helpers.js';
import { isUncovered, seenAlong, viewOf } from './helpers.js';

async function mountInPage(rows, columns, style = '') {
  const attributes = `page-scroll row-height="30" style="margin: 200px 0 900px; ${style}"`;
  const element = await mount(coordinates(rows, columns), { attributes });
  await settled(element);
  return element;
}

async function scrollPage(element, top, scroller = window) {
  scroller.scrollTo(0, top);
  await settled(element);
}

for (const [shape, rows, columns] of [
  ['small', 100, 3],
  ['small and wide', 60, 30],
  ['large', 100_000, 3],
  ['large and wide', 100_000, 100],
]) {
  describe(`page-scroll, ${shape}`, () => {
    afterEach(() => scrollTo(0, 0));

    it('is as tall as its rows, and leaves their scrolling to the page', async () => {
      const element = await mountInPage(rows, columns);
      expect(element.offsetHeight).within(rows * 30, rows * 30 + 70);
      await scrollPage(element, rows * 15);
      const first = Number(seenAlong(element, 'rows')[0]);
      expect(first).closeTo((rows * 15 - 200) / 30, 2);
      expect(part(element, 'viewport').scrollTop).to.equal(0);
      expect(parts(element, 'cell').length).most(2000);
    });

    it('sticks its headers below a bar of the page', async () => {
      const element = await mountInPage(rows, columns, '--data-matrix-sticky-top: 3rem');
      await scrollPage(element, 900);
      const header = parts(element, 'column-header')[0];
      expect(boxOf(header).top).closeTo(48, 1);
      expect(isUncovered(element, header)).to.equal(true);
    });

    it('shows any cell, and keeps the focus clear of the headers', async () => {
      const element = await mountInPage(rows, columns);
      await goTo(element, rows - 1, columns - 1);
      expect(isUncovered(element, element.cellElement(rows - 1, columns - 1))).to.equal(true);
      expect(document.documentElement.scrollWidth).most(innerWidth);
      await focusCell(element, rows - 5, 0);
      await press('PageUp', 'ArrowUp', 'ArrowUp');
      await settled(element);
      expect(isUncovered(element, focusedNode())).to.equal(true);
    });

    it('follows the nearest box that scrolls', async () => {
      const element = await mountInPage(rows, columns);
      const box = element.parentElement;
      box.style.cssText = 'height: 300px; overflow: auto';
      await settled(element);
      await scrollPage(element, 1100, box);
      expect(boxOf(part(element, 'corner')).top).closeTo(boxOf(box).top, 1);
      expect(isUncovered(element, element.cellElement(33, 0))).to.equal(true);
    });

    it('keeps a pinned last row at the foot of the window', async () => {
      const element = await mountInPage(rows, columns);
      element.pinnedRows = '0 1';
      await settled(element);
      await scrollPage(element, 400);
      expect(boxOf(element.cellElement(rows - 1, 0)).bottom).closeTo(viewOf(element).bottom, 1.5);
    });
  });
}
