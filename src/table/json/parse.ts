// `JSON.parse` cannot pause, so a long text is cut at its commas and parsed a piece at a time.
import type { Work } from '../../model/work.js';

const [LF, QUOTE, COMMA, BACKSLASH] = [10, 34, 44, 92];
const [OPEN_ARRAY, CLOSE_ARRAY, OPEN_OBJECT, CLOSE_OBJECT] = [91, 93, 123, 125];

const PIECE_BYTES = 65_536;

/** Objects list keys like `2023` first. With this before them, they keep the order of the file. */
const KEEPS_ORDER = '\0';

/** A key as the file has it. */
export const keyOf = (key: string): string => (key[0] === KEEPS_ORDER ? key.slice(1) : key);

/** The keys of each object that was read in pieces. Listing a million of them cannot pause. */
const knownKeys = /* @__PURE__ */ new WeakMap<object, string[]>();

/** As `Object.keys`, but at once for a large object. */
export const keysOf = (object: object): readonly string[] =>
  knownKeys.get(object) ?? Object.keys(object);

const TOKEN = /"(?:[^"\\]|\\.)*"(\s*:)?|-?\d[\d.]*(?:[eE][-+]?\d+)?|NaN|-?Infinity/g;

/** Each sign is looked for alone, which is several times quicker than one pattern for all. */
const needsRewriting = (text: string): boolean =>
  (/[\d.]{16}/.test(text) && /[\d.]{19}|[^\d.]\d{16}/.test(text)) ||
  /"\d+"\s*:/.test(text) ||
  text.includes('NaN') ||
  text.includes('Infinity');

function rewrite(token: string, colon?: string): string {
  if (token[0] === '"') return colon && /^"\d+"/.test(token) ? `"\\u0000${token.slice(1)}` : token;
  // Python writes these, though JSON has no such words.
  if (token === 'NaN') return 'null';
  if (token.endsWith('Infinity')) return token.replace('Infinity', '1e999');
  if (token.length < 16 || /e/i.test(token)) return token;
  // Digits that a number would round stay as they were written.
  const isExact = token.includes('.')
    ? !/[1-9]\d{16,}[1-9]/.test(token.replace('.', ''))
    : Number.isSafeInteger(Number(token));
  return isExact ? token : `"${token}"`;
}

const parse = (text: string): unknown =>
  JSON.parse(needsRewriting(text) ? text.replace(TOKEN, rewrite) : text);

const isOpening = (byte: number): boolean => byte === OPEN_ARRAY || byte === OPEN_OBJECT;
const isClosing = (byte: number): boolean => byte === CLOSE_ARRAY || byte === CLOSE_OBJECT;

class Parser {
  readonly #bytes: Uint8Array;
  readonly #decoder = new TextDecoder();
  offset = 0;

  constructor(bytes: Uint8Array) {
    this.#bytes = bytes;
  }

  skipSpace(): number | undefined {
    while (this.#bytes[this.offset] <= 32) this.offset++;
    return this.#bytes[this.offset];
  }

  /** Reads the array or object that starts at the offset. */
  *readContainer(): Work<object> {
    const bytes = this.#bytes;
    const isArray = bytes[this.offset++] === OPEN_ARRAY;
    const [open, close] = isArray ? '[]' : '{}';
    const whole: object = isArray ? [] : Object.create(null);
    const keys: string[] = [];
    if (!isArray) knownKeys.set(whole, keys);
    const add = (piece: object): void => {
      if (Array.isArray(whole)) for (const item of piece as unknown[]) whole.push(item);
      else {
        for (const key in piece) if (!(key in whole)) keys.push(key);
        Object.assign(whole, piece);
      }
    };

    for (let isFirst = true; ; isFirst = false) {
      const start = this.offset;
      const { end, isInside } = this.#findCut();
      // A long member is parsed with a zero in its place, and then read by itself.
      const piece = this.#parse(start, end, open, isInside ? `0${close}` : close) as Record<
        string,
        unknown
      >;
      const last = Object.keys(piece).at(-1);
      if (last === undefined && !(isFirst && isClosing(bytes[end]))) throw this.#fault(end);
      this.offset = end;
      if (isInside) piece[last as string] = yield* this.readContainer();
      add(piece);
      const next = this.skipSpace();
      this.offset++;
      if (next === close.charCodeAt(0)) return whole;
      if (next !== COMMA) throw this.#fault(this.offset - 1);
      yield this.offset / bytes.length;
    }
  }

  /** Where this piece ends: at a comma, at the closing bracket, or where a long member opens. */
  #findCut(): { end: number; isInside?: boolean } {
    const bytes = this.#bytes;
    const start = this.offset;
    let depth = 0;
    let opened = start;
    for (let at = start; at < bytes.length; at++) {
      const byte = bytes[at];
      if (byte === QUOTE) {
        for (at++; at < bytes.length && bytes[at] !== QUOTE; at++)
          if (bytes[at] === BACKSLASH) at++;
      } else if (isOpening(byte)) {
        if (depth++ === 0) opened = at;
      } else if (isClosing(byte)) {
        if (depth-- === 0) return { end: at };
      } else if (byte === COMMA && at - start > PIECE_BYTES) {
        if (depth === 0) return { end: at };
        if (at - opened > PIECE_BYTES) return { end: opened, isInside: true };
      }
    }
    throw new SyntaxError('The JSON ends too soon. The file may have been cut off.');
  }

  /** Reads the remaining values, each of which may have several lines, as `jq` prints them. */
  *readSeries(values: unknown[]): Work {
    for (let next; (next = this.skipSpace()) !== undefined;) {
      if (!isOpening(next)) throw this.#fault(this.offset);
      if (values.push(yield* this.readContainer()) % 256 === 0)
        yield this.offset / this.#bytes.length;
    }
  }

  /** Reads a value from each of the remaining lines. */
  *readLines(values: unknown[]): Work {
    const bytes = this.#bytes;
    while (this.skipSpace() !== undefined) {
      const start = this.offset;
      const end = bytes.indexOf(LF, start + PIECE_BYTES) + 1 || bytes.length;
      const lines = this.#decoder.decode(bytes.subarray(start, end)).split(/[\r\n]+/);
      for (const line of lines.filter((text) => text.trim())) {
        try {
          values.push(parse(line));
        } catch (cause) {
          throw new SyntaxError(
            `Record ${values.length + 1} of the JSON Lines is not valid JSON.`,
            { cause },
          );
        }
      }
      this.offset = end;
      yield end / bytes.length;
    }
  }

  #parse(start: number, end: number, before: string, after: string): unknown {
    try {
      return parse(before + this.#decoder.decode(this.#bytes.subarray(start, end)) + after);
    } catch (cause) {
      throw this.#fault(start, cause as Error);
    }
  }

  #fault(offset: number, cause?: Error): SyntaxError {
    let line = 1;
    for (let at = 0; at < offset; at++) if (this.#bytes[at] === LF) line++;
    const place = cause ? `on or after line ${line}: ${cause.message}` : `on line ${line}.`;
    return new SyntaxError(`The JSON is not valid ${place}`, { cause });
  }
}

/** The array or object in UTF-8 text. JSON Lines give an array of their values. */
export function* parseJson(bytes: Uint8Array): Work<object> {
  const parser = new Parser(bytes);
  parser.skipSpace();
  const start = parser.offset;
  const first = yield* parser.readContainer();
  const end = parser.offset;
  if (parser.skipSpace() === undefined) return first;
  const isOneLine = !bytes.subarray(start, end).includes(LF);
  const values = [first];
  yield* isOneLine ? parser.readLines(values) : parser.readSeries(values);
  return values;
}
