import type { IndexedAxis, MatrixSource } from '../model/source.js';
import type { TableField } from '../table/table.js';
import type { Description, PivotOptions } from './description.js';
import type { PivotHeader } from './lines.js';

type AnyRecord = Record<string, unknown>;

/** The headers and cells of a pivot, whichever engine worked them out. */
export interface PivotCells<T = AnyRecord, V = number> extends MatrixSource<
  PivotHeader,
  PivotHeader,
  V | null
> {
  readonly rows: readonly PivotHeader[];
  readonly columns: readonly PivotHeader[];
  /** The names of the row fields. */
  readonly corner: string;
  /** What it shows, with the defaults filled in. */
  readonly options: Description<T, V>;
  /** Null where there is no value. */
  cell(row: PivotHeader, column: PivotHeader): V | null;
}

/** A source that `pivot-controls` can change. */
export interface PivotSource<T = AnyRecord, V = number> extends PivotCells<T, V> {
  readonly fields: readonly TableField[];
  /** What was left out, or may be a slip in the data, in sentences. */
  readonly warnings?: readonly string[];
  /** Another pivot of the same records. */
  pivotedBy(
    options: PivotOptions<T, V>,
    signal?: AbortSignal,
  ): PivotSource<T, V> | Promise<PivotSource<T, V>>;
  /** The different values of a field, for a filter. A list of over 1,000 may be incomplete. */
  valuesOf?(field: string, signal?: AbortSignal): unknown[] | Promise<unknown[]>;
  /** The records behind a cell. */
  records?(row: PivotHeader, column: PivotHeader): T[] | Promise<T[]>;
  /** The same, with each made only when it is read. */
  lazyRecords?(row: PivotHeader, column: PivotHeader): IndexedAxis<T>;
}
