import { typeColumns } from './column-types.js';
import { decode, type CsvInput } from './decode.js';
import { unguard } from './guard.js';
import { findHeader, usedWidth } from './header.js';
import type { DecimalMark } from './numbers.js';
import { countLines, findDelimiter, splitRows } from './split.js';
import type { Table } from './table.js';

export interface CsvOptions {
  /** The character between fields. By default, it is found from the file. */
  readonly delimiter?: string;
  /** How bytes are decoded. By default, as UTF-8, UTF-16 or Windows-1252, whichever they are. */
  readonly encoding?: string;
  /** Whose decimal mark the numbers have, such as `de`. By default, it is found from the file. */
  readonly locale?: string;
  /** False keeps every value as text. */
  readonly typed?: boolean;
}

/** Reads a file as it was saved. Its first `labelColumns` columns stay text. */
export function readCsv(input: CsvInput, options: CsvOptions, labelColumns: number): Table {
  let declared: string | undefined;
  // Excel's line is emptied rather than removed, so that lines keep their numbers.
  const text = decode(input, options.encoding).replace(/^"?sep=(.)"?[\t ,;|]*(?!.)/i, (_, mark) => {
    declared = mark;
    return '';
  });
  const delimiter = options.delimiter || declared || findDelimiter(text);
  const all = splitRows(text, delimiter);
  const filled = all.filter(usedWidth);
  const headerIndex = findHeader(filled, all);
  const header = filled[headerIndex] ?? [];
  const body = filled.slice(headerIndex + 1);
  // Text copied from Markdown has a fence: the first reads as a title, and this is the last.
  if (body.at(-1)?.join() === '```') body.pop();

  const lineOf = (row: string[]): number =>
    all.slice(0, all.indexOf(row)).reduce((line, above) => line + countLines(above.join()), 1);

  const widest = body.reduce((most, row) => Math.max(most, usedWidth(row)), 0);
  // R leaves out the header of its row names.
  if (widest > usedWidth(header) && body.every((row) => row.length === header.length + 1)) {
    header.unshift('');
  }
  const overlong = body.find((row) => usedWidth(row) > header.length);
  if (overlong) {
    throw new SyntaxError(
      `There are ${usedWidth(overlong)} fields on line ${lineOf(overlong)}, but ${header.length} ` +
        `in the header. Quote values that hold "${delimiter}", or set the "delimiter" option.`,
    );
  }
  const width = Math.max(widest, usedWidth(header));
  for (const row of [header, ...body]) {
    while (row.length < width) row.push('');
    row.length = width;
  }

  // Where commas are decimal, programs write semicolons between the fields.
  function settle(number: string, rowIndex: number): DecimalMark {
    if (delimiter === ',' || (delimiter !== ';' && number.includes('.'))) return '.';
    throw new RangeError(
      `"${number}" on line ${lineOf(body[rowIndex])} is ambiguous: decimals or thousands? ` +
        'Set the "locale" option, such as "en" or "de".',
    );
  }
  const from = options.typed === false ? width : labelColumns;
  typeColumns(body, { from, locale: options.locale, settle });
  return { header: header.map(unguard), body };
}
