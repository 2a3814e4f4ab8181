import { expect } from '@open-wc/testing';
import { pivot } from '../../src/model.ts';

const labels = (headers) => headers.map((header) => header.label);
const cells = (p) => p.rows.map((row) => p.columns.map((column) => p.cell(row, column)));
const only = (values, aggregate) =>
  cells(
    pivot(
      values.map((v) => ({ v })),
      { value: 'v', aggregate },
    ),
  )[0][0];

describe('pivot', () => {
  it('has each aggregate, and skips empty values', () => {
    const values = [10, null, 2, '', 2, NaN, undefined, -6];
    const expected = { count: 4, sum: 8, mean: 2, median: 2, min: -6, max: 10, distinct: 3 };
    for (const [name, value] of Object.entries(expected)) {
      expect(only(values, name), name).to.equal(value);
    }
    expect(only([10, 9, 1, 2], 'median')).to.equal(5.5);
    expect(only([new Date(5), new Date(5), 5], 'distinct')).to.equal(2);
    expect(only([new Date(5), new Date(9)], 'max')).to.eql(new Date(9));
  });

  it('takes text for what it means, and skips the marks for a missing value', () => {
    expect(only(['$1,234.50', '($300)', 'n/a', 5, '..'])).to.equal(939.5);
    expect(only(['10%', '20%'], 'mean')).to.equal(0.15);
    expect(only(['1.5 p', ':', '2'], 'count')).to.equal(2);
    expect(only(['n/a'])).to.equal(null);
    expect(only(['12/9/2023', '10/21/2024'], 'max')).to.equal('10/21/2024');
  });

  it('does not add up different currencies, but takes them in lines of their own', () => {
    const records = [
      { k: 'a', v: '$1' },
      { k: 'a', v: '$2' },
      { k: 'b', v: '€4' },
    ];
    expect(cells(pivot(records, { rows: 'k', value: 'v' }))).to.eql([[3], [4]]);
    expect(() => pivot(records, { rows: 'k', value: 'v', totals: true })).to.throw('mix $ with €');
  });

  it('makes no new line for spaces or the form of an accent, and warns of letter case', () => {
    const matrix = pivot(
      ['é ', 'e\u0301', 'É', 'a\xa0 b', 'a b'].map((k) => ({ k })),
      { rows: 'k' },
    );
    expect([labels(matrix.rows), cells(matrix)]).to.eql([
      ['a b', 'é', 'É'],
      [[2], [2], [1]],
    ]);
    expect(matrix.warnings[0]).to.include('"é" and "É"');
  });

  it('orders thousands of lines, in any number of fields', () => {
    const records = Array.from({ length: 3000 }, (_, index) => ({
      a: `n${(index * 7) % 3000}`,
      b: index,
    }));
    const { rows } = pivot(records, { rows: ['a', 'b'] });
    expect(rows.map(({ path }) => path[0])).to.eql(records.map((_, index) => `n${index}`));
  });

  it('does not let rounding pile up', () => {
    expect(only([0.1, 0.2, -0.3])).to.equal(0);
    expect(only(Array(10).fill(0.1))).to.equal(1);
    expect(only([1e100, 1, -1e100])).to.equal(1);
    expect(only([Infinity, 1])).to.equal(Infinity);
  });

  it('does not carry the noise of a formula into a sum, and keeps digits that are meant', () => {
    expect(only([3 * 9.95, 0.1 + 0.2, -30])).to.equal(0.15);
    expect(only([0.1, 0.20000000001, -0.3])).to.be.closeTo(1e-11, 1e-15);
    expect(only([2 ** 40 + 0.0002, 0.5, -(2 ** 40)])).to.be.closeTo(0.5002, 1e-4);
  });

  it('gives a function the values and the records, in their order', () => {
    const records = [{ k: 'b', v: 1 }, { k: 'a', v: 2 }, { k: 'b', v: 3 }, { k: 'b' }];
    const aggregate = (values, own) => `${values} of ${own.length}`;
    expect(cells(pivot(records, { rows: 'k', value: 'v', aggregate, totals: true }))).to.eql([
      ['2 of 1'],
      ['1,3 of 3'],
      ['1,2,3 of 4'],
    ]);
  });

  it('names what it cannot sum, and options that make no sense', () => {
    expect(() => only(['1', '2', 'many'])).to.throw(/"v".*index 2 has the text "many"/);
    expect(() => only([1, '#DIV/0!'], 'max')).to.throw('the text "#DIV/0!"');
    expect(() => only(['2 kg', '300 g'])).to.throw('the text "2 kg"');
    expect(() => only(['2024-01-02'])).to.throw('needs numbers');
    expect(() => only([1], 'constructor')).to.throw('count, sum, mean');
    expect(() => pivot([{}], { aggregate: 'sum' })).to.throw('needs a "value"');
  });

  it('keeps look-alike values apart, with keys that hold across pivots', () => {
    const make = () =>
      [
        'Total',
        '*',
        null,
        undefined,
        '(blank)',
        'null',
        '',
        1,
        '1',
        new Date(1),
        new Date(1),
        { name: 'A', id: 1 },
        { name: 'A', id: 2 },
      ].map((k) => ({ k }));
    const [first, second] = [make(), make().reverse()].map((records) =>
      pivot(records, { rows: ['k'], totals: true }),
    );
    const keys = first.rows.map(first.rowKey);
    expect(new Set(keys).size).to.equal(12);
    expect(second.rows.map(second.rowKey)).to.eql(keys);
    expect(first.rows.filter((row) => row.total)).to.eql([first.rows.at(-1)]);
    const twice = first.rows.filter((row) => first.cell(row, first.columns[0]) === 2);
    expect(twice.map(({ label, value }) => [label, value])).to.eql([
      ['1970-01-01T00:00:00.001Z', new Date(1)],
      ['(blank)', null],
    ]);
  });

  for (const [axis, own, other] of [
    ['rows', 'rowGroups', 'columnGroups'],
    ['columns', 'columnGroups', 'rowGroups'],
  ]) {
    it(`groups ${axis} of several fields, each subtotal last in its group`, () => {
      const records = [
        { a: 'y', b: 1 },
        { a: 'x', b: 10 },
        { a: 'x', b: 9 },
      ];
      const matrix = pivot(records, { rows: 'a', columns: 'a', [axis]: ['a', 'b'], totals: true });
      expect(matrix[axis].map((line) => labels([...matrix[own](line), line]).join('/'))).to.eql([
        'x/9',
        'x/10',
        'x/Total',
        'y/1',
        'y/Total',
        'Total',
      ]);
      expect(matrix[own](matrix[axis][0])[0]).to.equal(matrix[own](matrix[axis][2])[0]);
      expect(matrix).not.to.have.property(other);
      expect(matrix).not.to.have.property('setCell');
    });
  }

  it('has one total for an axis with no fields, and no lines for no records', () => {
    const matrix = pivot([{}, {}], { totals: true });
    expect([labels(matrix.rows), cells(matrix)]).to.eql([['Total'], [[2]]]);
    expect(pivot([], { rows: ['a'], totals: true }).rows).to.eql([]);
  });

  it('agrees, in every cell and total, with filtering the records', () => {
    let seed = 7;
    const random = (below) => (seed = (seed * 48271) % 2147483647) % below;
    const pick = () => ['Total', 1, '1', null][random(4)];
    const records = Array.from({ length: 40 }, () => ({
      a: pick(),
      b: pick(),
      c: pick(),
      d: pick(),
      e: pick(),
      v: random(9),
    }));
    const fields = { rows: ['a', 'b', 'c'], columns: ['d', 'e'] };
    const matrix = pivot(records, { ...fields, value: 'v', totals: true });
    const on =
      (axis, { path }) =>
      (record) =>
        path.every((value, depth) => record[fields[axis][depth]] === value);
    for (const row of matrix.rows) {
      for (const column of matrix.columns) {
        const own = records.filter(on('rows', row)).filter(on('columns', column));
        expect(matrix.records(row, column)).to.have.ordered.members(own);
        expect(matrix.cell(row, column)).to.equal(
          own.length ? own.reduce((sum, { v }) => sum + v, 0) : null,
        );
      }
    }
  });
});
