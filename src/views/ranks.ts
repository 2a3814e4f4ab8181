import { isEmpty, naturalOrder, type OrderOptions } from '../model/compare.js';

/**
 * Numbers that order as the values do, with empty ones last. Text is collated once for each
 * distinct value, so that sorting the lines only subtracts.
 */
export function ranksOf(values: readonly unknown[], options: OrderOptions): Float64Array {
  let rankOf = (value: unknown): number => (options.descending ? -1 : 1) * (value as number);

  if (!values.every((value) => Number.isFinite(value) || isEmpty(value))) {
    const compare = naturalOrder(options);
    const ranks = new Map<unknown, number>();
    let rank = 0;
    [...new Set(values)].sort(compare).forEach((value, index, distinct) => {
      if (index > 0 && compare(distinct[index - 1], value)) rank++;
      ranks.set(value, rank);
    });
    rankOf = (value): number => ranks.get(value) ?? 0;
  }
  return new Float64Array(values.length).map((_, index) =>
    isEmpty(values[index]) ? Infinity : rankOf(values[index]),
  );
}
