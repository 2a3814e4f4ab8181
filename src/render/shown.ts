import type { Lines } from '../model/lines.js';
import type { Pair } from '../model/pair.js';
import type { MatrixSource } from '../model/source.js';

/** One axis as it is shown, and the way between it and the user's source. */
export interface ShownLines extends Lines {
  sourceIndex(index: number): number;
  /** Where the line with this key, last seen at `sourceIndex`, is shown now; -1 if it is not. */
  locate(key: unknown, sourceIndex: number): number;
}

/** The matrix as it is shown. It is replaced whenever an axis may have changed. */
export interface Shown {
  readonly source: MatrixSource;
  readonly lines: Pair<ShownLines>;
  /** The source's rows are shown as columns. Items still mean what the source meant. */
  readonly transposed: boolean;
  /** The same with all its pages. */
  unpaged?(): Shown;
}
