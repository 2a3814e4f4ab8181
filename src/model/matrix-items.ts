import { checkSource } from './check.js';
import type { ItemKind, MatrixItem } from './item.js';
import { readLines } from './lines.js';
import { pair } from './pair.js';
import type { MatrixSource } from './source.js';

const NO_LINE = -1;

/**
 * Lazily yields the corner, the column headers, the row headers, then the cells row by row.
 * A cell that the source gives as a promise has that promise as its value.
 */
export function* matrixItems<R, C, V>(
  source: MatrixSource<R, C, V>,
): Generator<MatrixItem<R, C, V | PromiseLike<V>>, void> {
  checkSource(source);
  const { rows, columns } = pair((axis) => readLines(source, axis));

  function item(kind: ItemKind, rowIndex: number, columnIndex: number): MatrixItem<R, C, V> {
    const row = rows.at(rowIndex) as R;
    const column = columns.at(columnIndex) as C;
    const header = kind === 'corner' ? source.corner : kind === 'row-header' ? row : column;
    return {
      kind,
      value: kind === 'cell' ? source.cell(row, column, rowIndex, columnIndex) : header,
      row,
      column,
      rowIndex,
      columnIndex,
      gridRow: rowIndex + 1,
      gridColumn: columnIndex + 1,
    } as MatrixItem<R, C, V>;
  }

  yield item('corner', NO_LINE, NO_LINE);
  for (let column = 0; column < columns.length; column++) {
    yield item('column-header', NO_LINE, column);
  }
  for (let row = 0; row < rows.length; row++) yield item('row-header', row, NO_LINE);
  for (let row = 0; row < rows.length; row++) {
    for (let column = 0; column < columns.length; column++) yield item('cell', row, column);
  }
}
