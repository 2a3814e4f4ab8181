import { checkLength } from './check.js';
import type { IndexedAxis } from './source.js';

/** A lazy axis of any length. Its values are what `at` gives; by default, its indexes. */
export function range(length: number): IndexedAxis<number> & Iterable<number>;
export function range<T>(length: number, at: (index: number) => T): IndexedAxis<T> & Iterable<T>;
export function range(
  length: number,
  at: (index: number) => unknown = (index) => index,
): IndexedAxis<unknown> & Iterable<unknown> {
  checkLength(length, 'a range');
  return Object.freeze({
    length,
    at(index: number): unknown {
      const position = index < 0 ? index + length : index;
      return position >= 0 && position < length ? at(position) : undefined;
    },
    *[Symbol.iterator](): Generator<unknown> {
      for (let index = 0; index < length; index++) yield at(index);
    },
  });
}
