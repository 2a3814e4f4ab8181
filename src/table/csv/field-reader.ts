import type { DecimalMark } from '../../model/meaning/locale.js';
import { createCodes, withRoomFor, type Codes } from '../codes.js';
import { MAX_LOOKED_UP } from '../column.js';
import { SHORTEST, WHOLE, type ReadAhead, type TextColumn } from '../text-column.js';
import type { Scanner } from './scanner.js';

const [MINUS, ZERO] = [45, 48];
const POWERS_OF_TEN = /* @__PURE__ */ Array.from({ length: 16 }, (_, power) =>
  Number(`1e${power}`),
);

/** A column with more texts than this is tried as numbers, and again each time they double. */
const MANY = 2048;

const createReadAhead = (capacity: number): ReadAhead => ({
  numbers: new Float64Array(capacity),
  spellings: new Uint8Array(capacity),
});

/** Collects one column of a file. A text is decoded only when its bytes are first seen. */
export class FieldReader {
  #codes: Codes;
  #ahead: ReadAhead | undefined;
  #mark: DecimalMark | undefined;
  #markByte = -1;
  #nextTrial = MANY;
  /** The first text is the empty one, which is what a row that ends early has. */
  readonly #texts = [''];
  /** A hash table. Each slot has four numbers: a code, and the hash, start and size of its bytes. */
  #slots = new Int32Array(4 * 16);

  constructor(capacity: number) {
    this.#codes = new Uint8Array(capacity);
  }

  /** Whether any record has a value. */
  get isUsed(): boolean {
    return this.#texts.length > 1;
  }

  resize(capacity: number): void {
    const codes = createCodes(capacity, this.#texts.length);
    codes.set(this.#codes);
    this.#codes = codes;
    if (!this.#ahead) return;
    const { numbers, spellings } = this.#ahead;
    this.#ahead = createReadAhead(capacity);
    this.#ahead.numbers.set(numbers);
    this.#ahead.spellings.set(spellings);
  }

  /** Takes a field of the scanner's row as the value of a record. */
  read(scanner: Scanner, field: number, record: number): void {
    if (scanner.starts[field] === scanner.ends[field]) return;
    const ahead = this.#ahead;
    if (ahead) {
      ahead.spellings[record] = this.#readNumber(scanner, field, record, ahead.numbers);
      if (ahead.spellings[record] !== 0) return;
    }
    // A new text may replace the array with a wider one.
    const code = this.#codeOf(scanner, field, record);
    this.#codes[record] = code;
  }

  build(length: number): TextColumn {
    return {
      codes: this.#codes.subarray(0, length),
      texts: this.#texts,
      ahead: this.#ahead && {
        numbers: this.#ahead.numbers.subarray(0, length),
        spellings: this.#ahead.spellings.subarray(0, length),
      },
      mark: this.#mark,
    };
  }

  /** Reads a number whose text can be made again, and gives its spelling. Gives 0 for other text. */
  #readNumber(scanner: Scanner, field: number, record: number, numbers: Float64Array): number {
    const { bytes } = scanner;
    const end = scanner.ends[field];
    const isNegative = bytes[scanner.starts[field]] === MINUS;
    const start = scanner.starts[field] + (isNegative ? 1 : 0);
    let digits = 0;
    let point = end;
    for (let at = start; at < end; at++) {
      const digit = bytes[at] - ZERO;
      if (digit >= 0 && digit <= 9) digits = digits * 10 + digit;
      else if (bytes[at] === this.#markByte && point === end && at < end - 1) point = at;
      else return 0;
    }
    const hasLeadingZero = bytes[start] === ZERO && point - start > 1;
    if (point === start || hasLeadingZero || (isNegative && digits === 0)) return 0;

    const decimals = point === end ? 0 : end - point - 1;
    if (point - start + decimals <= 15) {
      // Both are exact, so their quotient is the nearest number to the text.
      numbers[record] = (isNegative ? -digits : digits) / POWERS_OF_TEN[decimals];
      return WHOLE + decimals;
    }
    const text = scanner.text(field).replace(',', '.');
    const number = (numbers[record] = Number(text));
    return Math.abs(number) <= Number.MAX_SAFE_INTEGER && String(number) === text ? SHORTEST : 0;
  }

  #codeOf(scanner: Scanner, field: number, record: number): number {
    const start = scanner.starts[field];
    const size = scanner.ends[field] - start;
    const hash = scanner.hashes[field];

    const slots = this.#slots;
    const mask = slots.length - 1;
    let slot = firstSlot(hash) & mask;
    for (; slots[slot] !== 0; slot = (slot + 4) & mask) {
      if (slots[slot + 1] !== hash || slots[slot + 3] !== size) continue;
      if (size < 4 || areEqual(scanner.view, slots[slot + 2], start, size)) return slots[slot];
    }
    this.#codes = withRoomFor(this.#codes, this.#texts.length, record);
    return this.#add(scanner, field, slot);
  }

  #add(scanner: Scanner, field: number, slot: number): number {
    const start = scanner.starts[field];

    const code = this.#texts.push(scanner.text(field)) - 1;
    if (code < MAX_LOOKED_UP) {
      this.#slots.set([code, scanner.hashes[field], start, scanner.ends[field] - start], slot);
      if (code * 8 >= this.#slots.length) this.#rehash();
    }
    if (code === this.#nextTrial) this.#tryNumbers();
    return code;
  }

  #rehash(): void {
    const old = this.#slots;
    const slots = (this.#slots = new Int32Array(old.length * 2));
    const mask = slots.length - 1;
    for (let from = 0; from < old.length; from += 4) {
      if (old[from] === 0) continue;
      let slot = firstSlot(old[from + 1]) & mask;
      while (slots[slot] !== 0) slot = (slot + 4) & mask;
      for (let part = 0; part < 4; part++) slots[slot + part] = old[from + part];
    }
  }

  /** From now on, reads numbers ahead if nearly all the latest texts are plain ones. */
  #tryNumbers(): void {
    this.#nextTrial *= 2;
    const plain = this.#texts.slice(-200).filter((text) => /^-?\d+(?:[.,]\d+)?$/.test(text));
    if (plain.length < 180) return;
    this.#ahead ??= createReadAhead(this.#codes.length);
    this.#mark ??= /[.,]/.exec(plain.join(' '))?.[0] as DecimalMark | undefined;
    this.#markByte = this.#mark?.charCodeAt(0) ?? -1;
  }
}

/** Fibonacci hashing, which spreads similar hashes over the table. */
const firstSlot = (hash: number): number => (Math.imul(hash, 0x9e3779b1) >>> 12) << 2;

/** Compares two ranges of at least four bytes. */
function areEqual(view: DataView, one: number, other: number, size: number): boolean {
  for (let at = 0; at < size - 4; at += 4) {
    if (view.getInt32(one + at, true) !== view.getInt32(other + at, true)) return false;
  }
  return view.getInt32(one + size - 4, true) === view.getInt32(other + size - 4, true);
}
