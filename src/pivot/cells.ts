import { finish, inSteps, LIGHT_STEP, type Work } from '../model/work.js';
import type { Aggregator } from './aggregates.js';
import type { Line } from './lines.js';
import type { RowOrder } from './row-order.js';

/** A row with fewer records is quick enough to work out when it is first drawn. */
const MANY_RECORDS = 2000;

/** The values of a pivot. A row's cells are worked out together, and only filled ones are kept. */
export class Cells {
  readonly #order: RowOrder;
  readonly #totalOf: readonly number[];
  readonly #create: () => Aggregator;
  readonly #rows = new Map<Line, Map<number, unknown>>();
  /** The aggregators of the row that is being worked out, by the id of their column. */
  readonly #open: (Aggregator | undefined)[];

  /** `totalOf` is that of the columns. */
  constructor(order: RowOrder, totalOf: readonly number[], create: () => Aggregator) {
    this.#order = order;
    this.#totalOf = totalOf;
    this.#create = create;
    this.#open = totalOf.map(() => undefined);
  }

  valueAt(row: Line, column: Line): unknown {
    return (this.#rows.get(row) ?? finish(this.#summarise(row))).get(column.id) ?? null;
  }

  /** The indexes of the records behind a cell, in their original order. */
  recordsAt({ start, end }: Line, column: Line): number[] {
    const { records, columns } = this.#order;
    const isInColumn = (_: number, index: number): boolean => {
      let id = columns[start + index];
      while (id > column.id) id = this.#totalOf[id];
      return id === column.id;
    };
    return Array.from(records.subarray(start, end).filter(isInColumn).sort());
  }

  /** Works out the rows that would hold up a draw. Nothing may read cells until it has ended. */
  *prepare(rows: ReadonlyMap<string, Line>): Work {
    let done = 0;
    for (const row of rows.values()) {
      if (row.end - row.start >= MANY_RECORDS) {
        const work = this.#summarise(row);
        while (!work.next().done) yield done / rows.size;
      }
      if (++done % MANY_RECORDS === 0) yield done / rows.size;
    }
  }

  *#summarise(row: Line): Work<Map<number, unknown>> {
    const open = this.#open;
    const filled: number[] = [];
    yield* inSteps(row.end - row.start, LIGHT_STEP / 4, (from, to) =>
      this.#add(row.start + from, row.start + to, filled),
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
    this.#rows.set(row, cells);
    return cells;
  }

  #add(from: number, to: number, filled: number[]): void {
    const { records, columns, numbers } = this.#order;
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

  /** Two units that meet in one cell, if any do. */
  *findMixedUnits(
    rows: Iterable<Line>,
    unitAt: (record: number) => string,
  ): Work<[string, string] | undefined> {
    const { records, columns } = this.#order;
    for (const { start, end } of rows) {
      const units = new Map<number, string>();
      for (let at = start; at < end; at++) {
        if (at % LIGHT_STEP === 0) yield;
        const unit = unitAt(records[at]);
        for (let id = columns[at]; unit && id >= 0; id = this.#totalOf[id]) {
          const other = units.get(id) ?? unit;
          if (other !== unit) return [other, unit];
          units.set(id, unit);
        }
      }
    }
    return undefined;
  }
}
