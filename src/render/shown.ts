import { Bookmark } from '../model/bookmark.js';
import { readLines, type Lines } from '../model/lines.js';
import { pair, type Pair } from '../model/pair.js';
import type { MatrixSource } from '../model/source.js';

/** One axis as it is shown, and the way between it and the user's source. */
export interface ShownLines extends Lines {
  sourceIndex(index: number): number;
  /** Remembers the line of the source that is shown at this index. */
  bookmark(index: number): Bookmark;
  /** Where a remembered line is shown now; negative if it is not. */
  locate(bookmark: Bookmark): number;
}

/** The matrix as it is shown. It is replaced whenever an axis may have changed. */
export interface Shown {
  readonly source: MatrixSource;
  readonly lines: Pair<ShownLines>;
  /** The source's rows are shown as columns. Items still mean what the source meant. */
  readonly transposed: boolean;
  /** The same with all its pages. */
  unpaged?(): Shown;
  /** The same with all its pages, and with every group open. */
  unfolded?(): Shown;
}

export const EMPTY_SOURCE: MatrixSource = { rows: [], columns: [], cell: () => undefined };

/** Reads a source's axes, to show them as they are. */
export function showAsIs(source: MatrixSource): Shown {
  const lines = pair((axis): ShownLines => {
    const own = readLines(source, axis);
    return {
      ...own,
      sourceIndex: (index) => index,
      bookmark: (index) => new Bookmark(own, index),
      locate: (bookmark) => bookmark.find(own),
    };
  });
  return { source, lines, transposed: false };
}
