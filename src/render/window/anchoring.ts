import type { Line } from '../line.js';
import type { ShownLines } from '../shown.js';

/** How many of the first visible lines are looked for. */
const LINES_COMPARED = 4;

/**
 * How far the `visible` lines have moved in `lines`. Two neighbours that moved together mean
 * that lines came or went before them; after a shuffle there is nothing to follow.
 */
export function shiftOf(visible: readonly Line[], lines: ShownLines): number {
  let previous: number | undefined;
  for (const line of visible.slice(0, LINES_COMPARED)) {
    const index = lines.locate(line.bookmark);
    const shift = index < 0 ? undefined : index - line.index;
    if (shift !== undefined && (shift === previous || visible.length === 1)) return shift;
    previous = shift;
  }
  return 0;
}

/** Whether every drawn line is still where it was. */
export function isUnmoved(drawn: readonly Line[], lines: ShownLines): boolean {
  return drawn.every(({ index, bookmark }) => lines.index.byId.holds(index, bookmark.id));
}
