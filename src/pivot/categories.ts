// The different values of a field, which become the lines of a pivot.
import { isEmpty } from '../model/compare.js';
import { calendarOf, TEXT } from '../model/meaning/line.js';
import { keyed, keyedOrder } from '../model/meaning/order.js';
import { textOf } from '../model/text.js';
import { inSteps, LIGHT_STEP, mapInSteps, sortInSteps, type Work } from '../model/work.js';
import { valueAt, type Column } from '../table/column.js';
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
  readonly codes: Uint32Array;
  readonly indexes: Uint32Array;
}

/** Spaces and the form of an accent cannot be seen, so they make no difference. */
const tidy = (text: string): string => text.normalize().replace(/\s+/g, ' ').trim();

function categoryOf(given: unknown): Category {
  const value = given !== '' && isEmpty(given) ? null : given;
  const label =
    value === null ? '(blank)' : typeof value === 'string' ? tidy(value) : textOf(value);
  let identity = value === null ? 'null' : label;
  // Objects are told apart by their content.
  if (value instanceof Date) identity = String(value.getTime());
  else if (value && typeof value === 'object') identity += JSON.stringify(value);
  return { value, label, key: typeof value + JSON.stringify(identity) };
}

/** The column as a dictionary and codes. */
function* coded(column: Column): Work<{ codes: Uint32Array; values: readonly unknown[] }> {
  if (column.codes) return column;
  const { numbers } = column;
  const codes = new Uint32Array(numbers.length);
  const values: unknown[] = [];
  const known = new Map<number, number>();
  yield* inSteps(numbers.length, LIGHT_STEP / 4, (from, to) => {
    for (let index = from; index < to; index++) {
      let code = known.get(numbers[index]);
      if (code === undefined)
        known.set(numbers[index], (code = values.push(valueAt(column, index)) - 1));
      codes[index] = code;
    }
  });
  return { codes, values };
}

/** With `isOrdered`, the list is in the order of what the values mean. */
export function* categoriesOf(
  { column, meaning, isText, locale }: Field,
  isOrdered: boolean,
): Work<Categories> {
  const { codes, values } = yield* coded(column);
  let sense = isText || !isOrdered ? TEXT : meaning;
  if (meaning === TEXT && isOrdered && !isText) sense = yield* calendarOf(values, { locale });
  const byKey = new Map<string, Category & ReturnType<typeof keyed> & { index: number }>();
  const entries = yield* mapInSteps(values, (value) => {
    const category = categoryOf(value);
    let entry = byKey.get(category.key);
    if (!entry) {
      entry = { ...category, number: keyed(value, sense).number, index: byKey.size };
      byKey.set(category.key, entry);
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
