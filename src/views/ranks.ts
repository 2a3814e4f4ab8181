import { isEmpty, type OrderOptions } from '../model/compare.js';
import type { Meaning } from '../model/meaning/line.js';
import { keyed, keyedOrder } from '../model/meaning/order.js';

/**
 * Numbers that order as the values do by their meaning, with empty ones last. Each distinct value
 * is read and collated once, so that sorting the lines only subtracts.
 */
export function ranksOf(
  values: readonly unknown[],
  options: OrderOptions,
  meaning: Meaning,
): Float64Array {
  let rankOf = (value: unknown): number => (options.descending ? -1 : 1) * (value as number);

  if (!values.every((value) => Number.isFinite(value) || isEmpty(value))) {
    const compare = keyedOrder(meaning, options);
    const distinct = Array.from(new Set(values), (value) => keyed(value, meaning)).sort(compare);
    const ranks = new Map<unknown, number>();
    let rank = 0;
    distinct.forEach((entry, index) => {
      if (index > 0 && compare(distinct[index - 1], entry)) rank++;
      ranks.set(entry.value, rank);
    });
    rankOf = (value): number => ranks.get(value) ?? 0;
  }
  return new Float64Array(values.length).map((_, index) =>
    isEmpty(values[index]) ? Infinity : rankOf(values[index]),
  );
}
