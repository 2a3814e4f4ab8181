/*
 * Over the canvas, the grid draws only the focused lines and those under the pointer. Their items
 * lie unseen on their pixels, so the other features go on working with real elements.
 */
import { clamp } from '../../../layout/axis-layout.js';
import { across, AXES, pair } from '../../../model/pair.js';
import type { AxisName } from '../../../model/source.js';
import type { ItemView } from '../../../render/item-view.js';
import { HEADER } from '../../../render/line.js';
import type { FeatureHost } from '../../feature.js';
import { pointOf, viewportOf } from '../zoom/view.js';
import { edgeOf, indexAt, type Frame } from './frame.js';

const PROPERTIES = { rows: ['--_y', '--_height'], columns: ['--_x', '--_width'] };

/** The item under a pointer, which is drawn for the purpose. A drag stays among the cells. */
export function viewUnder(
  host: FeatureHost,
  frame: Frame,
  event: MouseEvent,
): ItemView | undefined {
  const { scrolling, grid } = host;
  const point = pointOf(host, event);
  const isDrag = event.type === 'pointermove' && event.buttons > 0;
  const place = pair((axis) =>
    point[axis] < frame[axis].start ? HEADER : indexAt(frame[axis], point[axis]),
  );
  let hasMoved = false;
  for (const axis of AXES) {
    const { start, end, count } = frame[axis];
    if (place[axis] === HEADER && !isDrag) continue;
    const layout = scrolling.layoutOf(axis);
    const spot = clamp(
      indexAt(frame[axis], clamp(point[axis], start + Number(isDrag), end - 1)),
      0,
      count - 1,
    );
    hasMoved ||= spot !== layout.spot;
    layout.spot = spot;
    // The last pixel of the cells may reach a little past them.
    if (place[axis] !== HEADER && point[axis] < edgeOf(frame[axis], count) + 1) place[axis] = spot;
  }
  if (hasMoved) scrolling.followScroller(false);
  const isOnGroup = AXES.some((axis) => point[axis] < frame[axis].bands * frame[axis].band);
  const view = grid.viewAt(place.rows, place.columns);
  return isOnGroup && view?.kind !== 'corner' ? undefined : view;
}

/** The grid sticks to the view. Right to left, WebKit does not let it, so it is moved by hand. */
export function holdGrid(host: FeatureHost, isByHand: boolean): void {
  const { style } = host.grid.element;
  style.insetInlineStart = isByHand ? 'auto' : '';
  style.translate = isByHand ? `${viewportOf(host).scrollLeft}px` : '';
}

/** Puts each drawn item over its pixels. */
export function placeItems(host: FeatureHost, frame: Frame): void {
  const put = (element: HTMLElement, axis: AxisName, from: number, to: number): void => {
    const [start, end] = [from, to].map((edge) => clamp(edge, -99, frame[axis].end + 99));
    element.style.setProperty(PROPERTIES[axis][0], `${start}px`);
    element.style.setProperty(PROPERTIES[axis][1], `${Math.max(1, end - start)}px`);
  };
  for (const { element, place, kind } of host.grid.views()) {
    let isCovered = false;
    for (const axis of AXES) {
      const { start, bands, band } = frame[axis];
      const [from, to] = [0, 1].map((more) => edgeOf(frame[axis], place[axis] + more));
      if (place[axis] === HEADER) put(element, axis, kind === 'corner' ? 0 : bands * band, start);
      else put(element, axis, from, to);
      isCovered ||= place[axis] !== HEADER && to < start;
    }
    element.classList.toggle('dm-covered', isCovered);
  }
  for (const { element, item } of host.all('items').flatMap((own) => own.list())) {
    if (!item || !('group' in item)) continue;
    const axis = item.gridRow ? 'rows' : 'columns';
    const first = item.gridRow + item.gridColumn - 1;
    const { band } = frame[across(axis)];
    const { level, span } = item.group;
    const from = Math.max(frame[axis].start, edgeOf(frame[axis], first));
    put(element, axis, from, edgeOf(frame[axis], first + span));
    put(element, across(axis), level * band, (level + 1) * band);
  }
}
