import { expect } from '@open-wc/testing';
import { fromArray } from '../../../src/index.ts';
import { all, catchErrors, mount, part, settled, textOf } from '../../helpers.js';
import { click, plain, press, type } from './helpers.js';

async function mountWith(source, control) {
  const element = await mount(source, { markup: `<template slot="cell">${control}</template>` });
  return { element, controls: all(element, '[dm-model]') };
}

describe('dm-model', () => {
  it('binds checkboxes both ways from the first update, without editable', async () => {
    const values = [[true, false]];
    const { element, controls } = await mountWith(
      fromArray(values),
      '<input type=checkbox dm-model>',
    );
    expect(controls.map((box) => box.checked)).to.eql([true, false]);
    await click(controls[1]);
    expect(values).to.eql([[true, true]]);
    element.undo();
    await settled(element);
    expect(controls[1].checked).to.equal(false);
  });

  it('keeps a number a number in a select and in radios', async () => {
    const values = [[1]];
    const select = '<select dm-model><option>1</option><option>2.5</option></select>';
    (await mountWith(fromArray(values), select)).controls[0].focus();
    await type('2');
    expect(values).to.eql([[2.5]]);
    const radios = '<input type=radio value=1 dm-model><input type=radio value=2.5 dm-model>';
    const { controls } = await mountWith(fromArray(values), radios);
    await click(controls[0]);
    expect([values, controls.map((radio) => radio.checked)]).to.eql([[[1]], [true, false]]);
  });

  it('leaves typed text alone in a redraw, saves it on Enter and drops it on Escape', async () => {
    const values = [[1]];
    const { element, controls } = await mountWith(fromArray(values), '<input dm-model>');
    await click(controls[0]);
    await type('2');
    element.refresh();
    await settled(element);
    await press('3', 'Enter');
    expect(values).to.eql([[123]]);
    await press('4', 'Escape');
    expect([values, controls[0].value]).to.eql([[[123]], '123']);
  });

  it('takes back a refused tick, and disables a read-only cell', async () => {
    const source = plain([{ id: 1, a: false, b: false }], ['a', 'b'], {
      isReadOnly: (_, column) => column === 'b',
      setCell: () => Promise.reject(new Error('No')),
    });
    const { element, controls } = await mountWith(source, '<input type=checkbox dm-model>');
    catchErrors(element);
    await click(controls[0]);
    await settled(element);
    expect([controls[0].checked, controls[1].disabled]).to.eql([false, true]);
    expect(textOf(part(element, 'reason'))).to.equal('No');
  });
});
