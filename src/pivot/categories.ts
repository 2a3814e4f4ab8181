// The different values of a field, which become the lines of a pivot.
import { isEmpty } from '../model/compare.js';
import { calendarOf, TEXT } from '../model/meaning/line.js';
import { keyed, keyedOrder } from '../model/meaning/order.js';
import { textOf } from '../model/text.js';
import { inSteps, LIGHT_STEP, mapInSteps, sortInSteps, type Work } from '../model/work.js';
import type { Codes } from '../table/codes.js';
import { valueAt, type CodedColumn, type Column } from '../table/column.js';
import { quote } from '../table/draft.js';
import type { Field } from './dataset.js';

export interface Category {
  /** As the first record that has it spells it; null if it is missing. */
  readonly value: unknown;
  readonly label: string;
  /** The same in every pivot for the same value. */
  readonly key: string;
}

export interface Categories {
  readonly list: readonly Category[];
  /** Each record has a code, and each code the index of its category in the list. */
  readonly codes: Codes;
  readonly indexes: Uint32Array;
}

export interface CategoryOptions {
  /** Whether the list is to be in the order of what the values mean. */
  readonly isOrdered?: boolean;
  readonly ignoreCase?: boolean;
  /** Is told how many categories there are so far, and may throw. */
  readonly check?: (count: number) => void;
}

/** In a path, what stands for the values that are not among the `top`. */
export const OTHERS = { others: true } as const;

export const isOthers = (value: unknown): boolean =>
  (value as Partial<typeof OTHERS> | null | undefined)?.others === true;

export const OTHERS_CATEGORY: Category = { value: OTHERS, label: 'Others', key: 'others' };

/** Spaces and the form of an accent cannot be seen, so they make no difference. */
export const tidy = (text: string): string => text.normalize().replace(/\s+/g, ' ').trim();

/** JSON refuses a bigint, which a struct from Parquet or Arrow may hold. */
const withBigints = (_: string, value: unknown): unknown =>
  typeof value === 'bigint' ? { bigint: `${value}` } : value;

function categoryOf(given: unknown, ignoreCase?: boolean): Category {
  if (given === OTHERS) return OTHERS_CATEGORY;
  const value = given !== '' && isEmpty(given) ? null : given;
  const label =
    value === null ? '(blank)' : typeof value === 'string' ? tidy(value) : textOf(value);
  let identity = value === null ? 'null' : ignoreCase ? label.toLowerCase() : label;
  // Objects are told apart by their content.
  if (value instanceof Date) identity = String(value.getTime());
  else if (value && typeof value === 'object') identity += JSON.stringify(value, withBigints);
  return { value, label, key: typeof value + JSON.stringify(identity) };
}

/** The number of places in a table of recent look-ups, which is a power of two. */
const RECENT = 1024;

/** The column as codes into a dictionary, which has only the values of these records. */
export function* coded(column: Column, records: Uint32Array): Work<CodedColumn> {
  if (column.codes && column.codes.length === records.length) return column;
  const items = column.codes ? new Float64Array(column.codes) : column.numbers;
  const codes = new Uint32Array(items.length);
  const values: unknown[] = [];
  const known = new Map<number, number>();
  // Years and other small whole numbers are found here, several times faster than in the Map.
  const [recentItems, recentCodes] = [new Float64Array(RECENT).fill(NaN), new Uint32Array(RECENT)];
  yield* inSteps(records.length, LIGHT_STEP / 4, (from, to) => {
    for (let at = from; at < to; at++) {
      const record = records[at];
      const item = items[record];
      const place = item & (RECENT - 1);
      if (recentItems[place] !== item) {
        let code = known.get(item);
        if (code === undefined) known.set(item, (code = values.push(valueAt(column, record)) - 1));
        recentItems[place] = item;
        recentCodes[place] = code;
      }
      codes[record] = recentCodes[place];
    }
  });
  return { codes, values };
}

/** `records` are the indexes of those that count. */
export function* categoriesOf(
  { column, meaning, isText, locale }: Field,
  records: Uint32Array,
  { isOrdered, ignoreCase, check }: CategoryOptions = {},
): Work<Categories> {
  const { codes, values } = yield* coded(column, records);
  let sense = isText || !isOrdered ? TEXT : meaning;
  if (meaning === TEXT && isOrdered && !isText) sense = yield* calendarOf(values, { locale });
  const byKey = new Map<string, Category & ReturnType<typeof keyed> & { index: number }>();
  const entries = yield* mapInSteps(values, (given) => {
    const { value, label, key } = categoryOf(given, ignoreCase);
    let entry = byKey.get(key);
    if (!entry) {
      entry = { value, label, key, number: keyed(value, sense).number, index: byKey.size };
      byKey.set(key, entry);
      check?.(byKey.size);
    }
    return entry;
  });

  let list = [...byKey.values()];
  if (isOrdered) {
    const order = keyedOrder(sense);
    const shown = ({ value, label, number }: (typeof list)[0]): ReturnType<typeof keyed> => ({
      value: typeof value === 'string' ? label : value,
      number,
    });
    // The key settles a tie, so that the order does not depend on that of the records.
    list = yield* sortInSteps(
      list,
      (a, b) => order(shown(a), shown(b)) || (a.key < b.key ? 1 : -1),
    );
    list.forEach((entry, index) => (entry.index = index));
  }

  return {
    list,
    codes,
    indexes: new Uint32Array(yield* mapInSteps(entries, ({ index }) => index)),
  };
}

/** A warning if two lines differ only in letter case, which is often a slip in the data. */
export function caseWarning({ name }: Field, { list }: Categories): string | undefined {
  const labels = new Map<string, string>();
  for (const { value, label } of list.slice(0, 10_000)) {
    if (typeof value !== 'string') continue;
    const other = labels.get(label.toLowerCase());
    if (other !== undefined) {
      const field = name === undefined ? '' : ` in the field ${quote(name)}`;
      return `${quote(other)} and ${quote(label)}${field} differ only in letter case, and are counted apart.`;
    }
    labels.set(label.toLowerCase(), label);
  }
  return undefined;
}
