import { withSpelling } from '../../model/meaning/spelling.js';
import { finish } from '../../model/work.js';
import { valueAt } from '../../table/column.js';
import { readCsv } from '../../table/csv/read-csv.js';
import { checkSize, MAX_CSV_MEGABYTES } from '../../table/limits.js';
import { checkOptions, type CsvOptions, type ReadOptions } from '../../table/options.js';
import { recordReader } from '../../table/records.js';
import { ColumnTable } from '../../table/table.js';
import { bytesOf } from '../../table/text/bytes.js';
import { decodeBytes, encodeText } from '../../table/text/decode.js';
import { fromArray } from '../from-array.js';
import { tableHeaders } from '../table-headers.js';

/** The text of a file, or its bytes. */
export type CsvInput = string | ArrayBuffer | ArrayBufferView;

/** An editable source whose headers are the first row and column of a file. */
export type TableMatrix = ReturnType<
  typeof fromArray<unknown, string, string, string[], string[]>
> & { corner?: unknown };

function read(input: CsvInput, given: CsvOptions, shape: ReadOptions['shape']): ColumnTable {
  const options = checkOptions({ ...given, shape });
  const content = typeof input === 'string' ? input : bytesOf(input, 'CSV must be text or bytes');
  checkSize(content.length, MAX_CSV_MEGABYTES);
  const decoding =
    typeof content === 'string' ? encodeText(content) : decodeBytes(content, options.encoding);
  const draft = finish(readCsv(finish(decoding).bytes, options));
  return new ColumnTable(draft, draft.names ?? [], options.locale);
}

/** An editable source from CSV text or bytes. The first row and column are the headers. */
export function fromCsv(input: CsvInput, options: CsvOptions = {}): TableMatrix {
  const table = read(input, options, 'matrix');
  const { axes, members } = finish(tableHeaders(table));
  const columns = table.columns.slice(table.headerColumns);
  const values = Array.from({ length: table.length }, (_, index) =>
    columns.map((column) => valueAt(column, index)),
  );
  // The headers are arrays even where they are only indexes.
  const [rows, headers] = [axes.rows, axes.columns].map((axis) =>
    Array.from(axis as Iterable<string>),
  );
  return withSpelling(
    Object.assign(fromArray(values, { rows, columns: headers }), members),
    table.spelling,
  );
}

/** Records from CSV text or bytes. The first row names their fields. */
export function parseCsv(input: CsvInput, options: CsvOptions = {}): Record<string, unknown>[] {
  const table = read(input, options, 'records');
  const recordAt = recordReader(table);
  return Array.from({ length: table.length }, (_, index) => recordAt(index));
}
