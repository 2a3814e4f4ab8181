import { finish, inSteps, LIGHT_STEP, type Work } from '../model/work.js';
import type { Aggregator } from './aggregator.js';
import type { Path } from './lines.js';
import type { RowOrder } from './row-order.js';

/** A row with fewer records is quick enough to work out when it is first drawn. */
const MANY_RECORDS = 2000;

/** The cells of one row, by the id of their column. */
type Row = Map<number, unknown>;

/** The values of one summary. A row's cells are worked out together, and only filled ones are kept. */
export class Cells {
  readonly #order: RowOrder;
  readonly #create: () => Aggregator;
  readonly #numbers: Float64Array | undefined;
  readonly #rows = new Map<Path, Row>();
  /** Totals that are not shown are left out until one is asked for, as a sort of groups does. */
  #hasTotals: boolean;
  /** The aggregators of the row that is being worked out, by the id of their column. */
  readonly #open: (Aggregator | undefined)[];

  /** `numbers` are in the same order, with NaN for one to skip. Without them, records are counted. */
  constructor(
    order: RowOrder,
    create: () => Aggregator,
    numbers: Float64Array | undefined,
    hasTotals: boolean,
  ) {
    this.#order = order;
    this.#create = create;
    this.#numbers = numbers;
    this.#hasTotals = hasTotals;
    this.#open = order.totalOf.map(() => undefined);
  }

  valueAt(row: Path, column: Path): unknown {
    if (!this.#hasTotals && column.values.length < this.#order.depth) {
      this.#hasTotals = true;
      this.#rows.clear();
    }
    return (this.#rows.get(row) ?? finish(this.#summarise(row))).get(column.id) ?? null;
  }

  /** Works out the rows that would hold up a draw. Nothing may read cells until it has ended. */
  *prepare(rows: readonly Path[]): Work {
    const large = rows.filter(({ start, end }) => end - start >= MANY_RECORDS);
    for (const [done, row] of large.entries()) {
      const work = this.#summarise(row);
      while (!work.next().done) yield done / large.length;
    }
  }

  *#summarise(row: Path): Work<Row> {
    const open = this.#open;
    const filled: number[] = [];
    yield* inSteps(row.end - row.start, LIGHT_STEP / 4, (from, to) =>
      this.#add(row.start + from, row.start + to, filled),
    );
    const isLarge = row.end - row.start > LIGHT_STEP;
    // Totals join the end of `filled`, so each has all its parts before it is merged into its own.
    for (const id of this.#hasTotals ? filled : []) {
      const total = this.#order.totalOf[id];
      if (total >= 0) (open[total] ?? this.#start(total, filled)).merge(open[id] as Aggregator);
      if (isLarge) yield;
    }
    // `open` is emptied before any result is read, since the caller's own aggregate may throw.
    const aggregators = filled.map((id) => open[id] as Aggregator);
    for (const id of filled) open[id] = undefined;
    const cells: Row = new Map();
    for (let index = 0; index < filled.length; index++) {
      const aggregator = aggregators[index];
      const steps = isLarge ? aggregator.resultInSteps?.() : undefined;
      cells.set(filled[index], steps ? yield* steps : aggregator.result());
      if (isLarge) yield;
    }
    this.#rows.set(row, cells);
    return cells;
  }

  #add(from: number, to: number, filled: number[]): void {
    const { records, columns } = this.#order;
    const numbers = this.#numbers;
    const open = this.#open;
    for (let at = from; at < to; at++) {
      const number = numbers ? numbers[at] : 0;
      if (Number.isNaN(number)) continue;
      (open[columns[at]] ?? this.#start(columns[at], filled)).add(number, records[at]);
    }
  }

  #start(column: number, filled: number[]): Aggregator {
    filled.push(column);
    return (this.#open[column] = this.#create());
  }
}
