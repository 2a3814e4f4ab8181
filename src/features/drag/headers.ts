import type { AxisName } from '../../model/source.js';
import type { ItemView } from '../../render/item-view.js';
import { HEADER, type Line } from '../../render/line.js';
import { isRightToLeft } from '../arrows.js';
import type { FeatureHost } from '../feature.js';
import { isOnFor, type AxisSwitch } from '../settings.js';
import { isInWidget } from '../widgets.js';

/** A drawn line that the user has hold of, and its axis as shown. */
export interface Grip {
  readonly axis: AxisName;
  readonly line: Line;
}

/** A line of the source, known by its key and by where it was last seen. */
export interface Bookmark {
  readonly key: unknown;
  sourceIndex: number;
}

/** The line whose header an event is meant for, if `setting` is on for its axis. */
export function gripOf(
  host: FeatureHost,
  setting: AxisSwitch,
  event: Event,
  view: ItemView | undefined,
): Grip | undefined {
  if (!view?.kind.endsWith('header') || host.disabled || isInWidget(event, view.element)) return;
  const axis = view.row.index === HEADER ? 'columns' : 'rows';
  const line = axis === 'rows' ? view.row : view.column;
  return isOnFor(setting, host.turn(axis)) ? { axis, line } : undefined;
}

/** Where a bookmarked line is now on an axis of the source, or -1. */
export function follow(host: FeatureHost, axis: AxisName, bookmark: Bookmark): number {
  const index = host.base.lines[axis].find(bookmark.key, bookmark.sourceIndex);
  if (index >= 0) bookmark.sourceIndex = index;
  return index;
}

/** Measures along one axis in the element's own px, which grow in the reading direction. */
export interface Ruler {
  /** -1 where that is against the screen's direction. */
  readonly sign: number;
  point(event: MouseEvent): number;
  edges(box: Element): [start: number, end: number];
}

export function rulerOf({ element }: FeatureHost, axis: AxisName): Ruler {
  const sign = axis === 'columns' && isRightToLeft(element) ? -1 : 1;
  const scale = (sign * element.offsetWidth) / element.getBoundingClientRect().width;
  return {
    sign,
    point: (event) => scale * (axis === 'rows' ? event.clientY : event.clientX),
    edges(box) {
      const { top, bottom, left, right } = box.getBoundingClientRect();
      const [start, end] =
        axis === 'rows' ? [top, bottom] : sign > 0 ? [left, right] : [right, left];
      return [scale * start, scale * end];
    },
  };
}
