import { AXES, pair } from '../../model/pair.js';
import { unguard } from '../../sources/csv/guard.js';
import { splitRows } from '../../sources/csv/split.js';
import type { CellInput, CellRange, EditService, FeatureHost } from '../feature.js';
import { copiedMark } from './copy.js';

const MESSAGES = { pasteClipped: 'What lies past the edge of the matrix was not pasted.' };

/** One value fills the ranges. A table starts at the first cell of the last range. */
export function paste(
  host: FeatureHost,
  edits: EditService,
  ranges: readonly CellRange[],
  data: DataTransfer,
): void {
  // The matrix that it came from may have another locale.
  const decimalMark = copiedMark(data);
  const table = readTable(data.getData('text/plain'));
  const inputAt = (row: number, column: number): CellInput | undefined => {
    const text = table[row]?.[column];
    return text === undefined ? undefined : { text: unguard(text), decimalMark };
  };
  const width = table.reduce((widest, row) => Math.max(widest, row.length), 0);
  const size = { rows: table.length, columns: width };
  if (size.rows * size.columns <= 1) return edits.fill(ranges, () => inputAt(0, 0));

  const start = pair((axis) => ranges[ranges.length - 1][axis].start);
  const range = pair((axis) => ({
    start: start[axis],
    end: Math.min(start[axis] + size[axis], host.grid.shown.lines[axis].length),
  }));
  edits.fill([range], (row, column) => inputAt(row - start.rows, column - start.columns));
  if (AXES.some((axis) => range[axis].end < start[axis] + size[axis])) {
    host.report(new RangeError(host.messages(MESSAGES).pasteClipped));
  }
}

/** Spreadsheets do not quote outer spaces, so noncharacters hide them from the trimming. */
function readTable(text: string): string[][] {
  const hidden = text.replaceAll(' ', '\ufdd0').replaceAll('\xa0', '\ufdd1');
  return splitRows(hidden, '\t').map((row) =>
    row.map((field) => field.replaceAll('\ufdd0', ' ').replaceAll('\ufdd1', '\xa0')),
  );
}
