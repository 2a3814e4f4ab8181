/* Which part of a matrix one search looks through. */
import { isPartlyLoaded } from '../../model/lines.js';
import { AXES, pair, type Pair } from '../../model/pair.js';
import type { Span } from '../../model/span.js';
import type { Snapshot } from '../../views/mapping.js';

const MAX_CELLS = 25_000_000;

/** A lazy axis may be of any length, and its cells costly. */
const MAX_LAZY_CELLS = 2_000_000;

/** Each block of these is a request to a server. */
const MAX_REMOTE_CELLS = 10_000;

export type Region = Pair<Span>;

export const isRemote = ({ lines }: Snapshot): boolean =>
  AXES.some((axis) => isPartlyLoaded(lines[axis]));

/** How many lines of each axis a search may take in. */
function extentOf(input: Snapshot): Pair<number> {
  const { rows, columns } = input.lines;
  const inMemory = rows.searchable && columns.searchable ? MAX_CELLS : MAX_LAZY_CELLS;
  const cells = isRemote(input) ? MAX_REMOTE_CELLS : inMemory;
  const side = Math.floor(Math.max(Math.sqrt(cells), cells / (rows.length || 1)));
  const width = Math.min(columns.length, side);
  return { rows: Math.min(rows.length, Math.floor(cells / (width || 1))), columns: width };
}

/** The whole matrix if that is within the limits, and otherwise a part that begins at `origin`. */
export function regionFrom(input: Snapshot, origin: Pair<number>): Region {
  const extent = extentOf(input);
  return pair((axis) => {
    const start = Math.max(0, Math.min(origin[axis], input.lines[axis].length - extent[axis]));
    return { start, end: start + extent[axis] };
  });
}

/** The part that follows one: further down, then in the next columns, and at last the first again. */
export function regionAfter(input: Snapshot, { rows, columns }: Region): Region {
  const { lines } = input;
  const extent = extentOf(input);
  const origin =
    rows.end < lines.rows.length
      ? { rows: rows.end, columns: columns.start }
      : { rows: 0, columns: columns.end < lines.columns.length ? columns.end : 0 };
  return pair((axis) => ({
    start: origin[axis],
    end: Math.min(lines[axis].length, origin[axis] + extent[axis]),
  }));
}
