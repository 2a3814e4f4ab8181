import type { AxisName, MatrixSource } from './source.js';

export type GroupsOf = (header: unknown) => readonly unknown[];

/** How a source groups one axis; undefined if it does not. */
export function groupsOf(source: MatrixSource, axis: AxisName): GroupsOf | undefined {
  return source[axis === 'rows' ? 'rowGroups' : 'columnGroups']?.bind(source);
}
