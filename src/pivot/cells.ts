import { finish, inSteps, LIGHT_STEP, type Work } from '../model/work.js';
import type { Aggregator } from './aggregates.js';
import type { Path } from './lines.js';
import type { RowOrder } from './row-order.js';

/** A row with fewer records is quick enough to work out when it is first drawn. */
const MANY_RECORDS = 2000;

/**
 * The values of one summary. The cells that a row has at one level of the columns are worked out
 * together, and only filled ones are kept.
 */
export class Cells {
  readonly #order: RowOrder;
  readonly #create: () => Aggregator;
  readonly #numbers: Float64Array | undefined;
  /** By the length of the columns' paths, then by row, then by the id of the column. */
  readonly #known: Map<Path, Map<number, unknown>>[];
  /** The aggregators of the row that is being worked out, by the id of their column. */
  readonly #open: (Aggregator | undefined)[];

  /** `numbers` are in the same order, with NaN for one to skip. Without them, records are counted. */
  constructor(order: RowOrder, create: () => Aggregator, numbers?: Float64Array) {
    this.#order = order;
    this.#create = create;
    this.#numbers = numbers;
    this.#known = order.ancestors.map(() => new Map());
    this.#open = Array.from(order.ancestors[0], () => undefined);
  }

  valueAt(row: Path, column: Path): unknown {
    const depth = column.values.length;
    const cells = this.#known[depth].get(row) ?? finish(this.#summarise(row, depth));
    return cells.get(column.id) ?? null;
  }

  /** Works out the rows that would hold up a draw. Nothing may read cells until it has ended. */
  *prepare(rows: readonly Path[], depths: readonly number[]): Work {
    const large = rows.filter(({ start, end }) => end - start >= MANY_RECORDS);
    for (const [done, row] of large.entries()) {
      for (const depth of depths) {
        const work = this.#summarise(row, depth);
        while (!work.next().done) yield done / large.length;
      }
    }
  }

  *#summarise(row: Path, depth: number): Work<Map<number, unknown>> {
    const open = this.#open;
    const filled: number[] = [];
    const idOf = this.#order.ancestors[depth];
    yield* inSteps(row.end - row.start, LIGHT_STEP / 2, (from, to) =>
      this.#add(row.start + from, row.start + to, idOf, filled),
    );
    // All paths are equally long, so each cell is complete before the list comes to its total.
    const isLarge = row.end - row.start > LIGHT_STEP;
    for (const id of filled) {
      const total = this.#totalOf[id];
      if (total >= 0) (open[total] ?? this.#start(total, filled)).merge(open[id] as Aggregator);
      if (isLarge) yield;
    }
    // The list is emptied first, since the caller's own aggregate may throw.
    const aggregators = filled.map((id) => open[id] as Aggregator);
    for (const id of filled) open[id] = undefined;
    const cells = new Map<number, unknown>();
    for (let index = 0; index < filled.length; index++) {
      cells.set(filled[index], aggregators[index].result());
      if (isLarge) yield;
    }
    this.#known[depth].set(row, cells);
    return cells;
  }

  #add(from: number, to: number, idOf: Uint32Array, filled: number[]): void {
    const { records, columns } = this.#order;
    const numbers = this.#numbers;
    const open = this.#open;
    for (let at = from; at < to; at++) {
      const number = numbers ? numbers[at] : 0;
      if (Number.isNaN(number)) continue;
      const id = idOf[columns[at]];
      let aggregator = open[id];
      if (!aggregator) {
        aggregator = open[id] = this.#create();
        filled.push(id);
      }
      aggregator.add(number, records[at]);
    }
  }
}
