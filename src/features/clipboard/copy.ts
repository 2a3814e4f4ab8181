import { discard } from '../../model/discard.js';
import { pair } from '../../model/pair.js';
import { isPromiseLike } from '../../model/promise.js';
import { indexesIn, merged, sizeOf } from '../../model/span.js';
import type { DrawnGrid } from '../../render/drawn-grid.js';
import { guard } from '../../sources/csv/guard.js';
import { decimalMarkOf, type DecimalMark } from '../../sources/csv/numbers.js';
import { joinRows } from '../../sources/csv/split.js';
import type { CellRange, FeatureHost } from '../feature.js';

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
    const mark = decimalMarkOf(host.locale);
    const table = readTable(host, ranges, mark);
    event.clipboardData.setData('text/plain', toText(table));
    event.clipboardData.setData('text/html', toHtml(table, mark));
    return true;
  } catch (error) {
    // Errors are announced as well as reported.
    host.report(error);
    return false;
  }
}

/** The decimal mark of the matrix that made a copy. Undefined if something else made it. */
export function copiedMark(data: DataTransfer): DecimalMark | undefined {
  const found = /<table [^>]*data-decimal-mark="([.,])"/.exec(data.getData('text/html'));
  return found?.[1] as DecimalMark | undefined;
}

function readTable(host: FeatureHost, ranges: readonly CellRange[], mark: DecimalMark): string[][] {
  const messages = host.messages(MESSAGES);
  const spans = pair((axis) => merged(ranges.map((range) => range[axis])));
  if (sizeOf(spans.rows) * sizeOf(spans.columns) > MAX_COPIED) {
    throw new RangeError(messages.copyTooLarge(MAX_COPIED.toLocaleString(host.locale)));
  }
  const columns = indexesIn(spans.columns);
  const rows = new Map(indexesIn(spans.rows).map((row) => [row, [] as string[]]));
  const places = new Map(columns.map((column, place) => [column, place]));
  for (const range of ranges) {
    for (const row of indexesIn([range.rows])) {
      const texts = rows.get(row) as string[];
      for (const column of indexesIn([range.columns])) {
        const value = readCell(host.grid, row, column, messages.copyLoading);
        texts[places.get(column) as number] =
          typeof value === 'number' ? guard(value).replace('.', mark) : guard(value);
      }
    }
  }
  return [...rows.values()].map((texts) => columns.map((_, place) => texts[place] ?? ''));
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

function toText(table: string[][]): string {
  const text = joinRows(table, '\t');
  // A last line that is empty counts only if it is ended.
  return text === '' || text.endsWith('\n') ? `${text}\n` : text;
}

function toHtml(table: string[][], mark: DecimalMark): string {
  // Without the style, Excel starts a new row at a line break.
  const cell = (text: string): string =>
    `<td>${text
      .replace(/[&<>]/g, (sign) => `&#${sign.charCodeAt(0)};`)
      .replace(/\r\n?|\n/g, '<br style="mso-data-placement:same-cell">')}</td>`;
  const rows = table.map((row) => `<tr>${row.map(cell).join('')}</tr>`);
  return `<table data-decimal-mark="${mark}">${rows.join('')}</table>`;
}
