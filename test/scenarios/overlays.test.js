import { expect } from '@open-wc/testing';
import { resetMouse, sendMouse } from '@web/test-runner-commands';
import { createMatrix, fromArray, range } from '../../src/index.ts';
import { middle, moveTo } from '../features/arranging.js';
import { click, editorOf, enter, focus, focused } from '../features/editing/helpers.js';
import { mountEditable, press, type, until } from '../features/editing/helpers.js';
import { all, coordinates, letters, mount, part, scrollTo, settled, textOf } from '../helpers.js';
import { block, boxOf, FIXED, mountSized } from './helpers.js';

afterEach(() => resetMouse());

/** Checks that a box is inside the window, and that nothing hides any corner of it. */
function expectSeenWhole(element, node) {
  const { left, top, right, bottom, height } = boxOf(node);
  const { clientWidth, clientHeight } = document.documentElement;
  expect([left >= 0, top >= 0, right <= clientWidth + 1, bottom <= clientHeight + 1]).to.eql([
    true,
    true,
    true,
    true,
  ]);
  expect([height > 10, getComputedStyle(node).opacity]).to.eql([true, '1']);
  node.style.pointerEvents = 'auto';
  for (const x of [left + 3, right - 3]) {
    for (const y of [top + 3, bottom - 3]) {
      expect(node.contains(element.shadowRoot.elementFromPoint(x, y)), `${x}, ${y}`).to.equal(true);
    }
  }
}

describe('a popover or a dialog that a cell opens', () => {
  const CONTENT = '<button name="first">1</button><button name="second">2</button>';
  const OPENERS = {
    popover: (element) => all(element, '[popover]')[0].showPopover(),
    dialog: (element) => all(element, 'dialog')[0].showModal(),
  };

  for (const [kind, open] of Object.entries(OPENERS)) {
    it(`gets the arrows, Tab and Escape as a ${kind}`, async () => {
      const overlay =
        kind === 'dialog' ? `<dialog>${CONTENT}</dialog>` : `<div popover>${CONTENT}</div>`;
      const markup = `<template slot="cell"><button>Open</button>${overlay}</template>`;
      const element = await mount(letters(), { markup, attributes: 'selectable' });
      await focus(element, 0, 0);
      await press('Enter');
      open(element);
      all(element, '[name=first]')[0].focus();
      await press('ArrowDown', 'Tab');
      expect(focused(element).name).to.equal('second');
      await press('Escape');
      await until(() => !all(element, ':popover-open, dialog[open]').length);
    });
  }

  it('gets Escape while it lies elsewhere in the page, and the focus stays in the cell', async () => {
    const element = await mount(letters(), { attributes: 'selectable', selection: [{}] });
    const popover = Object.assign(document.createElement('div'), { popover: 'auto' });
    element.after(popover);
    await focus(element, 0, 0);
    popover.showPopover();
    await press('Escape');
    expect([popover.matches(':popover-open'), element.selection]).to.eql([false, [{}]]);
    await press('Escape');
    expect(element.selection).to.eql([]);
  });
});

