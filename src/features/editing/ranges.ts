/* Paste, cut and Delete. */
import { AXES, pair, type Pair } from '../../model/pair.js';
import type { Span } from '../../model/span.js';
import { unguard } from '../../sources/csv/guard.js';
import type { DecimalMark } from '../../sources/csv/numbers.js';
import { splitRows } from '../../sources/csv/split.js';
import { copiedMark, copyRanges, listenToClipboard } from '../clipboard.js';
import type { FeatureHost } from '../feature.js';
import { Cell } from './cell.js';
import type { History } from './history.js';
import { MESSAGES } from './messages.js';
import { kindOf, parse } from './values.js';
import type { Edit } from './writer.js';

const MAX_CELLS = 100_000;

type Range = Pair<Span>;

export const clear = (host: FeatureHost, history: History): boolean =>
  perform(host, history, (ranges) => fill(host, ranges, () => ''));

/** Returns the function that stops it. */
export function serveClipboard(host: FeatureHost, history: History): () => void {
  const isOn = (): boolean => host.element.editable && !host.disabled;
  return listenToClipboard(host, {
    cut: (event) => isOn() && copyRanges(host, targetRanges(host), event) && clear(host, history),
    paste: ({ clipboardData: data }) =>
      isOn() && data && perform(host, history, (ranges) => paste(host, ranges, data)),
  });
}

/** Returns whether there were cells to act on. */
function perform(host: FeatureHost, history: History, plan: (ranges: Range[]) => Edit[]): boolean {
  const ranges = targetRanges(host);
  try {
    if (ranges.length) history.perform(plan(ranges));
  } catch (error) {
    host.report(error);
  }
  return ranges.length > 0;
}

/** The selection, or else the active cell. */
function targetRanges(host: FeatureHost): Range[] {
  const selected = host.each('selectedRanges').flat();
  const { active } = host.grid;
  if (selected.length || active?.kind !== 'cell') return selected;
  return [pair((axis) => ({ start: active.place[axis], end: active.place[axis] + 1 }))];
}

/** Throws if there are too many. `textAt` takes shown indexes, and may leave a cell out. */
function fill(
  host: FeatureHost,
  ranges: readonly Range[],
  textAt: (row: number, column: number) => string | undefined,
  mark?: DecimalMark,
): Edit[] {
  const size = ({ start, end }: Span): number => end - start;
  if (ranges.reduce((sum, { rows, columns }) => sum + size(rows) * size(columns), 0) > MAX_CELLS) {
    throw new RangeError(host.messages(MESSAGES).editLimit(MAX_CELLS.toLocaleString(host.locale)));
  }
  // Ranges may overlap.
  const edits = new Map<string, Edit>();
  for (const range of ranges) {
    for (let rows = range.rows.start; rows < range.rows.end; rows++) {
      for (let columns = range.columns.start; columns < range.columns.end; columns++) {
        const text = textAt(rows, columns);
        if (text === undefined) continue;
        const cell = Cell.shownAt(host, { rows, columns });
        const make = (old: unknown): unknown =>
          parse(host, unguard(text), kindOf(host, cell, old), mark);
        edits.set(`${rows},${columns}`, { cell, make });
      }
    }
  }
  return [...edits.values()];
}

/** One value fills the ranges; a table starts at the first cell of the last range. */
function paste(host: FeatureHost, ranges: readonly Range[], data: DataTransfer): Edit[] {
  // The matrix that it came from may have another locale.
  const mark = copiedMark(data);
  const table = readTable(data.getData('text/plain'));
  const width = table.reduce((widest, row) => Math.max(widest, row.length), 0);
  const size = { rows: table.length, columns: width };
  if (size.rows * size.columns <= 1) return fill(host, ranges, () => table[0]?.[0], mark);

  const start = pair((axis) => ranges[ranges.length - 1][axis].start);
  const range = pair((axis) => ({
    start: start[axis],
    end: Math.min(start[axis] + size[axis], host.grid.shown.lines[axis].length),
  }));
  const edits = fill(host, [range], (r, c) => table[r - start.rows][c - start.columns], mark);
  if (AXES.some((axis) => range[axis].end < start[axis] + size[axis])) {
    host.report(new RangeError(host.messages(MESSAGES).pasteClipped));
  }
  return edits;
}

/** Spreadsheets do not quote outer spaces, so noncharacters hide them from the trimming. */
function readTable(text: string): string[][] {
  const hidden = text.replaceAll(' ', '\ufdd0').replaceAll('\xa0', '\ufdd1');
  return splitRows(hidden, '\t').map((row) =>
    row.map((field) => field.replaceAll('\ufdd0', ' ').replaceAll('\ufdd1', '\xa0')),
  );
}
