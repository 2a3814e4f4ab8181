export type ItemKind =
  'corner' | 'column-header' | 'row-header' | 'cell' | 'column-group' | 'row-group';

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

export type CornerItem = Item<'corner', undefined, undefined, unknown>;
export type ColumnHeaderItem<C = unknown> = Item<'column-header', undefined, C, C>;
export type RowHeaderItem<R = unknown> = Item<'row-header', R, undefined, R>;
export type CellItem<R = unknown, C = unknown, V = unknown> = Item<'cell', R, C, V>;

/** The header that spans a group of lines. Its value is the group. */
export interface GroupItem<Kind extends ItemKind = 'column-group' | 'row-group'> extends Item<
  Kind,
  undefined,
  undefined,
  unknown
> {
  readonly group: {
    /** The groups around it, outermost first, and then itself. */
    readonly path: readonly unknown[];
    /** From 0, the outermost. */
    readonly level: number;
    /** How many of its lines are shown. */
    readonly span: number;
    readonly collapsed: boolean;
  };
}

/** One box of the matrix. */
export type MatrixItem<R = unknown, C = unknown, V = unknown> =
  | CornerItem
  | ColumnHeaderItem<C>
  | RowHeaderItem<R>
  | CellItem<R, C, V>
  | GroupItem<'column-group'>
  | GroupItem<'row-group'>;
