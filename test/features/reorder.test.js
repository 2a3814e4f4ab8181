import { expect, waitUntil } from '@open-wc/testing';
import { resetMouse, sendKeys, sendMouse } from '@web/test-runner-commands';
import { range } from '../../src/index.ts';
import { coordinates, letters, part, parts, settled } from '../helpers.js';
import { boxOf, expectTiled, inBothModes, mountSized } from '../scenarios/helpers.js';
import {
  announced,
  header,
  letGo,
  middle,
  moveTo,
  order,
  pickUp,
  pressOn,
  SIDES,
} from './arranging.js';

const attributes = 'reorderable sortable selectable';
const five = (rows = 'abcde') => letters([...rows], [...'abcde']);
const spelled = (element, axis) => order(element, axis).join('');
const carry = (element, axis, ...texts) =>
  pickUp(...texts.map((text) => middle(header(element, axis, text))));
const push = (element, text, key, times = 1) =>
  pressOn(element, header(element, 'rows', text), ...Array(times).fill(`Alt+Shift+${key}`));

afterEach(() => resetMouse());

for (const [axis, { forward, back }] of Object.entries(SIDES)) {
  describe(`reordering ${axis}`, () => {
    for (const dir of ['ltr', 'rtl']) {
      it(`drops a line at the marker, and neither sorts nor selects, ${dir}`, async () => {
        const element = await mountSized(five(), '', { attributes, dir });
        const events = [];
        element.addEventListener('matrix-reorder', ({ detail }) => events.push(detail));
        await carry(element, axis, 'b', 'd');
        await settled(element);
        const edge = axis === 'rows' ? 'bottom' : dir === 'rtl' ? 'left' : 'right';
        expect(boxOf(part(element, 'drop-marker'))[edge]).to.be.closeTo(
          boxOf(header(element, axis, 'd'))[edge],
          2,
        );
        await letGo(element);
        expect(spelled(element, axis)).to.equal('acdbe');
        expect([...element.source[axis]].join('')).to.equal('abcde');
        expect(events).to.eql([{ axis, header: 'b', index: 1, from: 1, to: 3 }]);
        expect(element.sort).to.equal(undefined);
        expect(parts(element, 'selected').length).to.equal(0);
        expect(parts(element, 'drop-marker').length).to.equal(0);
      });
    }

    it('moves by keys, keeps the focus, and says so', async () => {
      const element = await mountSized(five(), '', { attributes });
      const keys = [back, back, forward, forward].map((key) => `Alt+Shift+${key}`);
      await pressOn(element, header(element, axis, 'b'), ...keys);
      expect(spelled(element, axis)).to.equal('acbde');
      expect(element.shadowRoot.activeElement.textContent).to.equal('b');
      expect(announced(element)).to.equal('b: moved to 3 of 5');
    });
  });

  inBothModes(`reordering a billion ${axis}`, (mount) => {
    it('scrolls at the edge, and reads few headers', async () => {
      let reads = 0;
      const lazy = range(1e9, (index) => (reads++, index));
      const element = await mount(coordinates(1e9, 1e9, { [axis]: lazy }), { attributes });
      const from = middle(header(element, axis, 1));
      const { right, bottom } = boxOf(element);
      await pickUp(from, axis === 'rows' ? [from[0], bottom + 40] : [right + 40, from[1]]);
      await waitUntil(() => Number(order(element, axis).at(-1)) > 25, '', { timeout: 20_000 });
      await moveTo(middle(element));
      await letGo(element);
      const shown = Array.from({ length: 2000 }, (_, index) => element.view[axis].at(index));
      expect(shown.indexOf(1)).to.be.above(10);
      expect(reads).to.be.below(100_000);
      expectTiled(element);
    });
  });
}

describe('reordering', () => {
  it('still sorts on a plain click', async () => {
    const element = await mountSized(five(), '', { attributes });
    await sendMouse({
      type: 'click',
      position: middle(header(element, 'columns', 'b')).map(Math.round),
    });
    expect(element.sort.rows).to.have.length(1);
  });

  it('is called off by Escape, and by cancelling the event', async () => {
    const element = await mountSized(five(), '', { attributes });
    await carry(element, 'rows', 'a', 'c');
    await sendKeys({ press: 'Escape' });
    await letGo(element);
    element.addEventListener('matrix-reorder', (event) => event.preventDefault());
    await push(element, 'a', 'ArrowDown');
    expect(spelled(element, 'rows')).to.equal('abcde');
  });

  it('outlasts a new source and an equal sort, but not a new sort of its axis', async () => {
    const element = await mountSized(five(), '', { attributes, sort: { rows: [{}] } });
    await push(element, 'a', 'ArrowDown', 2);
    Object.assign(element, { source: five('fedba'), sort: { rows: [{}], columns: [{}] } });
    await settled(element);
    expect(spelled(element, 'rows')).to.equal('badef');
    element.sort = { rows: [{ descending: true }] };
    await settled(element);
    expect(spelled(element, 'rows')).to.equal('fedba');
  });

  it('agrees with moving the items of an array, on any page and transposed', async () => {
    const element = await mountSized(five(), 'transposed page-size="3" page="1"', { attributes });
    await push(element, 'd', 'ArrowDown');
    expect(spelled(element, 'rows')).to.equal('ed');
    element.pageSize = undefined;
    await settled(element);
    const expected = [...'abced'];
    for (const [from, to] of [
      [0, 3],
      [4, 1],
      [1, 2],
      [2, 0],
      [3, 4],
      [0, 4],
    ]) {
      await carry(element, 'rows', expected[from], expected[to]);
      await letGo(element);
      expected.splice(to, 0, ...expected.splice(from, 1));
      expect(order(element, 'rows')).to.eql(expected);
    }
  });

  it('keeps a line in its group, and totals last', async () => {
    const rows = ['a1', 'a2', 'b1', 'b2', { label: 'bT', total: true }];
    const rowGroups = (row) => [(row.label ?? row)[0]];
    const element = await mountSized({ rows, columns: [1], cell: () => 0, rowGroups }, '', {
      attributes,
    });
    for (const [from, to] of [
      ['a1', 'b2'],
      ['b1', 'bT'],
      ['bT', 'b2'],
    ]) {
      await carry(element, 'rows', from, to);
      await letGo(element);
    }
    expect(order(element, 'rows')).to.eql(['a2', 'a1', 'b2', 'b1', 'bT']);
  });
});
