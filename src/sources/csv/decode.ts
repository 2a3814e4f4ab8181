import { kindOf } from '../../model/check.js';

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
  if (text.slice(0, 1000).includes('\0')) {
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
  const decodeAs = (label: string, fatal?: boolean): string => {
    const decoder = new TextDecoder(label, { fatal });
    // Unless it streams, Node 20 reads Windows-1252 as Latin-1 and loses the euro sign.
    return decoder.decode(bytes, { stream: true }) + decoder.decode();
  };
  try {
    return decodeAs(encoding ?? 'utf-8', !encoding);
  } catch (error) {
    if (encoding) throw error;
    // A byte-order mark vouches for UTF-8, even if a character is damaged.
    return decodeAs(bytes[0] === 0xef && bytes[1] === 0xbb ? 'utf-8' : 'windows-1252');
  }
}

/** UTF-16 shows by its byte-order mark, or by the zero half of an ASCII character. */
function utf16Of([first, second]: Uint8Array): string | undefined {
  if (second === 0 || (first === 0xff && second === 0xfe)) return 'utf-16le';
  if (first === 0 || (first === 0xfe && second === 0xff)) return 'utf-16be';
  return undefined;
}
