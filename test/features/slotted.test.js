import { expect } from '@open-wc/testing';
import { fromArray } from '../../src/index.ts';
import { all, catchErrors, coordinates, letters, mount, scrollTo, settled } from '../helpers.js';

/** Fills the slots as a framework would: one node for each slot name, kept while it lasts. */
function renderInto(element) {
  const renders = [];
  element.addEventListener('matrix-render', ({ detail: { items } }) => {
    renders.push(items);
    const old = new Map([...element.children].map((child) => [child.slot, child]));
    for (const { slot, value } of items) {
      const node = old.get(slot) ?? element.appendChild(document.createElement('b'));
      Object.assign(node, { slot, textContent: value }).dataset.born ??= value;
      old.delete(slot);
    }
    for (const node of old.values()) node.remove();
  });
  return renders;
}

async function mountSlotted(source, slotted = 'cell', more) {
  const element = await mount(undefined, { slotted, ...more });
  const renders = renderInto(element);
  element.source = source;
  await element.updateComplete;
  return { element, renders };
}

const assigned = (element) => all(element, 'slot').map((slot) => slot.assignedElements()[0]);
const shown = (element) => assigned(element).map((node) => node.textContent);

describe('slotted items', () => {
  it('are told by matrix-render, for the kinds that are named', async () => {
    const { element, renders } = await mountSlotted(letters(['a'], [1, 2]), 'cell, row-header');
    expect(shown(element)).to.eql(['a', 'a1', 'a2']);
    expect(renders.at(-1).at(-1)).to.include({
      kind: 'cell',
      row: 'a',
      column: 2,
      selected: false,
    });
    element.slotted = undefined;
    await element.updateComplete;
    expect([renders.at(-1), all(element, 'slot')]).to.eql([[], []]);
  });

  it('keep their nodes through a sort, and never get the node of another cell', async () => {
    const { element } = await mountSlotted(letters(['a', 'b'], [1]));
    const before = assigned(element);
    element.sort = { rows: [{ descending: true }] };
    await element.updateComplete;
    expect(assigned(element).map((node) => before.indexOf(node))).to.eql([1, 0]);

    Object.assign(element, { sort: undefined, source: coordinates(1000, 1000) });
    await settled(element);
    for (const offset of [60, 300, 9000]) {
      await scrollTo(element, offset, offset);
      expect(assigned(element).map((node) => node.dataset.born)).to.eql(shown(element));
    }
    expect(element.children.length).to.equal(all(element, '[role=gridcell]').length);
  });

  it('are told again when a cell changes', async () => {
    const source = fromArray([[1]]);
    const { element } = await mountSlotted(source);
    source.setCell(0, 0, 2, 0, 0);
    await settled(element);
    expect(shown(element)).to.eql(['2']);
  });

  it('are not told again for a source that is only made anew', async () => {
    const remade = (n) => ({ rows: [{ label: 'r' }], columns: [{ id: 1 }], cell: () => [n] });
    const { element, renders } = await mountSlotted(remade(1));
    const [node] = assigned(element);
    const count = renders.length;
    element.source = remade(1);
    await settled(element);
    expect(renders).to.have.length(count);
    element.source = remade(2);
    await settled(element);
    expect([shown(element), assigned(element)[0] === node]).to.eql([['2'], true]);
  });

  it('name a kind that does not exist', async () => {
    const errors = catchErrors();
    await mountSlotted(letters(), 'cells');
    errors.stop();
    expect(errors.map(({ message }) => message).join()).to.contain('not "cells"');
  });
});
