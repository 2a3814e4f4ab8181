import { Bookmark } from '../../model/bookmark.js';
import { isPartlyLoaded, type Lines } from '../../model/lines.js';
import { indexesIn, merged, sizeOf, spanOf, type Span } from '../../model/span.js';

/** Up to this many lines of a lazy axis are followed one by one. */
const MAX_FOLLOWED = 1000;

/** Where some lines are among an axis's new lines. Gives the same spans if none has moved. */
export type Follower = (now: Lines) => readonly Span[];

export function follower(lines: Lines, spans: readonly Span[]): Follower {
  // A lazy axis is never walked, so a vast span of one is held by its ends.
  const byEnds = !lines.searchable && sizeOf(spans) > MAX_FOLLOWED;
  const indexes = byEnds ? spans.flatMap(({ start, end }) => [start, end - 1]) : indexesIn(spans);
  const bookmarks = indexes.map((index) => new Bookmark(lines, index));

  return (now) => {
    const found = bookmarks.map((bookmark, at) => {
      const index = bookmark.find(now);
      if (index >= 0 || !isPartlyLoaded(now) || indexes[at] >= now.length) return index;
      // A remote line that is not among those loaded leaves the selection to the one in its place.
      bookmarks[at] = new Bookmark(now, indexes[at]);
      return indexes[at];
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
