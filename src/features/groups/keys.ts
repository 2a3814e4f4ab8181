import { stepOf } from '../../input/keys.js';
import { across } from '../../model/pair.js';
import type { AxisName } from '../../model/source.js';
import type { ItemView } from '../../render/item-view.js';
import { HEADER, type Line } from '../../render/line.js';
import type { FeatureHost } from '../feature.js';
import type { GroupHeader } from './header.js';
import type { Outline } from './outline.js';

/** What the keys need to know of a band. */
interface Band {
  readonly axis: AxisName;
  readonly headers: readonly GroupHeader[];
  readonly outline: Outline | undefined;
  readonly activeLine: Line | undefined;
  viewOf(line: Line): ItemView | undefined;
}

/** A place among one axis's headers: a line, and a level. Past its groups is its own header. */
type Place = readonly [index: number, level: number];

/** Moves the focus into, along and out of a band's group headers. Returns whether it took the key. */
export function navigate(
  host: FeatureHost,
  band: Band,
  from: GroupHeader | undefined,
  event: KeyboardEvent,
): boolean {
  // With a modifier an arrow resizes, moves or jumps.
  if (event.altKey || event.ctrlKey || event.metaKey) return false;
  const step = stepOf(event, host.element);
  const { axis, outline } = band;
  const active = band.activeLine;
  const isOnLeaf =
    active && active.index !== HEADER && band.viewOf(active)?.element === event.target;
  if (!step || !outline || !active || !(from ?? isOnLeaf)) return false;

  let to: Place;
  if (!from) {
    const levels = band.headers.filter((header) => header.holds(active.index)).length;
    if (step.axis === axis || step.by > 0 || !levels) return false;
    to = [active.index, levels - 1];
  } else if (step.axis !== axis) to = [active.index, Math.max(0, from.level + step.by)];
  else to = [step.by > 0 ? from.group.end : from.group.start - 1, from.level];
  if (to[0] < outline.lines.length) focusHeader(host, band, to);
  return true;
}

export function focusHeader(host: FeatureHost, band: Band, [index, level]: Place): void {
  const at = { [band.axis]: index, [across(band.axis)]: HEADER } as Record<AxisName, number>;
  host.scrolling.reveal(at);
  const leaf = host.grid.viewAt(at.rows, at.columns);
  // The line stays drawn while it is active, and so its groups do.
  host.grid.activate(leaf);
  const header = band.headers.find((one) => one.level === level && one.holds(index));
  if (header) header.element.focus({ preventScroll: true });
  else host.focus.moveTo(at);
}
