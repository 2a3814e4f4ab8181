import { readLines } from '../model/lines.js';
import { pair, type Pair } from '../model/pair.js';
import type { Axis, AxisName, MatrixSource } from '../model/source.js';
import { relay } from '../views/relay.js';

/** The source with one or both axes replaced. */
export function withAxes(
  source: MatrixSource,
  axes: Pair<Axis<unknown> | undefined>,
): MatrixSource {
  const own = pair((axis) => (axes[axis] ? ownIndexes(source, axis) : undefined));
  const members = relay(source, (row, column, rowIndex, columnIndex) => [
    row,
    column,
    own.rows?.(row, rowIndex) ?? rowIndex,
    own.columns?.(column, columnIndex) ?? columnIndex,
  ]);
  return Object.assign(
    members,
    pair((axis) => axes[axis] ?? source[axis]),
  );
}

/** A source that reads by index is given the index that a header has on its own axis, if any. */
function ownIndexes(
  source: MatrixSource,
  axis: AxisName,
): (header: unknown, index: number) => number {
  const lines = readLines(source, axis);
  const found = new Map<number, number>();
  return (header, index) => {
    // The headers of a plain range are their own indexes.
    const shift = Number.isInteger(header) ? (header as number) - index : 0;
    const own = found.get(index) ?? lines.find(lines.keyOf(header), index, shift);
    // Only a search is worth remembering, and a lazy axis is never searched.
    if (lines.searchable && lines.length) found.set(index, own);
    return own < 0 ? index : own;
  };
}
