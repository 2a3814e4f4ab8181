export type ItemKind = 'corner' | 'column-header' | 'row-header' | 'cell';

interface Item<Kind extends ItemKind, R, C, V> {
  readonly kind: Kind;
  readonly value: V;
  readonly row: R;
  readonly column: C;
  /** The row's index in the source, from 0; -1 where the item has no row. */
  readonly rowIndex: number;
  /** The column's index in the source, from 0; -1 where the item has no column. */
  readonly columnIndex: number;
  /** Where the item is shown, from 0, with the headers in track 0. */
  readonly gridRow: number;
  readonly gridColumn: number;
}

export type CornerItem = Item<'corner', undefined, undefined, undefined>;
export type ColumnHeaderItem<C = unknown> = Item<'column-header', undefined, C, C>;
export type RowHeaderItem<R = unknown> = Item<'row-header', R, undefined, R>;
export type CellItem<R = unknown, C = unknown, V = unknown> = Item<'cell', R, C, V>;

/** One box of the matrix. */
export type MatrixItem<R = unknown, C = unknown, V = unknown> =
  CornerItem | ColumnHeaderItem<C> | RowHeaderItem<R> | CellItem<R, C, V>;
