import { fold } from '../../model/fold.js';
import { measureOfCell } from '../../model/measures.js';
import { shownText, textOf } from '../../model/text.js';
import type { CellFormat } from '../../render/appearance.js';

/** Tells whether values hold the text that is looked for. */
export interface Matcher {
  header(value: unknown): boolean;
  cell(value: unknown, row: unknown, column: unknown): boolean;
}

/** A file's cells repeat a lot, and formatting one costs far more than looking it up. */
const REMEMBERED = 10_000;

/** A cell matches as it is held, and as `format` shows it. */
export function createMatcher(text: string, format?: CellFormat): Matcher {
  const wanted = fold(text);
  const known = new Map<unknown, boolean>();
  const holds = (candidate: string): boolean => fold(candidate).includes(wanted);
  // A number is digits and a few signs, so most words need not be looked for in one.
  const fitsNumbers = /^[-+.\de]+$/.test(wanted) || 'nan -infinity'.includes(wanted);
  const header = (value: unknown): boolean =>
    (fitsNumbers || typeof value !== 'number') && holds(shownText(value));

  function asFormatted(value: unknown, row: unknown, column: unknown): boolean {
    // In a pivot, the same number reads differently under each measure.
    if (measureOfCell(row, column)) return holds(textOf(format?.(value, row, column)));
    let answer = known.get(value);
    if (answer !== undefined) return answer;
    try {
      answer = holds(textOf(format?.(value)));
    } catch {
      answer = false;
    }
    if (typeof value !== 'object' && known.size < REMEMBERED) known.set(value, answer);
    return answer;
  }

  return {
    header,
    cell: format
      ? (value, row, column) => header(value) || asFormatted(value, row, column)
      : header,
  };
}
