// One aggregate of one field. A measure is a summary, or one summary divided by another.
import { isEmpty } from '../model/compare.js';
import { inSteps, LIGHT_STEP, type Work } from '../model/work.js';
import type { Codes } from '../table/codes.js';
import { copyOf, valueAt } from '../table/column.js';
import { AGGREGATES, Collector } from './aggregates.js';
import type { Aggregator } from './aggregator.js';
import type { Dataset } from './dataset.js';
import type { Measure } from './description.js';
import { numbersOf, type FieldNumbers } from './field-numbers.js';

export interface Summary extends Partial<Pick<FieldNumbers, 'numbers' | 'unitAt'>> {
  /** What an error calls it, such as `sum of "price"`. */
  readonly name?: string;
  create(): Aggregator;
}

/** `records` are the indexes of those that count. */
export function* summaryOf<T>(
  data: Dataset<T>,
  records: Uint32Array,
  { field: accessor, aggregate }: Measure<T, unknown>,
  option: string,
): Work<Summary> {
  const field = accessor === undefined ? undefined : yield* data.field(accessor, option);
  if (typeof aggregate === 'function') {
    // The function gets the records that have no value too, so none is skipped.
    const column = field && copyOf(field.column);
    const summarise = (indexes: number[]): unknown => {
      const behind = indexes.map(data.recordAt);
      const values = column ? indexes.map((index) => valueAt(column, index)) : behind;
      const filled = values.filter((item) => !isEmpty(item));
      return filled.length > 0 ? aggregate(filled, behind) : null;
    };
    return { create: () => new Collector(summarise) };
  }
  if (!field) return { create: AGGREGATES.count };
  const read = yield* numbersOf(field, aggregate, records);
  if (read.warning) data.warnings.push(read.warning);
  return {
    name: `${aggregate} of "${field.name ?? 'value'}"`,
    numbers: read.numbers,
    unitAt: read.unitAt,
    create: () => AGGREGATES[aggregate](read),
  };
}

/** The summary of each group of records, by its id. `groupOf` has an id for each of `records`. */
export function* summariseGroups(
  { numbers, create }: Summary,
  records: Uint32Array,
  groupOf: Codes,
): Work<(id: number) => unknown> {
  const aggregators = new Map<number, Aggregator>();
  yield* inSteps(records.length, LIGHT_STEP / 4, (from, to) => {
    for (let at = from; at < to; at++) {
      const number = numbers ? numbers[records[at]] : 0;
      if (Number.isNaN(number)) continue;
      let aggregator = aggregators.get(groupOf[at]);
      if (!aggregator) aggregators.set(groupOf[at], (aggregator = create()));
      aggregator.add(number, records[at]);
    }
  });
  return (id) => aggregators.get(id)?.result() ?? null;
}

/** Null if either is not a number, or the divisor is zero. */
export const divide = (value: unknown, by: unknown): number | null =>
  typeof value === 'number' && typeof by === 'number' && by !== 0 && !Number.isNaN(value / by)
    ? value / by + 0
    : null;
