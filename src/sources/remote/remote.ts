import { kindOf } from '../../model/check.js';
import { GONE, withIdentities, type Identities } from '../../model/identity.js';
import { pair } from '../../model/pair.js';
import { range } from '../../model/range.js';
import type {
  AxisName,
  IndexedAxis,
  MatrixChange,
  MatrixSort,
  MatrixSource,
} from '../../model/source.js';
import { textOf } from '../../model/text.js';
import { Blocks, type Sort } from './blocks.js';
import { defaultKey, indexInPlaceId, placeId, type KeyOf } from './ids.js';
import type { Load } from './protocol.js';

/** A row or a column. Its `value` is the server's header, and undefined until that has come. */
export interface RemoteHeader<T = unknown> {
  readonly index: number;
  readonly value: T | undefined;
  readonly label: string;
}

export interface RemoteOptions<R = unknown, C = unknown, V = unknown> {
  /** Fetches one rectangle. */
  readonly load: Load<R, C, V>;
  /** Stores an edit, given the server's own headers. Without it, the matrix is read-only. */
  readonly save?: (edit: { row: R; column: C; value: V }) => unknown;
  /** What identifies a row, given the server's header. By default, its `id` or `key`, or itself. */
  readonly rowKey?: (row: R) => unknown;
  readonly columnKey?: (column: C) => unknown;
  /** The lines in one request: 64 rows and 32 columns by default. */
  readonly blockSize?: { readonly [Name in AxisName]?: number };
  /** How many blocks are kept: 100 by default. */
  readonly cacheSize?: number;
  readonly corner?: unknown;
}

export interface RemoteMatrix<R = unknown, C = unknown, V = unknown> extends MatrixSource<
  RemoteHeader<R>,
  RemoteHeader<C>,
  V
> {
  readonly rows: IndexedAxis<RemoteHeader<R>>;
  readonly columns: IndexedAxis<RemoteHeader<C>>;
  /** True until a reply has told the counts. */
  readonly loading: boolean;
  readonly corner?: unknown;
  sortedBy(sort: MatrixSort): RemoteMatrix<R, C, V>;
  subscribe(listener: (change: MatrixChange) => void): () => void;
  /** Says that the server's data has changed. What is shown, in any order, is loaded again. */
  invalidate(): void;
}

function positive(value: number, name: string): number {
  if (Number.isInteger(value) && value > 0) return value;
  throw new RangeError(`"${name}" must be a whole number from 1, not ${JSON.stringify(value)}.`);
}

/** A matrix that stays on a server, and is fetched block by block as it is read. */
export function remote<R, C, V>(options: RemoteOptions<R, C, V>): RemoteMatrix<R, C, V> {
  if (typeof options?.load !== 'function') {
    throw new TypeError(`remote() needs a function as "load", not ${kindOf(options?.load)}.`);
  }
  const { load, save, blockSize = {}, cacheSize = 100, corner } = options;
  if (typeof blockSize !== 'object') throw new TypeError('"blockSize" must be { rows, columns }.');
  const defaultSize = { rows: 64, columns: 32 };
  const size = pair((axis) =>
    positive(blockSize?.[axis] ?? defaultSize[axis], `blockSize.${axis}`),
  );
  const keyOf = pair(
    (axis) => (options[axis === 'rows' ? 'rowKey' : 'columnKey'] ?? defaultKey) as KeyOf,
  );
  const blocks = new Blocks(load, size, positive(cacheSize, 'cacheSize'), keyOf);
  let invalidations = 0;
  let saves = 0;

  function invalidate(): void {
    invalidations++;
    blocks.expire(() => true);
  }

  /** A line with no id, or whose header has yet to come, is known by its place for a while. */
  function identitiesOf(axis: AxisName, sort: Sort): Identities {
    // A saved edit can move lines only where the server sorts them.
    const order = (): string =>
      JSON.stringify([sort[axis], invalidations, sort[axis].length ? saves : 0]);
    return {
      idAt: (index) => blocks.idAt(axis, index, sort) ?? placeId(order(), index),
      indexOf(id): number {
        if (typeof id !== 'string') return GONE;
        const index = indexInPlaceId(id);
        if (index === undefined) return blocks.indexOf(axis, id, sort);
        return id === placeId(order(), index) && index < blocks.count(axis, sort) ? index : GONE;
      },
    };
  }

  const keyOn =
    (axis: AxisName) =>
    ({ value, index }: RemoteHeader): unknown =>
      (value == null ? undefined : keyOf[axis](value)) ?? index;

  function sortedBy(given: MatrixSort): RemoteMatrix<R, C, V> {
    const sort = pair((axis) => given[axis] ?? []);
    function lines<T>(axis: AxisName): IndexedAxis<RemoteHeader<T>> {
      const headers = range(blocks.count(axis, sort), (index) => {
        const value = blocks.header(axis, index, sort) as T | undefined;
        const label = textOf(value);
        return { index, value, label, toString: () => label };
      });
      return Object.freeze(withIdentities({ ...headers }, identitiesOf(axis, sort)));
    }
    const cell = (row: RemoteHeader, column: RemoteHeader): V | Promise<V> =>
      blocks.cell({ rows: row.index, columns: column.index }, sort) as V | Promise<V>;

    return {
      get rows() {
        return lines<R>('rows');
      },
      get columns() {
        return lines<C>('columns');
      },
      get loading() {
        return !blocks.counts;
      },
      corner,
      cell,
      rowKey: keyOn('rows'),
      columnKey: keyOn('columns'),
      subscribe: blocks.notifier.subscribe,
      sortedBy,
      invalidate,
      ...(save && {
        async setCell(row, column, value) {
          await save({ row: row.value as R, column: column.value as C, value });
          saves++;
          blocks.expire(() => true);
          // The edit is pending until its cell is back, so that the old value does not reappear.
          await Promise.allSettled([cell(row, column)]);
        },
      }),
    };
  }

  return sortedBy({});
}
