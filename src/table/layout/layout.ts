// Puts the guesses together. The options settle whatever they name.
import { quote } from '../draft.js';
import type { ReadOptions } from '../options.js';
import { usedWidth, valueColumns, type Row } from './cells.js';
import {
  countStacked,
  findLevels,
  hasGroups,
  judgeSecondRow,
  lacksHeader,
  looksLikeRecord,
  pathsOf,
} from './header-rows.js';
import { blankRowsMatter, findStart } from './preamble.js';

/** Where a table is among the rows of a file or a sheet. */
export interface Layout {
  /** The index of the first row under the header. */
  readonly start: number;
  /** The number of empty columns before the table. */
  readonly left: number;
  /** The most fields that a record may have, those empty ones included. */
  readonly width: number;
  /** The header texts of each of those columns. Undefined if there is no header. */
  readonly paths?: readonly (readonly string[])[];
  readonly headerColumns: number;
  /** The columns, counted from `left`, in which the first records have numbers or dates. */
  readonly valueColumns: readonly number[];
  readonly blankRowsMatter: boolean;
  /** Whether records start with long texts, so that a long text is no sign of a note. */
  readonly hasSentences?: boolean;
  /** Whether `toCsv` may have written the file, so that no row of it is a note. */
  readonly isOwnExport?: boolean;
  readonly warnings: readonly string[];
}

const isFilled = (row: Row): boolean => usedWidth(row) > 0;
const textOfRow = (row: Row): string => quote(row.filter(Boolean).join(', '));

/** The rows of the table, from its header on. */
function tableRows(rows: readonly Row[], { skipRows, headerRows }: ReadOptions): Row[] {
  if (skipRows !== undefined) return rows.filter(isFilled);
  const { start, table } = findStart(rows);
  if (table.length === 0) return table;
  // A row of groups is narrower than the table, and so it passes for a title.
  const above = rows[start - 1] ?? [];
  const lacking = (headerRows ?? 0) - (findLevels(table)?.headerRows ?? countStacked(table));
  const isGroups = hasGroups(above, usedWidth(table[0])) && countStacked([above, ...table]) > 1;
  return usedWidth(above) > 1 && (isGroups || lacking > 0) ? [above, ...table] : table;
}

function findHeader(
  table: readonly Row[],
  options: ReadOptions,
  isOwnExport: boolean,
  warnings: string[],
): { headerRows: number; headerColumns: number } {
  const levels = findLevels(table, isOwnExport);
  let guess = levels?.headerRows ?? (lacksHeader(table) ? 0 : countStacked(table));
  if (options.headerRows === undefined) {
    const advice = 'If that is wrong, set the "headerRows" option.';
    if (guess > 1 && !levels && isOwnExport) {
      // Exported CSV is a stored format, in which only the first row comes back as the header.
      warnings.push(
        `The header may have ${guess} rows. To read them as groups, set the "headerRows" option.`,
      );
      guess = 1;
    } else if (guess === 0)
      warnings.push(`The first row was read as data, not as a header. ${advice}`);
    else if (guess > 1) warnings.push(`The first ${guess} rows were read as the header. ${advice}`);
    else if (table[0][0] && looksLikeRecord(table)) {
      warnings.push(`The first row was read as the header, though it has values. ${advice}`);
    }
  }
  const headerRows = Math.min(options.headerRows ?? guess, table.length);
  const gap = (row: Row): number => row.findIndex((text, index) => index > 0 && text !== '');
  const labels = headerRows > 1 ? Math.max(1, ...table.slice(0, headerRows).map(gap)) : headerRows;
  // Under a header of several rows, a gap over numbers is a column that is in no group.
  const firstValues = valueColumns(table.slice(headerRows)).find((index) => index > 0) ?? labels;
  const headerColumns =
    levels && headerRows > 1 ? levels.headerColumns : Math.min(labels, firstValues);
  return { headerRows, headerColumns: options.headerColumns ?? headerColumns };
}

