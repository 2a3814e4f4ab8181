import { checkSource } from './check.js';
import { MatrixBase } from './matrix-base.js';
import type { Axis, MatrixChange, MatrixSource } from './source.js';

/** A `MatrixBase` whose axes keep their own types, so that an array still has `push`. */
export type Matrix<
  R = unknown,
  C = unknown,
  V = unknown,
  Rows extends Axis<R> = Axis<R>,
  Columns extends Axis<C> = Axis<C>,
> = { rows: Rows; columns: Columns } & MatrixBase<R, C, V> &
  Pick<MatrixSource<R, C, V>, 'setCell' | 'rowKey' | 'columnKey'>;

/**
 * Makes a `MatrixBase` from a plain object. Its members, including getters, are copied to the
 * matrix, and get the matrix as `this`.
 */
export function createMatrix<R, C, V, Rows extends Axis<R> = R[], Columns extends Axis<C> = C[]>(
  definition: MatrixSource<R, C, V> & { rows: Rows; columns: Columns } & ThisType<Matrix<R, C, V>>,
): Matrix<R, C, V, Rows, Columns> {
  checkSource(definition);
  if (!Object.hasOwn(definition, 'cell')) {
    throw new TypeError('createMatrix() takes a plain object. A class can extend MatrixBase.');
  }
  const matrix = Reflect.construct(MatrixBase, []) as Matrix<R, C, V, Rows, Columns>;
  for (const [name, member] of Object.entries(Object.getOwnPropertyDescriptors(definition))) {
    if (name === 'subscribe') continue;
    // The copy can change even if the definition is frozen.
    const writable = 'value' in member && { writable: true };
    Object.defineProperty(matrix, name, { ...member, ...writable, configurable: true });
  }
  if (definition.subscribe) alsoSubscribe(matrix, definition.subscribe);
  return matrix;
}

/** Lets listeners hear the definition's own `subscribe` as well as the matrix. */
function alsoSubscribe(matrix: MatrixBase, subscribe: MatrixBase['subscribe']): void {
  const ways = [matrix.subscribe, subscribe];
  matrix.subscribe = (listener: (change: MatrixChange) => void): (() => void) => {
    const endings = ways.map((way) => way.call(matrix, listener));
    return () => endings.forEach((end) => end());
  };
}
