import type { Lines } from '../model/lines.js';
import type { Pair } from '../model/pair.js';
import type { MatrixChange, MatrixSource } from '../model/source.js';

/** A source, with its axes as they were when read. */
export interface Snapshot {
  readonly source: MatrixSource;
  readonly lines: Pair<Lines>;
}

/** Which lines of an axis a view shows, and in what order. */
export interface Mapping {
  readonly length: number;
  toSource(index: number): number;
  /** -1 for a line that is left out. */
  fromSource(index: number): number;
  /** Whether this change, in the source's indexes, calls for a new mapping. */
  isOutdatedBy?(change: Exclude<MatrixChange, { type: 'all' }>): boolean;
}

/** An axis without a mapping is shown as it is. */
export type Mappings = Partial<Pair<Mapping | undefined>>;
