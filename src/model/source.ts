/** An axis that is read by index and never walked, so it can be of any length. */
export interface IndexedAxis<T> {
  readonly length: number;
  at(index: number): T | undefined;
}

/** The header values of the rows, or of the columns. */
export type Axis<T> = Iterable<T> | IndexedAxis<T>;

export type AxisName = 'rows' | 'columns';

/** What a source tells its listeners. A line is a row or a column. */
export type MatrixChange =
  | { readonly type: 'all' }
  | { readonly type: 'line'; readonly axis: AxisName; readonly index: number }
  | { readonly type: 'cell'; readonly rowIndex: number; readonly columnIndex: number };

/** Orders one axis by the cells of a line that crosses it; with no line named, by its headers. */
export interface SortKey {
  /** The crossing line's key, or its label. */
  readonly by?: unknown;
  /** The crossing line's index in the source. With `by`, it tells equal headers apart. */
  readonly index?: number;
  readonly descending?: boolean;
}

/** The keys that order each axis, the most significant first. */
export type MatrixSort = { readonly [Name in AxisName]?: readonly SortKey[] };

/** Two axes and a function. Any object of this shape is a source, and is never modified. */
export interface MatrixSource<R = unknown, C = unknown, V = unknown> {
  readonly rows: Axis<R>;
  readonly columns: Axis<C>;
  /** What the corner shows. */
  readonly corner?: unknown;
  /** While true, an empty axis shows as loading rather than as empty. */
  readonly loading?: boolean;
  cell(row: R, column: C, rowIndex: number, columnIndex: number): V | PromiseLike<V>;
  setCell?(
    row: R,
    column: C,
    value: V,
    rowIndex: number,
    columnIndex: number,
  ): void | PromiseLike<void>;
  /** Whether this one cell refuses edits, in a source that has `setCell`. */
  isReadOnly?(row: R, column: C, rowIndex: number, columnIndex: number): boolean;
  /** The value to edit, where `cell` gives only a summary of it. */
  editValue?(row: R, column: C, rowIndex: number, columnIndex: number): V | PromiseLike<V>;
  /** The values that a cell may take. With undefined, it may take any. */
  choices?(row: R, column: C, rowIndex: number, columnIndex: number): readonly V[] | undefined;
  /** A row's identity across changes; by default the header value itself. */
  rowKey?(row: R): unknown;
  /** A column's identity across changes; by default the header value itself. */
  columnKey?(column: C): unknown;
  /** The groups that a row is in, outermost first. Neighbours with equal groups share a header. */
  rowGroups?(row: R): readonly unknown[];
  /** The groups that a column is in, outermost first. */
  columnGroups?(column: C): readonly unknown[];
  /** The same data in another order, for a source that sorts better than by reading every cell. */
  sortedBy?(sort: MatrixSort): MatrixSource<R, C, V>;
  /** Returns the function that ends the subscription. */
  subscribe?(listener: (change: MatrixChange) => void): () => void;
}
