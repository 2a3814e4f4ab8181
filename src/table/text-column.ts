import type { DecimalMark } from '../model/meaning/locale.js';
import { HEAVY_STEP, inSteps, LIGHT_STEP, type Work } from '../model/work.js';
import type { Codes } from './codes.js';
import { MAX_LOOKED_UP, type Column } from './column.js';

/** Where a file has very many different numbers, they are read at once and no text is made. */
export interface ReadAhead {
  readonly numbers: Float64Array;
  /** How each record's number is spelled, or 0 if the record has a text. */
  readonly spellings: Uint8Array;
}

/** A column before it has a type. Each record has the index of its text, or a number read ahead. */
export interface TextColumn {
  readonly codes: Codes;
  readonly texts: readonly string[];
  readonly ahead?: ReadAhead;
  /** The decimal mark of the numbers that were read ahead, unless all are whole. */
  readonly mark?: DecimalMark;
}

/** The spelling of a whole number. Each decimal adds one to it. */
export const WHOLE = 1;
/** The spelling that JavaScript gives a number. */
export const SHORTEST = 100;

export const isSpelledOut = (column: TextColumn): boolean => !column.ahead;

/** The text of a record, as the file has it. */
export function spell({ codes, texts, ahead, mark }: TextColumn, index: number): string {
  const spelling = ahead?.spellings[index];
  if (!spelling) return texts[codes[index]];
  const number = ahead.numbers[index];
  const isPlain = spelling === SHORTEST || spelling === WHOLE;
  const text = isPlain ? String(number) : number.toFixed(spelling - WHOLE);
  return mark === ',' ? text.replace('.', ',') : text;
}

export function* textColumnOf(length: number, textAt: (index: number) => string): Work<TextColumn> {
  const codes = new Uint32Array(length);
  const texts: string[] = [];
  const known = new Map<string, number>();
  yield* inSteps(length, HEAVY_STEP, (from, to) => {
    for (let index = from; index < to; index++) {
      const text = textAt(index);
      codes[index] = known.get(text) ?? texts.push(text) - 1;
      if (texts.length < MAX_LOOKED_UP) known.set(text, codes[index]);
    }
  });
  return { codes, texts };
}

/** The same column, with a text for every record. */
export const spellOut = (column: TextColumn): Work<TextColumn> =>
  textColumnOf(column.codes.length, (index) => spell(column, index));

/** The typed column, given the value of each text. */
export function* withNumbers({ codes, ahead }: TextColumn, values: unknown[]): Work<Column> {
  if (!ahead) return { codes, values };
  const { numbers, spellings } = ahead;
  // Text that is marked as such may stand among numbers.
  if (values.some((value) => typeof value === 'string')) {
    const all = new Uint32Array(codes.length);
    yield* inSteps(codes.length, LIGHT_STEP, (from, to) => {
      for (let index = from; index < to; index++) {
        all[index] = spellings[index] ? values.push(numbers[index]) - 1 : codes[index];
      }
    });
    return { codes: all, values };
  }
  yield* inSteps(codes.length, LIGHT_STEP, (from, to) => {
    for (let index = from; index < to; index++) {
      if (!spellings[index]) numbers[index] = (values[codes[index]] as number | null) ?? NaN;
    }
  });
  return { numbers };
}
