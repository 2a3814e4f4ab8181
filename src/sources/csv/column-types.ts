import { isGuarded, unguard } from './guard.js';
import { decimalMarkOf, isBoolean, isMissing, readNumber, type DecimalMark } from './numbers.js';

export interface Typing {
  /** The columns before this one are labels, and stay text. */
  readonly from: number;
  readonly locale?: string;
  /** The decimal mark of a text like `1.234` where nothing else tells it. It may throw instead. */
  settle(text: string, rowIndex: number): DecimalMark;
}

/** Replaces the texts in rows of equal length by values, deciding the type column by column. */
export function typeColumns(rows: unknown[][], { from, locale, settle }: Typing): void {
  const marks: DecimalMark[] = locale ? [decimalMarkOf(locale)] : ['.', ','];
  const columns = (rows[0] ?? []).map((_, index) => {
    const texts = rows.map((row) => row[index] as string);
    const given = index < from ? [] : texts.filter((text) => !isMissing(text) && !isGuarded(text));
    const allAre = (test: (text: string) => boolean): boolean => !!given[0] && given.every(test);
    const fitting = marks.filter((mark) => allAre((text) => readNumber(text, mark) !== undefined));
    return { texts, given, fitting, boolean: allAre(isBoolean) };
  });
  // A column that fits one mark alone speaks for those that fit both.
  const proven = new Set(columns.flatMap(({ fitting }) => (fitting.length === 1 ? fitting : [])));

  columns.forEach(({ texts, given, fitting, boolean }, index) => {
    let [mark] = fitting;
    const unclear = fitting.length > 1 && given.find((text) => /[.,]/.test(text));
    if (unclear)
      mark = proven.size === 1 ? [...proven][0] : settle(unclear, texts.indexOf(unclear));

    function read(text: string): unknown {
      if (index < from || isGuarded(text)) return unguard(text);
      if (mark) return readNumber(text, mark) ?? null;
      if (boolean) return isMissing(text) ? null : /^t/i.test(text);
      return text || null;
    }
    texts.forEach((text, rowIndex) => (rows[rowIndex][index] = read(text)));
  });
}
