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

const prefixesOf = (fields) => [[], fields.slice(0, 1), fields];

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
  DuckDB: {
    input: async (path) => (await READERS.DuckDB.prepare())(path),
    prepare: () => async (connection) => {
      const result = await connection.runAndReadAll(
        `select region, product, year, quarter, sum(amount) from sales
         group by rollup(region, product), rollup(year, quarter)`,
      );
      return sumOf(result.getColumns()[4]);
    },
    answer: Math.round,
  },
  Perspective: {
    async input(path) {
      const { default: perspective } = await import('@perspective-dev/client');
      return perspective.table(readFileSync(path, 'utf8'));
    },
    prepare: () => async (table) => {
      // A view has no totals of its columns, so there is one for each level of them.
      let total = 0;
      for (const split_by of prefixesOf(FIELDS.columns)) {
        const view = await table.view({ group_by: FIELDS.rows, split_by, columns: ['amount'] });
        for (const [name, cells] of Object.entries(await view.to_columns())) {
          const isLeaf = name.split('|').length === split_by.length + 1 && name.endsWith('amount');
          if (isLeaf) total += cells.reduce((sum, cell) => sum + cell, 0);
        }
      }
      return total;
    },
    answer: Math.round,
  },
  'arquero, totals from cells': {
    input: async (path) => (await import('arquero')).from(await readRecords(path)),
    async prepare() {
      const { op } = await import('arquero');
      const sumBy = (table, fields) => table.groupby(fields).rollup({ amount: op.sum('amount') });
      return (table) => {
        const cells = sumBy(table, [...FIELDS.rows, ...FIELDS.columns]);
        const sets = prefixesOf(FIELDS.rows).flatMap((rows) =>
          prefixesOf(FIELDS.columns).map((columns) => [...rows, ...columns]),
        );
        return sumOf(sets.flatMap((fields) => [...sumBy(cells, fields).array('amount')]));
      };
    },
    answer: Math.round,
  },
  'd3 rollup': {
    input: readRecords,
    async prepare() {
      const { rollup, sum } = await import('d3-array');
      // Written out, since one shared accessor would read its field by name, more slowly.
      const down = [(sale) => sale.region, (sale) => sale.product];
      const across = [(sale) => sale.year, (sale) => sale.quarter];
      const amountOf = (group) => sum(group, (sale) => sale.amount);
      const sumOfLeaves = (node) => (node instanceof Map ? sum(node.values(), sumOfLeaves) : node);
      return (records) =>
        sum(
          prefixesOf(down).flatMap((rows) =>
            prefixesOf(across).map((columns) => rollup(records, amountOf, ...rows, ...columns)),
          ),
          sumOfLeaves,
        );
    },
    answer: Math.round,
  },
};

/** Every record has a row of its own, and one of 100 or of 100,000 columns. */
const sparseOf = (columns) => ({
  input: PIVOTS['pivot, from a Table'].input,
  async prepare() {
    const { pivot } = await ours();
    return (table) => {
      const source = pivot(table, { rows: 'id', columns, value: 'amount', totals: true });
      const total = source.columns.at(-1);
      return sumOf(source.rows, (row) => source.cell(row, total));
    };
  },
  answer: Math.round,
});

const SPARSE = { '100 columns': sparseOf('product'), '100,000 columns': sparseOf('id') };

export const JOBS = { read: READERS, pivot: PIVOTS, sparse: SPARSE };
