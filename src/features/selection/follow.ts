import { sameKey, type Lines } from '../../model/lines.js';
import type { Span } from '../../model/span.js';
import { indexesIn, merged, sizeOf, spanOf } from '../spans.js';

/** Up to this many lines are looked for one by one. */
const FEW = 1000;

/** Where some lines are among an axis's new lines. Gives the same spans if none has moved. */
export type Follower = (now: Lines) => readonly Span[];

/** Notes keys at once, since an array may be changed in place. */
export function follower(lines: Lines, spans: readonly Span[]): Follower {
  const isFew = sizeOf(spans) <= FEW;
  // A lazy axis is never walked, so a vast span of one is held by its ends.
  const byEnds = !isFew && !lines.searchable;
  const indexes = byEnds ? spans.flatMap(({ start, end }) => [start, end - 1]) : indexesIn(spans);
  const keyAt = (among: Lines, index: number): unknown => among.keyOf(among.at(index));
  const keys = indexes.map((index) => keyAt(lines, index));

  return (now) => {
    let places: Map<unknown, number> | undefined;
    const found = indexes.map((index, at) => {
      if (isFew || !now.searchable) return now.find(keys[at], index, now.length - lines.length);
      if (index < now.length && sameKey(keyAt(now, index), keys[at])) return index;
      places ??= new Map(Array.from({ length: now.length }, (_, to) => [keyAt(now, to), to]));
      return places.get(keys[at]) ?? -1;
    });
    if (found.every((index, at) => index === indexes[at])) return spans;
    if (!byEnds) return merged(found.filter((index) => index >= 0).map((index) => spanOf(index)));
    return merged(
      spans.flatMap(({ start, end }, at) => {
        const [first, last] = [found[2 * at], found[2 * at + 1]];
        if (first < 0 && last < 0) return [];
        return { start: first < 0 ? start : first, end: last < 0 ? end : last + 1 };
      }),
    );
  };
}
