// Finds the table in the shapes that programs give to JSON.
import { kindOf } from '../../model/check.js';
import { textOf } from '../../model/text.js';
import { HEAVY_STEP, inSteps, mapInSteps, type Work } from '../../model/work.js';
import { isFields, type Fields } from '../from-objects.js';
import { keyOf, keysOf } from './parse.js';

export type Shape = { readonly path?: string; readonly isPartial?: boolean } & (
  | { readonly type: 'records'; readonly records: readonly Fields[] }
  | { readonly type: 'rows'; readonly rows: readonly unknown[][] }
  | {
      readonly type: 'columns';
      readonly paths: readonly string[][];
      readonly length: number;
      readonly headerColumns: number;
      valueAt(index: number, field: number): unknown;
    }
);

const isScalar = (value: unknown): boolean => typeof value !== 'object' || value === null;
const isListOf = <T>(value: unknown, test: (item: unknown) => item is T): value is T[] =>
  Array.isArray(value) && value.length > 0 && value.every(test);

function ofArray(items: unknown[]): Shape | undefined {
  if (items.every(isFields)) return { type: 'records', records: items };
  if (items.every(Array.isArray)) return { type: 'rows', rows: items };
  if (items.every(isScalar)) return { type: 'rows', rows: items.map((item) => [item]) };
  // A few nulls among records are records with no values.
  const isRecords = items.every((item) => item === null || isFields(item));
  return isRecords
    ? { type: 'records', records: items.map((item) => (item ?? {}) as Fields) }
    : undefined;
}

/** `{ columns, index, data }` as pandas writes it, or names beside rows under other keys. */
function ofSplit(object: Fields): Shape | undefined {
  const names = object.columns ?? object.fields ?? object.headers ?? object.header ?? object.meta;
  const rows = object.data ?? object.rows ?? object.values;
  if (!Array.isArray(names) || !isListOf(rows, Array.isArray)) return undefined;
  if (rows.some((row) => row.length > names.length)) return undefined;
  const index: unknown[] = Array.isArray(object.index) ? object.index : [];
  const levels = index.length > 0 ? [index[0]].flat().length : 0;
  return {
    type: 'columns',
    paths: [
      ...Array.from({ length: levels }, () => []),
      ...names.map((name) => [name].flat().map(textOf)),
    ],
    length: rows.length,
    headerColumns: levels || 1,
    valueAt: (row, field) =>
      field < levels ? [index[row]].flat()[field] : rows[row][field - levels],
  };
}

/** `{ a: [1, 2], b: [3, 4] }` */
function ofLists(object: Fields): Shape | undefined {
  if (!Array.isArray(object[keysOf(object)[0]])) return undefined;
  const lists = Object.values(object);
  if (!isListOf(lists, Array.isArray)) return undefined;
  if (!lists.every((list) => list.length === lists[0].length && list.every(isScalar)))
    return undefined;
  const paths = Object.keys(object).map((key) => [keyOf(key)]);
  return {
    type: 'columns',
    paths,
    length: lists[0].length,
    headerColumns: 1,
    valueAt: (row, field) => lists[field][row],
  };
}

/** The keys of several objects, each once. */
function* allKeysOf(objects: readonly Fields[]): Work<readonly string[]> {
  // The columns of a table nearly always have the same keys, and then no set is needed.
  const first = keysOf(objects[0]);
  const more = new Set<string>();
  for (const object of objects.slice(1)) {
    const keys = keysOf(object);
    yield* inSteps(keys.length, HEAVY_STEP, (from, to) => {
      for (const key of keys.slice(from, to)) if (!Object.hasOwn(objects[0], key)) more.add(key);
    });
  }
  return first.concat([...more]);
}

const firstValues = (object: Fields): unknown[] =>
  keysOf(object)
    .slice(0, 100)
    .map((key) => object[key]);

