import { expect } from '@open-wc/testing';
import fc from 'fast-check';
import * as model from '../../src/model.ts';
import { cellsOf, changesOf } from '../model/helpers.js';
import { itAlways } from '../random/property.js';

const { createMatrix, filtered, fromRecords, grouped, paged, range, sorted, transposed } = model;

const people = () => [
  { name: 'Cy', team: 'red', age: 30 },
  { name: 'Al', team: 'blue', age: 50 },
  { name: 'Bo', team: 'red', age: 20 },
];
const names = (axis) => [...axis].map(({ name }) => name).join(' ');
const write = (view, rowIndex, columnIndex, value) =>
  view.setCell(view.rows.at(rowIndex), view.columns.at(columnIndex), value, rowIndex, columnIndex);

describe('sorted', () => {
  it('sorts by a label, a function or several keys', () => {
    const by = (rows) => names(sorted(fromRecords(people(), { recordsAs: 'rows' }), { rows }).rows);
    expect(by('AGE')).to.equal('Bo Cy Al');
    expect(by(({ age }) => -age)).to.equal('Al Cy Bo');
    expect(by([{ by: 'team', descending: true }, 'age'])).to.equal('Bo Cy Al');
  });

  it('reads each key once, and again only after a change that nobody listens to', () => {
    let reads = 0;
    const source = createMatrix({ rows: [2, 3, 1], columns: ['a'], cell: (row) => (reads++, row) });
    const view = sorted(source, { rows: 'a' });
    expect([[...view.rows], [...view.rows], reads]).to.eql([[1, 2, 3], [1, 2, 3], 3]);
    source.rows.push(0);
    expect([[...view.rows], reads]).to.eql([[0, 1, 2, 3], 7]);
  });

  it('leaves plain keys to a source that sorts itself', () => {
    const source = { rows: [2, 1], columns: ['a'], cell: () => 0, sortedBy: (sort) => sort };
    expect(sorted(source, { rows: 'a' })).to.eql({ rows: [{ by: 'a' }] });
    expect([...sorted(source, { rows: (row) => row }).rows]).to.eql([1, 2]);
  });

  it('edits the right record after the order has changed', () => {
    const records = people();
    const view = sorted(fromRecords(records, { recordsAs: 'rows' }), { rows: 'age' });
    const [youngest, second] = view.rows;
    write(view, 0, 2, 99);
    expect(names(view.rows)).to.equal('Cy Al Bo');
    view.setCell(second, view.columns.at(1), 'green', 1, 1);
    expect([youngest.age, ...records.map(({ team }) => team)]).to.eql([99, 'green', 'blue', 'red']);
  });
});

describe('filtered', () => {
  it('tells what it hides, and follows a cell that changes the answer', () => {
    const records = people();
    const source = fromRecords(records, { recordsAs: 'rows' });
    const view = filtered(source, { rows: ({ age }) => age > 25 });
    const changes = changesOf(view);
    source.notifyCell(2, 0);
    expect([names(view.hiddenRows), view.hiddenColumns, changes]).to.eql(['Bo', [], []]);
    write(source, 2, 2, 26);
    expect([names(view.rows), changes]).to.eql(['Cy Al Bo', [{ type: 'all' }]]);
  });
});

describe('paged', () => {
  it('turns and clamps the pages of a vast axis', () => {
    const view = paged({ rows: range(1e9 + 1), columns: [0], cell: (row) => row }, { size: 2 });
    const changes = changesOf(view);
    view.page = Infinity;
    expect([view.page, view.pageCount, cellsOf(view)]).to.eql([5e8, 5e8 + 1, [[1e9]]]);
    expect(changes).to.eql([{ type: 'all' }]);
    expect(() => paged(view, { size: 0 })).to.throw(RangeError, 'size');
  });
});

describe('grouped', () => {
  it('gathers groups in order of first appearance, and is sorted within them', () => {
    const view = grouped(fromRecords(people(), { recordsAs: 'rows' }), { rows: 'team' });
    expect([...view.rows].map(view.rowGroups)).to.eql([['red'], ['red'], ['blue']]);
    expect(names(sorted(view, { rows: 'name' }).rows)).to.equal('Bo Cy Al');
    write(view, 1, 1, 'blue');
    expect(names(view.rows)).to.equal('Cy Al Bo');
    expect(() => grouped(view, { rows: 'tem' }).rows).to.throw(RangeError, '"team"');
  });
});

describe('views in any order', () => {
  const steps = [
    (view) => sorted(view, { rows: (header) => header % 3, columns: { descending: true } }),
    (view) => filtered(view, { rows: (_, index) => index !== 1 }),
    (view) => paged(view, { size: 3, page: 1, axis: 'columns' }),
    (view) => grouped(view, { columns: (header) => header % 2 }),
    transposed,
  ];

  itAlways(
    'pass an edit to its cell, and the change back to the same place',
    100,
    fc.property(fc.array(fc.constantFrom(...steps), { maxLength: 5 }), (chain) => {
      const edits = [];
      const source = createMatrix({
        rows: range(8),
        columns: range(8, (index) => index + 10),
        cell: (row, column, rowIndex, columnIndex) => [rowIndex, columnIndex],
        setCell(row, column, value, rowIndex, columnIndex) {
          edits.push([rowIndex, columnIndex], [row, column - 10]);
          this.notifyCell(rowIndex, columnIndex);
        },
      });
      const view = chain.reduce((input, step) => step(input), source);
      const changes = changesOf(view);
      const rowIndex = view.rows.length - 1;
      const position = cellsOf(view)[rowIndex][0];
      write(view, rowIndex, 0, 'new');
      expect(edits).to.eql([position, position]);
      expect(changes).to.eql([{ type: 'cell', rowIndex, columnIndex: 0 }]);
    }),
  );
});
