import { AXES } from './pair.js';
import type { Axis, AxisName, IndexedAxis, MatrixSource } from './source.js';

const OPTIONAL_METHODS = ['setCell', 'rowKey', 'columnKey', 'subscribe'];

/** Names the kind of a value, for error messages. */
export function kindOf(value: unknown): string {
  if (value === null || value === undefined) return String(value);
  if (Array.isArray(value)) return 'an array';
  if (value instanceof Promise) return 'a promise (await it first)';
  return typeof value === 'object' ? 'an object' : `a ${typeof value}`;
}

export const isIndexed = <T>(axis: Axis<T>): axis is IndexedAxis<T> =>
  'length' in axis && typeof (axis as IndexedAxis<T>).at === 'function';

export function checkLength(length: unknown, owner: string): void {
  if (Number.isSafeInteger(length) && (length as number) >= 0) return;
  const found = typeof length === 'number' ? length : kindOf(length);
  throw new RangeError(`The length of ${owner} must be a whole number from 0, not ${found}.`);
}

export function checkAxis(value: unknown, axis: AxisName): asserts value is Axis<unknown> {
  if (typeof value === 'object' && value !== null) {
    const candidate = value as Axis<unknown>;
    if (isIndexed(candidate)) return checkLength(candidate.length, `"${axis}"`);
    if (Symbol.iterator in candidate) return;
  }
  const hint = typeof value === 'number' ? ` For a count, use range(${value}).` : '';
  throw new TypeError(
    `"${axis}" must be an array, an iterable or { length, at }, not ${kindOf(value)}.${hint}`,
  );
}

export function checkSource(value: unknown): asserts value is MatrixSource {
  if (typeof value !== 'object' || !value || Array.isArray(value) || value instanceof Promise) {
    const hint = Array.isArray(value) ? ' Wrap it in fromArray() or fromRecords().' : '';
    throw new TypeError(
      `A source must be an object with rows, columns and cell, not ${kindOf(value)}.${hint}`,
    );
  }
  const source = value as Record<string, unknown>;
  // Read once: an axis may be a getter that does real work.
  const required = { rows: source.rows, columns: source.columns, cell: source.cell };
  const missing = Object.entries(required).filter(([, member]) => member === undefined);
  if (missing.length > 0) {
    throw new TypeError(`The source lacks ${missing.map(([name]) => `"${name}"`).join(' and ')}.`);
  }
  for (const axis of AXES) checkAxis(required[axis], axis);
  for (const name of ['cell', ...OPTIONAL_METHODS.filter((method) => source[method])]) {
    if (typeof source[name] !== 'function') {
      throw new TypeError(
        `The source's "${name}" must be a function, not ${kindOf(source[name])}.`,
      );
    }
  }
}
