import { countWhile } from './search.js';

/** Building the index costs as much as many scans, so the first few questions are scanned. */
const SCANS_BEFORE_INDEX = 4;

/** Equality as a Map has it: NaN is itself, and 0 is -0. */
export const sameKey = (a: unknown, b: unknown): boolean => a === b || Object.is(a, b);

/** Finds the lines of an axis by some key. The index is built when it is first needed. */
export class KeyIndex {
  readonly #length: () => number;
  readonly #keyAt: (index: number) => unknown;
  #byKey: Map<unknown, number | number[]> | undefined;
  #scans = 0;

  constructor(length: () => number, keyAt: (index: number) => unknown) {
    this.#length = length;
    this.#keyAt = keyAt;
  }

  /** Whether the line at `index` has this key. */
  holds(index: number, key: unknown): boolean {
    return index >= 0 && index < this.#length() && sameKey(this.#keyAt(index), key);
  }

  /** The indexes of all lines with this key, in order. */
  indexesOf(key: unknown): readonly number[] {
    if (this.#scans++ < SCANS_BEFORE_INDEX) return this.#scan(key);
    const found = (this.#byKey ??= this.#build()).get(key) ?? [];
    const indexes = typeof found === 'number' ? [found] : found;
    if (!indexes.length || this.holds(indexes[0], key)) return indexes;
    // The array has been changed in place since the index was built.
    this.#byKey = undefined;
    this.#scans = 0;
    return this.#scan(key);
  }

  /** The line with this key that is nearest to `hint`, or -1. `side` settles a tie. */
  nearest(key: unknown, hint: number, side: number): number {
    const indexes = this.indexesOf(key);
    const split = countWhile(indexes.length, (at) => indexes[at] < hint);
    const before = indexes[split - 1] ?? -Infinity;
    const after = indexes[split] ?? Infinity;
    const isBefore = hint - before === after - hint ? side < 0 : hint - before < after - hint;
    return indexes.length ? (isBefore ? before : after) : -1;
  }

  #scan(key: unknown): number[] {
    const indexes = [];
    for (let index = 0, length = this.#length(); index < length; index++) {
      if (sameKey(this.#keyAt(index), key)) indexes.push(index);
    }
    return indexes;
  }

  #build(): Map<unknown, number | number[]> {
    const byKey = new Map<unknown, number | number[]>();
    for (let index = 0, length = this.#length(); index < length; index++) {
      const key = this.#keyAt(index);
      const known = byKey.get(key);
      if (known === undefined) byKey.set(key, index);
      else if (typeof known === 'number') byKey.set(key, [known, index]);
      else known.push(index);
    }
    return byKey;
  }
}
