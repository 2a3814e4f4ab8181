// Turns columns of text into numbers or booleans, where every value is one.
import { decimalMarkOf, type DecimalMark } from '../model/meaning/locale.js';
import { isBoolean, isMissing, readNumber } from '../model/meaning/numbers.js';
import { HEAVY_STEP, mapInSteps, type Work } from '../model/work.js';
import type { Column } from './column.js';
import { isGuarded, unguard } from './csv/guard.js';
import { quote } from './draft.js';
import type { ReadOptions } from './options.js';
import { isSpelledOut, spell, spellOut, withNumbers, type TextColumn } from './text-column.js';

export interface Typing {
  readonly names: readonly string[];
  readonly headerColumns: number;
  readonly textColumns: ReadonlySet<number>;
  /** The decimal mark of a text like `1.234` where nothing else tells it. */
  usualMark(text: string): DecimalMark | undefined;
  /** Where a record is, such as "line 3". */
  placeOf(index: number): string;
}

/** What a column's texts could be. */
interface Survey {
  /** The decimal marks with which they are all numbers. */
  readonly marks: readonly DecimalMark[];
  readonly isBoolean?: boolean;
  /** The index of a text that is a different number with each mark. */
  readonly unclear?: number;
}

const TEXT: Survey = { marks: [] };
const LAST_DOT = /^-?\d+\.$/;

const numberIn = (text: string, mark: DecimalMark): number | undefined =>
  readNumber(mark === '.' && LAST_DOT.test(text) ? text.slice(0, -1) : text, mark);

function* survey({ texts }: TextColumn, allowed: readonly DecimalMark[]): Work<Survey> {
  let marks = allowed;
  let areBoolean = true;
  // Texts that all end in a dot, as 1. and 2. do, are places in a ranking.
  let hasValue = false;
  let unclear: number | undefined;
  for (let index = 0; index < texts.length; index++) {
    if (index % HEAVY_STEP === 0) yield;
    const text = texts[index];
    if (isMissing(text) || isGuarded(text)) continue;
    marks = marks.filter((mark) => numberIn(text, mark) !== undefined);
    areBoolean &&= isBoolean(text);
    if (marks.length === 0 && !areBoolean) return TEXT;
    hasValue ||= !text.endsWith('.');
    if (marks.length > 1 && /[.,]/.test(text)) unclear ??= index;
  }
  if (!hasValue) return TEXT;
  return { marks, isBoolean: areBoolean, unclear: marks.length > 1 ? unclear : undefined };
}

function readerFor(mark: DecimalMark | undefined, areBoolean?: boolean): (text: string) => unknown {
  return (text) => {
    if (isGuarded(text)) return unguard(text);
    if (mark) return numberIn(text, mark) ?? null;
    if (areBoolean) return isMissing(text) ? null : /^t/i.test(text);
    return text || null;
  };
}

/** A warning if the numbers lost something that the texts had. */
function lossIn(
  name: string,
  texts: readonly string[],
  values: readonly unknown[],
): string | undefined {
  const advice = `If the field ${quote(name)} should stay as written, name it in the "textFields" option.`;
  const spellings = new Map<unknown, string>();
  for (const [index, text] of texts.slice(0, 5000).entries()) {
    const value = values[index];
    if (typeof value !== 'number') continue;
    const other = spellings.get(value) ?? text;
    // Zero has many spellings, and none of them is a code.
    if (other !== text && value !== 0) {
      return `${quote(other)} and ${quote(text)} were read as the same number. ${advice}`;
    }
    if (text.length > 18 && !/e/i.test(text) && /[1-9]\d{16,}[1-9]/.test(text.replace(/\D/g, ''))) {
      return `${quote(text)} has more digits than a number holds, and was rounded. ${advice}`;
    }
    spellings.set(value, text);
  }
  return undefined;
}

export function* typeColumns(
  given: readonly TextColumn[],
  typing: Typing,
  { locale, typed, shape }: ReadOptions,
): Work<{ columns: Column[]; mark?: DecimalMark; warnings: string[] }> {
  const allowed: DecimalMark[] = locale ? [decimalMarkOf(locale)] : ['.', ','];
  const isLabel = (index: number): boolean => shape !== 'records' && index < typing.headerColumns;
  const staysText = (index: number): boolean =>
    typed === false || typing.textColumns.has(index) || (shape === 'matrix' && isLabel(index));

  const texts = [...given];
  const surveys: Survey[] = [];
  for (const [index, column] of given.entries()) {
    let found = staysText(index) ? TEXT : yield* survey(column, allowed);
    // The numbers that were read ahead stand only if the other texts agree with them.
    const mark =
      found.unclear === undefined ? undefined : typing.usualMark(column.texts[found.unclear]);
    const marks = found.unclear === undefined ? found.marks : [mark];
    if (!isSpelledOut(column) && !marks.includes(column.mark ?? marks[0] ?? '.')) {
      texts[index] = yield* spellOut(column);
      if (found.marks.length > 0) found = yield* survey(texts[index], allowed);
    }
    surveys.push(found);
  }

  // A column that fits one mark alone speaks for those that fit both.
  const proven = new Set(
    surveys.flatMap(({ marks }, index) => (marks.length === 1 && !isLabel(index) ? marks : [])),
  );
  const fileMark = proven.size === 1 ? [...proven][0] : undefined;

  function markOf(index: number): DecimalMark | undefined {
    const { marks, unclear } = surveys[index];
    if (unclear === undefined) return marks[0];
    const text = texts[index].texts[unclear];
    const mark = fileMark ?? typing.usualMark(text);
    if (mark || isLabel(index)) return mark;
    throw new RangeError(
      `"${text}" on ${typing.placeOf(texts[index].codes.indexOf(unclear))} is ambiguous: ` +
        'decimals or thousands? Set the "locale" option, such as "en" or "de".',
    );
  }

  const columns: Column[] = [];
  const warnings: string[] = [];
  for (let index = 0; index < texts.length; index++) {
    const mark = markOf(index);
    const isAgreed = isSpelledOut(texts[index]) || (texts[index].mark ?? mark) === mark;
    const column = isAgreed ? texts[index] : yield* spellOut(texts[index]);
    const keepsEmpty = typed === false || (shape === 'matrix' && isLabel(index));
    const read = keepsEmpty ? unguard : readerFor(mark, surveys[index].isBoolean);
    const values = yield* mapInSteps(column.texts, read);
    const loss = mark && warnings.length < 3 && lossIn(typing.names[index], column.texts, values);
    if (loss) warnings.push(loss);
    columns.push({
      ...(yield* withNumbers(column, values)),
      ...(isLabel(index) && { textAt: (row: number): string => unguard(spell(column, row)) }),
    });
  }
  return { columns, warnings, mark: locale ? allowed[0] : (fileMark ?? typing.usualMark('')) };
}
