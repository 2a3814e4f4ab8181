// Finds the rows of a file that sum up other rows. A name is not enough: Total is also a company.
import { isEmpty } from '../model/compare.js';
import { inSteps, LIGHT_STEP, mapInSteps, type Work } from '../model/work.js';
import { MAX_LOOKED_UP, valueAt } from './column.js';
import { quote } from './draft.js';
import type { ColumnTable } from './table.js';

const TOTAL =
  /(?<!\p{L})(?:(?:sub-?)?tota(?:l|ls|le|al|lt)|sum|summe|summa|suma|somme|(?:ins)?gesamt\p{L}*|ergebnis|razem|celkem|toplam|yhteensä|итого?|всего)(?!\p{L})|^(?:all|overall|合[計计]|[總総]計|总计|小[計计]|합계)$/iu;
const ONLY_TOTAL = /^(?:grand )?totals?:?$/i;

/** How many of the first columns may hold the word, and how many columns of numbers are checked. */
const LABEL_COLUMNS = 3;
const CHECKED_COLUMNS = 8;
/** A longer table is no report, so its last row needs the name of a total to be checked. */
const REPORT_ROWS = 10_000;

export const isNamedAsTotal = (value: unknown): boolean =>
  typeof value === 'string' && value.length < 60 && TOTAL.test(value);

function* namedRows(table: ColumnTable): Work<Set<number>> {
  const rows = new Set<number>();
  for (const column of table.columns.slice(0, LABEL_COLUMNS)) {
    if (!column.codes) continue;
    const { codes, values } = column;
    if (isNamedAsTotal(values[codes[table.length - 1]])) rows.add(table.length - 1);
    if (values.length > MAX_LOOKED_UP) continue;
    const named = yield* mapInSteps(values, isNamedAsTotal);
    if (!named.includes(true)) continue;
    yield* inSteps(codes.length, LIGHT_STEP, (from, to) => {
      for (let row = from; row < to && rows.size < REPORT_ROWS; row++) {
        if (named[codes[row]]) rows.add(row);
      }
    });
  }
  return rows;
}

/** For each index, the sum of the column's numbers before it. */
function* runningSums(table: ColumnTable, field: number): Work<Float64Array> {
  const column = table.columns[field];
  const numbers = column.codes && (yield* mapInSteps(column.values, table.meaningAt(field).read));
  const sums = new Float64Array(table.length + 1);
  yield* inSteps(table.length, LIGHT_STEP, (from, to) => {
    for (let row = from; row < to; row++) {
      const number = column.codes ? numbers?.[column.codes[row]] : column.numbers[row];
      sums[row + 1] = sums[row] + (number || 0);
    }
  });
  return sums;
}

/** The indexes of the rows of totals and subtotals. */
export function* findTotals(table: ColumnTable): Work<number[]> {
  const last = table.length - 1;
  if (last < 1) return [];
  const named = yield* namedRows(table);
  if (named.size === 0 && last > REPORT_ROWS) return [];
  const columns: Float64Array[] = [];
  for (let field = 1; field < table.columns.length && columns.length < CHECKED_COLUMNS; field++) {
    if (table.meaningAt(field).kind === 'number') columns.push(yield* runningSums(table, field));
  }

  const totals: number[] = [];
  /** The sum of the totals that are found so far, in each column. */
  const counted = columns.map(() => 0);
  /** In how many columns the row is the sum of the records from one index up to another. */
  function matches(row: number, from: number, to: number, less: readonly number[] = []): number {
    return columns.filter((sums, index) => {
      const value = sums[row + 1] - sums[row];
      const sum = sums[to] - sums[from] - (less[index] ?? 0);
      // Published figures are rounded one by one.
      const tolerance = named.has(row) ? 2e-3 : 1e-9;
      return value !== 0 && Math.abs(sum - value) <= Math.abs(value) * tolerance;
    }).length;
  }

  const enough = Math.max(1, Math.floor(columns.length / 3));
  for (const row of [...new Set([...named, last])].sort((a, b) => a - b)) {
    const start = (totals.at(-1) ?? -1) + 1;
    const count = Math.max(
      row - start > (named.has(row) ? 0 : 1) ? matches(row, start, row) : 0,
      totals.length > 0 ? matches(row, 0, row, counted) : 0,
      row === 0 && last > 1 ? matches(row, 1, last + 1) : 0,
    );
    const label = table.nameOfRecord(row);
    const isUnnamed = isEmpty(valueAt(table.columns[0], row));
    const isTotal =
      named.has(row) || isUnnamed
        ? count >= enough || (row === last && /^grand total$/i.test(label))
        : count === columns.length && count > 1 && row > 2;
    if (isTotal) {
      totals.push(row);
      if (count === 0 && columns.length > 0) {
        table.warnings.push(
          `The row ${quote(label)} is not the sum of the others. Some of them may be subtotals.`,
        );
      }
      columns.forEach((sums, index) => (counted[index] += sums[row + 1] - sums[row]));
    } else if (row === last && columns.length > 0 && ONLY_TOTAL.test(label)) {
      table.warnings.push(
        `The row ${quote(label)} is not the sum of the others, so it counts as a record.`,
      );
    }
    yield;
  }
  return totals;
}
