// Splits UTF-8 into rows and fields, without making a string of any. Delimiters, quotes and line
// ends are ASCII, and no other character of UTF-8 has such a byte in it.
const [NUL, LF, CR, SPACE, QUOTE] = [0, 10, 13, 32, 34];
/** The two bytes of a no-break space. */
const [NBSP_FIRST, NBSP_LAST] = [0xc2, 0xa0];

/** Made when it is first needed, so that the package can be imported where there is none. */
let decoder: TextDecoder | undefined;

/** For each length up to a short text's, an array that is used again for every such text. */
const scratch = /* @__PURE__ */ Array.from({ length: 64 }, (_, length) =>
  new Array<number>(length).fill(0),
);

/** A browser's decoder is slow to call, so short ASCII is put together here. */
function decode(bytes: Uint8Array, start: number, end: number): string {
  const codes = end - start < scratch.length ? scratch[end - start] : undefined;
  let bits = 0;
  for (let at = start; codes && at < end; at++) bits |= codes[at - start] = bytes[at];
  return codes && bits < 128
    ? String.fromCharCode(...codes)
    : (decoder ??= new TextDecoder('utf-8', { ignoreBOM: true })).decode(
        bytes.subarray(start, end),
      );
}

const addToHash = (hash: number, byte: number): number => (Math.imul(hash, 257) + byte) | 0;

export interface Position {
  readonly offset: number;
  /** From 1. */
  readonly line: number;
}

/** Reads one row at a time. Spaces around a field are dropped, unless they are quoted. */
export class Scanner {
  readonly bytes: Uint8Array;
  /** The same bytes, to compare four at a time. */
  readonly view: DataView;
  /** Where the next row starts. */
  offset = 0;
  line = 1;
  /** The number of fields in the row that was read last, and where each of them is. */
  count = 0;
  starts: Int32Array = new Int32Array(16);
  ends: Int32Array = new Int32Array(16);
  /** A hash of each field's bytes. Different fields of up to three bytes have different ones. */
  hashes: Int32Array = new Int32Array(16);
  /** For a field that holds doubled quotes, its end. Its range then includes the outer quotes. */
  escapedEnds: Int32Array = new Int32Array(16);
  readonly #delimiter: Uint8Array;

  constructor(bytes: Uint8Array, delimiter: string) {
    if (delimiter.length !== 1) {
      throw new RangeError(`The "delimiter" option must be one character, not "${delimiter}".`);
    }
    this.bytes = bytes;
    this.view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
    this.#delimiter = new TextEncoder().encode(delimiter);
  }

  get position(): Position {
    return { offset: this.offset, line: this.line };
  }

  seek({ offset, line }: Position): void {
    this.offset = offset;
    this.line = line;
  }

  /** Reads the next row. False if there is none. */
  next(): boolean {
    const { bytes } = this;
    const { length } = bytes;
    const delimiter = this.#delimiter[0];
    const delimiterSize = this.#delimiter.length;
    let at = this.offset;
    if (at >= length) return false;
    let field = 0;
    for (; ; at += delimiterSize) {
      if (field === this.starts.length) this.#grow();
      // Nearly all of the time goes into this loop, which is for a field with nothing special.
      const start = at;
      const first = at < length ? bytes[at] : LF;
      let byte = first;
      let hash = 0;
      if (first > QUOTE && first !== NBSP_FIRST) {
        while (byte !== delimiter && byte > CR) {
          hash = addToHash(hash, byte);
          byte = ++at < length ? bytes[at] : LF;
        }
      }
      const isEnd = byte === LF || byte === CR || (byte === delimiter && delimiterSize === 1);
      if (isEnd && (at === start || (bytes[at - 1] > SPACE && bytes[at - 1] !== NBSP_LAST))) {
        this.starts[field] = start;
        this.ends[field] = at;
        this.hashes[field] = hash;
      } else {
        at = this.#readAny(start, field);
        byte = at < length ? bytes[at] : LF;
      }
      field++;
      if (byte === LF || byte === CR) break;
    }
    this.count = field;
    this.offset = at + (at + 1 < length && bytes[at] === CR && bytes[at + 1] === LF ? 2 : 1);
    this.line++;
    return true;
  }

