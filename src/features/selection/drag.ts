import { AXES, pair, type Pair } from '../../model/pair.js';
import type { AxisName } from '../../model/source.js';
import type { Grid } from '../../render/grid.js';
import { HEADER } from '../../render/line.js';
import { headerAt } from '../header-at.js';

/** Scrolling starts this many px inside the viewport, which may fill the screen. */
const EDGE = 12;

const SIDES = { rows: ['top', 'bottom'], columns: ['left', 'right'] } as const;

/** How far a point lies before (negative) or after a stretch. */
const beyond = (point: number, low: number, high: number): number =>
  point - Math.max(low, Math.min(point, high));

/** The visible line nearest to a point, and how far that point is outside the cells. */
function locate(grid: Grid, axis: AxisName, point: number): [index: number, outside: number] {
  const edgesOf = (element: Element | undefined): number[] =>
    SIDES[axis].map((side) => element?.getBoundingClientRect()[side] ?? NaN);
  const headerOf = (index: number): Element | undefined => headerAt(grid, axis, index)?.element;
  const [low, high] = edgesOf(grid.viewport);
  const corner = edgesOf(headerOf(HEADER));
  const outside =
    axis === 'columns' && grid.element.matches(':dir(rtl)')
      ? beyond(point, low + EDGE, corner[0] - 1)
      : beyond(point, corner[1] + 1, high - EDGE);
  let [nearest, least] = [HEADER, Infinity];
  for (const { index } of grid.table.lines[axis].list) {
    const [start, end] = edgesOf(headerOf(index));
    const distance = Math.abs(beyond(point - outside, start, end));
    if (distance < least) [nearest, least] = [index, distance];
  }
  return [nearest, outside];
}

/**
 * Follows the mouse from a press on the item at `from`, and scrolls at the edges. Calls `reach`
 * with each other item that it comes to, and `drop` with the last. Returns what stops it.
 */
export function drag(
  grid: Grid,
  press: MouseEvent,
  from: Pair<number>,
  reach: (at: Pair<number>) => void,
  drop: (at: Pair<number>) => void,
): () => void {
  const listening = new AbortController();
  let pointer = press;
  let at = from;
  let frame = 0;

  function step(): void {
    frame = requestAnimationFrame(step);
    const to = pair((axis) => {
      if (from[axis] === HEADER) return HEADER;
      const isRows = axis === 'rows';
      const [index, outside] = locate(grid, axis, isRows ? pointer.clientY : pointer.clientX);
      if (outside) grid.viewport.scrollBy({ [SIDES[axis][0]]: outside / 2 });
      return index;
    });
    if (AXES.some((axis) => to[axis] !== at[axis])) reach((at = to));
  }

  function stop(): void {
    listening.abort();
    cancelAnimationFrame(frame);
  }

  function follow(event: MouseEvent): void {
    pointer = event;
    cancelAnimationFrame(frame);
    // A click that slips by a pixel or two is no drag.
    if (frame || Math.hypot(event.clientX - press.clientX, event.clientY - press.clientY) > 3) {
      if (event.buttons || event.type === 'mouseup') step();
    }
    if (event.buttons & 1) return;
    stop();
    if (at !== from) drop(at);
  }

  for (const type of ['mousemove', 'mouseup'] as const) {
    press.view?.addEventListener(type, follow, { capture: true, signal: listening.signal });
  }
  return stop;
}
