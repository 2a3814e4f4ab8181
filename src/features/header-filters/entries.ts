import type { Meaning } from '../../model/meaning/line.js';
import { keyed, keyedOrder } from '../../model/meaning/order.js';
import { textIn } from './rule.js';

/** More would take too long to sort, and make a list taller than a browser can scroll. */
export const MAX_LISTED = 100_000;

/** One of the distinct values of a line. */
export interface Entry {
  /** What a rule knows it by. */
  readonly text: string;
  readonly value: unknown;
  count: number;
}

/** The distinct values, in the order in which a sort would put them. */
export function entriesOf(values: readonly unknown[], meaning: Meaning, locale?: string): Entry[] {
  const byText = new Map<string, Entry>();
  for (const value of values) {
    const text = textIn(value);
    const known = byText.get(text);
    if (known) known.count++;
    else byText.set(text, { text, value, count: 1 });
  }
  const entries = [...byText.values()];
  if (entries.length > MAX_LISTED) return entries;
  const compare = keyedOrder(meaning, { locale });
  return entries
    .map((entry) => ({ entry, ...keyed(entry.value, meaning) }))
    .sort(compare)
    .map(({ entry }) => entry);
}
