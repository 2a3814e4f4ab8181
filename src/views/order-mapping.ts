import type { ExactChange } from '../model/change.js';
import { countWhile } from '../model/search.js';
import { listMapping, type Mapping } from './mapping.js';

/** The rule behind a sorted axis. Indexes are those of the unsorted lines. */
export interface Ordering {
  /** Never 0 for two different lines. */
  compare(a: number, b: number): number;
  /**
   * Takes in a change. Gives the one line whose sort values are now different, `all` if every
   * line must be read again, or undefined if the order still stands.
   */
  update(change: ExactChange): number | 'all' | undefined;
}

/** Shows lines in a sorted order. When a line's values change, that line moves alone. */
export function orderMapping(order: Uint32Array, ordering: Ordering): Mapping {
  const { compare } = ordering;
  const mapping = listMapping(order, order.length);
  let state: 'sorted' | 'lines moved' | 'unknown' = 'sorted';

  function isInPlace(line: number): boolean {
    const at = mapping.fromSource(line);
    return (
      (at === 0 || compare(order[at - 1], line) < 0) &&
      (at === order.length - 1 || compare(line, order[at + 1]) < 0)
    );
  }

  function withLinesMoved(moved: ReadonlySet<number>): Mapping {
    const isMoved = new Uint8Array(order.length);
    for (const line of moved) isMoved[line] = 1;
    const staying = order.filter((line) => !isMoved[line]);
    const next = new Uint32Array(order.length);
    let copied = 0;
    [...moved].sort(compare).forEach((line, inserted) => {
      const end = countWhile(staying.length, (at) => compare(staying[at], line) < 0);
      next.set(staying.subarray(copied, end), copied + inserted);
      next[end + inserted] = line;
      copied = end;
    });
    next.set(staying.subarray(copied), copied + moved.size);
    return orderMapping(next, ordering);
  }

  return {
    ...mapping,
    isOutdatedBy(change): boolean {
      const line = ordering.update(change);
      if (line === undefined) return false;
      if (line === 'all') state = 'unknown';
      // Once a line is out of place, its neighbours no longer show whether another one is.
      else if (state === 'sorted' && !isInPlace(line)) state = 'lines moved';
      return state !== 'sorted';
    },
    withLinesMoved: (moved) => (state === 'unknown' ? undefined : withLinesMoved(moved)),
  };
}