describe('an editor and the reason for a refusal', () => {
  const BOTTOM = 'position: fixed; right: 0; bottom: 0; width: 300px';

  for (const [name, values, style] of [
    ['the lowest row in view', Array.from({ length: 3000 }, () => [1]), 'height: 170px'],
    ['a matrix of one row', [[1]], ''],
    ['the bottom of the window', [[1]], BOTTOM],
  ]) {
    it(`are seen whole on ${name}`, async () => {
      const attributes = `row-height="34" style="${style}"`;
      const { element } = await mountEditable(fromArray(values), { attributes });
      await enter(element, Math.min(values.length - 1, 40), 0, 'many');
      await settled(element);
      expectSeenWhole(element, part(element, 'editor'));
      expectSeenWhole(element, part(element, 'reason'));
    });

    it(`show every line of a text on ${name}`, async () => {
      const attributes = `row-height="34" style="${style}"`;
      const lines = values.map(() => ['one\ntwo\nthree\nfour']);
      const { element } = await mountEditable(fromArray(lines), { attributes });
      await focus(element, Math.min(values.length - 1, 40), 0);
      await press('Enter');
      await settled(element);
      expectSeenWhole(element, part(element, 'editor'));
      expect(editorOf(element).scrollHeight).at.most(editorOf(element).clientHeight + 1);
    });
  }

  it('show a late refusal after the focus has moved on', async () => {
    let refuse;
    const setCell = () => new Promise((_, reject) => (refuse = reject));
    const { element } = await mountEditable(coordinates(1, 2, { setCell }), { attributes: FIXED });
    await focus(element, 0, 0);
    await type('x');
    await press('Tab');
    refuse(new Error('This reason is far too long for the cell that it belongs to.'));
    await until(() => part(element, 'reason'));
    await settled(element);
    expectSeenWhole(element, part(element, 'reason'));
  });

  it('cover nothing while their cell is scrolled away, and come back with the next key', async () => {
    const source = coordinates(1000, 5, { setCell() {} });
    const element = await mountSized(source, FIXED, { attributes: 'editable' });
    const isSeen = () => getComputedStyle(part(element, 'editor')).opacity === '1';
    await focus(element, 1, 1);
    await type('a');
    await scrollTo(element, 0, 2000);
    await until(() => !isSeen());
    await type('b');
    await until(isSeen);
    expect(editorOf(element).value).to.equal('ab');
    expect(boxOf(part(element, 'editor')).top).closeTo(boxOf(element.cellElement(1, 1)).top, 1);
  });
});

describe('an editor that is a list', () => {
  const markup = `<template slot="editor"><select dm-model>
    <option>a<option>b<option>an option that is much wider than the column</select></template>`;

  it('fits a narrow column, and saves a pick', async () => {
    const values = [['a', 'a']];
    const { element } = await mountEditable(fromArray(values), {
      markup,
      attributes: 'column-width="70"',
    });
    await focus(element, 0, 0);
    await press('Enter');
    expect(boxOf(editorOf(element)).right).at.most(boxOf(element.cellElement(0, 0)).right + 1);
    // No test can reach the list that the browser opens.
    editorOf(element).value = 'b';
    editorOf(element).dispatchEvent(new Event('change', { bubbles: true }));
    expect([values, editorOf(element)]).to.eql([[['b', 'a']], null]);
  });

  it('stays open while keys go through its options', async () => {
    const values = [['a']];
    const { element } = await mountEditable(fromArray(values), { markup });
    await focus(element, 0, 0);
    await press('Enter', 'b');
    expect([values, editorOf(element).value]).to.eql([[['a']], 'b']);
    await press('Enter');
    expect(values).to.eql([['b']]);
  });
});

describe('a click', () => {
  it('leaves the view where it is in a cell that is taller than the view', async () => {
    const renderers = { cell: ({ value }) => block(value, 900) };
    const element = await mountSized(letters(), '', { renderers, attributes: 'selectable' });
    await scrollTo(element, 0, 400);
    await sendMouse({ type: 'click', position: middle(element).map(Math.round) });
    await settled(element);
    expect([textOf(focused(element)), part(element, 'viewport').scrollTop]).to.eql(['a2', 400]);
  });

  it('counts on a node that its renderer would replace before the release', async () => {
    let value = 1;
    let clicks = 0;
    const source = createMatrix({ rows: range(1), columns: range(1), cell: () => value });
    const cell = (item) =>
      Object.assign(document.createElement('button'), {
        textContent: item.value,
        onclick: () => clicks++,
      });
    const element = await mount(source, { renderers: { cell } });
    await moveTo(middle(all(element, 'button')[0]));
    await sendMouse({ type: 'down' });
    value = 2;
    source.notifyCell(0, 0);
    await settled(element);
    await sendMouse({ type: 'up' });
    await until(() => textOf(element.cellElement(0, 0)) === '2');
    expect(clicks).to.equal(1);
    await click(all(element, 'button')[0]);
    expect(clicks).to.equal(2);
  });
});
