import { changedLine, type ExactChange } from '../model/change.js';
import type { Comparator } from '../model/compare.js';
import { discard } from '../model/discard.js';
import { groupsOf } from '../model/groups.js';
import { sameKey } from '../model/key-index.js';
import { meaningOf, type Meaning } from '../model/meaning/line.js';
import { orderBy } from '../model/meaning/order.js';
import { spellingOf } from '../model/meaning/spelling.js';
import { isPivot } from '../model/measures.js';
import { across } from '../model/pair.js';
import { isPromiseLike } from '../model/promise.js';
import type { AxisName, SortKey } from '../model/source.js';
import { textOf } from '../model/text.js';
import { isTotal } from '../model/total.js';
import { walkableLength, type Mapping, type Snapshot } from './mapping.js';
import { orderMapping } from './order-mapping.js';
import { pivotSortMapping } from './pivot-sort.js';
import { ranksOf } from './ranks.js';
import { findSortLine } from './sort-line.js';

/** Gives the value that a line is sorted by. */
export type SortValue<T = unknown> = (header: T) => unknown;

const NAMES_LISTED = 10;

/**
 * The lines in the order of what their values mean, stable and within their groups, with empty
 * values and totals last. `spelling` is that of the file that the values are from.
 */
export function sortMapping(
  input: Snapshot,
  axis: AxisName,
  keys: readonly (SortKey | SortValue)[],
  locale?: string,
  spelling = spellingOf(input.source),
): Mapping {
  const length = walkableLength(input, axis, 'sort');
  // With nothing to sort, a key may name a line that has yet to arrive.
  const criteria = (length > 0 ? keys : []).map((key) => criterionOf(input, axis, key));
  const grouping = groupsOf(input.source, axis);

  const meaningIn = (values: readonly unknown[]): Meaning =>
    meaningOf(values, { ...spelling, locale: spelling?.locale ?? locale });

  if (isPivot(input.source)) {
    return pivotSortMapping(input.lines[axis], grouping, (headers, indexes) =>
      criteria.map(({ read, descending, line, computed }) => {
        const values = headers.map((header, at) => {
          // The label of a month or a bin does not tell its place, but its number does.
          const { value } = Object(header) as { value?: unknown };
          const isOwn =
            line === undefined && !computed && (value === null || typeof value === 'number');
          return isOwn ? value : read(header, indexes[at]);
        });
        return ranksOf(values, { descending, locale }, meaningIn(values));
      }),
    );
  }

  // Lines move only within a section: a run of one group, or the totals that end it.
  const sections = new Float64Array(length);
  let groups: readonly unknown[] = [];
  for (let index = 0, run = 0; index < length; index++) {
    const header = input.lines[axis].at(index);
    const before = groups;
    groups = grouping?.(header) ?? before;
    if (
      groups.length !== before.length ||
      groups.some((group, at) => !sameKey(group, before[at]))
    ) {
      run += 2;
    }
    sections[index] = run + Number(isTotal(header));
    for (const { values, read } of criteria) values.push(read(header, index));
  }

  const meanings = criteria.map(({ values }) => meaningIn(values));
  const ranks = criteria.map(({ values, descending }, key) =>
    ranksOf(values, { descending, locale }, meanings[key]),
  );
  const order = new Uint32Array(length).map((_, index) => index);
  order.sort((a, b) => {
    let difference = sections[a] - sections[b];
    for (let key = 0; !difference && key < ranks.length; key++) {
      difference = ranks[key][a] - ranks[key][b];
    }
    return difference || a - b;
  });

  let comparators: Comparator[] | undefined;

  /** The same order as the ranks give, but from the values, which can be updated one by one. */
  function compare(a: number, b: number): number {
    comparators ??= criteria.map(({ descending }, key) =>
      orderBy(meanings[key], { descending, locale }),
    );
    let difference = sections[a] - sections[b];
    for (let key = 0; !difference && key < criteria.length; key++) {
      difference = comparators[key](criteria[key].values[a], criteria[key].values[b]);
    }
    return difference || a - b;
  }

  function update(change: ExactChange): number | 'all' | undefined {
    const index = changedLine(change, axis);
    const crossing = changedLine(change, across(axis));
    // The line's header may have changed, and so its groups.
    if (crossing === undefined && grouping) return 'all';
    const touched = criteria.filter(
      ({ line, computed }) => crossing === undefined || computed || crossing === line,
    );
    if (index === undefined) return touched.length ? 'all' : undefined;
    if (!(index >= 0 && index < length)) return undefined;

    let hasChanged = false;
    for (const criterion of touched) {
      const { values, read } = criterion;
      const [before, value] = [values[index], read(input.lines[axis].at(index), index)];
      if (sameKey(before, value)) continue;
      hasChanged = true;
      values[index] = value;
      if (typeof before === 'number' && typeof value === 'number') continue;
      // One value can change how all the others are read, as 13/1/2024 does among dates.
      const [old, now] = [meanings[criteria.indexOf(criterion)], meaningIn(values)];
      const isSame = old.kind === now.kind && old.reading === now.reading;
      if (!isSame || [before, value].some((one) => old.read(one) !== now.read(one))) return 'all';
    }
    return hasChanged ? index : undefined;
  }

  return orderMapping(order, { compare, update });
}

/** One key, and the value that each line had for it. */
interface Criterion {
  /** The crossing line whose cells are the values, if there is one. */
  readonly line: number | undefined;
  /** A function of the header may look at any of the line's cells. */
  readonly computed: boolean;
  readonly descending: boolean | undefined;
  readonly values: unknown[];
  read(header: unknown, index: number): unknown;
}

function criterionOf(input: Snapshot, axis: AxisName, given: SortKey | SortValue): Criterion {
  const computed = typeof given === 'function';
  const key = computed ? {} : given;
  let valueOf: (header: unknown, index: number) => unknown = (header) =>
    computed ? given(header) : header;
  let line: number | undefined;

  if (key.by !== undefined || key.index !== undefined) {
    const found = (line = findSortLine(input, axis, key));
    if (found < 0) throw unknownKey(input, axis, key);
    const crossing = input.lines[across(axis)].at(found);
    valueOf = (header, index): unknown =>
      axis === 'rows'
        ? input.source.cell(header, crossing, index, found)
        : input.source.cell(crossing, header, found, index);
  }
  const read = (header: unknown, index: number): unknown =>
    isTotal(header) ? undefined : primitiveOf(valueOf(header, index));
  return { line, computed, descending: key.descending, values: [], read };
}

function primitiveOf(value: unknown): unknown {
  if (isPromiseLike(value)) {
    discard(value);
    throw new TypeError('Cannot sort by cells that are promises. Give the source a "sortedBy".');
  }
  if (value instanceof Date) return value.getTime();
  return typeof value === 'object' ? textOf(value) : value;
}

function unknownKey(input: Snapshot, axis: AxisName, { by, index }: SortKey): RangeError {
  const { length, at } = input.lines[across(axis)];
  const known = Array.from({ length: Math.min(length, NAMES_LISTED) }, (_, line) => at(line));
  return new RangeError(
    `Cannot sort by "${textOf(by ?? index)}". The ${across(axis)} are: ` +
      `${textOf(known)}${length > NAMES_LISTED ? ', …' : '.'}`,
  );
}
