import type { Pair } from '../model/pair.js';
import { inSteps, LIGHT_STEP, type Work } from '../model/work.js';
import type { PivotAxis } from './lines.js';

/** The records sorted row by row, so that each row, and each total, is one run of them. */
export interface RowOrder {
  /** The index of each in the data. Within a row that is no total, they ascend. */
  readonly records: Uint32Array;
  /** The id of each one's innermost column. */
  readonly columns: Uint32Array;
  /** The number of each, or NaN for one to skip. Undefined if the records are only counted. */
  readonly numbers: Float64Array | undefined;
}

export function* sortByRow(
  axes: Pair<PivotAxis>,
  records: Uint32Array,
  numbers?: Float64Array,
): Work<RowOrder> {
  const { length } = records;
  const sorted = {
    records: new Uint32Array(length),
    columns: new Uint32Array(length),
    numbers: numbers && new Float64Array(length),
  };
  const next = new Uint32Array(axes.rows.totalOf.length);
  for (const { id, start } of axes.rows.lines.values()) next[id] = start;
  const [rowOf, columnOf] = [axes.rows.leafOf, axes.columns.leafOf];
  yield* inSteps(length, LIGHT_STEP, (from, to) => {
    for (let at = from; at < to; at++) {
      const place = next[rowOf[at]]++;
      sorted.records[place] = records[at];
      sorted.columns[place] = columnOf[at];
      if (numbers && sorted.numbers) sorted.numbers[place] = numbers[records[at]];
    }
  });
  return sorted;
}
