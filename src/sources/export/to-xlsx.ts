import type { MatrixSource } from '../../model/source.js';
import { loadWriter } from '../../table/formats/load-writer.js';
import type { Sheet } from '../../table/sheet.js';
import { sheetOf } from './sheet-of.js';

export const writeXlsx = async (sheet: Sheet): Promise<Uint8Array<ArrayBuffer>> =>
  (await loadWriter())(sheet);

/** The bytes of an Excel workbook that has the source as its one sheet. */
export const toXlsx = async (source: MatrixSource): Promise<Uint8Array<ArrayBuffer>> =>
  writeXlsx(sheetOf(source));
