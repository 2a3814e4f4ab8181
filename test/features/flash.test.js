import { expect } from '@open-wc/testing';
import { parts, scrollTo, settled } from '../helpers.js';
import { BOX, inBothModes, listed } from '../scenarios/helpers.js';

inBothModes('flash', (show) => {
  async function board(more) {
    const changes = new Map();
    const source = listed(1000, 30);
    source.cell = (row, column) => changes.get(`${row}:${column}`) ?? row + column;
    const element = await show(source, { flash: true, ...more });
    async function change(row, column, value) {
      changes.set(`${row}:${column}`, value);
      source.notifyCell(row, column);
      await element.updateComplete;
      return element.cellElement(row, column);
    }
    return { element, source, change };
  }

  const flashes = (element) => element.shadowRoot.getAnimations();

  function startOf(cell) {
    Object.assign(cell.getAnimations()[0], { currentTime: 0 }).pause();
    return getComputedStyle(cell);
  }

  it('tints up and down in the colours of the theme, then stops', async () => {
    const style = `${BOX}; --data-matrix-flash-up: #00f; --data-matrix-flash-down: #ff0`;
    const { element, change } = await board({ style });
    const cell = await change(1, 1, 50);
    expect([...cell.part]).to.eql(['cell', 'flash-up']);
    expect(startOf(cell).backgroundColor).to.equal('rgb(0, 0, 255)');
    await change(1, 1, 40);
    expect([...cell.part]).to.eql(['cell', 'flash-down']);
    expect(startOf(cell).backgroundColor).to.equal('rgb(255, 255, 0)');
    flashes(element)[0].finish();
    await settled(element);
    expect([...cell.part]).to.eql(['cell']);
  });

  it('ignores an equal number, text, and any change while it is off', async () => {
    const { element, change } = await board();
    await change(1, 1, 2);
    await change(1, 0, 'text');
    element.flash = false;
    await element.updateComplete;
    await change(2, 1, 99);
    expect(flashes(element).length).to.equal(0);
  });

  it('does not come with a scroll or a sort, nor stay on a reused node', async () => {
    const { element, source, change } = await board();
    await change(1, 1, 50);
    flashes(element)[0].pause();
    await scrollTo(element, 0, 9000);
    expect(flashes(element).length).to.equal(0);
    expect(parts(element, 'flash-up').length).to.equal(0);
    await scrollTo(element, 0, 9150);
    source.rows.reverse();
    await settled(element);
    expect(flashes(element).length).to.equal(0);
  });

  it('frames a heat colour rather than covering it', async () => {
    const markup = `<template slot="cell" dm-style-background="value | heat(0, 9)"
      dm-style-color="value | heat(0, 9) | contrast">[[ value ]]</template>`;
    const { element, change } = await board({ markup });
    const { backgroundColor, boxShadow } = startOf(await change(1, 1, 9));
    expect(backgroundColor).to.equal(getComputedStyle(element.cellElement(7, 2)).backgroundColor);
    expect(boxShadow).to.include('rgb(180, 236, 198)');
  });

  it('is a steady line under reduced motion', async () => {
    const real = window.matchMedia;
    window.matchMedia = (query) => ({ matches: query.includes('reduced-motion: reduce') });
    const { change } = await board().finally(() => (window.matchMedia = real));
    const cell = await change(1, 1, 50);
    const { boxShadow, backgroundColor } = startOf(cell);
    expect(boxShadow).to.include('inset');
    expect(backgroundColor).to.equal('rgba(0, 0, 0, 0)');
    cell.getAnimations()[0].currentTime = 500;
    expect(getComputedStyle(cell).boxShadow).to.equal(boxShadow);
  });
});
