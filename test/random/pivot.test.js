import { expect } from '@open-wc/testing';
import fc from 'fast-check';
import { pivot } from '../../src/model.ts';
import { itAlways } from './property.js';

const sum = (values) => values.reduce((a, b) => a + b);
const BRUTE_FORCE = {
  count: (values) => values.length,
  sum,
  mean: (values) => sum(values) / values.length,
  min: (values) => Math.min(...values),
  max: (values) => Math.max(...values),
  distinct: (values) => new Set(values).size,
  median(values) {
    const sorted = values.toSorted((a, b) => a - b);
    return (sorted[(values.length - 1) >> 1] + sorted[values.length >> 1]) / 2;
  },
};

const label = fc.constantFrom('a', 'b', 1, '1', null, '', 'Total', '__proto__', '*', true);
const amount = fc.option(fc.integer({ min: -40, max: 40 }).map((quarters) => quarters / 4));
const records = fc.array(fc.record({ p: label, q: label, r: label, amount }), {
  minLength: 1,
  maxLength: 25,
  size: 'max',
});
const fields = fc.shuffledSubarray(['p', 'q', 'r'], { maxLength: 2 });
const options = fc.record({
  rows: fields,
  columns: fields,
  aggregate: fc.constantFrom(...Object.keys(BRUTE_FORCE)),
  totals: fc.boolean(),
});

describe('a pivot of random records', () => {
  itAlways(
    'agrees with brute force',
    200,
    fc.property(records, options, (list, given) => {
      const source = pivot(list, { ...given, value: 'amount' });
      for (const axis of ['rows', 'columns']) {
        const paths = list.flatMap((record) => {
          const path = given[axis].map((field) => record[field]);
          return [path, ...(given.totals ? path.map((_, depth) => path.slice(0, depth)) : [])];
        });
        expect(source[axis].map(({ path }) => JSON.stringify(path))).to.have.members([
          ...new Set(paths.map((path) => JSON.stringify(path))),
        ]);
      }
      const under = (axis, { path }) => {
        return (record) => path.every((value, level) => record[given[axis][level]] === value);
      };
      const table = (read) => source.rows.map((row) => source.columns.map((c) => read(row, c)));
      const behind = (row, column) =>
        list.filter(under('rows', row)).filter(under('columns', column));
      expect(table(source.records)).to.eql(table(behind));
      expect(table(source.cell)).to.eql(
        table((row, column) => {
          const values = behind(row, column).flatMap((record) => record.amount ?? []);
          return values.length ? BRUTE_FORCE[given.aggregate](values) : null;
        }),
      );
    }),
  );
});
