import { expect } from '@open-wc/testing';
import { letters, mount, part, parts, settled, texts } from '../helpers.js';
import { header, letGo, middle, pickUp } from './arranging.js';
import { click, editorOf, focus, press } from './editing/helpers.js';
import { byKind, heard, stock } from './stock.js';

const cancel = (event) => event.preventDefault();

describe('activation', () => {
  it('comes from a click, Enter and Space, with no attribute', async () => {
    const element = await mount(letters());
    const seen = heard(element, 'matrix-activate');
    await click(element.cellElement(1, 2));
    await press('Enter', 'ArrowLeft', ' ');
    await click(header(element, 'columns', 1));
    expect(
      seen.map(({ item, originalEvent }) => [item.kind, item.value, originalEvent.type]),
    ).to.eql([
      ['cell', 'b3', 'click'],
      ['cell', 'b3', 'keydown'],
      ['cell', 'b2', 'keydown'],
      ['column-header', 1, 'click'],
    ]);
  });

  it('gives the item as the source means it, when sorted and transposed', async () => {
    const sort = { rows: [{ by: 'Stock' }] };
    const element = await mount(stock(), { attributes: 'transposed', sort });
    const seen = heard(element, 'matrix-activate');
    await click(element.cellElement(1, 0));
    expect(seen[0].item).to.include({ value: 8, column: 'Stock', rowIndex: 3, columnIndex: 1 });
  });

  it('does not come from a widget, by pointer or by key', async () => {
    const markup = '<template slot="cell"><button>[[ value ]]</button></template>';
    const element = await mount(letters(), { markup });
    const seen = heard(element, 'matrix-activate');
    await click(element.cellElement(0, 0).firstElementChild);
    await press('Enter', ' ');
    expect(seen).to.eql([]);
  });

  for (const attributes of ['', 'selectable']) {
    it(`does not come from a drag, inside a cell or across cells (${attributes || 'plain'})`, async () => {
      const element = await mount(letters(), { attributes });
      const seen = heard(element, 'matrix-activate');
      const [x, y] = middle(element.cellElement(0, 0));
      for (const to of [[x + 30, y], middle(element.cellElement(1, 1))]) {
        await pickUp([x, y], to);
        await letGo(element);
      }
      expect(seen).to.eql([]);
    });
  }

  it('does not come from the keys that select a line', async () => {
    const element = await mount(letters(), { attributes: 'selectable' });
    const seen = heard(element, 'matrix-activate');
    await focus(element, 0, 0);
    await press('Shift+ ');
    expect([seen.length, element.selection.length]).to.eql([0, 1]);
  });

  it('stops a sort and an editor when it is cancelled', async () => {
    const element = await mount(stock({ setCell() {} }), { attributes: 'sortable editable' });
    element.addEventListener('matrix-activate', cancel);
    await click(header(element, 'columns', 'Stock'));
    await focus(element, 0, 0);
    await press('Enter');
    element.cellElement(0, 0).dispatchEvent(new MouseEvent('dblclick', { bubbles: true }));
    expect([element.sort, editorOf(element)]).to.eql([undefined, null]);
    element.removeEventListener('matrix-activate', cancel);
    await press('Enter');
    expect(editorOf(element).value).to.equal('A');
  });

  it('comes from a group header, and can keep it open', async () => {
    const element = await mount(stock(byKind));
    const seen = heard(element, 'matrix-activate');
    element.addEventListener('matrix-activate', cancel);
    await click(part(element, 'row-group'));
    await settled(element);
    expect(seen[0].item).to.include({ kind: 'row-group', value: 'Metal' });
    expect(parts(element, 'row-header')).to.have.length(5);
  });
});

describe('itemAt', () => {
  it('gives the item of any event, also from a listener on the page and through a widget', async () => {
    const markup = '<template slot="cell"><button>[[ value ]]</button></template>';
    const element = await mount(stock(byKind), { markup });
    const found = [];
    element.parentNode.addEventListener('contextmenu', (event) =>
      found.push(element.itemAt(event)),
    );
    const targets = [element.cellElement(1, 1).firstElementChild, part(element, 'row-group')];
    for (const target of [...targets, part(element, 'viewport'), element]) {
      target.dispatchEvent(new MouseEvent('contextmenu', { bubbles: true, composed: true }));
    }
    expect(found.map((item) => item && item.value)).to.eql([30, 'Metal', null, null]);
  });

  it('is null before the first draw', () => {
    expect(document.createElement('data-matrix').itemAt(new Event('click'))).to.equal(null);
  });
});

describe('dm-on-* on a template', () => {
  it('listens on the whole item, for as long as the template is in it', async () => {
    const markup = `<template slot="cell" dm-when="value > 50" dm-on-click="open">[[ value ]]</template>`;
    const source = stock();
    const element = await mount(source, { markup });
    const seen = heard(element, 'matrix-command');
    const show = async (value) => {
      source.rows[0].Stock = value;
      source.notifyCell(0, 1);
      await settled(element);
      element.cellElement(0, 1).click();
    };
    for (const value of [100, 10, 200]) await show(value);
    expect(seen.map(({ command, item }) => [command, item.value])).to.eql([
      ['open', 100],
      ['open', 200],
    ]);
    expect(texts(element, 'mistakes')).to.eql([]);
  });
});
