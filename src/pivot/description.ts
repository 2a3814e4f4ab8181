// What a pivot is asked to show. Every engine checks it here, since it may come from anywhere.
import { kindOf } from '../model/check.js';
import { languageTag } from '../model/meaning/locale.js';
import type { AxisName } from '../model/source.js';
import { textOf } from '../model/text.js';
import type { Accessor } from '../sources/fields.js';
import { AGGREGATES, type AggregateName } from './aggregates.js';

export const DATE_PARTS = ['year', 'quarter', 'month', 'weekday', 'day', 'hour'] as const;
const ORDERS = ['natural', 'data', 'value'] as const;
const SHARES = ['row', 'column', 'grand', 'parent'] as const;

export type DatePart = (typeof DATE_PARTS)[number];
type AnyRecord = Record<string, unknown>;
type Aggregate<T, V> = AggregateName | ((values: unknown[], records: T[]) => V);

/** One level of the rows or the columns. */
export interface PivotField<T = AnyRecord> {
  readonly field: Accessor<T>;
  /** Groups dates by this part of them. `day` is the day of the month. */
  readonly by?: DatePart;
  /** Groups numbers into bins of this width. */
  readonly step?: number;
  /** Keeps this many lines in each parent, the largest by the first measure, and adds `Others`. */
  readonly top?: number;
  /** `data` is as first met, and `value` is largest first. A list names the first lines. */
  readonly order?: (typeof ORDERS)[number] | readonly unknown[];
  readonly ignoreCase?: boolean;
  readonly label?: string;
}

/** One of the numbers that a pivot works out for each cell. */
export interface PivotMeasure<T = AnyRecord, V = number> {
  /** What is aggregated. By default, the records themselves. */
  readonly field?: Accessor<T>;
  /** By default `sum` with a `field`, and `count` without. A function gets no empty values. */
  readonly aggregate?: Aggregate<T, V>;
  readonly label?: string;
  /** Gives a fraction of this total. `parent` is the group that the row is in. */
  readonly share?: (typeof SHARES)[number];
  /** Divides by the same aggregate of this field. */
  readonly per?: Accessor<T>;
  /** How the element shows the numbers. */
  readonly format?: Intl.NumberFormatOptions;
}

/** Both ends are included, and either may be left out. */
export interface PivotRange {
  readonly from?: number | string | Date;
  readonly to?: number | string | Date;
}

/** The values that a field may have. In a list, `null` stands for an empty one. */
export type PivotCondition = readonly unknown[] | PivotRange;

type OneOrMore<Item> = Item | readonly Item[];

export interface PivotOptions<T = AnyRecord, V = number> {
  /** The fields that make the rows, outermost first. With none, there is one row: the total. */
  readonly rows?: OneOrMore<Accessor<T> | PivotField<T>>;
  /** The fields that make the columns, outermost first. */
  readonly columns?: OneOrMore<Accessor<T> | PivotField<T>>;
  /** What is aggregated, where there is one measure. By default, the records themselves. */
  readonly value?: Accessor<T>;
  /** By default `sum` with a `value`, and `count` without. A function gets no empty values. */
  readonly aggregate?: Aggregate<T, V>;
  /** The measures, in place of `value` and `aggregate`. */
  readonly values?: OneOrMore<Accessor<T> | PivotMeasure<T, V>>;
  /** The axis that has several measures as its innermost level. By default, the columns. */
  readonly valuesAs?: AxisName;
  /** Only records that meet the condition of each of these fields count. */
  readonly where?: Readonly<Record<string, PivotCondition>>;
  /** Adds a subtotal to each group and a grand total to each axis. */
  readonly totals?: boolean;
  /** The language of the labels of months, weekdays and bins. By default, the user's. */
  readonly locale?: string;
}

export interface Measure<T = AnyRecord, V = number> extends PivotMeasure<T, V> {
  readonly aggregate: Aggregate<T, V>;
}

/** Options that have been checked, with one way to say each thing. They are valid options too. */
export interface Description<T = AnyRecord, V = number> {
  readonly rows: readonly PivotField<T>[];
  readonly columns: readonly PivotField<T>[];
  /** At least one. */
  readonly values: readonly Measure<T, V>[];
  readonly valuesAs: AxisName;
  readonly where: Readonly<Record<string, PivotCondition>>;
  readonly totals: boolean;
  readonly locale?: string;
}

/** A range with neither end lets every record pass, those with an empty value too. */
export const isOpen = (condition: PivotCondition): boolean =>
  !Array.isArray(condition) && Object.keys(condition).length === 0;

/** Throws if the value will not do for the member of this name. */
type Check = (value: unknown, name: string) => void;

const isObject = (value: unknown): value is AnyRecord =>
  typeof value === 'object' && !!value && !Array.isArray(value);

const isGiven = (value: unknown): boolean => value !== undefined && value !== null;

const shown = (value: unknown): string =>
  typeof value === 'string' ? `"${value}"` : typeof value === 'number' ? `${value}` : kindOf(value);

const must =
  (be: string, holds: (value: unknown) => unknown, Failure = TypeError): Check =>
  (value, name) => {
    if (!holds(value)) throw new Failure(`"${name}" must be ${be}, not ${shown(value)}.`);
  };

/** `other` is the one kind of value that is allowed besides the words. */
const oneOf = (words: readonly string[], other?: 'an array' | 'a function'): Check =>
  must(
    words.join(', ') + (other ? ` or ${other}` : ''),
    (value) => words.includes(value as string) || kindOf(value) === other,
    RangeError,
  );

