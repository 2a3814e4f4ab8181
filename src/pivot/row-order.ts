import type { Pair } from '../model/pair.js';
import { inSteps, LIGHT_STEP, type Work } from '../model/work.js';
import type { Path, PivotAxis } from './lines.js';

/** The records sorted row by row, so that each row, and each total, is one run of them. */
export class RowOrder {
  /** The index of each in the data. Within a row that is no total, they ascend. */
  readonly records: Uint32Array;
  /** The id of each one's innermost column. */
  readonly columns: Uint32Array;
  /** For each length of a path, the id of the one that each innermost column is in. */
  readonly ancestors: readonly Uint32Array[];

  private constructor(length: number, { tree, depth, paths }: PivotAxis) {
    this.records = new Uint32Array(length);
    this.columns = new Uint32Array(length);
    this.ancestors = Array.from({ length: depth + 1 }, () => new Uint32Array(tree.parents.length));
    for (const leaf of paths.filter(({ values }) => values.length === depth)) {
      for (let path: Path | undefined = leaf; path; path = path.parent) {
        this.ancestors[path.values.length][leaf.id] = path.id;
      }
    }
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
    const idOf = this.ancestors[column.values.length];
    const found = new Uint32Array(end - start);
    let count = 0;
    for (let at = start; at < end; at++) {
      if (idOf[this.columns[at]] === column.id) found[count++] = this.records[at];
    }
    return found.slice(0, count).sort();
  }

  /** Two units that meet in a cell of this row, among the columns whose paths have this length. */
  *findMixedUnits(
    { start, end }: Path,
    depth: number,
    unitAt: (record: number) => string,
  ): Work<[string, string] | undefined> {
    const units = new Map<number, string>();
    for (let at = start; at < end; at++) {
      if (at % LIGHT_STEP === 0) yield;
      const unit = unitAt(this.records[at]);
      if (!unit) continue;
      const id = this.ancestors[depth][this.columns[at]];
      const other = units.get(id) ?? unit;
      if (other !== unit) return [other, unit];
      units.set(id, unit);
    }
    return undefined;
  }
}
