/* Each drawn item, found by its ARIA indexes, against the naive layout. */
import { expect } from '@open-wc/testing';
import { pixelAt } from '../../features/heat/helpers.js';
import { all, part, textOf } from '../../helpers.js';
import { boxOf } from '../../scenarios/helpers.js';
import { across, AXES, pair } from '../naive-matrix.js';
import { isShown } from '../operations.js';

const SPAN = { rows: 'aria-rowspan', columns: 'aria-colspan' };
const COUNT = { rows: 'aria-rowcount', columns: 'aria-colcount' };
const NO_COLOR = 'rgba(0, 0, 0, 0)';

const numberIn = (node, attribute) => Number(node.getAttribute(attribute));

/**
 * The items on show. `aria` counts from 0, `slot` from the end of the headers, and `place` counts
 * lines as the element's methods do.
 */
export function readItems(element, layout) {
  const grid = part(element, 'grid');
  const headers = pair((axis) => numberIn(grid, COUNT[axis]) - layout.slots[axis].length);
  for (const axis of AXES) {
    expect(headers[axis], `${COUNT[axis]} without the lines`)
      .to.equal(layout.headerCount(axis) ?? headers[axis])
      .and.above(0);
  }
  return all(element, '[part~=grid] .dm-item')
    .filter(isShown)
    .map((node) => {
      const aria = {
        rows: numberIn(node.parentNode, 'aria-rowindex') - 1,
        columns: numberIn(node, 'aria-colindex') - 1,
      };
      const slot = pair((axis) => aria[axis] - headers[axis]);
      const place = pair((axis) => layout.slots[axis][slot[axis]]?.index);
      const name = `${node.className} "${textOf(node)}" at ${aria.rows}, ${aria.columns}`;
      return { node, name, aria, slot, place };
    });
}

export function expectItems(element, layout, items) {
  const rows = [...new Set(items.map(({ node }) => node.parentNode))];
  const indexes = rows.map((row) => numberIn(row, 'aria-rowindex'));
  expect(indexes, 'aria-rowindex').to.eql([...new Set(indexes)].sort((a, b) => a - b));
  const stops = all(element, '[part~=grid] [tabindex="0"]').filter(isShown);
  expect(stops.length, 'tab stops').to.equal(1);

  for (const item of items) {
    const { node, name, slot } = item;
    const axis = node.matches('.dm-row-header') ? 'rows' : 'columns';
    if (node.matches('.dm-corner')) continue;
    if (node.matches('.dm-heading'))
      expectGroup(layout, item, layout.slots.rows[slot.rows]?.heading);
    else if (node.matches('.dm-group')) expectBand(layout, item, axis);
    else if (node.matches('.dm-cell')) expectCell(element, layout, item);
    else expect(textOf(node), name).to.equal(layout.lines[axis][item.place[axis]]?.label);
  }
}

function expectGroup(layout, { node, name }, path, axis = 'rows') {
  expect(textOf(node), name).to.equal(path?.at(-1));
  const expanded = node.getAttribute('aria-expanded');
  if (expanded)
    expect(expanded, `expanded: ${name}`).to.equal(`${!layout.isCollapsed(axis, path)}`);
}

function expectBand(layout, item, axis) {
  const { node, name, aria, place } = item;
  const pathAt = (index) => layout.lines[axis][index]?.path.slice(0, aria[across(axis)] + 1);
  expectGroup(layout, item, pathAt(place[axis]), axis);
  const last = place[axis] + numberIn(node, SPAN[axis]) - 1;
  expect(pathAt(last), `the end of ${name}`).to.eql(pathAt(place[axis]));
}

function expectCell(element, layout, item) {
  const { node, name, place } = item;
  const lines = pair((axis) => layout.lines[axis][place[axis]]);
  // Chai is slow, and there are many cells.
  const same = (actual, expected, what) =>
    actual === expected || expect(actual, `${what}: ${name}`).to.equal(expected);
  same(!!(lines.rows && lines.columns), true, 'has lines');
  same(textOf(node), layout.textAt(place), 'text');
  same(node.part.contains('total'), !!(lines.rows.isTotal || lines.columns.isTotal), 'total');

  item.range = layout.rangeAt(place);
  for (const axis of AXES) {
    same(numberIn(node, SPAN[axis]) || 1, item.range[axis][1] - place[axis] + 1, SPAN[axis]);
  }
  const isMerged = AXES.some((axis) => item.range[axis][0] < item.range[axis][1]);
  same(node.part.contains('merged'), isMerged, 'merged');
  const scrolls = (axis) => {
    const { start, end } = layout.pinned[axis];
    return start <= place[axis] && place[axis] < end;
  };
  if (AXES.every(scrolls)) same(node.part.contains('pinned'), false, 'pinned');

  if (lines.rows.sourceIndex !== undefined) {
    const holds = (range) =>
      AXES.every((axis) => {
        const { sourceIndex } = lines[layout.model.turn(axis)];
        return (
          range[axis]?.some(({ start, end }) => start <= sourceIndex && sourceIndex < end) ?? 1
        );
      });
    const selected = element.selectable ? `${element.selection.some(holds)}` : null;
    same(node.getAttribute('aria-selected'), selected, 'selected');
  }
  expectColor(element, layout, item);
}

/** The colour that each value has had under each fixed scale, in the DOM or on the canvas. */
const colors = new Map();

function expectColor(element, layout, { node, name, place }) {
  const value = layout.valueAt(place);
  if (node.matches('[part~=total], [part~=selected], [part*=flash]') || value === null) return;
  const color = layout.isOnCanvas
    ? pixelUnder(element, node)
    : getComputedStyle(node).backgroundColor;
  if (!color || (!element.heat && layout.isOnCanvas)) return;
  if (element.heat && color === NO_COLOR) expect.fail(`no colour: ${name}`);
  if (!element.heat && node.matches('.dm-heat')) expect.fail(`a colour is left: ${name}`);
  if (element.heat !== '0 10' || element.heatScale === 'quantile') return;
  const key = [element.heatScale, element.heatColors, value].join();
  if (!colors.has(key)) colors.set(key, color);
  if (color !== colors.get(key)) expect(color, `colour: ${name}`).to.equal(colors.get(key));
}

/** Undefined unless the cell is some pixels large, and clear of the labels and the edges. */
function pixelUnder(element, node) {
  const box = boxOf(node);
  const [canvas, corner] = ['canvas', 'corner'].map((name) => boxOf(part(element, name)));
  const isInCanvas =
    box.left >= canvas.left && box.right <= canvas.right && box.bottom <= canvas.bottom;
  const isClear =
    box.top >= corner.bottom && (box.left >= corner.right || box.right <= corner.left);
  if (Math.min(box.width, box.height) < 4 || !isInCanvas || !isClear) return undefined;
  return pixelAt(element, [box.left + box.width / 2, box.top + box.height / 2]);
}
