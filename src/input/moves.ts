import type { Pair } from '../model/pair.js';
import type { AxisName } from '../model/source.js';
import { spanOf } from '../model/span.js';
import type { ItemView } from '../render/item-view.js';
import { HEADER } from '../render/line.js';
import type { Scrolling } from '../render/scrolling.js';
import { stepOf } from './keys.js';

/** Where a key takes the focus from a place in an item; undefined for a key that does not move it. */
export function destination(
  event: KeyboardEvent,
  { range, element }: ItemView,
  from: Pair<number>,
  scrolling: Scrolling,
): Pair<number> | undefined {
  const { key, altKey } = event;
  const far = event.ctrlKey || event.metaKey;
  const along = (axis: AxisName, index: number): Pair<number> => ({ ...from, [axis]: index });

  if (key === 'PageUp' || key === 'PageDown') {
    // With Ctrl these keys switch the browser's tabs.
    if (far) return undefined;
    const axis = altKey ? 'columns' : 'rows';
    const direction = key === 'PageUp' ? -1 : 1;
    // Paging stops short of the headers.
    if (direction < 0 && from[axis] <= 0) return from;
    return along(axis, scrolling.pageFrom(axis, Math.max(0, from[axis]), direction));
  }
  if (altKey) return undefined;
  if (key === 'Home' || key === 'End') {
    const end = key === 'Home' ? HEADER : Infinity;
    return { rows: far ? end : from.rows, columns: end };
  }
  const step = stepOf(event, element);
  if (!step) return undefined;
  const { axis, by } = step;
  // A merged cell is left in one step.
  const { start, end } = range?.[axis] ?? spanOf(from[axis]);
  if (!far) return along(axis, by > 0 ? end : start - 1);
  return along(axis, by > 0 ? Infinity : Math.min(0, from[axis]));
}
