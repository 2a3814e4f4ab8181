import { kindOf } from '../model/check.js';

/** The name of a field, or a function that works a value out from a record. */
export type Accessor<T, V = unknown> = string | ((record: T) => V);

type Fields = Record<string, unknown>;

/** Whether every object seems to have this field, as with `constructor` and `__proto__`. */
const isBuiltIn = (name: string): boolean => name in Object.prototype;

export const readField = (record: object, name: string): unknown =>
  isBuiltIn(name) && !Object.hasOwn(record, name) ? undefined : (record as Fields)[name];

export function writeField(record: object, name: string, value: unknown): void {
  const written =
    isBuiltIn(name) && !Object.hasOwn(record, name)
      ? Reflect.defineProperty(record, name, {
          value,
          writable: true,
          enumerable: true,
          configurable: true,
        })
      : Reflect.set(record, name, value);
  if (!written) throw new TypeError(`The field "${name}" of this record is read-only.`);
}

/** Every field that some record has, in order of first appearance. */
export function fieldNames(records: readonly object[]): string[] {
  const names = new Set<string>();
  for (const record of records) for (const name of Object.keys(record)) names.add(name);
  return [...names];
}

export function checkRecords(records: unknown): void {
  if (!Array.isArray(records)) {
    throw new TypeError(`The records must be an array, not ${kindOf(records)}.`);
  }
  const index = records.findIndex((record) => typeof record !== 'object' || record === null);
  if (index >= 0) {
    throw new TypeError(
      `The record at index ${index} is ${kindOf(records[index])}, not an object.`,
    );
  }
}

/** A field's name as the records spell it. Refuses a field that none of them has. */
export function findField(name: string, option: string, records: readonly object[]): string {
  const has = (record: object): boolean =>
    isBuiltIn(name) ? Object.hasOwn(record, name) : name in record;
  if (records.length === 0 || records.some(has)) return name;
  const known = fieldNames(records);
  const matches = known.filter((field) => field.toLowerCase() === name.toLowerCase());
  if (matches.length === 1) return matches[0] as string;
  const list = known.map((field) => `"${field}"`).join(', ');
  throw new RangeError(`"${option}" names the unknown field "${name}". The fields are ${list}.`);
}

/** The function for an accessor. Refuses a field that none of the records has. */
export function readerFor<T extends object>(
  accessor: Accessor<T>,
  option: string,
  records: readonly T[],
): (record: T) => unknown {
  if (typeof accessor === 'function') return accessor;
  if (typeof accessor !== 'string') {
    throw new TypeError(`"${option}" must be a field name or a function, not ${kindOf(accessor)}.`);
  }
  const name = findField(accessor, option, records);
  // Decided here rather than for each of a million records.
  return isBuiltIn(name)
    ? (record) => readField(record, name)
    : (record) => (record as Fields)[name];
}
