/* Between a match, which counts with every page and group open, and the item that shows it. */
import { activeElementNear } from '../../dom/window.js';
import type { GroupItem } from '../../model/item.js';
import { AXES, pair, type Pair } from '../../model/pair.js';
import { spanOf } from '../../model/span.js';
import { HEADER, type Line } from '../../render/line.js';
import type { Shown } from '../../render/shown.js';
import type { DrawnItem, FeatureHost } from '../feature.js';
import type { Match } from './search.js';

export const unfolded = ({ grid: { shown } }: FeatureHost): Shown => shown.unfolded?.() ?? shown;

export const groupHeaders = (host: FeatureHost): DrawnItem[] =>
  host.all('items').flatMap((own) => own.list().filter(({ item }) => item && 'group' in item));

/** Where a match is shown now; undefined if one of its lines is folded away or gone. */
export function shownPlace(
  host: FeatureHost,
  input: Shown,
  match: Match,
): Pair<number> | undefined {
  const place = pair((axis) =>
    match[axis] === HEADER
      ? HEADER
      : host.shownIndex(host.sourceAxis(axis), input.lines[axis].sourceIndex(match[axis])),
  );
  return AXES.some((axis) => place[axis] < 0 && match[axis] >= 0) ? undefined : place;
}

/** The drawn item of a match. */
export function itemOf(host: FeatureHost, input: Shown, match: Match): DrawnItem | undefined {
  const place = shownPlace(host, input, match);
  if (!place) return undefined;
  if (match.level === undefined) {
    const view = host.grid.viewAt(place.rows, place.columns);
    return view?.proxy ? host.grid.views().find(({ element }) => element === view.proxy) : view;
  }
  const axis = place.rows === HEADER ? 'columns' : 'rows';
  return groupHeaders(host).find(({ item }) => {
    const { group, gridRow, gridColumn } = item as GroupItem;
    const start = (axis === 'rows' ? gridRow : gridColumn) - 1;
    return (
      group.level === match.level &&
      start >= 0 &&
      start <= place[axis] &&
      place[axis] < start + group.span
    );
  });
}

/** Opens the groups and the page that hold a match. */
export async function unfold(host: FeatureHost, input: Shown, match: Match): Promise<void> {
  const { element } = host;
  const arrangers = host.all('arranger').filter(({ open }) => open);
  if (!arrangers.length) return;
  const before = JSON.stringify(element.state);
  for (const axis of AXES.filter((one) => match[one] >= 0)) {
    const index = input.lines[axis].sourceIndex(match[axis]);
    for (const arranger of arrangers) arranger.open?.(host.sourceAxis(axis), index);
  }
  host.redraw();
  await element.updateComplete;
  if (JSON.stringify(element.state) !== before) host.stateChanged();
}

/** Whether a cell lies under a merged one, which counts once. */
export function isCovered(host: FeatureHost, input: Shown, match: Match): boolean {
  const place = host.merges && shownPlace(host, input, match);
  const range = place && host.merges?.enclose(pair((axis) => spanOf(place[axis])));
  return !!range && AXES.some((axis) => range[axis].start < place[axis]);
}

/** The place of the item that last had the focus, if any has. */
export function activePlace(host: FeatureHost, input: Shown): Match | undefined {
  const { active, element } = host.grid;
  if (!active) return undefined;
  const lines: Pair<Line> = { rows: active.row, columns: active.column };
  const focused = groupHeaders(host).find((one) => one.element === activeElementNear(element));
  return {
    ...pair((axis) =>
      lines[axis].index === HEADER ? HEADER : input.lines[axis].locate(lines[axis].bookmark),
    ),
    level: (focused?.item as GroupItem | undefined)?.group.level,
  };
}

/** A place just before the lines that are in view. */
export function viewOrigin(host: FeatureHost, input: Shown): Pair<number> {
  return pair((axis) => {
    // The line with the focus stays drawn at one end, however far away it is.
    const drawn = host.grid.lines(axis);
    const middle = drawn[drawn.length >> 1];
    return middle
      ? Math.max(0, input.lines[axis].locate(middle.bookmark) - (drawn.length >> 1) - 1)
      : 0;
  });
}
