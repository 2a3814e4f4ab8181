import { cellOfArrays } from '../model/arrays.js';
import { checkAxis, kindOf } from '../model/check.js';
import { createMatrix, type Matrix } from '../model/create-matrix.js';
import { readLines, SEARCHABLE } from '../model/lines.js';
import { AXES, type Pair } from '../model/pair.js';
import { range } from '../model/range.js';
import type { Axis, AxisName, MatrixSource } from '../model/source.js';

export interface ArrayOptions<R, C> {
  /** The row headers, in the order of the values. By default, the indexes. */
  readonly rows?: Axis<R>;
  /** The column headers, in the order of the values. By default, the indexes. */
  readonly columns?: Axis<C>;
}

/** The values are in memory, so these lines do not have the limits of a lazy axis. */
const indexesUpTo = (length: number): Axis<number> =>
  Object.freeze({ ...range(length), [SEARCHABLE]: true });

/** A source from a two-dimensional array, row by row. Edits are written into it. */
export function fromArray<
  V,
  R = number,
  C = number,
  Rows extends Axis<R> = Axis<R>,
  Columns extends Axis<C> = Axis<C>,
>(
  values: readonly ArrayLike<V>[],
  options: ArrayOptions<R, C> & { readonly rows?: Rows; readonly columns?: Columns } = {},
): Matrix<R, C, V | undefined, Rows, Columns> & Required<Pick<MatrixSource<R, C, V>, 'setCell'>> {
  checkValues(values);
  const headers: Partial<Pair<Axis<unknown>>> = { ...options };
  const count: Pair<() => number> = {
    rows: () => values.length,
    columns: () => values.reduce((widest, row) => Math.max(widest, row.length), 0),
  };

  const matrix = createMatrix<unknown, unknown, V | undefined>({
    rows: [],
    columns: [],
    cell: cellOfArrays(values),
    setCell(_row, _column, value, rowIndex, columnIndex): void {
      const row = values[rowIndex] ?? [];
      const written =
        Reflect.set(row, columnIndex, value) &&
        (row === values[rowIndex] || Reflect.set(values, rowIndex, row));
      if (!written) throw new TypeError(`The array is read-only at row index ${rowIndex}.`);
      this.notifyCell(rowIndex, columnIndex);
    },
  });

  for (const axis of AXES) {
    Object.defineProperty(matrix, axis, {
      get: (): Axis<unknown> => headers[axis] ?? indexesUpTo(count[axis]()),
      set(next: Axis<unknown>): void {
        checkAxis(next, axis);
        headers[axis] = next;
      },
    });
    if (headers[axis]) checkCovered(matrix, axis, count[axis]());
  }
  return matrix as unknown as ReturnType<typeof fromArray<V, R, C, Rows, Columns>>;
}

function checkValues(values: unknown): void {
  if (!Array.isArray(values)) {
    throw new TypeError(`fromArray() takes an array of rows, not ${kindOf(values)}.`);
  }
  const index = values.findIndex((row) => !Array.isArray(row) && !ArrayBuffer.isView(row));
  if (index < 0) return;
  const kind = kindOf(values[index]);
  const hint = kind === 'an object' ? ' For records, use fromRecords().' : '';
  throw new TypeError(`The row at index ${index} is ${kind}, not an array.${hint}`);
}

/** Too few headers would hide values without a word. */
function checkCovered(source: MatrixSource, axis: AxisName, needed: number): void {
  const { length } = readLines(source, axis);
  if (length < needed) {
    throw new RangeError(`The array has ${needed} ${axis}, but "${axis}" names only ${length}.`);
  }
}
