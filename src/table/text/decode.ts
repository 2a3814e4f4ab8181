// Turns any text into UTF-8, which is what the readers work on.
import { inSteps, type Work } from '../../model/work.js';
import { hasBytes, joinBytes } from './bytes.js';
import { decodeAs, guessCodePage } from './code-pages.js';

export interface Decoded {
  readonly bytes: Uint8Array;
  readonly warnings: readonly string[];
}

const STEP = 262_144;
const SAMPLE = 20_000;

/** The encoding that a byte-order mark shows. */
function markedEncoding(bytes: Uint8Array): string | undefined {
  if (hasBytes(bytes, '\xff\xfe\0\0') || hasBytes(bytes, '\0\0\xfe\xff')) {
    throw new TypeError('The file is in UTF-32, which browsers cannot read. Save it as UTF-8.');
  }
  if (hasBytes(bytes, '\xef\xbb\xbf')) return 'utf-8';
  if (hasBytes(bytes, '\xff\xfe')) return 'utf-16le';
  return hasBytes(bytes, '\xfe\xff') ? 'utf-16be' : undefined;
}

/** UTF-16 with no mark shows by the zero half of an ASCII character. */
const unmarkedUtf16 = ([first, second]: Uint8Array): string | undefined =>
  second === 0 ? 'utf-16le' : first === 0 ? 'utf-16be' : undefined;

function standardName(label: string | undefined): string | undefined {
  try {
    return label ? new TextDecoder(label).encoding : undefined;
  } catch {
    return undefined;
  }
}

/** Several times quicker than decoding, and most stretches of most files are ASCII. */
function isAscii(view: DataView, start: number, end: number): boolean {
  let bits = 0;
  let at = start;
  for (; at + 8 <= end; at += 8) bits |= view.getInt32(at, true) | view.getInt32(at + 4, true);
  for (; at < end; at++) bits |= view.getUint8(at);
  return (bits & 0x80808080) === 0;
}

/** The start of the first stretch of bytes that is not UTF-8, or -1. */
function* findFault(bytes: Uint8Array): Work<number> {
  const decoder = new TextDecoder('utf-8', { fatal: true });
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  for (let start = 0, end; start < bytes.length; start = end) {
    end = Math.min(bytes.length, start + SAMPLE);
    // A stretch does not end inside a character, whose later bytes are 10xxxxxx.
    for (let back = 0; back < 3 && bytes[end] >> 6 === 2; back++) end--;
    try {
      if (!isAscii(view, start, end)) decoder.decode(bytes.subarray(start, end));
    } catch {
      return start;
    }
    if (end % STEP < SAMPLE) yield;
  }
  return -1;
}

/** The code page of bytes that are not UTF-8 from `fault` on. */
function guessEncoding(bytes: Uint8Array, fault: number): string {
  const sample = bytes.subarray(fault, fault + SAMPLE * 3);
  const before = bytes.subarray(Math.max(0, fault - SAMPLE * 3), fault + SAMPLE * 3);
  const text = decodeAs('utf-8', before);
  const damaged = text.split('\ufffd').length - 1;
  const sound = text.replace(/[\p{ASCII}\ufffd]+/gu, '').length;
  if (damaged <= sound && !text.includes('\0')) {
    const upToFault = decodeAs('utf-8', bytes.subarray(0, fault + SAMPLE)).split('\ufffd', 1)[0];
    const line = upToFault.split(/\r\n?|\n/).length;
    throw new TypeError(`The file is UTF-8, except on line ${line}. Set the "encoding" option.`);
  }
  const guess = guessCodePage(sample);
  if (guess) return guess;
  throw new TypeError(
    'The file is not UTF-8, and its text does not show which code page it is in. ' +
      'Set the "encoding" option, such as "windows-1251", "shift_jis", "gb18030" or "euc-kr".',
  );
}

function* transcode(bytes: Uint8Array, encoding: string): Work<Uint8Array> {
  const [decoder, encoder] = [new TextDecoder(encoding), new TextEncoder()];
  const parts: Uint8Array[] = [];
  yield* inSteps(bytes.length, STEP, (from, to) => {
    parts.push(encoder.encode(decoder.decode(bytes.subarray(from, to), { stream: true })));
  });
  return yield* joinBytes([...parts, encoder.encode(decoder.decode())]);
}

/** Without byte-order marks, and the end-of-file mark of DOS. Refuses what is not text. */
function tidy(given: Uint8Array): Uint8Array {
  let bytes = given.at(-1) === 0x1a ? given.subarray(0, -1) : given;
  while (hasBytes(bytes, '\xef\xbb\xbf')) bytes = bytes.subarray(3);
  checkIsText(bytes);
  return bytes;
}

function checkIsText(bytes: Uint8Array): void {
  // Zeros may pad the end of a field. Elsewhere they show a picture, a program or an archive.
  if (/\0[^\0\s,;|"]/.test(decodeAs('windows-1252', bytes.subarray(0, 1000)))) {
    throw new TypeError('The file is not text. Save it as CSV, or set the "encoding" option.');
  }
}

export function* encodeText(text: string): Work<Decoded> {
  const encoder = new TextEncoder();
  const parts: Uint8Array[] = [];
  for (let start = 0, end; start < text.length; start = end) {
    // The two halves of a character stay together.
    end = start + STEP + ((text.codePointAt(start + STEP - 1) ?? 0) > 0xffff ? 1 : 0);
    parts.push(encoder.encode(text.slice(start, end)));
    yield;
  }
  return { bytes: tidy(yield* joinBytes(parts)), warnings: [] };
}

/**
 * The encoding is the first of: a byte-order mark, the option, what the server or the file itself
 * declares, and a guess.
 */
export function* decodeBytes(bytes: Uint8Array, option?: string, declared?: string): Work<Decoded> {
  if (option && !standardName(option)) {
    throw new RangeError(`The "encoding" option names "${option}", which is not known.`);
  }
  const warnings: string[] = [];
  let encoding = markedEncoding(bytes) ?? standardName(option);
  // Servers call any text UTF-8, so that claim is checked like no claim at all.
  if (standardName(declared) !== 'utf-8') encoding ??= standardName(declared);
  encoding ??= unmarkedUtf16(bytes);
  if (!encoding || encoding === 'utf-8') {
    const fault = yield* findFault(bytes);
    if (fault < 0) return { bytes: tidy(bytes), warnings };
    checkIsText(bytes);
    if (encoding) warnings.push('Some bytes are not UTF-8, and show as \ufffd.');
    else {
      encoding = guessEncoding(bytes, fault);
      warnings.push(
        `The file is not UTF-8, and was read as ${encoding}. If letters look wrong, set the "encoding" option.`,
      );
    }
  }
  return { bytes: tidy(yield* transcode(bytes, encoding)), warnings };
}
