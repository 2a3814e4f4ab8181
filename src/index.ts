import { DataMatrixElement } from './element.js';

export * from './element.js';
export * from './model.js';

DataMatrixElement.define();

declare global {
  interface HTMLElementTagNameMap {
    'data-matrix': DataMatrixElement;
  }
}
