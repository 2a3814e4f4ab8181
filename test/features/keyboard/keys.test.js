import { expect, fixture } from '@open-wc/testing';
import { html, LitElement } from 'lit';
import { all, coordinates, letters, mount, part, settled } from '../../helpers.js';
import { expectInView, inBothModes, visibleCells } from '../../scenarios/helpers.js';
import { expectWalk, focusCell, focused, focusedNode, press, surround } from './helpers.js';

customElements.define(
  'late-button',
  class extends LitElement {
    render() {
      return html`<button name="inner">inner</button>`;
    }
  },
);

const cells = (content) => `<template slot="cell">[[ value ]]${content}</template>`;
const WIDGETS = cells(
  '<input name="text" value="abc"><button disabled></button><button style="display: none"></button><button name="go"></button>',
);

describe('the tab stop', () => {
  for (const [name, markup] of Object.entries({
    text: '',
    widgets: WIDGETS,
    'custom elements': cells('<late-button></late-button>'),
  })) {
    it(`is one, in and out both ways, with ${name} in the cells`, async () => {
      const element = await mount(letters(), { markup });
      surround(element)[0].focus();
      await expectWalk(element, [
        ['Tab', 'corner'],
        ['Tab', 'after'],
        ['Shift+Tab', 'corner'],
        ['ArrowDown', 'a'],
        ['ArrowRight', 'a1'],
        ['Shift+Tab', 'before'],
        ['Tab', 'a1'],
        ['Tab', 'after'],
        ['Shift+Tab', 'a1'],
      ]);
    });

    it(`is one when first entered backwards, with ${name} in the cells`, async () => {
      const element = await mount(letters(), { markup });
      surround(element)[1].focus();
      await press('Shift+Tab');
      await settled(element);
      expect(document.activeElement.localName).to.equal('data-matrix');
      await press('Escape');
      await expectWalk(element, [['Shift+Tab', 'before']]);
    });
  }

  it('answers the very first key at once', async () => {
    const element = await mount(letters());
    const corner = part(element, 'corner');
    corner.focus();
    for (const key of ['ArrowDown', 'ArrowRight']) {
      const event = new KeyboardEvent('keydown', { key, bubbles: true, cancelable: true });
      element.shadowRoot.activeElement.dispatchEvent(event);
    }
    expect(focused()).to.equal('a1');
  });
});

describe('keys in a small matrix', () => {
  it('move by one, to the ends and to the corners, and stop at the edges', async () => {
    const element = await mount(letters());
    await focusCell(element, 0, 0);
    await expectWalk(element, [
      ['ArrowRight', 'a2'],
      ['ArrowDown', 'b2'],
      ['ArrowDown', 'b2'],
      ['End', 'b3'],
      ['ArrowRight', 'b3'],
      ['PageUp', 'a3'],
      ['ArrowUp', '3'],
      ['ArrowUp', '3'],
      ['PageDown', 'b3'],
      ['Home', 'b'],
      ['ArrowLeft', 'b'],
      ['Control+Home', 'corner'],
      ['Control+End', 'b3'],
      ['Control+ArrowLeft', 'b1'],
      ['Control+ArrowUp', 'a1'],
    ]);
  });

  it('scroll the page to a cell that is outside the window', async () => {
    const attributes = 'style="--data-matrix-max-height: none"';
    const element = await mount(coordinates(100, 2), { attributes });
    await focusCell(element, 0, 0);
    await press('Control+End');
    expect(scrollY).to.be.above(0);
    expect(focusedNode().getBoundingClientRect().bottom).to.be.below(innerHeight + 1);
  });

  it('work two shadow roots deep, after a focusCell that came before the first draw', async () => {
    const outer = (await fixture('<div></div>')).attachShadow({ mode: 'open' });
    const inner = outer.appendChild(document.createElement('div')).attachShadow({ mode: 'open' });
    const element = document.createElement('data-matrix');
    element.focusCell(1, 99);
    inner.append(Object.assign(element, { source: letters() }));
    await settled(element);
    expect(focused()).to.equal('b3');
    await expectWalk(element, [['ArrowUp', 'a3']]);
  });
});

describe('widgets', () => {
  it('are entered, walked and left, and a text field keeps its arrows', async () => {
    const element = await mount(letters(), { markup: WIDGETS });
    surround(element);
    await focusCell(element, 0, 0);
    await expectWalk(element, [
      ['Enter', 'text'],
      ['ArrowRight', 'text'],
      ['End', 'text'],
      ['Tab', 'go'],
      ['Shift+Tab', 'text'],
      ['Escape', 'a1'],
      ['F2', 'text'],
      ['F2', 'a1'],
      ['F2', 'text'],
      ['Tab', 'go'],
      ['ArrowDown', 'b1'],
      ['F2', 'text'],
      ['Tab', 'go'],
      ['Tab', 'after'],
      ['Shift+Tab', 'b1'],
    ]);
  });

  it('are entered inside a custom element', async () => {
    const element = await mount(letters(), { markup: cells('<late-button></late-button>') });
    await focusCell(element, 0, 0);
    await expectWalk(element, [
      ['Enter', 'inner'],
      ['Escape', 'a1'],
    ]);
  });

  it('are pressed by Space, when alone in a cell', async () => {
    const element = await mount(letters(), { markup: cells('<input type="checkbox">') });
    await focusCell(element, 0, 1);
    await press(' ');
    expect(all(element, 'input').findIndex((box) => box.checked)).to.equal(1);
    expect(focused()).to.equal('a2');
  });
});

describe('keys among groups', () => {
  it('climb the headers, jump from them, and leave by Tab', async () => {
    const source = {
      rows: ['a', 'b'],
      columns: [1, 2, 3],
      cell: (row, column) => row + column,
      columnGroups: (column) => [column < 3 ? 'X' : 'Y'],
    };
    const markup = '<template slot="column-group">[[ value ]]<input name="note"></template>';
    const element = await mount(source, { markup });
    surround(element);
    await focusCell(element, 0, 0);
    await expectWalk(element, [
      ['ArrowUp', '1'],
      ['ArrowUp', 'X'],
      ['F2', 'note'],
      ['ArrowRight', 'note'],
      ['Escape', 'X'],
      ['ArrowRight', 'Y'],
      ['Tab', 'after'],
      ['Shift+Tab', '3'],
      ['ArrowUp', 'Y'],
      ['Shift+Tab', 'before'],
      ['Tab', '3'],
      ['ArrowUp', 'Y'],
      ['Control+End', 'b3'],
    ]);
  });
});

inBothModes('keys in a large matrix', (mountSized) => {
  it('page by a screenful, and back', async () => {
    const element = await mountSized(coordinates(5000, 100));
    await focusCell(element, 0, 0);
    const onScreen = new Set(visibleCells(element).map((cell) => cell.parentNode)).size;
    await press('PageDown');
    const row = parseInt(focused());
    expect(row).to.be.within(onScreen - 1, onScreen);
    expectInView(element, row, 0);
    await expectWalk(element, [['PageUp', '0:0']]);
    await press('Alt+PageDown');
    expect(focused()).to.match(/^0:[1-9]/);
  });

  it('never leave the focus under a sticky header', async () => {
    const element = await mountSized(coordinates(5000, 100));
    await focusCell(element, 50, 50);
    for (let step = 1; step <= 12; step++) {
      await press('ArrowUp', 'ArrowLeft');
      expectInView(element, 50 - step, 50 - step);
    }
  });
});
