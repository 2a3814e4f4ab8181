import { windowOf } from '../../../dom/window.js';
import { AXES, pair, type Pair } from '../../../model/pair.js';
import type { Shown } from '../../../render/shown.js';
import type { Sizing } from '../../../render/track-list.js';
import { MAX_TINY_CELLS } from '../../../render/window/virtualizer.js';
import type { FeatureHost } from '../../feature.js';

/** Cells of fewer px than these cannot be read, and go on the canvas. */
const READABLE = { rows: 14, columns: 26 };

/** The user can zoom in until cells have these px, even if the page has made them smaller. */
export const COMFORTABLE = { rows: 20, columns: 40 };

/** Adds the sizes that the page has set through its styles, where those have proved tiny. */
export const withMeasuredCells = ({ requests }: FeatureHost, sizing: Pair<Sizing>): Pair<Sizing> =>
  pair((axis) => ({ ...sizing[axis], cell: sizing[axis].cell ?? requests.tinyCell?.[axis] }));

/** Whether cells of the sizes that the page has set need the canvas. */
export function isTooSmall(
  host: FeatureHost,
  sizing: Pair<Sizing>,
  shown: Shown,
  hasHeat: boolean,
): boolean {
  const { innerHeight, innerWidth } = windowOf(host.element);
  const screen = { rows: innerHeight, columns: innerWidth };
  const inView = pair((axis) =>
    Math.min(shown.lines[axis].length, screen[axis] / (sizing[axis].cell ?? COMFORTABLE[axis])),
  );
  // A small matrix keeps its templates, whatever the size of its cells.
  const limit = hasHeat || host.requests.tinyCell ? MAX_TINY_CELLS / 4 : MAX_TINY_CELLS;
  return inView.rows * inView.columns > limit && isUnreadable(sizing);
}

export const isUnreadable = (sizing: Pair<Sizing>): boolean =>
  AXES.some((axis) => (sizing[axis].cell ?? Infinity) < READABLE[axis]);
