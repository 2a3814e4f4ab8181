import type { MatrixSource } from '../source.js';
import type { MeaningOptions } from './line.js';

export interface Spelling extends MeaningOptions {
  /** The headers of the columns that were asked to stay text. */
  readonly textHeaders?: readonly unknown[];
}

/** Under this key, a source that was read from a file tells how the file spells its values. */
const SPELLING = /* @__PURE__ */ Symbol('spelling');

/** So that a sort reads `1.234` or `3/4/2024` as a pivot of the same file does. */
export const withSpelling = <Source extends object>(source: Source, spelling: Spelling): Source =>
  Object.defineProperty(source, SPELLING, { value: Object.freeze(spelling) });

export const spellingOf = (source: MatrixSource): Spelling | undefined =>
  (source as { [SPELLING]?: Spelling })[SPELLING];
