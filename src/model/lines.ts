import { checkAxis, isIndexed } from './check.js';
import { createLineIndex, IDENTITIES, type Identities, type LineIndex } from './identity.js';
import { KeyIndex } from './key-index.js';
import { unwatched } from './originals.js';
import type { AxisName, MatrixSource } from './source.js';

/** The rows or the columns of a source, as many as there were when they were read. */
export interface Lines<T = unknown> {
  readonly length: number;
  /** Whether the axis may be walked. A lazy one may not. */
  readonly searchable: boolean;
  /** Whether the source names its lines, with `rowKey` or `columnKey`. */
  readonly hasKeys: boolean;
  readonly identities: Identities | undefined;
  readonly index: LineIndex;
  at(index: number): T;
  keyOf(header: T): unknown;
  /** What tells the line from all others. Giving its header saves reading that again. */
  idAt(index: number, header?: T): unknown;
  /**
   * The index of the key that is nearest to `hint`, or -1. A lazy axis is never walked: it is
   * asked only for `hint` and `hint + shift`.
   */
  find(key: unknown, hint: number, shift?: number): number;
  /** A copy that outlasts changes made in place. A lazy axis has none. */
  snapshot?(): LineIndex;
}

/** Whether the axis is fetched piece by piece, so that a line which is not found may still exist. */
export const isPartlyLoaded = (lines: Lines): boolean => !!lines.identities?.indexOf;

/** The most lines that anything walks. */
export const MAX_WALKED = 5_000_000;

/** Marks a `{ length, at }` that stands for lines in memory, as a view's axis does. */
export const SEARCHABLE = /* @__PURE__ */ Symbol.for('data-matrix.searchable');

/** What each one-shot iterator gave, since it will not give it again. */
const drained = new WeakMap<object, readonly unknown[] | RangeError>();

export function readLines(source: MatrixSource, axis: AxisName): Lines {
  const given = unwatched(source[axis]);
  checkAxis(given, axis);
  const values = isIndexed(given) ? given : collect(given, axis);
  const { length } = values;
  const searchable = Array.isArray(values) || ArrayBuffer.isView(values) || SEARCHABLE in values;
  const keyMethod = source[axis === 'rows' ? 'rowKey' : 'columnKey'];

  const identities = (values as { [IDENTITIES]?: Identities })[IDENTITIES];

  const at = (index: number): unknown =>
    index >= 0 && index < length ? values.at(index) : undefined;
  const keyOf = (header: unknown): unknown => (keyMethod ? keyMethod.call(source, header) : header);
  const idAt = (index: number, header?: unknown): unknown =>
    identities ? identities.idAt(index) : keyOf(header ?? at(index));
  // An array is not copied, so it may have shrunk since it was read.
  const remaining = (): number => Math.min(length, values.length);
  const index = createLineIndex(remaining, at, idAt);
  const byKey = identities ? new KeyIndex(remaining, (line) => keyOf(at(line))) : index.byId;

  function find(key: unknown, hint: number, shift = 0): number {
    if (byKey.holds(hint, key)) return hint;
    if (searchable) return byKey.nearest(key, hint, shift);
    return shift !== 0 && byKey.holds(hint + shift, key) ? hint + shift : -1;
  }

  let copy: LineIndex | undefined;
  function snapshot(): LineIndex {
    if (copy) return copy;
    const list = (read: (line: number) => unknown): unknown[] =>
      Array.from({ length: remaining() }, (_, line) => read(line));
    const headers = Array.isArray(values) ? values.slice(0, length) : list(at);
    const ids = identities && list(identities.idAt);
    return (copy = createLineIndex(
      () => headers.length,
      (line) => headers[line],
      (line) => (ids ? ids[line] : keyOf(headers[line])),
    ));
  }

  return {
    length,
    searchable,
    hasKeys: !!keyMethod,
    identities,
    index,
    at,
    keyOf,
    idAt,
    find,
    snapshot: searchable ? snapshot : undefined,
  };
}

function collect(iterable: Iterable<unknown>, axis: AxisName): readonly unknown[] {
  const iterator = iterable[Symbol.iterator]();
  const result = drained.get(iterator) ?? drain(iterator, axis);
  if ((iterator as unknown) === iterable) drained.set(iterator, result);
  if (result instanceof RangeError) throw result;
  return result;
}

function drain(iterator: Iterator<unknown>, axis: AxisName): unknown[] | RangeError {
  const values: unknown[] = [];
  for (let step = iterator.next(); !step.done; step = iterator.next()) {
    if (values.push(step.value) > MAX_WALKED) {
      iterator.return?.();
      return new RangeError(
        `"${axis}" yields more than ${MAX_WALKED.toLocaleString('en')} values. ` +
          'Use range() or { length, at } for an axis this long.',
      );
    }
  }
  return values;
}
