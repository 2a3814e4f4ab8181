import { expect } from '@open-wc/testing';
import { fromArray, range } from '../../src/index.ts';
import { click, type, until } from '../features/editing/helpers.js';
import { all, scrollTo, settled } from '../helpers.js';
import { inBothModes } from './helpers.js';

inBothModes('a dm-model control whose node is reused', (mount) => {
  async function mountWith(value, control) {
    const values = [...range(3000, () => [value])];
    const markup = `<template slot="cell">${control}</template>`;
    const element = await mount(fromArray(values), { markup });
    await click(element.cellElement(1, 0).firstElementChild);
    return { element, values, count: (test) => all(element, 'input').filter(test).length };
  }

  it('leaks no tick when scrolled', async () => {
    const { element, values, count } = await mountWith(false, '<input type=checkbox dm-model>');
    await click(element.cellElement(2, 0).firstElementChild);
    await scrollTo(element, 0, 20_000);
    // The focused cell stays drawn.
    expect(count((box) => box.checked)).to.equal(1);
    await scrollTo(element, 0, 0);
    expect(count((box) => box.checked)).to.equal(2);
    expect(values.flatMap(([value], row) => (value ? row : []))).to.eql([1, 2]);
  });

  it('leaks no text when filtered, and saves it', async () => {
    const { element, values, count } = await mountWith('', '<input dm-model>');
    await type('x');
    element.filter = { rows: (row) => row !== 1 };
    await until(() => values[1][0] === 'x');
    await settled(element);
    expect([count((input) => input.value), values.join('')]).to.eql([0, 'x']);
  });
});
