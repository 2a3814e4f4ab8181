import { kindOf } from '../../model/check.js';
import { countLines } from './split.js';

/** The text of a file, or its bytes. */
export type CsvInput = string | ArrayBuffer | ArrayBufferView;

const MAX_MEGABYTES = 250;

export function checkSize(bytes: number): void {
  if (bytes > MAX_MEGABYTES * 1e6) {
    throw new RangeError(`The file is larger than the limit of ${MAX_MEGABYTES} MB.`);
  }
}

/** The text, without a byte-order mark or the end-of-file mark of DOS. */
export function decode(input: CsvInput, encoding?: string): string {
  const text = typeof input === 'string' ? input : decodeBytes(bytesOf(input), encoding);
  checkSize(text.length);
  // Zeros may pad the end of a field; elsewhere they show a workbook or an archive.
  if (/\0[^\0\s,;|"]/.test(text.slice(0, 1000))) {
    throw new TypeError('The file is not text. Save it as CSV, or set the "encoding" option.');
  }
  return text.slice(text.search(/[^\ufeff]|$/), text.endsWith('\x1a') ? -1 : undefined);
}

function bytesOf(input: ArrayBuffer | ArrayBufferView): Uint8Array {
  if (typeof input?.byteLength !== 'number') {
    throw new TypeError(`CSV must be text or bytes, not ${kindOf(input)}.`);
  }
  checkSize(input.byteLength);
  return ArrayBuffer.isView(input)
    ? new Uint8Array(input.buffer, input.byteOffset, input.byteLength)
    : new Uint8Array(input);
}

function decodeBytes(bytes: Uint8Array, encoding = utf16Of(bytes)): string {
  const decodeAs = (label: string): string => {
    const decoder = new TextDecoder(label);
    // Unless it streams, Node 20 reads Windows-1252 as Latin-1 and loses the euro sign.
    return decoder.decode(bytes, { stream: true }) + decoder.decode();
  };
  const text = decodeAs(encoding ?? 'utf-8');
  if (encoding || !text.includes('\ufffd')) return text;
  const legacy = decodeAs('windows-1252');
  // These are the bytes of the replacement character itself, which a sound file may hold.
  const damaged = text.split('\ufffd').length - legacy.split('ï¿½').length;
  if (damaged === 0) return text;
  if (damaged > text.replace(/[\p{ASCII}\ufffd]+/gu, '').length || legacy.includes('\0'))
    return legacy;
  const line = countLines(text.slice(0, text.indexOf('\ufffd')));
  throw new TypeError(`The file is UTF-8, except on line ${line}. Set the "encoding" option.`);
}

/** UTF-16 shows by its byte-order mark, or by the zero half of an ASCII character. */
function utf16Of([first, second]: Uint8Array): string | undefined {
  if (second === 0 || (first === 0xff && second === 0xfe)) return 'utf-16le';
  if (first === 0 || (first === 0xfe && second === 0xff)) return 'utf-16be';
  return undefined;
}
