// The class alone: nothing is registered until `DataMatrixElement.define()`.
export { DataMatrixElement } from './element/data-matrix.js';
export type {
  MatrixCellEdit,
  MatrixCommandDetail,
  MatrixErrorDetail,
  MatrixReorderDetail,
  MatrixEventMap,
  MatrixRenderDetail,
  SlottedItem,
} from './features/events.js';
export type { MatrixEditDetail } from './features/events.js';
export type { MatrixMessages } from './features/messages.js';
export type { MatrixRenderers } from './element/renderers.js';
export type { AxisSwitch, MatrixFilter } from './features/settings.js';
export type { Converter } from './template/contract.js';
export type { MatrixSortDetail } from './features/events.js';
export type { MatrixSelectDetail } from './features/events.js';
export type { MatrixRange, MatrixSelection } from './features/settings.js';
