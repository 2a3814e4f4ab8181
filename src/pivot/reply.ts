// What passes between `remotePivot` and a server. It is all plain JSON.
import type { TableField } from '../table/table.js';
import {
  descriptionOf,
  plainDescription,
  type Description,
  type PivotOptions,
} from './description.js';
import { pivotFromGroups, type PivotGroup } from './from-groups.js';
import type { PivotCells } from './source.js';

export interface PivotRequest extends PivotOptions {
  /** Asks only for the first lines of the rows, which a filter offers as its values. */
  readonly valuesOnly?: boolean;
}

export interface PivotReply {
  readonly version: 1;
  readonly options: Description;
  readonly fields: readonly TableField[];
  /** A date in a group is `{ date }`, in milliseconds since 1970. A bigint is a text. */
  readonly groups: readonly PivotGroup[];
}

const mapGroups = (groups: readonly PivotGroup[], map: (value: unknown) => unknown): PivotGroup[] =>
  groups.map(({ rows, columns, values }) => ({
    rows: rows.map(map),
    columns: columns.map(map),
    values: values.map(map),
  }));

function toJson(value: unknown): unknown {
  if (value instanceof Date) return { date: value.getTime() };
  return typeof value === 'bigint' ? String(value) : value;
}

export const writeReply = (
  description: Description,
  fields: readonly TableField[],
  groups: readonly PivotGroup[],
): PivotReply => ({
  version: 1,
  options: plainDescription(description),
  fields,
  groups: mapGroups(groups, toJson),
});

export function readReply(reply: PivotReply): PivotCells & Pick<PivotReply, 'fields'> {
  if (reply?.version !== 1 || !Array.isArray(reply.groups) || !Array.isArray(reply.fields)) {
    throw new TypeError('The reply must be the parsed JSON of a pivot from pivotSql().');
  }
  const groups = mapGroups(reply.groups, (value) => {
    const date = (value as { date?: number } | null)?.date;
    return date === undefined ? value : new Date(date);
  });
  return { ...pivotFromGroups(descriptionOf(reply.options), groups), fields: reply.fields };
}
