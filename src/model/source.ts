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

/** Two axes and a function. Any object of this shape is a source, and is never modified. */
export interface MatrixSource<R = unknown, C = unknown, V = unknown> {
  readonly rows: Axis<R>;
  readonly columns: Axis<C>;
  cell(row: R, column: C, rowIndex: number, columnIndex: number): V | PromiseLike<V>;
  setCell?(
    row: R,
    column: C,
    value: V,
    rowIndex: number,
    columnIndex: number,
  ): void | PromiseLike<void>;
  /** A row's identity across changes; by default the header value itself. */
  rowKey?(row: R): unknown;
  /** A column's identity across changes; by default the header value itself. */
  columnKey?(column: C): unknown;
  /** Returns the function that ends the subscription. */
  subscribe?(listener: (change: MatrixChange) => void): () => void;
}
