import type { ExactChange } from '../model/change.js';
import { MAX_WALKED, type Lines } from '../model/lines.js';
import type { Pair } from '../model/pair.js';
import type { AxisName, MatrixChange, MatrixSource } from '../model/source.js';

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
  isOutdatedBy?(change: ExactChange): boolean;
  /** The mapping after these lines changed, if moving them alone is enough. */
  withLinesMoved?(lines: ReadonlySet<number>): Mapping | undefined;
}

/** An axis without a mapping is shown as it is. */
export type Mappings = Partial<Pair<Mapping | undefined>>;

/** The length of an axis that is about to be walked. Throws if it is too long for that. */
export function walkableLength(input: Snapshot, axis: AxisName, verb: string): number {
  const { length } = input.lines[axis];
  if (length <= MAX_WALKED) return length;
  throw new RangeError(
    `Cannot ${verb} ${length.toLocaleString('en')} ${axis}: ` +
      `the limit is ${MAX_WALKED.toLocaleString('en')}. Let the source ${verb} them.`,
  );
}

/** Shows the source's lines at these indexes. */
export function listMapping(indexes: ArrayLike<number>, sourceLength: number): Mapping {
  let inverse: Int32Array | undefined;
  return {
    length: indexes.length,
    toSource: (index) => indexes[index] ?? -1,
    fromSource(sourceIndex): number {
      if (!inverse) {
        inverse = new Int32Array(sourceLength).fill(-1);
        for (let index = 0; index < indexes.length; index++) inverse[indexes[index]] = index;
      }
      return inverse[sourceIndex] ?? -1;
    },
  };
}

/** A source's change as its view has it; undefined if the view leaves that line out. */
export function shownChange(change: ExactChange, mappings: Mappings): MatrixChange | undefined {
  const shown = (axis: AxisName, index: number): number =>
    mappings[axis]?.fromSource(index) ?? index;

  if (change.type === 'line') {
    const index = shown(change.axis, change.index);
    return index < 0 ? undefined : { ...change, index };
  }
  const rowIndex = shown('rows', change.rowIndex);
  const columnIndex = shown('columns', change.columnIndex);
  return rowIndex < 0 || columnIndex < 0 ? undefined : { type: 'cell', rowIndex, columnIndex };
}
