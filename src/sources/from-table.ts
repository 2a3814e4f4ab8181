import { kindOf } from '../model/check.js';
import { createMatrix, type Matrix } from '../model/create-matrix.js';
import { withSpelling } from '../model/meaning/spelling.js';
import type { Axis, MatrixSource } from '../model/source.js';
import { finish, type Work } from '../model/work.js';
import { valueAt } from '../table/column.js';
import { ColumnTable, type Table } from '../table/table.js';
import { tableHeaders } from './table-headers.js';

export type TableSource = Matrix<unknown, unknown, unknown> &
  Required<Pick<MatrixSource, 'setCell'>> &
  Pick<MatrixSource, 'corner' | 'rowGroups' | 'columnGroups'>;

export function* tableSource(table: ColumnTable): Work<TableSource> {
  const { axes, members } = yield* tableHeaders(table);
  const { columns, headerColumns, length } = table;
  const holds = (rowIndex: number, columnIndex: number): boolean =>
    rowIndex < length && headerColumns + columnIndex < columns.length;
  const matrix = createMatrix<unknown, unknown, unknown, Axis<unknown>, Axis<unknown>>({
    ...axes,
    cell: (_row, _column, rowIndex, columnIndex) =>
      holds(rowIndex, columnIndex)
        ? valueAt(columns[headerColumns + columnIndex], rowIndex)
        : undefined,
    setCell(_row, _column, value, rowIndex, columnIndex): void {
      if (!holds(rowIndex, columnIndex)) throw new RangeError('This cell is outside the table.');
      table.set(headerColumns + columnIndex, rowIndex, value);
      this.notifyCell(rowIndex, columnIndex);
    },
  });
  const textHeaders = [...(axes.columns as Iterable<unknown>)].filter((_, at) =>
    table.textColumns.has(at + headerColumns),
  );
  const spelling = { ...table.spelling, textHeaders };
  return withSpelling(Object.assign(matrix, members), spelling) as TableSource;
}

/** An editable source from a table that `loadTable` gave. Edits are written into the table. */
export function fromTable(table: Table): TableSource {
  if (table instanceof ColumnTable) return finish(tableSource(table));
  throw new TypeError(`fromTable() takes a table from loadTable(), not ${kindOf(table)}.`);
}
