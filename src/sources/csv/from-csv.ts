import type { CsvInput } from './decode.js';
import { readCsv, type CsvOptions } from './read-csv.js';
import { tableMatrix, tableRecords, type TableMatrix } from './table.js';

/** An editable source from CSV text or bytes. The first row and column are the headers. */
export const fromCsv = (input: CsvInput, options: CsvOptions = {}): TableMatrix =>
  tableMatrix(readCsv(input, options, 1));

/** Records from CSV text or bytes. The first row names their fields. */
export const parseCsv = (input: CsvInput, options: CsvOptions = {}): Record<string, unknown>[] =>
  tableRecords(readCsv(input, options, 0));
