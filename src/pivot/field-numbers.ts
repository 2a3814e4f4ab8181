// Turns the field that a pivot aggregates into one number for each record.
import { isEmpty } from '../model/compare.js';
import { readFigure } from '../model/meaning/figures.js';
import { isAbsent } from '../model/meaning/line.js';
import { isMissingMark } from '../model/meaning/marks.js';
import { textOf } from '../model/text.js';
import { inSteps, LIGHT_STEP, mapInSteps, type Work } from '../model/work.js';
import type { Codes } from '../table/codes.js';
import { valueAt } from '../table/column.js';
import { quote } from '../table/draft.js';
import type { AggregateName, Context } from './aggregates.js';
import { categoriesOf, coded } from './categories.js';
import type { Field } from './dataset.js';

export interface FieldNumbers extends Context {
  /** NaN for a record that has no value. */
  readonly numbers: Float64Array;
  /** The currency or unit of a record's value, if the values have more than one. */
  readonly unitAt?: (record: number) => string;
  readonly warning?: string;
}

const MAX_SCALE = 1e8;

/** Gives each record the number of its code. */
function* spread(codes: Codes, byCode: readonly number[]): Work<Float64Array> {
  const [known, numbers] = [Float64Array.from(byCode), new Float64Array(codes.length)];
  yield* inSteps(codes.length, LIGHT_STEP, (from, to) => {
    for (let record = from; record < to; record++) numbers[record] = known[codes[record]];
  });
  return numbers;
}

/** Whether `scale` makes a number whole, but for the noise that a formula such as 3 × 9.95 leaves. */
function isWholeAt(number: number, scale: number): boolean {
  const whole = Math.round(number * scale);
  const error = Math.abs(whole / scale - number);
  // In a number of many digits, the last ones may be meant.
  return !error || (Math.abs(whole) < 1e12 && error < Math.abs(number) * 2 * Number.EPSILON);
}

function* scaleOf(numbers: ArrayLike<number>): Work<number> {
  let scale = 1;
  yield* inSteps(numbers.length, LIGHT_STEP, (from, to) => {
    for (let index = from; index < to && scale <= MAX_SCALE; index++) {
      const number = numbers[index] || 0;
      while (scale <= MAX_SCALE && !isWholeAt(number, scale)) scale *= 10;
    }
  });
  return scale <= MAX_SCALE ? scale : 0;
}

/** For aggregates that take any values. Equal values have equal numbers, if `tellsApart`. */
function* presence(field: Field, records: Uint32Array, tellsApart: boolean): Work<Float64Array> {
  const { meaning } = field;
  if (!field.column.codes) return field.column.numbers;
  const column = yield* coded(field.column, records);
  const indexes = tellsApart
    ? (yield* categoriesOf({ ...field, column }, records)).indexes
    : undefined;
  const numberOf = (value: unknown, code: number): number =>
    isAbsent(value, meaning) ? NaN : (indexes?.[code] ?? 0);
  return yield* spread(column.codes, yield* mapInSteps(column.values, numberOf));
}

function refusal({ name = 'value', column }: Field, aggregate: string, record: number): TypeError {
  const value = valueAt(column, record);
  return new TypeError(
    `The ${aggregate} of "${name}" needs numbers, but the record at index ${record} has the ` +
      `${typeof value === 'string' ? 'text' : typeof value} "${textOf(value)}".`,
  );
}

const isPlainNumber = (value: unknown): boolean =>
  typeof value === 'number' || (typeof value === 'string' && readFigure(value, '.')?.unit === '');

/** `records` are the indexes of those that count. Refuses values that the aggregate cannot take. */
export function* numbersOf(
  field: Field,
  aggregate: AggregateName,
  records: Uint32Array,
): Work<FieldNumbers> {
  const { column, meaning, name = 'value' } = field;
  if (aggregate === 'count' || aggregate === 'distinct') {
    return {
      numbers: yield* presence(field, records, aggregate === 'distinct'),
      scale: 0,
      valueOf: Number,
    };
  }
  const isMoment = meaning.kind === 'date' || meaning.kind === 'time';
  const fits =
    meaning.kind === 'number' || (isMoment && (aggregate === 'min' || aggregate === 'max'));

  if (!column.codes) {
    const { numbers } = column;
    const wrong = fits ? undefined : records.find((record) => !Number.isNaN(numbers[record]));
    if (wrong !== undefined) throw refusal(field, aggregate, wrong);
    const valueOf = (number: number): unknown => (isMoment ? new Date(number) : number);
    return { numbers, scale: yield* scaleOf(numbers), valueOf };
  }

  const { values } = column;
  const codes = column.codes.slice();
  const strays = new Set<number>();
  const units = new Set<string>();
  let rounded: string | undefined;
  const byCode = yield* mapInSteps(values, (value, code) => {
    const figure = typeof value === 'string' ? meaning.figure?.(value) : undefined;
    const isFigure = typeof value === 'string' && meaning.figure;
    const number = isFigure ? figure?.value : fits ? meaning.read(value) : undefined;
    if (figure?.unit) units.add(figure.unit);
    if (number === undefined) {
      if (!isEmpty(value) && !(typeof value === 'string' && isMissingMark(value))) strays.add(code);
    } else if (
      typeof value !== 'number' &&
      !isMoment &&
      /\d{16}/.test(String(value).replace(/[.,]/g, ''))
    ) {
      rounded ??= String(value);
    }
    return number ?? NaN;
  });
  if (strays.size > 0) {
    // In a field that is mostly words, the one to show is a word, and not a number beside them.
    const words = new Set(
      [...strays].slice(0, 1000).filter((code) => !isPlainNumber(values[code])),
    );
    const wrong =
      records.find((record) => words.has(codes[record])) ??
      records.find((record) => strays.has(codes[record]));
    if (wrong !== undefined) throw refusal(field, aggregate, wrong);
  }

  const unitOf = (value: unknown): string =>
    (typeof value === 'string' && meaning.figure?.(value)?.unit) || '';
  const unitByCode = units.size > 1 ? yield* mapInSteps(values, unitOf) : undefined;
  return {
    numbers: yield* spread(codes, byCode),
    scale: yield* scaleOf(byCode),
    valueOf: (number, record) => (isMoment ? values[codes[record]] : number),
    unitAt: unitByCode && ((record): string => unitByCode[codes[record]]),
    warning:
      rounded &&
      `The ${aggregate} of ${quote(name)} is rounded: ${quote(rounded)} has more digits than a number holds.`,
  };
}
