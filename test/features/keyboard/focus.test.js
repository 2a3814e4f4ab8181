import { expect, waitUntil } from '@open-wc/testing';
import { resetMouse, sendMouse } from '@web/test-runner-commands';
import {
  all,
  catchErrors,
  coordinates,
  deferred,
  letters,
  mount,
  part,
  scrollTo,
  settled,
  textOf,
  texts,
} from '../../helpers.js';
import { bodyOf, boxOf, expectInView, inBothModes } from '../../scenarios/helpers.js';
import { expectWalk, focusCell, focused, focusedNode, press, surround } from './helpers.js';

const markup = '<template slot="cell">[[ value ]]<button name="go"></button></template>';

async function onButton(source, row, column) {
  const element = await mount(source, { markup });
  await focusCell(element, row, column);
  await expectWalk(element, [['Enter', 'go']]);
  return element;
}

afterEach(() => resetMouse());

describe('the focus', () => {
  it('goes to the nearest cell when its row is deleted', async () => {
    const element = await onButton(letters(['a', 'b', 'c']), 1, 1);
    for (const expected of ['c2', 'a2', '2']) {
      element.source.rows.splice(expected === '2' ? 0 : 1, 1);
      await settled(element);
      expect(textOf(focusedNode().closest('[role]'))).to.equal(expected);
    }
  });

  it('follows its data through a sort', async () => {
    const element = await onButton(letters(), 0, 1);
    element.sort = { rows: [{ descending: true }] };
    await settled(element);
    expect([focused(), textOf(focusedNode().parentNode)]).to.eql(['go', 'a2']);
    await expectWalk(element, [['ArrowUp', 'b2']]);
  });

  it('stays on its cell when the template changes', async () => {
    const element = await onButton(letters(), 1, 1);
    element.innerHTML = '<template slot="cell"><b>[[ value ]]!</b></template>';
    await settled(element);
    expect(focused()).to.equal('b2!');
  });

  it('stays on a cell that loads, and on one that fails', async () => {
    let load = deferred();
    const element = await mount(coordinates(2, 2, { cell: () => load.promise }), { markup });
    catchErrors(element);
    await focusCell(element, 1, 1);
    load.resolve('here');
    await settled(element);
    expect(focused()).to.equal('here');
    await press('Enter');
    load = deferred();
    element.refresh();
    await settled(element);
    load.reject(new Error('The disk is full.'));
    await settled(element);
    expect(focused()).to.equal('Error');
    expect(focusedNode() === element.cellElement(1, 1)).to.equal(true);
    expect(textOf(all(element, '[aria-live]')[0])).to.equal('The disk is full.');
  });

  it('is not taken back from the page by a redraw', async () => {
    const element = await onButton(letters(), 0, 0);
    surround(element)[1].focus();
    element.transposed = true;
    await settled(element);
    expect(focused()).to.equal('after');
  });

  it('marks its headers, as the pointer does', async () => {
    const element = await mount(letters());
    const [before] = surround(element);
    await focusCell(element, 0, 0);
    expect(texts(element, 'current')).to.eql(['1', 'a']);
    const { left, top } = boxOf(element.cellElement(1, 2));
    await sendMouse({ type: 'move', position: [left + 5, top + 5].map(Math.round) });
    await waitUntil(() => texts(element, 'current').join('') === '13ab', '', { timeout: 20_000 });
    before.focus();
    await sendMouse({ type: 'move', position: [0, 0] });
    await waitUntil(() => !part(element, 'current'), '', { timeout: 20_000 });
  });
});

inBothModes('the focus in a large matrix', (mountSized) => {
  const offset = (element) => part(element, 'viewport').scrollTop;

  it('follows its data through transposing', async () => {
    const element = await mountSized(coordinates(500, 500));
    await focusCell(element, 300, 7);
    element.transposed = true;
    await settled(element);
    expect(focused()).to.equal('300:7');
    expectInView(element, 7, 300, '300:7');
  });

  it('does not scroll for a redraw, or when the window comes back', async () => {
    const element = await mountSized(coordinates(5000, 9), { markup });
    await focusCell(element, 1, 1);
    await press('Enter');
    await scrollTo(element, 0, 20_000);
    const before = offset(element);
    element.innerHTML = markup;
    await settled(element);
    expect(focused()).to.equal('1:1');
    // What a browser sends when its window loses the focus and regains it.
    for (const type of ['focusout', 'focusin']) {
      focusedNode().dispatchEvent(new FocusEvent(type, { bubbles: true, composed: true }));
    }
    await settled(element);
    expect(offset(element)).to.be.closeTo(before, 500);
  });

  it('does not scroll under a pointer that is down', async () => {
    const element = await mountSized(coordinates(5000, 9));
    await focusCell(element, 0, 0);
    await scrollTo(element, 0, 15);
    const { top, left } = bodyOf(element);
    focusedNode().blur();
    await sendMouse({ type: 'move', position: [left + 9, top + 4].map(Math.round) });
    await sendMouse({ type: 'down' });
    await settled(element);
    expect([focused(), offset(element)]).to.eql(['0:0', 15]);
    await sendMouse({ type: 'up' });
    expectInView(element, 0, 0);
  });

  it('comes into view when Tab returns to it', async () => {
    const element = await mountSized(coordinates(2e6, 99));
    surround(element);
    await focusCell(element, 40, 40);
    await press('Tab');
    await scrollTo(element, 1e5, 1e6);
    await expectWalk(element, [['Shift+Tab', '40:40']]);
    expectInView(element, 40, 40);
  });
});
