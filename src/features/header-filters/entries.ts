import type { Meaning } from '../../model/meaning/line.js';
import { keyed, keyedOrder } from '../../model/meaning/order.js';
import { HEAVY_STEP, inSteps, mapInSteps, sortInSteps, type Work } from '../../model/work.js';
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
export function* entriesOf(
  values: readonly unknown[],
  meaning: Meaning,
  locale?: string,
): Work<Entry[]> {
  const entries: Entry[] = [];
  // One map of a million texts would stop the page each time it grows, so there are many maps.
  const maps: Map<string, Entry>[] = [];
  yield* inSteps(values.length, HEAVY_STEP, (from, to) => {
    for (const value of values.slice(from, to)) {
      const text = textIn(value);
      const byText = (maps[text.charCodeAt(text.length - 1) & 63] ??= new Map());
      const known = byText.get(text);
      if (known) known.count++;
      else byText.set(text, entries[entries.push({ text, value, count: 1 }) - 1]);
    }
  });
  if (entries.length > MAX_LISTED) return entries;
  const keys = yield* mapInSteps(entries, (entry) => ({ entry, ...keyed(entry.value, meaning) }));
  const sorted = yield* sortInSteps(keys, keyedOrder(meaning, { locale }));
  return sorted.map(({ entry }) => entry);
}