  /** Passes over whole lines, whatever quotes they hold. */
  skipLines(count: number): void {
    const { bytes } = this;
    for (const end = this.line + count; this.line < end && this.offset < bytes.length;) {
      if (this.#endsLine(this.offset++)) this.line++;
    }
  }

  /** The number of fields up to the last one that is not empty. */
  usedWidth(): number {
    let width = this.count;
    while (width > 0 && this.starts[width - 1] === this.ends[width - 1]) width--;
    return width;
  }

  text(field: number): string {
    const text = decode(this.bytes, this.starts[field], this.ends[field]);
    const isEscaped = text !== '' && this.escapedEnds[field] === this.ends[field];
    return isEscaped ? text.slice(1, -1).replaceAll('""', '"') : text;
  }

  texts(): string[] {
    return Array.from({ length: this.count }, (_, field) => this.text(field));
  }

  #readPlain(start: number, field: number): number {
    const { bytes } = this;
    const { length } = bytes;
    const delimiter = this.#delimiter[0];
    let at = start;
    for (; at < length; at++) {
      const byte = bytes[at];
      if ((byte === delimiter || byte <= CR) && this.#endsField(at)) break;
    }
    let end = at;
    while (end > start) {
      const last = bytes[end - 1];
      if (last === SPACE || last === NUL) end--;
      else if (last === NBSP_LAST && bytes[end - 2] === NBSP_FIRST) end -= 2;
      else break;
    }
    this.#setField(field, start, end);
    return at;
  }

  #readAny(from: number, field: number): number {
    const { bytes } = this;
    const start = this.#skipSpaces(from);
    if (start >= bytes.length || bytes[start] !== QUOTE) return this.#readPlain(start, field);

    let escaped = 0;
    let lines = 0;
    let at = start + 1;
    for (; at < bytes.length; at++) {
      const byte = bytes[at];
      if (byte === QUOTE) {
        if (at + 1 === bytes.length || bytes[at + 1] !== QUOTE) break;
        escaped = 1;
        at++;
      } else if (byte <= CR && this.#endsLine(at)) lines++;
    }
    const after = this.#skipSpaces(at + 1);
    if (at < bytes.length && this.#endsField(after)) {
      this.line += lines;
      this.#setField(field, start + 1 - escaped, at + escaped);
      if (escaped) this.escapedEnds[field] = at + 1;
      return after;
    }
    // The quotes are part of the text, as in `"Big" Jim`, if both are in one field.
    const end = this.#readPlain(start, field);
    if (bytes.subarray(start + 1, end).includes(QUOTE)) return end;
    throw new SyntaxError(`A quote on line ${this.line} is not closed.`);
  }

  #setField(field: number, start: number, end: number): void {
    const { bytes } = this;
    let hash = 0;
    for (let at = start; at < end; at++) hash = addToHash(hash, bytes[at]);
    this.starts[field] = start;
    this.ends[field] = end;
    this.hashes[field] = hash;
  }

  #skipSpaces(from: number): number {
    const { bytes } = this;
    let at = from;
    while (at < bytes.length) {
      const byte = bytes[at];
      if (byte === NBSP_FIRST && bytes[at + 1] === NBSP_LAST) at += 2;
      else if ((byte === SPACE || byte === NUL) && byte !== this.#delimiter[0]) at++;
      else break;
    }
    return at;
  }

  #endsLine(at: number): boolean {
    return this.bytes[at] === LF || (this.bytes[at] === CR && this.bytes[at + 1] !== LF);
  }

  #endsField(at: number): boolean {
    const { bytes } = this;
    const delimiter = this.#delimiter;
    if (at >= bytes.length || bytes[at] === LF || bytes[at] === CR) return true;
    for (let index = 0; index < delimiter.length; index++) {
      if (bytes[at + index] !== delimiter[index]) return false;
    }
    return true;
  }

  #grow(): void {
    for (const name of ['starts', 'ends', 'hashes', 'escapedEnds'] as const) {
      const larger = new Int32Array(this[name].length * 2);
      larger.set(this[name]);
      this[name] = larger;
    }
  }
}
