import { isEmpty, naturalOrder } from '../model/compare.js';
import { checkRecords, readerFor, type Accessor } from './fields.js';
import { recordMatrix, type RecordMatrix } from './record-matrix.js';

export interface MembershipOptions<T> {
  /** The group that a record belongs to, or an array or set of groups. */
  readonly by: Accessor<T>;
  /** What heads a record's column. By default, the record itself. */
  readonly header?: Accessor<T>;
}

/** Two dates of the same moment are one group. */
const identityOf = (group: unknown): unknown => (group instanceof Date ? group.getTime() : group);

/** A source with a column for each record, and a row for each value of one field. */
export function fromMembership<T extends object>(
  records: readonly T[],
  options: MembershipOptions<T> & { readonly header?: undefined },
): RecordMatrix<T, unknown, T, boolean>;
export function fromMembership<T extends object>(
  records: readonly T[],
  options: MembershipOptions<T>,
): RecordMatrix<T, unknown, unknown, boolean>;
export function fromMembership<T extends object>(
  records: readonly T[],
  options: MembershipOptions<T>,
): unknown {
  checkRecords(records);
  const read = readerFor(options?.by, 'by', records);
  const order = naturalOrder();

  function groupsOf(record: T): unknown[] {
    const value = read(record);
    return Array.isArray(value) || value instanceof Set ? [...value] : [value];
  }

  function distinctGroups(all: readonly T[]): unknown[] {
    const groups = new Map<unknown, unknown>();
    for (const record of all) {
      for (const group of groupsOf(record)) {
        if (!isEmpty(group)) groups.set(identityOf(group), group);
      }
    }
    return [...groups.values()].sort(order);
  }

  return recordMatrix<T, unknown>(records, {
    recordsAs: 'columns',
    header: options.header,
    attributes: distinctGroups,
    read: (record, group) => groupsOf(record).some((own) => identityOf(own) === identityOf(group)),
  });
}
