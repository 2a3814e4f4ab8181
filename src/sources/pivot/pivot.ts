import { isEmpty } from '../../model/compare.js';
import { AXES, pair } from '../../model/pair.js';
import type { MatrixSource } from '../../model/source.js';
import { checkRecords, findField, readerFor, type Accessor } from '../fields.js';
import { AGGREGATES, checkValues, type AggregateName } from './aggregates.js';
import { indexCells } from './cells.js';
import { createRoot, listLines, type PivotHeader } from './headers.js';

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
  given: readonly T[],
  options: PivotOptions<T, V> = {},
): Pivot<T, V> {
  checkRecords(given);
  const records = given.slice();
  const { value, totals = false, aggregate = value ? 'sum' : 'count' } = options;
  const fields = pair((axis) => [options[axis] ?? []].flat() as Accessor<T>[]);
  const readers = pair((axis) => fields[axis].map((field) => readerFor(field, axis, records)));
  const values = value ? records.map(readerFor(value, 'value', records)) : records;

  if (typeof aggregate !== 'function') {
    if (!Object.hasOwn(AGGREGATES, aggregate)) {
      const known = Object.keys(AGGREGATES).join(', ');
      throw new RangeError(`"aggregate" must be ${known} or a function, not "${aggregate}".`);
    }
    if (!value && aggregate !== 'count') throw new TypeError(`"${aggregate}" needs a "value".`);
    checkValues(values, aggregate, typeof value === 'string' ? value : 'value');
  }

  const roots = pair(createRoot);
  const cells = indexCells(records, readers, roots, totals);

  function recordsOf(row: PivotHeader, column: PivotHeader): T[] {
    const indexes = cells.get(row.key)?.get(column.key)?.parts.flat() ?? [];
    return Array.from(new Uint32Array(indexes).sort(), (index) => records[index]!);
  }

  function summarise(parts: number[][], row: PivotHeader, column: PivotHeader): unknown {
    const isCustom = typeof aggregate === 'function';
    const present: unknown[] = [];
    // Only a function can tell what order the values come in.
    for (const part of isCustom ? [new Uint32Array(parts.flat()).sort()] : parts) {
      for (const index of part) if (!isEmpty(values[index])) present.push(values[index]);
    }
    if (present.length === 0) return null;
    return isCustom
      ? aggregate(present, recordsOf(row, column))
      : AGGREGATES[aggregate](present as number[]);
  }

  const source: Record<string, unknown> = {
    corner: fields.rows
      .flatMap((field) => (typeof field === 'string' ? findField(field, 'rows', records) : []))
      .join(' / '),
    rowKey: keyOf,
    columnKey: keyOf,
    records: recordsOf,
    cell(row: PivotHeader, column: PivotHeader): unknown {
      const cell = cells.get(row.key)?.get(column.key);
      return cell ? (cell.value ??= summarise(cell.parts, row, column)) : null;
    },
  };
  for (const axis of AXES) {
    const lines = listLines(roots[axis], totals);
    source[axis] = Object.freeze(records.length > 0 ? [...lines.keys()] : []);
    if (fields[axis].length > 1) {
      source[axis === 'rows' ? 'rowGroups' : 'columnGroups'] = (header: PivotHeader): unknown =>
        lines.get(header) ?? [];
    }
  }
  return source as unknown as Pivot<T, V>;
}
