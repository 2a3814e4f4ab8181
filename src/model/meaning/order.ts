import { isEmpty, naturalOrder, type Comparator, type OrderOptions } from '../compare.js';
import type { Meaning } from './line.js';

/** A value with the number that it means, worked out once for a sort. */
export interface Keyed {
  readonly value: unknown;
  readonly number: number | undefined;
}

/**
 * The order of a line's values by what they mean. Values that have no meaning in it, such as
 * `n.a.` or `#DIV/0!`, follow in both directions, and empty values come last.
 */
export function keyedOrder(
  meaning: Meaning,
  options: OrderOptions = {},
): (a: Keyed, b: Keyed) => number {
  const natural = naturalOrder(options);
  const direction = options.descending ? -1 : 1;
  return (a, b) => {
    if (a.number === undefined || b.number === undefined) {
      const lead = Number(a.number === undefined) - Number(b.number === undefined);
      return lead || natural(a.value, b.value);
    }
    if (a.number !== b.number) return a.number < b.number ? -direction : direction;
    // Long integers may round to one number, and are told apart by their digits.
    if (meaning.kind !== 'number' || Math.abs(a.number) <= Number.MAX_SAFE_INTEGER) return 0;
    return Math.sign(a.number) * natural(String(a.value), String(b.value));
  };
}

export const keyed = (value: unknown, meaning: Meaning): Keyed => ({
  value,
  number: isEmpty(value) ? undefined : meaning.read(value),
});

/** The same order for values as they are. It reads both at each call, so use it for a few. */
export function orderBy(meaning: Meaning, options?: OrderOptions): Comparator {
  const compare = keyedOrder(meaning, options);
  return (a, b) => compare(keyed(a, meaning), keyed(b, meaning));
}
