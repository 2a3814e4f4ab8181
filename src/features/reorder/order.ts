import { groupsOf } from '../../model/groups.js';
import type { AxisName } from '../../model/source.js';
import { textOf } from '../../model/text.js';
import { isTotal } from '../../model/total.js';
import type { Mapping, Snapshot } from '../../views/mapping.js';

export type Step = readonly [from: number, to: number];

/** Where the line at `index` is, once the one at `from` has gone to `to`. */
function shifted(index: number, from: number, to: number): number {
  if (index === from) return to;
  const without = index > from ? index - 1 : index;
  return without >= to ? without + 1 : without;
}

/** An axis after some moves. It costs as much as the moves, however long the axis is. */
export const stepMapping = (steps: readonly Step[], length: number): Mapping => ({
  length,
  toSource: (index) => steps.reduceRight((at, [from, to]) => shifted(at, to, from), index),
  fromSource: (index) => steps.reduce((at, [from, to]) => shifted(at, from, to), index),
});

/** Whether two lines may change places: both are there, in one group, and neither is a total. */
export function arePeers(
  { source, lines }: Snapshot,
  axis: AxisName,
  a: number,
  b: number,
): boolean {
  const homeOf = (index: number): string | undefined => {
    if (index < 0 || index >= lines[axis].length) return undefined;
    const header = lines[axis].at(index);
    const path = groupsOf(source, axis)?.(header) ?? [];
    return isTotal(header) ? undefined : JSON.stringify(path.map((group) => textOf(group)));
  };
  const home = homeOf(a);
  return !!home && home === homeOf(b);
}

/** The place nearest to `wanted` that the line at `from` may take. It is found by halving. */
export function landing(shown: Snapshot, axis: AxisName, from: number, wanted: number): number {
  if (arePeers(shown, axis, from, wanted)) return wanted;
  let [allowed, refused] = [from, wanted];
  while (Math.abs(refused - allowed) > 1) {
    const middle = Math.floor((allowed + refused) / 2);
    if (arePeers(shown, axis, from, middle)) allowed = middle;
    else refused = middle;
  }
  return allowed;
}
