/* How the lines of a remote matrix are told apart, whatever order they come in. */
import { isEmpty } from '../../model/compare.js';

/** Gives the key of one of the server's headers; undefined if it has none. */
export type KeyOf<T = unknown> = (header: T) => unknown;

/** Text and numbers are their own keys. An object has its `id` or `key`. */
export function defaultKey(header: unknown): unknown {
  if (typeof header !== 'object' || !header) return header;
  const { id, key } = header as { id?: unknown; key?: unknown };
  return id ?? key;
}

const bigIntAsText = (_: string, value: unknown): unknown =>
  typeof value === 'bigint' ? `${value}` : value;

/**
 * An id for each header: from its key, or else from all that it holds, which is all that `save`
 * gets too. A header that is empty, or like another of the list, has none.
 */
export function idsOf(headers: readonly unknown[], keyOf: KeyOf): (string | undefined)[] {
  const counts = new Map<string | undefined, number>();
  const ids = headers.map((header) => {
    const key = isEmpty(header) ? undefined : (keyOf(header) ?? header);
    const id = JSON.stringify(key, bigIntAsText) as string | undefined;
    counts.set(id, (counts.get(id) ?? 0) + 1);
    return id;
  });
  return ids.map((id) => (counts.get(id) === 1 ? id : undefined));
}

/** JSON never starts with this sign. */
const PLACE = '@';

/** Stands in for an id. It holds only for as long as the lines are in the same `order`. */
export const placeId = (order: string, index: number): string => `${PLACE}${order} ${index}`;

/** The index in an id of `placeId`; undefined for any other id. */
export const indexInPlaceId = (id: string): number | undefined =>
  id.startsWith(PLACE) ? Number(id.slice(id.lastIndexOf(' '))) : undefined;
