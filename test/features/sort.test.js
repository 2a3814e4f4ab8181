import { expect, waitUntil } from '@open-wc/testing';
import { sendKeys, sendMouse } from '@web/test-runner-commands';
import { createMatrix, pivot, remote } from '../../src/model.ts';
import {
  all,
  catchErrors,
  coordinates,
  mount,
  part,
  parts,
  scrollTo,
  settled,
  textOf,
  texts,
} from '../helpers.js';
import { boxOf, inBothModes } from '../scenarios/helpers.js';

const header = (element, text) => all(element, '.dm-item').find((item) => textOf(item) === text);
const said = (element) => textOf(all(element, '[aria-live]')[0]);
const arrows = (element) =>
  parts(element, 'sorted').map((item) => textOf(item) + item.dataset.sort.replace('\n', ''));

async function click(element, node, modifier) {
  const { left, top, width, height } = boxOf(node);
  const position = [left + width / 2, top + height / 2].map(Math.round);
  if (modifier) await sendKeys({ down: modifier });
  await sendMouse({ type: 'click', position });
  if (modifier) await sendKeys({ up: modifier });
  await element.updateComplete;
}

for (const [axis, crossing, kind] of [
  ['rows', 'columns', 'row-header'],
  ['columns', 'rows', 'column-header'],
]) {
  describe(`sorting the ${axis}`, () => {
    const order = (element) => texts(element, kind).join('');
    function sourceOf(more) {
      const data = { x: { b: 2, c: 1, a: 2 }, y: { b: 9, c: 5, a: 1 } };
      const cell = (row, column) => (axis === 'rows' ? data[column][row] : data[row][column]);
      const lines = { [axis]: ['b', 'c', 'a'], [crossing]: ['x', 'y'] };
      return { ...lines, data, cell, ...more };
    }

    it('follows the property, without sortable', async () => {
      const element = await mount(sourceOf(), { sort: { [axis]: [{ by: 'y' }] } });
      await click(element, header(element, 'x'));
      expect([order(element), ...arrows(element)]).to.eql(['acb', 'y▲']);
      element.sort = undefined;
      await element.updateComplete;
      expect([order(element), ...arrows(element)]).to.eql(['bca']);
    });

    for (const transposed of [false, true]) {
      it(`goes up, down and off, and says so${transposed ? ', transposed' : ''}`, async () => {
        const element = await mount(sourceOf(), { sortable: true, transposed });
        const y = header(element, 'y');
        const { width, height } = boxOf(y);
        const seen = [];
        for (let turn = 0; turn < 3; turn++) {
          await click(element, y);
          seen.push([order(element), y.ariaSort, said(element)]);
          expect(boxOf(y)).to.include({ width, height });
        }
        expect(seen).to.eql([
          ['acb', 'ascending', 'Sorted by y, ascending'],
          ['bca', 'descending', 'Sorted by y, descending'],
          ['bca', null, 'Not sorted'],
        ]);
      });
    }

    it('adds a key with Shift, and keeps aria-sort on the first', async () => {
      const element = await mount(sourceOf(), { sortable: axis });
      await click(element, header(element, 'x'));
      await click(element, header(element, 'y'), 'Shift');
      expect([order(element), ...arrows(element)]).to.eql(['cab', 'x▲1', 'y▲2']);
      for (const step of [{ down: 'Shift' }, { press: 'Enter' }, { up: 'Shift' }])
        await sendKeys(step);
      expect([order(element), ...arrows(element)]).to.eql(['cba', 'x▲1', 'y▼2']);
      expect(all(element, '[aria-sort]').map(textOf)).to.eql(['x']);
      await expect(element).to.be.accessible();
    });

    it('sorts by the headers from the corner, and only the axis that is named', async () => {
      const element = await mount(sourceOf(), { sortable: axis });
      await click(element, header(element, 'a'));
      expect(element.sort).to.equal(undefined);
      await click(element, part(element, 'corner'));
      expect(order(element)).to.equal('abc');
    });

    it('leaves a click on a widget to the widget', async () => {
      const slot = crossing === 'rows' ? 'row-header' : 'column-header';
      const markup = `<template slot="${slot}"><button>[[ value ]]</button></template>`;
      const element = await mount(sourceOf(), { sortable: true, markup });
      await click(element, all(element, 'button')[0]);
      expect(element.sort).to.equal(undefined);
    });

    it('lets an app take over, and show the arrow', async () => {
      const source = sourceOf({ sortedBy: () => source });
      const element = await mount(source, { sortable: true });
      let detail;
      element.addEventListener('matrix-sort', (event) => {
        event.preventDefault();
        ({ detail } = event);
      });
      await click(element, header(element, 'y'));
      expect(arrows(element)).to.eql([]);
      expect(detail.sort[axis]).to.eql([{ by: 'y', index: 1, descending: false }]);
      element.sort = detail.sort;
      await element.updateComplete;
      expect([order(element), ...arrows(element)]).to.eql(['bca', 'y▲']);
    });

    it('reports a line that has gone, and keeps the other keys', async () => {
      const element = await mount(sourceOf(), { sort: { [axis]: [{ by: 'x' }, { by: 'y' }] } });
      const errors = catchErrors(element);
      element.source = sourceOf({ [crossing]: ['y'] });
      await settled(element);
      expect(errors.map(String).join()).to.contain('Cannot sort by "x"');
      expect([order(element), ...arrows(element)]).to.eql(['acb', 'y▲']);
    });

    it('counts an index in the source, whatever is filtered out', async () => {
      const filter = { [crossing]: (line) => line === 'y' };
      const element = await mount(sourceOf(), { filter, sort: { [axis]: [{ index: 1 }] } });
      expect([order(element), ...arrows(element)]).to.eql(['acb', 'y▲']);
    });

    it('sorts again when the key line changes', async () => {
      let tell;
      const source = sourceOf({ subscribe: (listener) => void (tell = listener) });
      const element = await mount(source, { sort: { [axis]: [{ by: 'y' }] } });
      source.data.y.b = 0;
      const [rowIndex, columnIndex] = axis === 'rows' ? [0, 1] : [1, 0];
      tell({ type: 'cell', rowIndex, columnIndex });
      await element.updateComplete;
      expect(order(element)).to.equal('bac');
    });
  });
}

