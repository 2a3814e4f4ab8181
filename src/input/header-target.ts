import { isOnFor, type AxisSwitch } from '../api/options.js';
import type { AxisName } from '../model/source.js';
import type { ItemView } from '../render/item-view.js';
import { HEADER, type Line } from '../render/line.js';

/** A drawn line that the user is acting on through its header, and its axis as shown. */
export interface HeaderTarget {
  readonly axis: AxisName;
  readonly line: Line;
}

/** The line that an item is the header of, if `setting` is on for that axis of the source. */
export function headerTarget(
  view: ItemView | undefined,
  setting: AxisSwitch,
): HeaderTarget | undefined {
  if (view?.kind !== 'row-header' && view?.kind !== 'column-header') return undefined;
  if (!isOnFor(setting, view.kind === 'row-header' ? 'rows' : 'columns')) return undefined;
  return view.row.index === HEADER
    ? { axis: 'columns', line: view.column }
    : { axis: 'rows', line: view.row };
}
