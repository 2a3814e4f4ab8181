import { discard } from '../discard.js';
import type { Lines } from '../lines.js';
import type { Pair } from '../pair.js';
import { isPromiseLike } from '../promise.js';
import type { AxisName, MatrixSource } from '../source.js';
import { quantityOf, type Meaning, type MeaningOptions } from './line.js';

/** How many lines of each axis tell what the whole matrix holds, and how many values a line. */
const MATRIX_SAMPLE = 16;
const LINE_SAMPLE = 64;

/** Up to `count` indexes below `length`, evenly spread. */
export function spread(length: number, count: number): number[] {
  const taken = Math.min(length, count);
  return Array.from({ length: taken }, (_, at) => Math.floor(((at + 0.5) * length) / taken));
}

const hasPercentSign = (value: unknown): boolean =>
  typeof value === 'string' && value.includes('%');

export interface CellNumbers {
  /** Dates, times and booleans count only in a matrix that holds mostly those. */
  readonly kind: Meaning['kind'];
  /** Whether only percentages count. */
  readonly isPercent: boolean;
  /** The number that the value of this cell means, or NaN. */
  of(value: unknown, rowIndex: number, columnIndex: number): number;
}

export interface CellNumberOptions extends MeaningOptions {
  /** The axis whose lines each spell their values in one way. */
  readonly fields?: AxisName;
  /** Whether reading a cell may cost a request. Each value is then judged by itself. */
  readonly isRemote?: boolean;
  /**
   * Whether all cells share one scale. Among percentages, other numbers then do not count: the
   * size of a cohort would leave all its rates at one end.
   */
  readonly isOneScale?: boolean;
}

/** Reads the cells of a matrix as numbers, whether they are held as numbers or as texts. */
export function cellNumbers(
  { source, lines }: { source: MatrixSource; lines: Pair<Lines> },
  { fields = 'columns', isRemote, isOneScale = false, ...spelling }: CellNumberOptions = {},
): CellNumbers {
  const { rows, columns } = lines;
  const meanings = new Map<number, Meaning>();

  function peek(row: number, column: number): unknown {
    if (isRemote) return undefined;
    try {
      const value = source.cell(rows.at(row), columns.at(column), row, column);
      if (!isPromiseLike(value)) return value;
      discard(value);
      isRemote = true;
    } catch {
      // Whoever needs this cell meets the error again.
    }
    return undefined;
  }

  const sample = spread(rows.length, MATRIX_SAMPLE).flatMap((row) =>
    spread(columns.length, MATRIX_SAMPLE).map((column) => peek(row, column)),
  );
  const whole = quantityOf(sample, spelling);
  const holdsMoments = whole.kind === 'date' || whole.kind === 'time';
  const holdsNumbers = whole.kind === 'number' || sample.some((value) => typeof value === 'number');
  const figures = whole.kind === 'number' ? sample.filter((value) => whole.read(value)) : [];
  const isPercent = isOneScale && figures.filter(hasPercentSign).length * 2 > figures.length;

  function meaningAt(text: string, row: number, column: number): Meaning {
    const line = fields === 'rows' ? row : column;
    const known = meanings.get(line);
    if (known) return known;
    const values =
      fields === 'rows'
        ? spread(columns.length, LINE_SAMPLE).map((at) => peek(row, at))
        : spread(rows.length, LINE_SAMPLE).map((at) => peek(at, column));
    const meaning = quantityOf([text, ...values], spelling);
    if (!isRemote) meanings.set(line, meaning);
    return meaning;
  }

  function read(value: unknown, row: number, column: number): number | undefined {
    if (holdsMoments) return whole.read(value);
    if (typeof value === 'number' || typeof value === 'bigint') return Number(value);
    if (typeof value === 'boolean') return holdsNumbers ? undefined : Number(value);
    if (typeof value !== 'string' || !/\p{Nd}/u.test(value)) return undefined;
    const meaning = meaningAt(value, row, column);
    return meaning.kind === 'number' ? meaning.read(value) : undefined;
  }

  return {
    kind: holdsMoments ? whole.kind : 'number',
    isPercent,
    of(value, row, column): number {
      const number = read(value, row, column);
      // Zero is often written without its sign.
      if (isPercent && number && !hasPercentSign(value)) return NaN;
      return Number.isFinite(number) ? (number as number) : NaN;
    },
  };
}
