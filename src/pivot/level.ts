// One field of the rows or the columns: its values, or the date parts or bins that they fall in.
import { isAbsent, quantityOf } from '../model/meaning/line.js';
import { textOf } from '../model/text.js';
import { inSteps, LIGHT_STEP, mapInSteps, type Work } from '../model/work.js';
import { valueAt, type Column } from '../table/column.js';
import { quote } from '../table/draft.js';
import { categoriesOf, type Categories, type CategoryOptions } from './categories.js';
import type { Field } from './dataset.js';
import type { DatePart, PivotField } from './description.js';
import { inUtc, namedByDay } from './local-days.js';

/** What a level needs of its description. */
export type Grouping = Omit<PivotField, 'field'>;

export interface Level extends Categories {
  readonly grouping: Grouping;
}

const PARTS: Record<DatePart, (date: Date) => number> = {
  year: (date) => date.getUTCFullYear(),
  quarter: (date) => Math.floor(date.getUTCMonth() / 3) + 1,
  month: (date) => date.getUTCMonth() + 1,
  weekday: (date) => date.getUTCDay() || 7,
  day: (date) => date.getUTCDate(),
  hour: (date) => date.getUTCHours(),
};

/** A multiple of a step, without the noise of floating point: 3 × 0.1 is 0.3. */
export const withoutNoise = (number: number): number => Number(number.toPrecision(15)) + 0;

/** The number that each record's value means, put through a function. NaN where there is none. */
function* mapNumbers(
  { column, meaning }: Field,
  map: (number: number) => number,
): Work<Float64Array> {
  const convert = (number = NaN): number => (Number.isNaN(number) ? NaN : map(number));
  const byCode = column.codes
    ? yield* mapInSteps(column.values, (value) => convert(meaning.read(value)))
    : [];
  const numbers = new Float64Array((column.codes ?? column.numbers).length);
  yield* inSteps(numbers.length, LIGHT_STEP / 4, (from, to) => {
    for (let record = from; record < to; record++) {
      numbers[record] = column.codes
        ? byCode[column.codes[record]]
        : convert(column.numbers[record]);
    }
  });
  return numbers;
}

/** The field with each value replaced by its date part, or by the start of its bin. */
export function* groupedField(
  field: Field,
  records: Uint32Array,
  { by, step }: Grouping,
  warnings: string[],
): Work<Field> {
  if (!by && !step) return field;
  const { kind } = field.meaning;
  const fits = by ? kind === 'date' || (by === 'hour' && kind === 'time') : kind === 'number';
  const date = new Date(0);
  function group(number: number): number {
    if (!fits) return NaN;
    // The small addend keeps 0.3 out of the bin below it, though 0.3 / 0.1 is less than 3.
    if (step) return Math.floor(number / step + 1e-9) * step;
    date.setTime(number);
    return PARTS[by as DatePart](date);
  }
  const numbers = yield* mapNumbers(yield* inUtc(field), group);

  const stray = yield* findStray(field, records, numbers);
  if (stray !== undefined) {
    const [name, needed] = [quote(field.name ?? 'field'), by ? 'dates' : 'numbers'];
    const problem = `Grouping ${name} by ${by ?? 'step'} needs ${needed}, but it has ${quote(stray)}.`;
    if (!fits) throw new TypeError(problem);
    warnings.push(`${problem} Such values count as blank.`);
  }
  const column: Column = { numbers };
  return { name: field.name, column, meaning: quantityOf([0]) };
}

/** A value that is there, but has no number. */
function* findStray(
  { column, meaning }: Field,
  records: Uint32Array,
  numbers: Float64Array,
): Work<string | undefined> {
  for (let at = 0; at < records.length; at++) {
    if (at % (LIGHT_STEP / 4) === 0) yield;
    if (!Number.isNaN(numbers[records[at]])) continue;
    const value = valueAt(column, records[at]);
    if (!isAbsent(value, meaning)) return textOf(value);
  }
  return undefined;
}

function labellerOf({ by, step }: Grouping, locale?: string): (number: number) => string {
  if (step) {
    const { format } = new Intl.NumberFormat(locale, { maximumSignificantDigits: 15 });
    return (start) => `${format(start)} – ${format(withoutNoise(start + step))}`;
  }
  if (by === 'quarter') return (quarter) => `Q${quarter}`;
  if (by === 'year' || by === 'day') return String;
  const styles = { month: 'long', weekday: 'long', hour: 'numeric' };
  const { format } = new Intl.DateTimeFormat(locale, {
    [by as DatePart]: styles[by as keyof typeof styles],
    timeZone: 'UTC',
    calendar: 'gregory',
  });
  // The year 2024 began on a Monday.
  if (by === 'month') return (month) => format(Date.UTC(2024, month - 1));
  if (by === 'weekday') return (weekday) => format(Date.UTC(2024, 0, weekday));
  return (hour) => format(Date.UTC(2024, 0, 1, hour));
}

/** The field must have been grouped already. */
export function* levelOf(
  field: Field,
  records: Uint32Array,
  grouping: Grouping,
  { locale, check }: { locale?: string } & Pick<CategoryOptions, 'check'>,
): Work<Level> {
  const { by, step, ignoreCase } = grouping;
  const categories = yield* categoriesOf(field, records, { isOrdered: true, ignoreCase, check });
  if (!by && !step) return { ...categories, list: yield* namedByDay(categories.list), grouping };
  const labelOf = labellerOf(grouping, locale);
  const list = yield* mapInSteps(categories.list, (category) => {
    if (typeof category.value !== 'number') return category;
    const value = withoutNoise(category.value);
    return { value, label: labelOf(value), key: `${by ?? 'bin'}(${value})` };
  });
  return { ...categories, list, grouping };
}
