/* What the slices of a saved state have in common. Their input may be anything. */
import { kindOf } from '../model/check.js';
import { AXES, pair, type Pair } from '../model/pair.js';
import { isPlainKey } from '../model/saved-line.js';
import type { ByAxis, LineName } from './state.js';

type Fields = Readonly<Record<string, unknown>>;

export const isObject = (value: unknown): value is Fields =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

export const isIndex = (value: unknown): value is number =>
  Number.isSafeInteger(value) && (value as number) >= 0;

/** Whether a member is left out, or passes a test. */
export const isOptional = (value: unknown, test: (value: unknown) => boolean): boolean =>
  value === undefined || test(value);

export const isLineName = (value: unknown): value is LineName =>
  isObject(value) && isPlainKey(value.key) && isOptional(value.index, isIndex);

/** Reads a slice that has a list for each axis. Throws if any entry is not valid. */
export function readByAxis<T>(saved: unknown = {}, isValid: (entry: Fields) => boolean): Pair<T[]> {
  if (!isObject(saved)) throw new TypeError(`It must be { rows, columns }, not ${kindOf(saved)}.`);
  return pair((axis) => {
    const list = saved[axis] ?? [];
    if (!Array.isArray(list)) throw new TypeError(`"${axis}" must be a list, not ${kindOf(list)}.`);
    const at = list.findIndex((entry) => !isObject(entry) || !isValid(entry));
    if (at < 0) return list;
    throw new TypeError(`${axis}[${at}] is not valid: ${JSON.stringify(list[at]).slice(0, 100)}`);
  });
}

/** Leaves out an axis whose list is empty. If both are, there is no slice. */
export function writeByAxis<T>(lists: Pair<readonly T[]>): ByAxis<T> | undefined {
  const axes = AXES.filter((axis) => lists[axis].length);
  return axes.length ? Object.fromEntries(axes.map((axis) => [axis, lists[axis]])) : undefined;
}
