import { readLines } from '../../model/lines.js';
import { pair, type Pair } from '../../model/pair.js';
import type { Axis, AxisName, MatrixSource } from '../../model/source.js';

/** The source with one or both axes replaced. */
export function withAxes(
  source: MatrixSource,
  axes: Pair<Axis<unknown> | undefined>,
): MatrixSource {
  const own = pair((axis) => ownIndexes(source, axis, !!axes[axis]));
  return {
    rows: axes.rows ?? source.rows,
    columns: axes.columns ?? source.columns,
    cell: (row, column, r, c) => source.cell(row, column, own.rows(row, r), own.columns(column, c)),
    setCell:
      source.setCell &&
      ((row, column, value, r, c) =>
        source.setCell?.(row, column, value, own.rows(row, r), own.columns(column, c))),
    isReadOnly: (row, column, r, c) =>
      !!source.isReadOnly?.(row, column, own.rows(row, r), own.columns(column, c)),
    editValue:
      source.editValue &&
      ((row, column, r, c) =>
        source.editValue?.(row, column, own.rows(row, r), own.columns(column, c))),
    rowKey: source.rowKey?.bind(source),
    columnKey: source.columnKey?.bind(source),
  };
}

/** A source that reads by index is given the index that a header has on its own axis, if any. */
function ownIndexes(
  source: MatrixSource,
  axis: AxisName,
  replaced: boolean,
): (value: unknown, index: number) => number {
  if (!replaced) return (_value, index) => index;
  const lines = readLines(source, axis);
  const found = new Map<number, number>();
  return (value, index) => {
    const own = found.get(index) ?? lines.find(lines.keyOf(value), index);
    if (own < 0 && !lines.length) return index;
    found.set(index, own);
    return own < 0 ? index : own;
  };
}
