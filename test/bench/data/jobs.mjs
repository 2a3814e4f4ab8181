// A contestant returns what it built, and an answer that all of a job's contestants must agree on.
import { rollup, sum } from 'd3-array';
import { fromCsv, parseCsv, pivot } from '../../../dist/model.js';

function sales(count) {
  let seed = 1;
  const random = (below) => (seed = (seed * 48271) % 2147483647) % below;
  const names = (prefix, length) => Array.from({ length }, (_, index) => `${prefix} ${index}`);
  const regions = names('Region', 10);
  const products = names('Product', 100);
  const quarters = names('Q', 4);
  return Array.from({ length: count }, (_, id) => ({
    id,
    region: regions[random(10)],
    product: products[random(100)],
    year: 2000 + random(25),
    quarter: quarters[random(4)],
    amount: random(1000),
  }));
}

function salesCsv(count) {
  const records = sales(count);
  const lines = [Object.keys(records[0]), ...records.map(Object.values)];
  return new TextEncoder().encode(lines.join('\n'));
}

/** Cells are worked out on demand, so the job is not done until each has been read. */
function sumOfCells(source) {
  const columns = [...source.columns];
  let total = 0;
  [...source.rows].forEach((row, rowIndex) => {
    columns.forEach((column, columnIndex) => {
      const value = source.cell(row, column, rowIndex, columnIndex);
      if (typeof value === 'number') total += value;
    });
  });
  return total;
}

const sumOfLeaves = (node) => (node instanceof Map ? sum(node.values(), sumOfLeaves) : node);

function crossTab(rows, columns, totals) {
  const depths = (fields) =>
    totals ? [[], ...fields.map((_, index) => fields.slice(0, index + 1))] : [fields];
  // Written out, since one shared accessor would read its field by name, more slowly.
  const keys = {
    region: (sale) => sale.region,
    product: (sale) => sale.product,
    year: (sale) => sale.year,
    quarter: (sale) => sale.quarter,
  };
  const amountOf = (group) => sum(group, (sale) => sale.amount);
  return {
    input: sales,
    contestants: {
      pivot(records) {
        const built = pivot(records, { rows, columns, value: 'amount', totals });
        return { built, answer: sumOfCells(built) };
      },
      rollup(records) {
        const built = depths(rows).flatMap((down) =>
          depths(columns).map((across) =>
            rollup(records, amountOf, ...[...down, ...across].map((field) => keys[field])),
          ),
        );
        return { built, answer: sum(built, sumOfLeaves) };
      },
    },
  };
}

export const JOBS = {
  '1 × 1 fields': crossTab(['product'], ['year'], false),
  '1 × 1 fields, totals': crossTab(['product'], ['year'], true),
  '2 × 2 fields': crossTab(['region', 'product'], ['year', 'quarter'], false),
  '2 × 2 fields, totals': crossTab(['region', 'product'], ['year', 'quarter'], true),
  'CSV bytes': {
    input: salesCsv,
    contestants: {
      parseCsv(bytes) {
        const built = parseCsv(bytes);
        return { built, answer: sum(built, (sale) => sale.year + sale.amount) };
      },
      fromCsv(bytes) {
        const built = fromCsv(bytes);
        return { built, answer: sumOfCells(built) };
      },
    },
  },
};
