import { withIdentities } from '../model/identity.js';
import { MatrixBase } from '../model/matrix-base.js';
import { across } from '../model/pair.js';
import type { Axis, AxisName } from '../model/source.js';
import { textOf } from '../model/text.js';
import { createWatcher } from '../model/watch.js';
import { checkRecords, readerFor, type Accessor } from './fields.js';

/** A matrix with one line for each record. Changing `records` redraws it. */
export type RecordMatrix<T, R, C, V> = {
  records: T[];
  rows: R[];
  columns: C[];
} & MatrixBase<R, C, V>;

/** What tells one kind of record matrix from another. An attribute is a line of the other axis. */
interface Plan<T, A> {
  readonly recordsAs: AxisName;
  readonly header: Accessor<T> | undefined;
  /** Fixed attributes, or how to work them out from the records. */
  readonly attributes: readonly A[] | ((records: readonly T[]) => A[]);
  read(record: T, attribute: A): unknown;
  write?(record: T, attribute: A, value: unknown): void;
}

type Position = readonly [row: unknown, column: unknown, rowIndex: number, columnIndex: number];

/** Puts records on one axis and their attributes on the other. */
export function recordMatrix<T extends object, A>(given: readonly T[], plan: Plan<T, A>): unknown {
  const matrix = Reflect.construct(MatrixBase, []) as MatrixBase;
  const watched = createWatcher(() => matrix.notify());
  const headerOf = plan.header === undefined ? undefined : readerFor(plan.header, 'header', given);
  let records = given;
  let { attributes } = plan;
  /** The labels that records had until a write changed them. A caller may not have seen that yet. */
  const formerLabels = new WeakMap<T, string>();

  function setRecords(next: readonly T[]): void {
    checkRecords(next);
    records = next;
  }

  function findRecord(header: unknown, index: number): T | undefined {
    if (!headerOf) return header as T;
    // The index keeps equal headers apart; the header guards against an index that is out of date.
    const text = textOf(header);
    const matches = (record?: T): boolean => !!record && textOf(headerOf(record)) === text;
    const record = records[index];
    return matches(record) || formerLabels.get(record) === text ? record : records.find(matches);
  }

  /** A line stands for its record, so it stays the same line when its header is edited. */
  function recordAxis(): Axis<unknown> {
    if (!headerOf) return records;
    const listed = records.slice();
    return Object.freeze(withIdentities(listed.map(headerOf), { idAt: (index) => listed[index] }));
  }

  const locate = (...[row, column, rowIndex, columnIndex]: Position): [T | undefined, A] =>
    plan.recordsAs === 'rows'
      ? [findRecord(row, rowIndex), column as A]
      : [findRecord(column, columnIndex), row as A];

  function cell(...position: Position): unknown {
    const [record, attribute] = locate(...position);
    return record && plan.read(record, attribute);
  }

  function setCell(
    row: unknown,
    column: unknown,
    value: unknown,
    rowIndex: number,
    columnIndex: number,
  ): void {
    const [record, attribute] = locate(row, column, rowIndex, columnIndex);
    if (!record) throw new RangeError('The record of this cell is no longer in the matrix.');
    const shownHeader = (): string => textOf(headerOf ? headerOf(record) : record);
    const headerBefore = shownHeader();
    plan.write?.(record, attribute, value);
    const moved = records[plan.recordsAs === 'rows' ? rowIndex : columnIndex] !== record;
    const isRenamed = shownHeader() !== headerBefore;
    if (isRenamed) formerLabels.set(record, headerBefore);
    if (moved || isRenamed) matrix.notify();
    else matrix.notifyCell(rowIndex, columnIndex);
  }

  // An axis that is worked out is frozen, so that pushing onto it fails rather than doing nothing.
  Object.defineProperties(matrix, {
    records: {
      get: (): readonly T[] => watched(records),
      set(next: readonly T[]): void {
        setRecords(next);
        matrix.notify();
      },
    },
    [plan.recordsAs]: {
      enumerable: true,
      get: recordAxis,
      set(next: readonly T[]): void {
        if (headerOf) throw new TypeError(`"header" makes the ${plan.recordsAs}: set "records".`);
        setRecords(next);
      },
    },
    [across(plan.recordsAs)]: {
      enumerable: true,
      get: (): readonly A[] =>
        typeof attributes === 'function' ? Object.freeze(attributes(records)) : attributes,
      set(next: readonly A[]): void {
        attributes = next;
      },
    },
  });
  return Object.assign(matrix, { cell }, plan.write && { setCell });
}
