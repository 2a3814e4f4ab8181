// The class alone: nothing is registered until `DataMatrixElement.define()`.
export type {
  MatrixActivateDetail,
  MatrixCellEdit,
  MatrixCommandDetail,
  MatrixEditDetail,
  MatrixErrorDetail,
  MatrixEventMap,
  MatrixRenderDetail,
  MatrixReorderDetail,
  MatrixSelectDetail,
  MatrixSortDetail,
  MatrixStateDetail,
  SlottedItem,
} from './api/events.js';
export type { MatrixMessages } from './api/messages.js';
export type { AxisSwitch, MatrixFilter, MatrixRange, MatrixSelection } from './api/options.js';
export type { MatrixRenderers } from './api/renderers.js';
export type { MatrixState } from './api/state.js';
export { DataMatrixElement } from './element/data-matrix.js';
export type { Converter } from './template/contract.js';
