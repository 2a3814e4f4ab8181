// What the cells of a few rows look like. The guesses about a table's layout are made from this.
import { readFigure } from '../../model/meaning/figures.js';
import { isErrorMark, isMissingMark } from '../../model/meaning/marks.js';
import { isBoolean } from '../../model/meaning/numbers.js';

export type Row = readonly string[];

const DATE = /^\d{1,4}[-/.]\d\d?[-/.]\d{1,4}(?:[T ]\d|$)|^\d{4}-\d\d$/;
const YEAR = /^(?:1[7-9]|2[01])\d\d$/;

/** This many columns, and rows under a header, are evidence enough. */
const COLUMNS_SEEN = 40;
const ROWS_SEEN = 12;

export const median = (counts: readonly number[]): number =>
  counts.toSorted((a, b) => a - b)[counts.length >> 1];

/** The length of a row without the empty cells at its end. */
export const usedWidth = (row: Row): number => row.findLastIndex(Boolean) + 1;

export const isComment = (text: string): boolean => /^\s*(?:[#!%]|\/\/|```)/.test(text);

/** Whether a text is a number, a date or a boolean, and so seldom the name of a column. */
export function isValue(text: string): boolean {
  if (!/[\d\p{Sc}]/u.test(text)) return isBoolean(text);
  const figure = readFigure(text, '.') ?? readFigure(text, ',');
  return figure ? figure.isMoney || ['', '%'].includes(figure.unit) : DATE.test(text);
}

/** Whether a text is neither a value nor a name. `x` may be a mark, but more often it is a name. */
const isNeutral = (text = ''): boolean =>
  !/^x$/i.test(text) && (isMissingMark(text) || isErrorMark(text));

export const isName = (text = ''): boolean => !isNeutral(text) && !isValue(text);

/** The indexes of the columns in which these rows have values, and hardly any names. */
export function valueColumns(rows: readonly Row[]): number[] {
  const seen = rows.slice(0, ROWS_SEEN);
  const width = Math.min(COLUMNS_SEEN, Math.max(0, ...seen.map(usedWidth)));
  return Array.from({ length: width }, (_, index) => index).filter((index) => {
    const texts = seen.map((row) => row[index]).filter((text) => !isNeutral(text));
    return texts.filter(isValue).length > texts.length * 0.7;
  });
}

/** Whether values run as those of a header do: years or dates, or a count such as 1, 2, 3. */
export function isSeries(texts: readonly string[], mayCount: boolean): boolean {
  if (texts.length === 0) return false;
  if (texts.every((text) => DATE.test(text))) return new Set(texts).size === texts.length;
  const steps = texts.slice(1).map((text, index) => Number(text) - Number(texts[index]));
  if (texts.every((text) => YEAR.test(text))) return steps.every((step) => Math.abs(step) <= 25);
  return mayCount && steps.length > 1 && steps.every((step) => step === 1);
}

/** Whether a row has names, or a series, where the rows below it have values. */
export function looksLikeHeader(row: Row, below: readonly Row[]): boolean {
  const columns = valueColumns(below).filter((index) => !isNeutral(row[index]));
  const withValues = columns.filter((index) => isValue(row[index]));
  if (withValues.length * 3 < columns.length) return true;
  const runs = (texts: Row): boolean =>
    isSeries(
      withValues.map((index) => texts[index] ?? ''),
      !isValue(row[0]),
    );
  return runs(row) && !below.slice(0, 2).some(runs);
}
