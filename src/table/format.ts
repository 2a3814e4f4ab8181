// Tells a file's format from its content, since names and servers often give a wrong one.
import { hasBytes, startOf } from './text/bytes.js';

export type BinaryFormat = 'xlsx' | 'parquet' | 'arrow';

const UNREADABLE: Record<string, string> = {
  '%PDF': 'a PDF document',
  '\x89PNG': 'a picture',
  '\xff\xd8\xff': 'a picture',
  'SQLite format': 'an SQLite database',
  '7z\xbc\xaf': 'a 7-Zip archive',
  'Rar!': 'a RAR archive',
  '\xfd7zXZ': 'an xz archive',
  '\x28\xb5\x2f\xfd': 'a zstd archive',
  BZh91AY: 'a bzip2 archive',
  FEA1: 'in the old Feather format, version 1',
  PARE: 'an encrypted Parquet file',
};

/** Old workbooks and encrypted new ones share a container. The names of its parts are UTF-16. */
function isEncrypted(bytes: Uint8Array): boolean {
  const name = [...'EncryptedPackage'].join('\0');
  // The names are in entries of 128 bytes.
  for (let offset = 512; offset < bytes.length; offset += 128) {
    if (bytes[offset] === 69 && hasBytes(bytes, name, offset)) return true;
  }
  return false;
}

/** Undefined for a file that may be text. Refuses one that is known and cannot be read. */
export function binaryFormatOf(bytes: Uint8Array): BinaryFormat | undefined {
  if (hasBytes(bytes, 'PK\x03\x04') || hasBytes(bytes, 'PK\x05\x06')) return 'xlsx';
  if (hasBytes(bytes, 'ARROW1\0') || hasBytes(bytes, '\xff\xff\xff\xff')) return 'arrow';
  if (hasBytes(bytes, '\xd0\xcf\x11\xe0')) {
    throw new TypeError(
      isEncrypted(bytes)
        ? 'The workbook is encrypted. Save a copy without a password.'
        : 'It is an old .xls workbook, or another old Office file. Save it as .xlsx or CSV.',
    );
  }
  // A header may start with the same letters, as PARENT does, but text has no control bytes.
  const isBinary = bytes.subarray(0, 4096).some((byte) => byte < 9 || byte > 0xf7);
  if (isBinary && hasBytes(bytes, 'PAR1')) return 'parquet';
  const known = Object.keys(UNREADABLE).find((signature) => hasBytes(bytes, signature));
  if (known && (isBinary || known === '%PDF'))
    throw new TypeError(`It is ${UNREADABLE[known]}, which cannot be read.`);
  return undefined;
}

const JSON_START =
  /^\s*(?:\[\s*(?:[[{\]]|(?:-?[\d.]+(?:e[-+]?\d+)?|null|true|false|"[^"]*")\s*(?:,|]\s*$))|{\s*(?:"|}|$))/i;
const HTML_START =
  /^\s*<(?:!|\?xml|(?:html|head|body|meta|link|script|style|div|p|h\d|table|section|main|figure|center|span|br)[\s>/])/i;

/** The bytes from the first one of the JSON, past any comment lines and a Markdown fence. */
export function withoutWrapping(bytes: Uint8Array): Uint8Array {
  const [before] = /^(?:\s*(?:\/\/|#|```).*[\r\n])*/.exec(startOf(bytes, 2000)) ?? [''];
  const end = before.includes('```') ? /```\s*$/.exec(startOf(bytes.subarray(-20), 20))?.[0] : '';
  return bytes.subarray(new TextEncoder().encode(before).length, bytes.length - (end?.length ?? 0));
}

export function textFormatOf(bytes: Uint8Array): 'json' | 'html' | 'csv' {
  const start = startOf(withoutWrapping(bytes), 2000);
  if (HTML_START.test(start) || /^\s*<\w[^]*<\/[\w:]+>\s*</.test(start)) return 'html';
  // `[0,10),5` is a row of CSV that starts with an interval.
  const isInterval = /^\s*\[[\d\s.,-]+(?:\)|]\s*[,;\t])/.test(start);
  return JSON_START.test(start) && !isInterval ? 'json' : 'csv';
}

/** The encoding that an HTML or XML file names for itself. */
export function declaredEncoding(bytes: Uint8Array): string | undefined {
  const start = startOf(bytes, 2000);
  const name = /(?:<meta[^>]+charset|<\?xml[^>]+encoding)\s*=\s*["']?([\w-]+)/i.exec(start)?.[1];
  // If the name could be read as ASCII, the file is not UTF-16.
  return HTML_START.test(start) && !/^utf-?16/i.test(name ?? '') ? name : undefined;
}
