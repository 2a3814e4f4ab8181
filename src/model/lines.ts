import { checkAxis, isIndexed } from './check.js';
import type { AxisName, MatrixSource } from './source.js';
import { unwatched } from './originals.js';

/** The rows or the columns of a source, as long as they were when read. */
export interface Lines<T = unknown> {
  readonly length: number;
  /** Whether the axis may be walked. A lazy one may not. */
  readonly searchable?: boolean;
  at(index: number): T;
  keyOf(value: T): unknown;
  /**
   * The index of the key that is nearest to `hint`, or -1. A lazy axis is never walked: it is
   * asked only for `hint` and `hint + shift`.
   */
  find(key: unknown, hint: number, shift?: number): number;
}

/** The most lines that anything walks. */
export const MAX_WALKED = 5_000_000;

/** Marks a `{ length, at }` that stands for lines in memory, as a view's axis does. */
export const SEARCHABLE = /* @__PURE__ */ Symbol('searchable');

/** What each one-shot iterator gave, since it will not give it again. */
const drained = new WeakMap<object, readonly unknown[] | RangeError>();

export function readLines(source: MatrixSource, axis: AxisName): Lines {
  const given = unwatched(source[axis]);
  checkAxis(given, axis);
  const values = isIndexed(given) ? given : collect(given, axis);
  const { length } = values;
  const searchable = Array.isArray(values) || ArrayBuffer.isView(values) || SEARCHABLE in values;
  const keyMethod = source[axis === 'rows' ? 'rowKey' : 'columnKey'];

  const at = (index: number): unknown =>
    index >= 0 && index < length ? values.at(index) : undefined;
  const keyOf = (value: unknown): unknown => (keyMethod ? keyMethod.call(source, value) : value);

  function find(key: unknown, hint: number, shift = 0): number {
    // An array is not copied, so it may have shrunk since it was read.
    const end = Math.min(length, values.length);
    const holds = (index: number): boolean =>
      index >= 0 && index < end && sameKey(keyOf(values.at(index)), key);

    if (!searchable) {
      if (holds(hint)) return hint;
      return shift !== 0 && holds(hint + shift) ? hint + shift : -1;
    }
    const start = Math.max(0, Math.min(hint, end - 1));
    if (holds(start)) return start;
    // Of two equally near, take the one on the side that the lines moved to.
    const side = shift < 0 ? -1 : 1;
    for (let distance = 1; distance <= start || start + distance < end; distance++) {
      if (holds(start + side * distance)) return start + side * distance;
      if (holds(start - side * distance)) return start - side * distance;
    }
    return -1;
  }

  return { length, searchable, at, keyOf, find };
}

/** Equality as a Map has it: NaN is itself, and 0 is -0. */
export const sameKey = (a: unknown, b: unknown): boolean => a === b || Object.is(a, b);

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
