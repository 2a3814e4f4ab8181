import type { MatrixSource } from './source.js';

type Rows = readonly (ArrayLike<unknown> | undefined)[];
type Cell<V> = (row: unknown, column: unknown, rowIndex: number, columnIndex: number) => V;

const arrays = /* @__PURE__ */ new WeakMap<object, Rows>();

/** A `cell` that reads arrays by its indexes. Whoever needs every cell may read those instead. */
export function cellOfArrays<V>(rows: readonly ArrayLike<V>[]): Cell<V | undefined> {
  const cell: Cell<V | undefined> = (_row, _column, rowIndex, columnIndex) =>
    rows[rowIndex]?.[columnIndex];
  arrays.set(cell, rows);
  return cell;
}

/** The arrays behind a source, if its `cell` does nothing but read them. */
export const arraysOf = ({ cell }: MatrixSource): Rows | undefined => arrays.get(cell);
