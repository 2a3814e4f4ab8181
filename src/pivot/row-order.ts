import type { Pair } from '../model/pair.js';
import { inSteps, LIGHT_STEP, type Work } from '../model/work.js';
import { createCodes, type Codes } from '../table/codes.js';
import type { Path, PivotAxis } from './lines.js';

/** The records sorted row by row, so that each row, and each total, is one run of them. */
export class RowOrder {
  /** The index of each in the data. Within a row that is no total, they ascend. */
  readonly records: Uint32Array;
  /** The id of each one's innermost column. */
  readonly columns: Codes;
  /** For each path of the columns, the id of its parent, or -1. */
  readonly totalOf: readonly number[];
  /** The number of the columns' fields. */
  readonly depth: number;

  private constructor(length: number, { tree, depth }: PivotAxis) {
    this.records = new Uint32Array(length);
    this.columns = createCodes(length, tree.parents.length);
    this.totalOf = tree.parents;
    this.depth = depth;
  }

  static *of(axes: Pair<PivotAxis>, records: Uint32Array): Work<RowOrder> {
    const order = new RowOrder(records.length, axes.columns);
    const next = new Uint32Array(axes.rows.tree.parents.length);
    for (const { id, start } of axes.rows.paths) next[id] = start;
    const [rowOf, columnOf] = [axes.rows.tree.leafOf, axes.columns.tree.leafOf];
    yield* inSteps(records.length, LIGHT_STEP, (from, to) => {
      for (let at = from; at < to; at++) {
        const place = next[rowOf[at]]++;
        order.records[place] = records[at];
        order.columns[place] = columnOf[at];
      }
    });
    return order;
  }

  /** A copy of the records' numbers, in this order. */
  *arrange(numbers: Float64Array): Work<Float64Array> {
    const { records } = this;
    const arranged = new Float64Array(records.length);
    yield* inSteps(records.length, LIGHT_STEP, (from, to) => {
      for (let at = from; at < to; at++) arranged[at] = numbers[records[at]];
    });
    return arranged;
  }

  /** The indexes of the records behind a cell, in their original order. */
  recordsAt({ start, end }: Path, column: Path): Uint32Array {
    const found = new Uint32Array(end - start);
    let count = 0;
    for (let at = start; at < end; at++) {
      let id = this.columns[at];
      while (id > column.id) id = this.totalOf[id];
      if (id === column.id) found[count++] = this.records[at];
    }
    return found.slice(0, count).sort();
  }

  /** The ids of the columns in which a row has records, totals included. */
  columnsIn({ start, end }: Path): Set<number> {
    const ids = new Set<number>();
    for (const leaf of new Set(this.columns.subarray(start, end))) {
      for (let id = leaf; id >= 0; id = this.totalOf[id]) ids.add(id);
    }
    return ids;
  }

  /** Two units that meet in a cell of this row, or with `inTotal` anywhere in it. */
  *findMixedUnits(
    { start, end }: Path,
    inTotal: boolean,
    unitAt: (record: number) => string,
  ): Work<[string, string] | undefined> {
    const units = new Map<number, string>();
    for (let at = start; at < end; at++) {
      if (at % LIGHT_STEP === 0) yield;
      const unit = unitAt(this.records[at]);
      if (!unit) continue;
      const id = inTotal ? 0 : this.columns[at];
      const other = units.get(id) ?? unit;
      if (other !== unit) return [other, unit];
      units.set(id, unit);
    }
    return undefined;
  }
}
