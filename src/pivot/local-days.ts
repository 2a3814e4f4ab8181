// Dates are read in UTC. But `new Date(2024, 0, 1)` means a day as well, so a field in which every
// date is a local midnight is moved to the same days in UTC.
import { textOf } from '../model/text.js';
import { LIGHT_STEP, mapInSteps, type Work } from '../model/work.js';
import type { Category } from './categories.js';
import type { Field } from './dataset.js';
import type { PivotCondition } from './description.js';

export const DAY = 86_400_000;

/** The moment at which a clock in UTC shows what the local clock shows at this date. */
const localClock = (date: Date): number => date.getTime() - date.getTimezoneOffset() * 60_000;

/** The field with its days in UTC, or the same field if they are not all local midnights. */
export function* inUtc(field: Field): Work<Field> {
  const { column } = field;
  if (column.codes || !column.isDate) return field;
  const date = new Date(0);
  const numbers = new Float64Array(column.numbers.length);
  for (let record = 0; record < numbers.length; record++) {
    date.setTime(column.numbers[record]);
    const moment = (numbers[record] = localClock(date));
    if (!Number.isNaN(moment) && moment % DAY !== 0) return field;
    if (record % (LIGHT_STEP / 4) === 0) yield;
  }
  return { ...field, column: { numbers, isDate: true } };
}

/** Moves the dates of a condition as `inUtc` has moved its field. A midnight in UTC is a day already. */
export function conditionInUtc(condition: PivotCondition): PivotCondition {
  const move = (value: unknown): unknown =>
    value instanceof Date && value.getTime() % DAY !== 0 ? new Date(localClock(value)) : value;
  if (Array.isArray(condition)) return condition.map(move);
  return Object.fromEntries(Object.entries(condition).map(([end, value]) => [end, move(value)]));
}

/** The categories, each named by its local day if they all are local midnights. */
export function* namedByDay(list: readonly Category[]): Work<readonly Category[]> {
  const isDay = ({ value }: Category): boolean =>
    value === null || (value instanceof Date && localClock(value) % DAY === 0);
  if (!list.every(isDay)) return list;
  return yield* mapInSteps(list, (category) => {
    const { value } = category;
    return value ? { ...category, label: textOf(new Date(localClock(value as Date))) } : category;
  });
}
