import type { AxisName, MatrixChange } from './source.js';

/** A change that names its cell or its line. */
export type ExactChange = Exclude<MatrixChange, { type: 'all' }>;

/** A hand-written source may call its listener with nothing, or with its store's state. */
export const isExact = (change: MatrixChange | undefined): change is ExactChange =>
  change?.type === 'cell' || change?.type === 'line';

/** The one line of this axis that a change touches; undefined if it crosses them all. */
export function changedLine(change: ExactChange, axis: AxisName): number | undefined {
  if (change.type === 'cell') return axis === 'rows' ? change.rowIndex : change.columnIndex;
  return change.axis === axis ? change.index : undefined;
}
