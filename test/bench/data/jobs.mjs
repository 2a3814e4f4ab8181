// A contestant is imported and set up by `prepare`, which gives the function that is measured.
// That gives what it built, and `answer` then gives a figure on which all of a job's must agree.
import { readFileSync } from 'node:fs';

const ours = () => import('../../../dist/model.js');

const sumOf = (numbers, read = Number) =>
  Math.round(numbers.reduce((sum, item) => sum + read(item), 0));
const sumOfAmounts = (records) => sumOf(records, (record) => record.amount);

/** Each reads a file from the disk into typed values. */
const READERS = {
  loadTable: {
    async prepare() {
      const { loadTable } = await ours();
      return (path) => loadTable(readFileSync(path));
    },
    answer: (table) => sumOf(table.column('amount')),
  },
  uDSV: {
    async prepare() {
      const { inferSchema, initParser } = await import('udsv');
      return (path) => {
        const text = readFileSync(path, 'utf8');
        return initParser(inferSchema(text)).typedCols(text);
      };
    },
    answer: (columns) => sumOf(columns.at(-1)),
  },
  DuckDB: {
    async prepare() {
      const { DuckDBInstance } = await import('@duckdb/node-api');
      const database = await DuckDBInstance.create(':memory:', {
        threads: '1',
        autoinstall_known_extensions: 'false',
        autoload_known_extensions: 'false',
      });
      const connection = await database.connect();
      return async (path) => {
        await connection.run('create or replace table sales as from read_csv($1)', [path]);
        return connection;
      };
    },
    async answer(connection) {
      const result = await connection.runAndReadAll('select sum(amount) from sales');
      return Math.round(result.getRows()[0][0]);
    },
  },
  parseCsv: {
    async prepare() {
      const { parseCsv } = await ours();
      return (path) => parseCsv(readFileSync(path));
    },
    answer: sumOfAmounts,
  },
  'Papa Parse': {
    async prepare() {
      const { default: Papa } = await import('papaparse');
      const options = { header: true, dynamicTyping: true, skipEmptyLines: true };
      return (path) => Papa.parse(readFileSync(path, 'utf8'), options).data;
    },
    answer: sumOfAmounts,
  },
};

const FIELDS = { rows: ['region', 'product'], columns: ['year', 'quarter'] };

/** Cells are worked out on demand, so the job is not done until each has been read. */
function sumOfCells({ rows, columns, cell }) {
  let total = 0;
  for (const row of rows) for (const column of columns) total += cell(row, column);
  return total;
}

const pivotOf = (input) => ({
  input,
  async prepare() {
    const { pivot } = await ours();
    return (data) => sumOfCells(pivot(data, { ...FIELDS, value: 'amount', totals: true }));
  },
  answer: Math.round,
});

const readRecords = async (path) => (await ours()).parseCsv(readFileSync(path));

/** Each sums the amount by 2 × 2 fields, with totals. `input` is not measured. */
const PIVOTS = {
  'pivot, from a Table': pivotOf(async (path) => (await ours()).loadTable(readFileSync(path))),
  'pivot, from records': pivotOf(readRecords),
  'd3 rollup': {
    input: readRecords,
    async prepare() {
      const { rollup, sum } = await import('d3-array');
      // Written out, since one shared accessor would read its field by name, more slowly.
      const down = [(sale) => sale.region, (sale) => sale.product];
      const across = [(sale) => sale.year, (sale) => sale.quarter];
      const depths = (keys) => [[], keys.slice(0, 1), keys];
      const amountOf = (group) => sum(group, (sale) => sale.amount);
      const sumOfLeaves = (node) => (node instanceof Map ? sum(node.values(), sumOfLeaves) : node);
      return (records) =>
        sum(
          depths(down).flatMap((rows) =>
            depths(across).map((columns) => rollup(records, amountOf, ...rows, ...columns)),
          ),
          sumOfLeaves,
        );
    },
    answer: Math.round,
  },
};

export const JOBS = { read: READERS, pivot: PIVOTS };
