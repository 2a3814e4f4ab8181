import type { DecimalMark } from '../model/meaning/locale.js';
import { HEAVY_STEP, inSteps, LIGHT_STEP, type Work } from '../model/work.js';
import { MAX_LOOKED_UP, type Column } from './column.js';

/**
 * A column before it has a type. Each record has the index of its text. Where a file has very many
 * different numbers, they are read ahead and no text is made: the code then says how to spell it.
 */
export interface TextColumn {
  readonly codes: Uint32Array;
  readonly texts: readonly string[];
  readonly numbers?: Float64Array;
  /** The decimal mark of the numbers that were read ahead, unless all are whole. */
  readonly mark?: DecimalMark;
}

/** A code from here on is a number that was read ahead. The rest of it counts its decimals. */
export const READ_AHEAD = 2 ** 29;
/** In place of the decimals, for a number that is spelled as JavaScript spells it. */
export const SHORTEST = READ_AHEAD + 100;

export const isSpelledOut = (column: TextColumn): boolean => !column.numbers;

/** The text of a record, as the file has it. */
export function spell({ codes, texts, numbers, mark }: TextColumn, index: number): string {
  const code = codes[index];
  if (!numbers || code < READ_AHEAD) return texts[code];
  const isPlain = code === SHORTEST || code === READ_AHEAD;
  const text = isPlain ? String(numbers[index]) : numbers[index].toFixed(code - READ_AHEAD);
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
export function* withNumbers({ codes, numbers }: TextColumn, values: unknown[]): Work<Column> {
  if (!numbers) return { codes, values };
  // Text that is marked as such may stand among numbers.
  const hasText = values.some((value) => typeof value === 'string');
  yield* inSteps(codes.length, LIGHT_STEP, (from, to) => {
    for (let index = from; index < to; index++) {
      const code = codes[index];
      if (hasText && code >= READ_AHEAD) codes[index] = values.push(numbers[index]) - 1;
      if (!hasText && code < READ_AHEAD) numbers[index] = (values[code] as number | null) ?? NaN;
    }
  });
  return hasText ? { codes, values } : { numbers };
}
