// The class alone: nothing is registered until `DataMatrixElement.define()`.
export { DataMatrixElement } from './element/data-matrix.js';
export type { MatrixCommandDetail, MatrixErrorDetail, MatrixEventMap } from './element/events.js';
export type { MatrixMessages } from './features/messages.js';
export type { MatrixRenderers } from './element/renderers.js';
export type { MatrixFilter } from './features/settings.js';
export type { Converter } from './template/contract.js';