const isAccessor = (value: unknown): boolean => ['string', 'function'].includes(typeof value);

function checkAccessor(value: unknown, name: string): void {
  if (isAccessor(value)) return;
  throw new TypeError(`"${name}" must be a field name or a function, not ${kindOf(value)}.`);
}

function checkFormat(value: unknown, name: string): void {
  must('options of Intl.NumberFormat', isObject)(value, name);
  try {
    new Intl.NumberFormat('en', value as Intl.NumberFormatOptions);
  } catch (cause) {
    throw new RangeError(`"${name}" cannot be used: ${(cause as Error).message}`, { cause });
  }
}

/** A copy with only the members that are given. Each must be known, and pass its check. */
function checked<Result>(given: AnyRecord, checks: Record<string, Check>, what: string): Result {
  const members = Object.entries(given).filter(([, value]) => isGiven(value));
  for (const [name, value] of members) {
    if (!Object.hasOwn(checks, name)) {
      const known = Object.keys(checks).join(', ');
      throw new TypeError(`${what} has no member "${name}". It takes ${known}.`);
    }
    checks[name](value, name);
  }
  return Object.fromEntries(members) as Result;
}

const checkText: Check = (value, name) =>
  must('a text', (text) => typeof text === 'string')(value, name);

function fieldOf(given: unknown, axis: AxisName): PivotField {
  const members = isObject(given) ? given : { field: given };
  checkAccessor(members.field ?? given, axis);
  const isPositive = (value: unknown): boolean => Number.isFinite(value) && (value as number) > 0;
  const checks = {
    field: checkAccessor,
    by: oneOf(DATE_PARTS),
    step: must('a number above 0', isPositive, RangeError),
    top: must(
      'a whole number from 1',
      (top) => Number.isSafeInteger(top) && isPositive(top),
      RangeError,
    ),
    order: oneOf(ORDERS, 'an array'),
    ignoreCase: must('true or false', (value) => typeof value === 'boolean'),
    label: checkText,
  };
  const field = checked<PivotField>(members, checks, `A field of "${axis}"`);
  if (field.by && field.step) throw new TypeError('A field takes "by" or "step", not both.');
  return field;
}

function measureOf(given: unknown, option: string): Measure {
  const members = isObject(given) ? given : { field: given };
  if (isGiven(members.field)) checkAccessor(members.field, option);
  const checks = {
    field: checkAccessor,
    aggregate: oneOf(Object.keys(AGGREGATES), 'a function'),
    label: checkText,
    share: oneOf(SHARES),
    per: checkAccessor,
    format: checkFormat,
  };
  const measure = checked<PivotMeasure>(members, checks, 'A measure');
  const hasField = measure.field !== undefined;
  const { aggregate = hasField ? 'sum' : 'count' } = measure;
  if (!hasField && typeof aggregate === 'string' && aggregate !== 'count') {
    throw new TypeError(`"${aggregate}" needs a "${option === 'value' ? option : 'field'}".`);
  }
  return { ...measure, aggregate };
}

function conditionOf(given: unknown, field: string): PivotCondition {
  if (Array.isArray(given)) return [...given];
  if (!isObject(given) || given instanceof Date) return [given];
  const checkEnd = must(
    'a number, a date or a text',
    (end) => typeof end === 'string' || Number.isFinite(end instanceof Date ? end.getTime() : end),
  );
  return checked(given, { from: checkEnd, to: checkEnd }, `The range of "${field}"`);
}

/** Checks options and fills in their defaults. Whether the fields exist is left to the engine. */
export function descriptionOf<T, V>(options: PivotOptions<T, V>): Description<T, V> {
  must('an object', isObject)(options, 'options');
  const { value, aggregate, values, totals } = options;
  const [where, valuesAs] = [options.where ?? {}, options.valuesAs ?? 'columns'];
  const listOf = (given: unknown): unknown[] => [given ?? []].flat();
  must('an object', isObject)(where, 'where');
  oneOf(['rows', 'columns'])(valuesAs, 'valuesAs');
  if (isGiven(options.locale)) checkText(options.locale, 'locale');

  const measures = listOf(values).map((measure) => measureOf(measure, 'values'));
  if (measures.length === 0) {
    measures.push(measureOf({ field: value || undefined, aggregate }, 'value'));
  } else if (value || aggregate) {
    throw new TypeError('Give "values", or "value" and "aggregate", but not both.');
  }
  const locale = languageTag(options.locale);
  const description: Description = {
    rows: listOf(options.rows).map((field) => fieldOf(field, 'rows')),
    columns: listOf(options.columns).map((field) => fieldOf(field, 'columns')),
    values: measures,
    valuesAs,
    where: Object.fromEntries(
      Object.entries(where)
        .filter(([, condition]) => condition !== undefined)
        .map(([field, condition]) => [field, conditionOf(condition, field)]),
    ),
    totals: !!totals,
    ...(locale && { locale }),
  };
  return description as Description<T, V>;
}

/** A copy that JSON does not change. A day is written with no time, so it stays a whole day. */
export function plainDescription(description: Description): Description {
  function plain(this: Record<string, unknown>, name: string, value: unknown): unknown {
    if (typeof value === 'function') {
      throw new TypeError(`"${name}" is a function, which only pivot() can run. Give a name.`);
    }
    return this[name] instanceof Date || typeof value === 'bigint' ? textOf(this[name]) : value;
  }
  return JSON.parse(JSON.stringify(description, plain));
}
