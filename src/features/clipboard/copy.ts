import { discard } from '../../model/discard.js';
import { decimalMarkOf } from '../../model/meaning/locale.js';
import { pair } from '../../model/pair.js';
import { isPromiseLike } from '../../model/promise.js';
import { indexesIn, merged, sizeOf } from '../../model/span.js';
import type { DrawnGrid } from '../../render/drawn-grid.js';
import type { CellRange, FeatureHost } from '../feature.js';
import { writeClipboard } from './write.js';

/** A copy has to be made at once, inside its event. */
const MAX_COPIED = 250_000;

const MESSAGES = {
  copyTooLarge: (limit: string): string => `Nothing was copied: the limit is ${limit} cells.`,
  copyLoading: 'Nothing was copied: some of the cells have not loaded.',
};

/**
 * Puts shown cells on the clipboard as one table, without the lines that no range touches.
 * Returns false if there are none, or if it has refused and said why. Unless there are none, it
 * cancels the event.
 */
export function copyRanges(
  host: FeatureHost,
  ranges: readonly CellRange[],
  event: ClipboardEvent,
): boolean {
  if (!ranges.length || !event.clipboardData) return false;
  event.preventDefault();
  try {
    writeClipboard(event.clipboardData, readTable(host, ranges), decimalMarkOf(host.locale));
    return true;
  } catch (error) {
    // Errors are announced as well as reported.
    host.report(error);
    return false;
  }
}

function readTable(host: FeatureHost, ranges: readonly CellRange[]): unknown[][] {
  const messages = host.messages(MESSAGES);
  const spans = pair((axis) => merged(ranges.map((range) => range[axis])));
  if (sizeOf(spans.rows) * sizeOf(spans.columns) > MAX_COPIED) {
    throw new RangeError(messages.copyTooLarge(MAX_COPIED.toLocaleString(host.locale)));
  }
  const columns = indexesIn(spans.columns);
  const shownRows = indexesIn(spans.rows).filter(
    (row) => !host.grid.sizing.rows.headings?.hides(row),
  );
  const rows = new Map(shownRows.map((row) => [row, [] as unknown[]]));
  const places = new Map(columns.map((column, place) => [column, place]));
  for (const range of ranges) {
    for (const row of indexesIn([range.rows])) {
      const values = rows.get(row);
      if (!values) continue;
      for (const column of indexesIn([range.columns])) {
        const value = readCell(host.grid, row, column, messages.copyLoading);
        values[places.get(column) as number] = value;
      }
    }
  }
  return [...rows.values()].map((values) => columns.map((_, place) => values[place]));
}

function readCell(grid: DrawnGrid, row: number, column: number, notLoaded: string): unknown {
  const view = grid.viewAt(row, column);
  // A drawn cell knows what its promise gave.
  if (view?.state === 'ready') return view.item?.value;
  if (view?.state === 'error') throw view.error;
  if (view) throw new Error(notLoaded);
  const { source, lines } = grid.shown;
  const value = source.cell(lines.rows.at(row), lines.columns.at(column), row, column);
  if (!isPromiseLike(value)) return value;
  discard(value);
  throw new Error(notLoaded);
}
