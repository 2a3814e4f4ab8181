import type { Work } from '../../model/work.js';
import type { Draft } from '../draft.js';
import type { BinaryFormat } from '../format.js';
import type { ReadOptions } from '../options.js';
import type { Rows } from '../read-rows.js';
import type { Sheet } from '../sheet.js';

/** A table, the rows of a sheet, or the one file in an archive. */
export type Found =
  | Draft
  | { readonly rows: Rows; readonly warnings: readonly string[] }
  | { readonly content: Uint8Array; readonly warnings: readonly string[] };

export type BinaryReader = (bytes: Uint8Array, options: ReadOptions) => Work<Found>;

export type XlsxWriter = (sheet: Sheet) => Promise<Uint8Array<ArrayBuffer>>;

/** The name on the global object under which the classic formats script leaves its readers. */
export const READERS = /* @__PURE__ */ Symbol.for('data-matrix.formats');

export type Readers = Record<BinaryFormat, BinaryReader> & { readonly writeXlsx: XlsxWriter };

/** Turns whatever a library throws at a broken file into an error that says what the file is. */
export function explaining(format: string, read: BinaryReader): BinaryReader {
  return function* (bytes, options) {
    try {
      return yield* read(bytes, options);
    } catch (cause) {
      if (cause instanceof Refusal || /limit (?:of|is) \d/.test(String(cause))) throw cause;
      const detail = cause instanceof Error ? cause.message : cause;
      throw new TypeError(`The ${format} is damaged or cut off (${detail}).`, { cause });
    }
  };
}

/** The file is sound, but cannot be read as asked. */
export class Refusal extends TypeError {}
