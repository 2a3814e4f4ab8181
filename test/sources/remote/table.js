import { remote } from '../../../src/index.ts';

/**
 * A remote source over records with one number, `n`, which the server sorts by. `headerOf` gives a
 * record's header, and `wait` a promise for each request to wait for.
 */
export function remoteTable(records, { headerOf = ({ name }) => name, wait, ...options } = {}) {
  const sameHeader = (record, header) =>
    JSON.stringify(headerOf(record)) === JSON.stringify(header);
  let lastOrder = records;
  return remote({
    async load({ rows, sort }) {
      await wait?.();
      const [key] = sort.rows;
      lastOrder = key
        ? records.toSorted((a, b) => (key.descending ? b.n - a.n : a.n - b.n))
        : records;
      const block = lastOrder.slice(rows.start, rows.end);
      const cells = block.map(({ n }) => [n]);
      return {
        rowCount: records.length,
        columnCount: 1,
        rows: block.map(headerOf),
        columns: ['n'],
        cells,
      };
    },
    async save({ row, value }) {
      await wait?.();
      lastOrder.find((record) => sameHeader(record, row)).n = value;
    },
    ...options,
  });
}
