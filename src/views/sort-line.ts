import { groupsOf } from '../model/groups.js';
import { sameKey } from '../model/key-index.js';
import { across } from '../model/pair.js';
import type { AxisName, SortKey } from '../model/source.js';
import { textOf } from '../model/text.js';
import { isTotal } from '../model/total.js';
import type { Snapshot } from './mapping.js';

/** How far a lazy axis is searched for a key that comes without its index. */
const LAZY_REACH = 100_000;

/** The totals that end an axis and are in no group but one of totals, which names them too. */
function grandTotalsOf(
  { source, lines }: Snapshot,
  axis: AxisName,
): { line: number; names: unknown[] }[] {
  const { length, searchable, at } = lines[axis];
  const found = [];
  for (let line = length - 1; searchable && line >= 0 && isTotal(at(line)); line--) {
    const names = [...(groupsOf(source, axis)?.(at(line)) ?? []), at(line)];
    if (!names.every(isTotal)) break;
    found.unshift({ line, names });
  }
  return found;
}

/** The index of the line that crosses `axis` and that the key names; -1 if there is none. */
export function findSortLine(input: Snapshot, axis: AxisName, { by, index }: SortKey): number {
  const { length, searchable, at, keyOf } = input.lines[across(axis)];
  const hint = index ?? by;
  const hinted = Number.isInteger(hint) && (hint as number) >= 0 && (hint as number) < length;
  if (by === undefined) return hinted ? (hint as number) : -1;

  const label = textOf(by);
  const reach = searchable ? length : Math.min(length, LAZY_REACH);
  const grandTotals = grandTotalsOf(input, across(axis));
  for (const matches of [
    (header: unknown): boolean => sameKey(keyOf(header), by),
    (header: unknown): boolean => textOf(header) === label,
    (header: unknown): boolean => textOf(header).toLowerCase() === label.toLowerCase(),
  ]) {
    if (hinted && matches(at(hint as number))) return hint as number;
    // Subtotals have the same label, and come before it.
    const grand = grandTotals.find(({ names }) => names.some(matches));
    if (grand) return grand.line;
    for (let line = 0; line < reach; line++) if (matches(at(line))) return line;
  }
  return -1;
}