/** `{ 2023: { N: 1, S: 2 } }`. As in pandas, the outer keys are the columns, unless they are many. */
function* ofNested(object: Fields): Work<Shape | undefined> {
  const outerKeys = keysOf(object);
  const inner = yield* mapInSteps(outerKeys, (key) => object[key]);
  if (!isListOf(inner, isFields)) return undefined;
  const some = inner.slice(0, 10).flatMap(firstValues);
  if (some.some((value) => Array.isArray(value) && !value.every(isScalar))) return undefined;
  const innerKeys = yield* allKeysOf(inner);
  // Members that have no key in common, and hold objects, are the parts of a reply.
  const isShared = inner
    .slice(1, 10)
    .some((fields) => keysOf(fields).some((key) => key in inner[0]));
  if (!isShared && some.some(isFields)) return undefined;
  // A column has values of one type, where a record mixes them.
  const types = new Set(
    firstValues(inner[0]).flatMap((value) => (value === null ? [] : typeof value)),
  );
  const areMany = outerKeys.length > 50 && outerKeys.length > innerKeys.length;
  if (types.size > 1 || types.has('object') || areMany) {
    const records = yield* mapInSteps(outerKeys, (key, at) => ({ '': keyOf(key), ...inner[at] }));
    return { type: 'records', records };
  }
  const read = (fields: Fields, key: string): unknown =>
    Object.hasOwn(fields, key) ? fields[key] : null;
  return {
    type: 'columns',
    paths: [[], ...outerKeys.map((key) => [keyOf(key)])],
    length: innerKeys.length,
    headerColumns: 1,
    valueAt: (row, field) =>
      field === 0 ? keyOf(innerKeys[row]) : read(inner[field - 1], innerKeys[row]),
  };
}

type NamedValue = readonly [name: string, value: unknown];

/** Lists the names and values of an object that holds no table. A member's members are named `a.b`. */
function* listValues(object: Fields, path: readonly string[], list: NamedValue[]): Work {
  for (const key of keysOf(object)) {
    const [own, value] = [[...path, keyOf(key)], object[key]];
    if (isFields(value) && path.length < 5) yield* listValues(value, own, list);
    else if (list.push([own.join('.'), value]) % HEAVY_STEP === 0) yield;
  }
}

const lengthOf = (shape: Shape): number =>
  shape.type === 'columns'
    ? shape.length
    : (shape.type === 'rows' ? shape.rows : shape.records).length;

/** How likely a table's key makes it the data. A list of fields may be longer than the data. */
function promiseOf({ path = '' }: Shape): number {
  if (/(?:^|\.)(?:schema|fields|columns|meta\w*|errors|warnings)(?:\.|$)/i.test(path)) return -1;
  return Number(/(?:^|\.)(?:data|records|results?|items|rows|values?|features)$/i.test(path));
}

/** The tables in a reply that wraps them, as in `{ data: [...], total: 2 }` or `[meta, [...]]`. */
function* tablesIn(wrapper: object, path: readonly string[]): Work<Shape[]> {
  const tables: Shape[] = [];
  for (const key of keysOf(wrapper).slice(0, 100)) {
    const value = (wrapper as Record<string, Fields | unknown[]>)[key];
    if (isScalar(value) || path.length > 4) continue;
    if (Array.isArray(value) && value.length > 0 && value.every(isScalar)) continue;
    const own = [...path, keyOf(key)];
    let shape = Array.isArray(value) ? ofArray(value) : (ofSplit(value) ?? ofLists(value));
    const inside = shape ? [] : yield* tablesIn(value, own);
    // Records under their keys count only where no list is found.
    if (!shape && inside.length === 0 && isFields(value)) shape = yield* ofNested(value);
    tables.push(...(shape ? [{ ...shape, path: own.join('.') }] : inside));
  }
  return tables;
}

export function* findShape(json: object): Work<Shape> {
  const object = json as Fields;
  const direct = Array.isArray(json)
    ? ofArray(json)
    : (ofSplit(object) ?? ofLists(object) ?? (yield* ofNested(object)));
  if (direct) return direct;

  const [best, other] = (yield* tablesIn(json, [])).sort(
    (a, b) =>
      promiseOf(b) - promiseOf(a) ||
      lengthOf(b) - lengthOf(a) ||
      Number(b.type === 'records') - Number(a.type === 'records'),
  );
  const hasContent = !Array.isArray(json) && keysOf(json).length > 8;
  if (best && (lengthOf(best) > 0 || !hasContent))
    return { ...best, isPartial: !!other && lengthOf(other) > 0 };
  if (!Array.isArray(json)) {
    const pairs: NamedValue[] = [];
    yield* listValues(object, [], pairs);
    return {
      type: 'columns',
      paths: [['name'], ['value']],
      length: pairs.length,
      headerColumns: 1,
      valueAt: (row, field) => pairs[row][field],
    };
  }
  const index = json.findIndex((item) => !isFields(item));
  throw new TypeError(`The record at index ${index} is ${kindOf(json[index])}, not an object.`);
}
