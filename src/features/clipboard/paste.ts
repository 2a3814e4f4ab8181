import { pair } from '../../model/pair.js';
import { unguard } from '../../table/csv/guard.js';
import type { CellInput, CellRange, EditService, FeatureHost } from '../feature.js';
import { readClipboard } from './read.js';

const MESSAGES = { pasteClipped: 'What lies past the edge of the matrix was not pasted.' };

/**
 * One value fills the ranges. A table starts at the first cell of the last range, and is repeated
 * along each axis on which that range is a whole number of times as long.
 */
export function paste(
  host: FeatureHost,
  edits: EditService,
  ranges: readonly CellRange[],
  data: DataTransfer,
): void {
  const { rows: table, mark: decimalMark } = readClipboard(data);
  const inputAt = (row: number, column: number): CellInput | undefined => {
    const cell = table[row]?.[column];
    if (!cell) return undefined;
    const text = unguard(cell.text);
    // A date can be changed, so cells must not share one.
    const value = cell.value instanceof Date ? new Date(cell.value) : cell.value;
    return { text, value: typeof value === 'string' ? text : value, decimalMark };
  };
  const width = table.reduce((widest, row) => Math.max(widest, row.length), 0);
  const size = { rows: table.length, columns: width };
  if (size.rows * size.columns <= 1) return edits.fill(ranges, () => inputAt(0, 0));

  const target = ranges[ranges.length - 1];
  const { shown, sizing } = host.grid;
  let isClipped = false;
  const range = pair((axis) => {
    const { start, end } = target[axis];
    const { length } = shown.lines[axis];
    // People select a whole column, or everything, just to say where a paste starts.
    if (end - start < length && (end - start) % size[axis] === 0) return { start, end };
    let needed = start + size[axis];
    for (let at = start; at < needed; at++) if (sizing[axis].headings?.hides(at)) needed++;
    isClipped ||= needed > length;
    return { start, end: Math.min(needed, length) };
  });
  // A collapsed section is not filled, so the rows are counted as they are asked for.
  const places = new Map<number, number>();
  edits.fill([range], (row, column) => {
    const place = places.get(row) ?? places.size;
    places.set(row, place);
    return inputAt(place % size.rows, (column - range.columns.start) % size.columns);
  });
  if (isClipped) {
    host.report(new RangeError(host.messages(MESSAGES).pasteClipped));
  }
}