describe('a sort that is refused', () => {
  const refuse = () => {
    throw new Error('No index');
  };
  for (const [cause, source] of [
    ['the limit is', () => coordinates(1e9, 3)],
    ['promises', () => coordinates(3, 3, { cell: async () => 'late' })],
    ['No index', () => ({ rows: [0, 1], columns: [0], cell: () => 1, sortedBy: refuse })],
  ]) {
    it(`says "${cause}" and leaves the matrix showing`, async () => {
      const element = await mount(source(), { sortable: true });
      const errors = catchErrors(element);
      await click(element, part(element, 'column-header'));
      await settled(element);
      expect(errors).to.have.length(1);
      expect(said(element)).to.contain(cause);
      expect(arrows(element)).to.eql([]);
      expect(texts(element, 'row-header').slice(0, 2)).to.eql(['0', '1']);
    });
  }
});

describe('sorting other sources', () => {
  it('tells equal headers apart', async () => {
    const cell = (row, _, __, index) => (index ? -row : row);
    const source = createMatrix({ rows: [1, 2], columns: ['x', 'x'], cell });
    const element = await mount(source, { sortable: true });
    await click(element, parts(element, 'column-header')[1]);
    expect(texts(element, 'row-header')).to.eql(['2', '1']);
    expect(parts(element, 'column-header').map((one) => one.ariaSort)).to.eql([null, 'ascending']);
  });

  it('keeps the totals of a pivot last', async () => {
    const records = ['a', 'b', 'b'].map((name) => ({ name, year: 'y' }));
    const source = pivot(records, { rows: 'name', columns: 'year', totals: true });
    const element = await mount(source, { sortable: true });
    for (let turn = 0; turn < 2; turn++) await click(element, header(element, 'y'));
    expect(texts(element, 'row-header')).to.eql(['b', 'a', 'Total']);
    expect(said(element)).to.equal('Sorted by y, descending');
  });

  it('asks a server once, and names a line by label when its axis is sorted too', async () => {
    const sorts = [];
    const load = ({ sort }) => {
      sorts.push(sort);
      const rows = sort.rows.length ? ['b', 'a'] : ['a', 'b'];
      const columns = sort.columns.length ? ['y', 'x'] : ['x', 'y'];
      const cells = rows.map((row) => columns.map((column) => row + column));
      return { rowCount: 2, columnCount: 2, rows, columns, cells };
    };
    const element = await mount(remote({ load }), { sortable: true });
    await waitUntil(() => header(element, 'ax'), '', { timeout: 20_000 });
    for (const [name, first] of Object.entries({ y: 'bx', a: 'by' })) {
      await click(element, header(element, name));
      await waitUntil(() => texts(element, 'cell')[0] === first, '', { timeout: 20_000 });
    }
    element.sort = structuredClone(element.sort);
    await settled(element);
    expect(sorts).to.have.length(3);
    expect(sorts[2].rows).to.eql([{ by: 'y', index: 1, descending: false }]);
    expect(sorts[2].columns).to.eql([{ by: 'a', descending: false }]);
    expect(arrows(element)).to.eql(['y▲', 'a▲']);
  });
});

inBothModes('sorting a large matrix', (mountSized) => {
  it('keeps the scroll position, and the arrow on its own line', async () => {
    const sort = { rows: [{ index: 0 }] };
    const element = await mountSized(coordinates(500, 100), { sort });
    await scrollTo(element, 2000, 1000);
    expect(arrows(element)).to.eql([]);
    await scrollTo(element, 0, 1000);
    const { scrollTop } = part(element, 'viewport');
    element.sort = { rows: [{ index: 0, descending: true }] };
    await settled(element);
    expect(part(element, 'viewport').scrollTop).to.be.closeTo(scrollTop, 40);
    expect(arrows(element)).to.eql(['0▼']);
  });
});