/** The header with one more cell, if every record has one more field than it. */
function widened(header: Row, body: readonly Row[], warnings: string[]): Row {
  const isShort =
    body.every((row) => row.length === header.length + 1) &&
    body.some((row) => usedWidth(row) > usedWidth(header));
  if (!isShort) return header;
  // R leaves out the header of its row names, which are all different.
  const areNames = new Set(body.map((row) => row[0])).size === body.length;
  const which = areNames ? 'first' : 'last';
  warnings.push(`The header has one name too few, so the ${which} column has none.`);
  return areNames ? ['', ...header] : [...header, ''];
}

/** Finds the table in the first rows of a file. `skipRows` have been passed over already. */
export function findLayout(
  given: readonly Row[],
  options: ReadOptions,
  isOwnExport = false,
): Layout {
  const indents = given
    .filter((row) => row.filter(Boolean).length > 1)
    .map((row) => row.findIndex(Boolean));
  const left = isOwnExport || indents.length < 2 ? 0 : Math.min(...indents);
  // A title may stand to the left of the table.
  const rows = given.map((row): Row => (usedWidth(row) > left ? row.slice(left) : row));
  // An export starts with its header, whatever that looks like.
  const startsAtOnce = isOwnExport && !!rows[0]?.at(-1);
  const table = startsAtOnce ? rows.filter(isFilled) : tableRows(rows, options);
  if (table.length === 0) {
    return {
      start: rows.length,
      left: 0,
      width: 0,
      paths: [],
      headerColumns: 0,
      valueColumns: [],
      blankRowsMatter: false,
      warnings: [],
    };
  }

  const warnings: string[] = [];
  const above = rows.slice(0, rows.indexOf(table[0])).filter(isFilled);
  if (above.length > 0) {
    warnings.push(
      `${above.length > 1 ? `${above.length} lines above the table were` : 'A line above the table was'} ` +
        `left out: ${textOfRow(above[0])}. To say where the table starts, set the "skipRows" option.`,
    );
  }
  const { headerRows, headerColumns } = findHeader(table, options, isOwnExport, warnings);
  const header = table.slice(0, headerRows);
  const body = table.slice(headerRows);
  let start = headerRows > 0 ? rows.indexOf(header[headerRows - 1]) + 1 : rows.indexOf(table[0]);
  const isGuessed = options.headerRows === undefined && headerRows > 0 && !isOwnExport;
  const second = isGuessed && body.length > 0 ? judgeSecondRow(body) : undefined;
  if (second) {
    const found = second === 'units' ? 'was taken for units, and left out' : 'was read as a record';
    warnings.push(
      `The row ${textOfRow(body[0])} ${found}. If that is wrong, set the "headerRows" option.`,
    );
  }
  if (second === 'units') start = rows.indexOf(body.shift() as Row) + 1;
  const records = body.filter((row) => row.length > 1);
  if (headerRows === 1) header[0] = widened(header[0], records, warnings);

  const width = Math.max(...(headerRows > 0 ? header : body).map((row) => row.length));
  const paths = [
    ...Array.from({ length: left }, () => []),
    ...pathsOf(header, width, headerColumns),
  ];
  return {
    start,
    left,
    width: left + width,
    paths: headerRows > 0 ? paths : undefined,
    headerColumns,
    valueColumns: valueColumns(body),
    blankRowsMatter: blankRowsMatter(rows.slice(start)),
    hasSentences: body.some((row) => usedWidth(row) > 1 && row[0].split(' ').length > 5),
    isOwnExport,
    warnings,
  };
}

/** The indexes of the columns, less those at either side that have neither a name nor a value. */
export function keptColumns(
  { left, width, paths }: Layout,
  isUsed: (index: number) => boolean,
): number[] {
  const all = Array.from({ length: width }, (_, index) => index);
  const isKept = (index: number): boolean => isUsed(index) || !!paths?.[index].length;
  return all.slice(Math.min(left, all.findIndex(isKept)), all.findLastIndex(isKept) + 1);
}
