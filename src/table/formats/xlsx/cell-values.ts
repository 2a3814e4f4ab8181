// What each place of a sheet becomes in a workbook: a number with a format, a boolean, or text.
import { isEmpty } from '../../../model/compare.js';
import { dayOrderOf } from '../../../model/meaning/locale.js';
import { quantityOf, type Meaning } from '../../../model/meaning/line.js';
import { shownText, textOf } from '../../../model/text.js';
import type { Sheet } from '../../sheet.js';
import { dateCode, numberCode } from './format-codes.js';

export interface CellValue {
  readonly value: string | number | boolean;
  /** About what the cell shows, for the width of its column. */
  readonly text: string;
  readonly code?: string;
}

const DAY = 86_400_000;
const SERIAL_OF_1970 = 25_569;
/** Spreadsheets disagree on days before March 1900, and have none after 9999. */
const SERIALS = { first: 61, last: 2_958_465 };

/** Digits that name something: `007`, `+4930123456`, `1E5`, or more than a spreadsheet holds. */
const isCode = (value: unknown): boolean =>
  typeof value === 'string' &&
  /^(?:0\d+|\+\d[\d ]{6,}|\d+e\d+|-?(?:\d[.,]?){16,})$/i.test(value.trim());

const asText = (text: string): CellValue => ({ value: text, text });

function asNumber(value: number, shown?: string): CellValue {
  const code = shown && numberCode(value, shown);
  if (code) return { value, text: shown, code };
  // The general format would show a long whole number with an exponent.
  const isLong = Number.isInteger(value) && Math.abs(value) >= 1e11 && Math.abs(value) < 1e15;
  return isLong
    ? { value, text: `${value}`, code: '0' }
    : { value, text: shownText(value).slice(0, 12) };
}

function asDate(
  clock: Date,
  text: string,
  isDayFirst: boolean,
  locale?: string,
): CellValue | undefined {
  const value = clock.getTime() / DAY + SERIAL_OF_1970;
  if (value < SERIALS.first || value >= SERIALS.last + 1) return undefined;
  const code = text && dateCode(clock, text, isDayFirst, locale);
  if (code) return { value, text, code };
  const iso = Number.isInteger(value) ? 'yyyy-mm-dd' : 'yyyy-mm-dd hh:mm:ss';
  return { value, text: iso, code: iso };
}

/** Gives the function that reads one place. It gives undefined for an empty one. */
export function cellValuesOf(sheet: Sheet): (row: number, column: number) => CellValue | undefined {
  const { table, headers, spelling, locale, textLines } = sheet;
  const isDayFirst = dayOrderOf(locale) === 'day';
  const columns: (Meaning | false)[] = [];
  let lastRow: { row: number; meaning: Meaning | false } | undefined;

  const meaningOf = (values: readonly unknown[]): Meaning | false =>
    !values.some(isCode) && quantityOf(values, spelling);

  function ofRow(row: number): Meaning | false {
    if (lastRow?.row !== row)
      lastRow = { row, meaning: meaningOf(table[row].slice(headers.columns)) };
    return lastRow.meaning;
  }

  const ofColumn = (column: number): Meaning | false =>
    (columns[column] ??= meaningOf(table.slice(headers.rows).map((values) => values[column])));

  function meant(
    text: string,
    meaning: Meaning | false,
    takesNumbers: boolean,
  ): CellValue | undefined {
    const number = meaning ? meaning.read(text) : undefined;
    if (!meaning || number === undefined) return undefined;
    if (meaning.kind === 'number') {
      const cell = takesNumbers && meaning.figure?.(text) ? asNumber(number, text) : undefined;
      return cell?.code ? cell : undefined;
    }
    const clock = new Date(number);
    if (meaning.kind === 'time') {
      const code = dateCode(clock, text, false);
      return code && number < DAY ? { value: number / DAY, text, code } : undefined;
    }
    // No format shows a quarter.
    return /Q\d/.test(text)
      ? undefined
      : asDate(clock, text, meaning.reading === 'day', spelling?.locale);
  }

  function ofText(text: string, row: number, column: number): CellValue | undefined {
    if (!/\d/.test(text) || textLines.rows.has(row) || textLines.columns.has(column))
      return undefined;
    // A label that looks like a number is still a name.
    if (row < headers.rows)
      return column < headers.columns ? undefined : meant(text, ofRow(row), false);
    if (column < headers.columns) return meant(text, ofColumn(column), false);
    // In a comparison, each row is of one kind. Bare digits there may be a code among numbers.
    const down = ofColumn(column);
    const isOpen = !down || down.kind === 'text' || down.read(text) === undefined;
    return meant(text, isOpen ? ofRow(row) : down, !isOpen || /[^\d.,]/.test(text));
  }

  return (row, column) => {
    const value = table[row][column];
    const isCell = row >= headers.rows && column >= headers.columns;
    const shown = (): string | undefined => (isCell ? sheet.shownAt(row, column) : undefined);
    if (isEmpty(value)) return undefined;
    if (typeof value === 'string') return ofText(value, row, column) ?? asText(value);
    if (typeof value === 'boolean') return { value, text: `${value}` };
    const isExact = typeof value === 'bigint' && Math.abs(Number(value)) < 1e15;
    if (isExact || Number.isFinite(value)) return asNumber(Number(value), shown());
    if (!(value instanceof Date)) return asText(shown() || textOf(value));
    // A workbook has no time zones. A day stays that day, and a moment goes by the user's clock.
    const offset = value.getTime() % DAY === 0 ? 0 : value.getTimezoneOffset() * 60_000;
    const clock = new Date(value.getTime() - offset);
    return asDate(clock, shown() ?? '', isDayFirst, locale) ?? asText(textOf(value));
  };
}
