import { isEmpty } from '../../model/compare.js';
import { textOf } from '../../model/text.js';

/** Keeps what each addition rounds off, so that errors do not pile up over many values. */
function sum(values: number[]): number {
  let total = 0;
  let lost = 0;
  for (const value of values) {
    const next = total + value;
    const added = next - total;
    lost += total - (next - added) + (value - added);
    total = next;
  }
  // An infinite value makes `lost` NaN.
  return total + (lost || 0);
}

function median(values: number[]): number {
  const sorted = new Float64Array(values).sort();
  const middle = (values.length - 1) / 2;
  return ((sorted[Math.floor(middle)] as number) + (sorted[Math.ceil(middle)] as number)) / 2;
}

function distinct(values: unknown[]): number {
  const moments = new Set<number>();
  const others = new Set<unknown>();
  for (const value of values) {
    if (value instanceof Date) moments.add(value.getTime());
    else others.add(value);
  }
  return moments.size + others.size;
}

/** Each is given at least one value, and no empty ones. */
export const AGGREGATES = {
  count: (values: unknown[]): number => values.length,
  sum,
  mean: (values: number[]): number => sum(values) / values.length,
  median,
  min: (values: number[]): number => values.reduce((a, b) => (b < a ? b : a)),
  max: (values: number[]): number => values.reduce((a, b) => (b > a ? b : a)),
  distinct,
};

export type AggregateName = keyof typeof AGGREGATES;

/** Refuses values that the aggregate cannot work with. */
export function checkValues(values: readonly unknown[], name: AggregateName, field: string): void {
  if (name === 'count' || name === 'distinct') return;
  const takesDates = name === 'min' || name === 'max';
  const isWrong = (value: unknown): boolean =>
    typeof value !== 'number' && !isEmpty(value) && !(takesDates && value instanceof Date);
  if (!values.some(isWrong)) return;
  // One word turns a file's whole column into text. That word is the one to show.
  let index = values.findIndex((value) => isWrong(value) && isNaN(Number(textOf(value))));
  if (index < 0) index = values.findIndex(isWrong);
  const value = values[index];
  throw new TypeError(
    `The ${name} of "${field}" needs numbers, but the record at index ${index} has the ` +
      `${typeof value === 'string' ? 'text' : typeof value} "${textOf(value)}".`,
  );
}
