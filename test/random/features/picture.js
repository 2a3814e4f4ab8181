/* What the user sees at points of the screen, which ARIA indexes cannot tell. */
import { expect } from '@open-wc/testing';
import { viewOf } from '../../features/layout/helpers.js';
import { part } from '../../helpers.js';
import { boxOf } from '../../scenarios/helpers.js';
import { AXES, pair } from '../naive-matrix.js';

/** In px. It is less than half of the smallest line that the DOM shows. */
const STEP = 6;

/** Whether the user sees this item at a point. A tooltip or a menu may lie over it. */
export const nodeAt = (element, x, y) =>
  element.shadowRoot.elementsFromPoint(x, y).find((node) => node.matches('.dm-item'));

/** The headers have no gap and are in order, and each cell lies where its two headers cross. */
export function expectPicture(element, layout, items) {
  const view = viewOf(element);
  const [corner, grid] = ['corner', 'grid'].map((name) => boxOf(part(element, name)));
  const isMirrored = element.dir === 'rtl';
  const byNode = new Map(items.map((item) => [item.node, item]));
  const itemAt = (x, y) => byNode.get(nodeAt(element, x, y));
  const ends = {
    rows: [Math.max(view.top, corner.bottom), Math.min(view.bottom, grid.bottom)],
    columns: isMirrored
      ? [corner.left, Math.max(view.left, grid.left)]
      : [corner.right, Math.min(view.right, grid.right)],
  };
  if (corner.bottom < 4 || ends.rows[1] - ends.rows[0] < 3 * STEP) return;
  const headerAt = {
    rows: (y) => itemAt(isMirrored ? corner.left + 3 : corner.right - 3, y),
    columns: (x) => itemAt(x, corner.bottom - 2),
  };

  const runs = pair((axis) => {
    const direction = axis === 'columns' && isMirrored ? -1 : 1;
    const [from, to] = ends[axis];
    const found = [];
    for (let at = from + 5 * direction; (to - at) * direction > 4; at += STEP * direction) {
      const header = headerAt[axis](at);
      if (header === found.at(-1)?.header) found.at(-1)?.points.push(at);
      else found.push({ header, points: [at] });
    }
    expectInOrder(layout, axis, found, element);
    const wide = found.filter(({ header, points }) => header && points.length > 2);
    const lines = wide.filter(({ header }) => header.place[axis] !== undefined);
    return lines.filter((_, at) => at < 3 || at > lines.length - 3 || at === lines.length >> 1);
  });

  for (const row of runs.rows) {
    for (const column of runs.columns) {
      const [y, x] = [row, column].map(({ points }) => points[points.length >> 1]);
      const place = { rows: row.header.place.rows, columns: column.header.place.columns };
      const seen = itemAt(x, y);
      const holds = (axis) =>
        seen?.range?.[axis][0] <= place[axis] && place[axis] <= seen.range[axis][1];
      if (AXES.every(holds)) continue;
      expect.fail(`${seen?.name} is seen where ${row.header.name} and ${column.header.name} cross`);
    }
  }
}

/** Lines may be missing only where they have scrolled under pinned lines or under a heading. */
function expectInOrder(layout, axis, runs, element) {
  const slots = layout.slots[axis];
  const { start, end } = layout.pinned[axis];
  /** A heading goes with the next line. */
  const indexAt = (slot) => slots.slice(slot).find(({ index }) => index >= 0)?.index ?? Infinity;
  runs.forEach(({ header }, at) => {
    const before = runs[at - 1]?.header;
    if (!header) {
      const isAfterLast = at === runs.length - 1 && before?.slot[axis] === slots.length - 1;
      // Turned headers lean into room of their own at the end.
      const isInTail = axis === 'columns' && element.headerAngle && at === runs.length - 1;
      return void expect(!!(isAfterLast || isInTail), `a gap after ${before?.name}`).to.equal(true);
    }
    if (!before) return;
    const [from, to] = [before, header].map(({ slot }) => slot[axis]);
    const mayJump =
      slots[from]?.heading || indexAt(from) < start || (end < Infinity && indexAt(to) >= end);
    if (to === from + 1 || (to > from && mayJump)) return;
    expect.fail(`${header.name} is seen after ${before.name}`);
  });
}
