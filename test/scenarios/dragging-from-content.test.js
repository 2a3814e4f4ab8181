import { expect } from '@open-wc/testing';
import { resetMouse } from '@web/test-runner-commands';
import { fromArray } from '../../src/index.ts';
import { letGo, middle, moveTo, pickUp } from '../features/arranging.js';
import { editorOf, focus, mountEditable, press, type } from '../features/editing/helpers.js';
import { coordinates, mount, parts } from '../helpers.js';

const IMAGE = `data:image/svg+xml,${encodeURIComponent('<svg xmlns="http://www.w3.org/2000/svg"/>')}`;

afterEach(() => resetMouse());

describe('a drag that starts on the content of a cell', () => {
  it('selects cells from an image, and does not carry the image away', async () => {
    const element = await mount(coordinates(3, 2), {
      attributes: 'selectable',
      markup: `<template slot="cell"><img src="${IMAGE}" width="30" height="30" alt=""></template>`,
    });
    const image = element.cellElement(0, 0).querySelector('img');
    await image.decode();
    await pickUp(middle(image), middle(element.cellElement(1, 0)));
    await moveTo(middle(element.cellElement(2, 1)));
    await letGo(element);
    expect(parts(element, 'selected').length).to.equal(6);
  });

  it('leaves an editor open when it selects text there and ends on another cell', async () => {
    const values = [
      ['a', 'b'],
      ['c', 'd'],
    ];
    const { element, changes } = await mountEditable(fromArray(values), {
      attributes: 'selectable',
    });
    await focus(element, 0, 0);
    await press('ArrowRight');
    await type('draft');
    await pickUp(middle(editorOf(element)), middle(element.cellElement(0, 0)));
    await moveTo(middle(element.cellElement(1, 0)));
    await letGo(element);
    expect([editorOf(element)?.value, changes.length]).to.eql(['draft', 0]);
    expect(parts(element, 'selected').length).to.equal(1);
  });
});
