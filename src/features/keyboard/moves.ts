import type { Pair } from '../../model/pair.js';
import type { AxisName } from '../../model/source.js';
import { HEADER } from '../../render/line.js';
import { stepOf } from '../arrows.js';
import type { FeatureHost } from '../feature.js';

/** Where a key takes the focus from an item; undefined for a key that does not move it. */
export function destination(
  host: FeatureHost,
  from: Pair<number>,
  event: KeyboardEvent,
): Pair<number> | undefined {
  const { key, altKey } = event;
  const far = event.ctrlKey || event.metaKey;
  const along = (axis: AxisName, index: number): Pair<number> => ({ ...from, [axis]: index });

  if (key === 'PageUp' || key === 'PageDown') {
    // With Ctrl these keys switch the browser's tabs.
    if (far) return undefined;
    const axis = altKey ? 'columns' : 'rows';
    return along(axis, pageFrom(host, axis, from[axis], key === 'PageUp' ? -1 : 1));
  }
  if (altKey) return undefined;
  if (key === 'Home' || key === 'End') {
    const end = key === 'Home' ? HEADER : Infinity;
    return { rows: far ? end : from.rows, columns: end };
  }
  const step = stepOf(event, host.element);
  if (!step) return undefined;
  const { axis, by } = step;
  if (!far) return along(axis, from[axis] + by);
  return along(axis, by > 0 ? Infinity : Math.min(0, from[axis]));
}

/** The line that is one screenful away. Paging stops short of the headers. */
function pageFrom(host: FeatureHost, axis: AxisName, index: number, by: number): number {
  host.geometry.catchUp();
  const { sizes, body } = host.geometry.tracks[axis].layout;
  if (by < 0 && index <= 0) return index;
  const from = Math.max(0, index);
  const lines = Math.abs(sizes.indexAt(sizes.offsetOf(from) + body) - from);
  const screenful = by > 0 ? lines : from - sizes.indexAt(sizes.offsetOf(from + 1) - body);
  return Math.max(0, from + by * Math.max(1, screenful));
}
