import { expect, fixture } from '@open-wc/testing';
import { fromArray } from '../../src/index.ts';
import { click, press, type } from '../features/editing/helpers.js';
import { settled } from '../helpers.js';

describe('a matrix two shadow roots deep', () => {
  it('takes clicks, edits, copies and pastes', async () => {
    const inside = (host, name) =>
      host.attachShadow({ mode: 'open' }).appendChild(document.createElement(name));
    const values = [['a', 'b']];
    const element = inside(inside(await fixture('<div></div>'), 'div'), 'data-matrix');
    Object.assign(element, { source: fromArray(values), editable: true, selectable: true });
    await settled(element);
    await click(element.cellElement(0, 0));
    await type('new');
    await press('Enter', 'Control+c');
    await click(element.cellElement(0, 1));
    await press('Control+v');
    expect(values).to.eql([['new', 'new']]);
  });
});
