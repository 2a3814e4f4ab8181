import { expect } from '@open-wc/testing';
import { fromArray } from '../../src/index.ts';
import { mount } from '../helpers.js';
import { characterBox } from './text-boxes.js';

describe('white space in a value', () => {
  it('shows, so that texts that differ by a space do not look the same', async () => {
    const element = await mount(fromArray([['a b'], ['a    b']]));
    const one = characterBox(element.cellElement(0, 0), 2);
    const four = characterBox(element.cellElement(1, 0), 5);
    expect(four.left).to.be.above(one.left + 4);
  });

  it('breaks the line where the value does, in a row that fits its content', async () => {
    const cell = (await mount(fromArray([['a\nb']]))).cellElement(0, 0);
    expect(characterBox(cell, 2).bottom).to.be.above(characterBox(cell, 0).bottom + 4);
  });
});
