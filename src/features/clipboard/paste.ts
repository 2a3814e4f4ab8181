import { AXES, pair } from '../../model/pair.js';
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
  const { lines } = host.grid.shown;
  const range = pair((axis) => {
    const { start, end } = target[axis];
    // People select a whole column, or everything, just to say where a paste starts.
    const repeats = end - start < lines[axis].length && (end - start) % size[axis] === 0;
    return { start, end: repeats ? end : Math.min(start + size[axis], lines[axis].length) };
  });
  edits.fill([range], (row, column) =>
    inputAt((row - range.rows.start) % size.rows, (column - range.columns.start) % size.columns),
  );
  if (AXES.some((axis) => range[axis].end < range[axis].start + size[axis])) {
    host.report(new RangeError(host.messages(MESSAGES).pasteClipped));
  }
}
