// The public names that need no DOM, for Node and workers as well as pages.
export { createMatrix, type Matrix } from './model/create-matrix.js';
export type {
  CellItem,
  ColumnHeaderItem,
  CornerItem,
  GroupItem,
  ItemKind,
  MatrixItem,
  RowHeaderItem,
} from './model/item.js';
export { MatrixBase } from './model/matrix-base.js';
export { matrixItems } from './model/matrix-items.js';
export { range } from './model/range.js';
export type {
  Axis,
  AxisName,
  IndexedAxis,
  MatrixChange,
  MatrixSort,
  MatrixSource,
  SortKey,
} from './model/source.js';
export type { PivotField, PivotMeasure } from './pivot/description.js';
export { pivot, type Pivot, type PivotHeader, type PivotOptions } from './pivot/pivot.js';
export type { PivotSource } from './pivot/source.js';
export { remotePivot, type PivotServer, type RemotePivot } from './pivot/remote-pivot.js';
export type { PivotReply, PivotRequest } from './pivot/reply.js';
export { fromCsv, parseCsv, type CsvInput } from './sources/csv/from-csv.js';
export { toArray } from './sources/csv/to-array.js';
export { toCsv } from './sources/csv/to-csv.js';
export { toHtml, type HtmlOptions } from './sources/export/to-html.js';
export { toXlsx } from './sources/export/to-xlsx.js';
export { fromArray, type ArrayOptions } from './sources/from-array.js';
export { fromMembership, type MembershipOptions } from './sources/from-membership.js';
export { fromRecords, type Field, type RecordsOptions } from './sources/from-records.js';
export { fromTable } from './sources/from-table.js';
export type { RecordMatrix } from './sources/record-matrix.js';
export type { RemoteReply, RemoteRequest } from './sources/remote/protocol.js';
export {
  remote,
  type RemoteHeader,
  type RemoteMatrix,
  type RemoteOptions,
} from './sources/remote/remote.js';
export type { TableInput } from './table/input.js';
export { loadTable } from './table/load-table.js';
export type { CsvOptions, TableOptions } from './table/options.js';
export type { Table, TableField } from './table/table.js';
export { clustered, type ClusterOptions } from './views/clustered.js';
export { filtered, type FilteredView, type FilterOptions } from './views/filtered.js';
export { grouped, type GroupOptions } from './views/grouped.js';
export type { MatrixView } from './views/live.js';
export { paged, type PagedView, type PageOptions } from './views/paged.js';
export { sorted, type SortOptions } from './views/sorted.js';
export { transposed } from './views/transposed.js';
