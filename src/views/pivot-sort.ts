import type { GroupsOf } from '../model/groups.js';
import type { Lines } from '../model/lines.js';
import { isOneOfMeasures } from '../model/measures.js';
import { isTotal } from '../model/total.js';
import { listMapping, type Mapping } from './mapping.js';

/** Gives, for each key of a sort, a number for each header that orders as its value does. */
type Ranker = (headers: readonly unknown[], indexes: readonly number[]) => Float64Array[];

/** `Others` and then the total end their group, whatever the sort. */
const sectionOf = (header: unknown): number =>
  isTotal(header) ? 2 : Number((header as { others?: unknown } | null)?.others === true);

/**
 * The lines of a pivot in order. A pivot has cells for its groups too, so at each level these are
 * ordered by their own values. The measures of a line stay as they are.
 */
export function pivotSortMapping(
  lines: Lines,
  groupsOf: GroupsOf | undefined,
  rank: Ranker,
): Mapping {
  const ids = new Map<unknown, number>();
  /** Where each group or line is first met. */
  const indexes: number[] = [];
  const chains = Array.from({ length: lines.length }, (_, index) => {
    const header = lines.at(index);
    const groups = groupsOf?.(header) ?? [];
    const chain = groups.length > 0 && isOneOfMeasures(header) ? groups : [...groups, header];
    return chain.map((link) => {
      if (!ids.has(link)) ids.set(link, indexes.push(index) - 1);
      return ids.get(link) as number;
    });
  });
  const headers = [...ids.keys()];
  const keys = [headers.map(sectionOf), ...rank(headers, indexes)];

  function compare(a: number, b: number): number {
    const level = chains[a].findIndex((id, at) => id !== chains[b][at]);
    const [one, other] = [chains[a][level], chains[b][level]];
    if (one === undefined || other === undefined) return a - b;
    for (const key of keys) if (key[one] !== key[other]) return key[one] - key[other];
    return one - other;
  }
  const order = Uint32Array.from(chains.keys()).sort(compare);
  return { ...listMapping(order, order.length), isOutdatedBy: () => true };
}
