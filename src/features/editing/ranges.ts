import { isEmpty } from '../../model/compare.js';
import { sizeOf } from '../../model/span.js';
import type { CellRange, EditService, FeatureHost } from '../feature.js';
import { Cell } from './cell.js';
import { MESSAGES } from './messages.js';
import { guessKind, valueOf } from './values.js';
import type { Edit } from './writer.js';

const MAX_CELLS = 100_000;

/** The edits of a paste, a cut or a deletion. Throws if there are too many. */
export function editsIn(
  host: FeatureHost,
  ranges: readonly CellRange[],
  inputAt: Parameters<EditService['fill']>[1],
): Edit[] {
  const count = ranges.reduce(
    (sum, { rows, columns }) => sum + sizeOf([rows]) * sizeOf([columns]),
    0,
  );
  if (count > MAX_CELLS) {
    throw new RangeError(host.messages(MESSAGES).editLimit(MAX_CELLS.toLocaleString(host.locale)));
  }
  // Ranges may overlap.
  const edits = new Map<string, Edit>();
  // The first cell that is pasted into a blank column must not decide the kind of the others.
  const wereEmpty = new Set<string>();
  const keyOf = ({ bookmarks }: Cell): string =>
    `${bookmarks.rows.index},${bookmarks.columns.index}`;
  const wasEmpty = (cell: Cell): boolean => wereEmpty.has(keyOf(cell));
  for (const range of ranges) {
    for (let rows = range.rows.start; rows < range.rows.end; rows++) {
      if (host.grid.sizing.rows.headings?.hides(rows)) continue;
      for (let columns = range.columns.start; columns < range.columns.end; columns++) {
        const input = inputAt(rows, columns);
        if (!input) continue;
        const cell = Cell.shownAt(host, { rows, columns });
        const make = (old: unknown): unknown => {
          if (isEmpty(old)) wereEmpty.add(keyOf(cell));
          return valueOf(host, input, guessKind(host, cell, old, wasEmpty));
        };
        edits.set(`${rows},${columns}`, { cell, make, text: input.text });
      }
    }
  }
  return [...edits.values()];
}
