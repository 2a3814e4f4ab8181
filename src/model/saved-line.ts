/* How a saved state names a line, and finds it again in data that has changed since. */
import { Bookmark } from './bookmark.js';
import { GONE } from './identity.js';
import { KeyIndex } from './key-index.js';
import type { Lines } from './lines.js';
import { textOf } from './text.js';

export type PlainKey = string | number | boolean;

export const isPlainKey = (value: unknown): value is PlainKey =>
  typeof value === 'string' || typeof value === 'boolean' || Number.isFinite(value);

/** A value as JSON can hold it: itself, or else its text. */
export const plain = (value: unknown): PlainKey => (isPlainKey(value) ? value : textOf(value));

function savedKeyOf(lines: Lines, header: unknown): PlainKey {
  const own = lines.keyOf(header) as { id?: unknown; key?: unknown } | null | undefined;
  return plain(own?.id ?? own?.key ?? own);
}

const keyIndexes = /* @__PURE__ */ new WeakMap<Lines, KeyIndex>();

function keyIndexOf(lines: Lines): KeyIndex {
  const known = keyIndexes.get(lines);
  if (known) return known;
  const keyAt = (index: number): PlainKey => savedKeyOf(lines, lines.at(index));
  const made = new KeyIndex(() => lines.index.length, keyAt);
  keyIndexes.set(lines, made);
  return made;
}

/** A line that may not be in the data yet. Once it has been found, a bookmark follows it. */
export class SavedLine {
  #key: PlainKey;
  #index: number | undefined;
  #bookmark: Bookmark | undefined;

  constructor({ key, index }: { readonly key: PlainKey; readonly index?: number }) {
    this.#key = key;
    this.#index = index;
  }

  static at(lines: Lines, index: number): SavedLine {
    const line = new SavedLine({ key: savedKeyOf(lines, lines.at(index)), index });
    line.#bookmark = new Bookmark(lines, index);
    return line;
  }

  /** Its name as it was when it was last found. */
  get name(): { key: PlainKey; index?: number } {
    return { key: this.#key, ...(this.#index !== undefined && { index: this.#index }) };
  }

  /** Where the line is among these lines; negative if it is not there. */
  find(lines: Lines): number {
    let index = this.#bookmark?.find(lines) ?? GONE;
    if (index === GONE) {
      index = this.#findByKey(lines);
      if (index >= 0) this.#bookmark = new Bookmark(lines, index);
    }
    if (index < 0) return index;
    this.#key = savedKeyOf(lines, lines.at(index));
    return (this.#index = index);
  }

  /** A lazy axis is asked only where the line was. In a plain range, that is the key itself. */
  #findByKey(lines: Lines): number {
    const keys = keyIndexOf(lines);
    const key = this.#key;
    const hint = this.#index ?? (Number.isInteger(key) ? (key as number) : 0);
    if (keys.holds(hint, key)) return hint;
    return lines.searchable ? keys.nearest(key, hint, 0) : GONE;
  }
}
