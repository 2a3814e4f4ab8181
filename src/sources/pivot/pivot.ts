import { isEmpty } from '../../model/compare.js';
import { AXES, pair } from '../../model/pair.js';
import type { AxisName, MatrixSource } from '../../model/source.js';
import { checkRecords, findField, readerFor, type Accessor } from '../fields.js';
import { AGGREGATES, checkValues, type AggregateName } from './aggregates.js';
import { createRoot, leafOf, listLines, type Branch, type PivotHeader } from './headers.js';

export type { AggregateName, PivotHeader };

export interface PivotOptions<T, V = number> {
  /** The fields that make the rows, outermost first. With none, there is one row: the total. */
  readonly rows?: readonly Accessor<T>[] | Accessor<T>;
  /** The fields that make the columns, outermost first. */
  readonly columns?: readonly Accessor<T>[] | Accessor<T>;
  /** What is aggregated. By default, the records themselves. */
  readonly value?: Accessor<T>;
  /** By default `sum` with a `value`, and `count` without. A function gets no empty values. */
  readonly aggregate?: AggregateName | ((values: unknown[], records: T[]) => V);
  /** Adds a subtotal to each group and a grand total to each axis. */
  readonly totals?: boolean;
}

export interface Pivot<T, V = number> extends MatrixSource<PivotHeader, PivotHeader, V | null> {
  readonly rows: readonly PivotHeader[];
  readonly columns: readonly PivotHeader[];
  /** The names of the row fields. */
  readonly corner: string;
  /** Null where there is no value. */
  cell(row: PivotHeader, column: PivotHeader): V | null;
  /** The records behind a cell, in their original order. */
  records(row: PivotHeader, column: PivotHeader): T[];
}

const keyOf = (header: PivotHeader): string => header.key;

/** A read-only cross-tab of the records as they are now. */
export function pivot<T extends object, V = number>(
  records: readonly T[],
  options: PivotOptions<T, V> = {},
): Pivot<T, V> {
  checkRecords(records);
  // Later changes to the caller's array must not reach the pivot.
  records = records.slice();
  const { value, totals = false, aggregate = value ? 'sum' : 'count' } = options;
  const fields = pair((axis) => [options[axis] ?? []].flat() as Accessor<T>[]);
  const readers = pair((axis) => fields[axis].map((field) => readerFor(field, axis, records)));
  const values: readonly unknown[] = value
    ? records.map(readerFor(value, 'value', records))
    : records;

  if (typeof aggregate !== 'function') {
    if (!Object.hasOwn(AGGREGATES, aggregate)) {
      const known = Object.keys(AGGREGATES).join(', ');
      throw new RangeError(`"aggregate" must be ${known} or a function, not "${aggregate}".`);
    }
    if (!value && aggregate !== 'count') throw new TypeError(`"${aggregate}" needs a "value".`);
    checkValues(values, aggregate, typeof value === 'string' ? value : 'value');
  }

  const roots = pair(createRoot);
  /** The next branch whose line also counts the records of this one. */
  const totalOf = (branch: Branch): Branch | undefined => (totals ? branch.parent : undefined);

  // The one pass: each record is filed under its rows, and its column is noted.
  const columnOf = records.map((record, index) => {
    let row: Branch | undefined = leafOf(record, readers.rows, roots.rows);
    for (; row; row = totalOf(row)) (row.indexes ??= []).push(index);
    return leafOf(record, readers.columns, roots.columns);
  });
  const lines = pair((axis) => listLines(roots[axis], totals));
  const branchOf = (axis: AxisName, { key }: PivotHeader): Branch | undefined =>
    lines[axis].get(key)?.branch;

  /** Sorts something of each record in a row into the columns that have any. */
  function split<Item>(
    row: Branch | undefined,
    items: readonly Item[],
  ): Map<Branch | undefined, Item[]> {
    const lists = new Map<Branch, Item[]>();
    for (const index of row?.indexes ?? []) {
      const item = items[index] as Item;
      if (isEmpty(item)) continue;
      for (let column: Branch | undefined = columnOf[index]; column; column = totalOf(column)) {
        const list = lists.get(column);
        if (list) list.push(item);
        else lists.set(column, [item]);
      }
    }
    return lists;
  }

  function summarise(row: Branch): Branch['cells'] {
    const cells = new Map<Branch | undefined, unknown>();
    const behind = typeof aggregate === 'function' ? split(row, records) : undefined;
    for (const [column, list] of split(row, values)) {
      cells.set(
        column,
        typeof aggregate === 'function'
          ? aggregate(list, behind?.get(column) ?? [])
          : AGGREGATES[aggregate](list as number[]),
      );
    }
    return cells;
  }

  const source: Record<string, unknown> = {
    corner: fields.rows
      .flatMap((field) => (typeof field === 'string' ? findField(field, 'rows', records) : []))
      .join(' / '),
    rowKey: keyOf,
    columnKey: keyOf,
    records: (row: PivotHeader, column: PivotHeader): T[] =>
      split(branchOf('rows', row), records).get(branchOf('columns', column)) ?? [],
    cell(row: PivotHeader, column: PivotHeader): unknown {
      const branch = branchOf('rows', row);
      const cells = branch && (branch.cells ??= summarise(branch));
      return cells?.get(branchOf('columns', column)) ?? null;
    },
  };
  for (const axis of AXES) {
    const headers = Array.from(lines[axis].values(), (line) => line.header);
    source[axis] = Object.freeze(records.length > 0 ? headers : []);
    if (fields[axis].length > 1) {
      source[axis === 'rows' ? 'rowGroups' : 'columnGroups'] = ({ key }: PivotHeader): unknown =>
        lines[axis].get(key)?.groups ?? [];
    }
  }
  return source as unknown as Pivot<T, V>;
}
