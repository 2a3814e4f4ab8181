// Picks the records that count.
import { isEmpty, naturalOrder } from '../model/compare.js';
import { isAbsent, quantityOf, type Meaning } from '../model/meaning/line.js';
import { textOf } from '../model/text.js';
import { inSteps, LIGHT_STEP, mapInSteps, type Work } from '../model/work.js';
import { quote } from '../table/draft.js';
import { tidy } from './categories.js';
import type { Dataset, Field } from './dataset.js';
import { isOpen, type Description, type PivotCondition, type PivotRange } from './description.js';
import { conditionInUtc, DAY, inUtc } from './local-days.js';

/** The number that a value of a condition means in a field, if it means one. */
function numberIn(meaning: Meaning, given: unknown): number | undefined {
  // `1.5` and `2024-01-31` mean the same in every condition, however the data spells its values.
  const own = quantityOf([given]);
  const isPlain = typeof given !== 'string' || /^-?[\d.]+$|^\d{4}-/.test(given);
  const inOwn = own.kind === meaning.kind ? own.read(given) : undefined;
  return isPlain ? inOwn : (meaning.read(given) ?? inOwn);
}

/**
 * The ends of a range of numbers or dates, both included. A last day with no time ends with its
 * last millisecond. Throws if an end is not of the field's kind.
 */
export function boundsOf(range: PivotRange, meaning: Meaning, name: string): [number, number] {
  function read(end: PivotRange['to'], open: number): number {
    const number = end === undefined ? open : numberIn(meaning, end);
    if (number !== undefined) return number;
    throw new TypeError(
      `The range of ${quote(name)} needs a ${meaning.kind}, not ${quote(textOf(end))}.`,
    );
  }
  const [from, to] = [read(range.from, -Infinity), read(range.to, Infinity)];
  const isDay = meaning.kind === 'date' && to % DAY === 0 && !textOf(range.to).includes(':');
  return [from, isDay ? to + DAY - 1 : to];
}

/** A test is given a value, or in a column of numbers only its number. */
type Test = (number: number | undefined, value?: unknown) => boolean;

function testOf(condition: PivotCondition, field: Field): Test {
  const { meaning, column, isText, name = '' } = field;
  if (Array.isArray(condition)) {
    const texts = new Set(condition.map((value) => tidy(textOf(value))));
    // A listed text matches only itself in a column of texts, where 007 and 7 are two values.
    const exact = condition.filter(
      (value) => !column.codes || meaning.kind === 'date' || typeof value !== 'string',
    );
    const numbers = new Set(isText ? [] : exact.map((value) => numberIn(meaning, value)));
    return (number, value) =>
      (number !== undefined && numbers.has(number)) ||
      ((number === undefined || value !== undefined) &&
        texts.has(isEmpty(value) ? '' : tidy(textOf(value))));
  }
  const range = condition as PivotRange;
  if (meaning.kind === 'text') {
    const compare = naturalOrder();
    const [from, to] = [range.from, range.to].map((end) => (end === undefined ? end : textOf(end)));
    return (_, value) =>
      !isAbsent(value, meaning) &&
      compare(from ?? textOf(value), textOf(value)) <= 0 &&
      compare(textOf(value), to ?? textOf(value)) <= 0;
  }
  // A field with no values counts as numbers, but a range of dates on it must not be an error.
  if (!column.codes && column.numbers.every(Number.isNaN)) return () => false;
  const [from, to] = boundsOf(range, meaning, name);
  return (number) => number !== undefined && from <= number && number <= to;
}

function* keep(records: Uint32Array, field: Field, condition: PivotCondition): Work<Uint32Array> {
  const { column, meaning } = field;
  const test = testOf(condition, field);
  const byCode = column.codes
    ? yield* mapInSteps(column.values, (value) => test(meaning.read(value), value))
    : [];
  let kept = 0;
  yield* inSteps(records.length, LIGHT_STEP / 2, (from, to) => {
    for (let at = from; at < to; at++) {
      const record = records[at];
      const passes = column.codes
        ? byCode[column.codes[record]]
        : test(Number.isNaN(column.numbers[record]) ? undefined : column.numbers[record]);
      if (passes) records[kept++] = record;
    }
  });
  return records.subarray(0, kept);
}

/** The indexes of the records that meet every condition, without a file's own totals. */
export function* countedRecords<T>(
  data: Dataset<T>,
  where: Description['where'],
): Work<Uint32Array> {
  const { length, totals } = data;
  const all = new Uint32Array(length - totals.length);
  let passed = 0;
  yield* inSteps(length, LIGHT_STEP, (from, to) => {
    for (let index = from; index < to; index++) {
      if (passed < totals.length && totals[passed] === index) passed++;
      else all[index - passed] = index;
    }
  });
  let records: Uint32Array = all;
  for (const [name, condition] of Object.entries(where)) {
    const field = yield* data.field(name, 'where');
    if (isOpen(condition)) continue;
    const moved = yield* inUtc(field);
    records = yield* keep(records, moved, moved === field ? condition : conditionInUtc(condition));
  }
  return records;
}
