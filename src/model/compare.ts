import { textOf } from './text.js';

export type Comparator = (a: unknown, b: unknown) => number;

export interface OrderOptions {
  readonly descending?: boolean;
  readonly locale?: string;
}

export const isEmpty = (value: unknown): boolean =>
  value === null ||
  value === undefined ||
  value === '' ||
  Number.isNaN(value instanceof Date ? value.getTime() : value);

const isQuantity = (value: unknown): value is number | bigint | boolean | Date =>
  typeof value === 'number' ||
  typeof value === 'bigint' ||
  typeof value === 'boolean' ||
  value instanceof Date;

/**
 * The order people expect: quantities by size, then text with `item2` before `item10`.
 * Empty values come last in both directions.
 */
export function naturalOrder({ descending = false, locale }: OrderOptions = {}): Comparator {
  const collator = new Intl.Collator(locale, { numeric: true });

  const ascending: Comparator = (a, b) => {
    if (isQuantity(a)) return isQuantity(b) ? Number(a > b) - Number(a < b) : -1;
    return isQuantity(b) ? 1 : collator.compare(textOf(a), textOf(b));
  };

  return (a, b) => {
    if (isEmpty(a) || isEmpty(b)) return Number(isEmpty(a)) - Number(isEmpty(b));
    return descending ? ascending(b, a) : ascending(a, b);
  };
}

/** Whether a cell that held one value is unchanged by being given the other. */
export const isSameValue = (a: unknown, b: unknown): boolean =>
  a === b || (isEmpty(a) && isEmpty(b)) || (a instanceof Date && b instanceof Date && +a === +b);
