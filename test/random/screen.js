import { expect } from '@open-wc/testing';
import { all, part, parts, textOf } from '../helpers.js';
import { bodyOf, boxOf, visibleCells } from '../scenarios/helpers.js';
import { across, AXES, pair } from './naive-matrix.js';

const MAX_UNWINDOWED = 2000;
const SIDES = {
  rows: { name: 'row', start: 'top', end: 'bottom', span: 'aria-rowspan' },
  columns: { name: 'column', start: 'left', end: 'right', span: 'aria-colspan' },
};

export const cellText = (row, column, value) => `${row}${column}=${value}`;
const numberIn = (node, attribute) => Number(node.getAttribute(attribute));

/** Compares what is drawn with the model. Each item is looked up by its ARIA indexes. */
export function expectScreen(element, model) {
  const { shown } = model;
  const cells = parts(element, 'cell');
  const total = shown.rows.length * shown.columns.length;
  if (!total) return void expect(cells.length, 'cells').to.equal(0);

  const headers = pair((axis) => 1 + model.depths[model.turn(across(axis))]);
  const placeOf = (node) => ({
    rows: numberIn(node.parentNode, 'aria-rowindex') - headers.rows - 1,
    columns: numberIn(node, 'aria-colindex') - headers.columns - 1,
  });
  const counts = ['aria-rowcount', 'aria-colcount'].map((n) => numberIn(part(element, 'grid'), n));
  expect(counts, 'ARIA counts').to.eql(AXES.map((axis) => shown[axis].length + headers[axis]));

  const wrong = cells.flatMap((cell) => {
    const place = placeOf(cell);
    const [row, column] = AXES.map(model.turn).map((axis) => shown[axis][place[axis]]);
    const text = row && column && cellText(row, column, model.valueAt(row, column));
    return textOf(cell) === text ? [] : `${textOf(cell)} in place of ${text}`;
  });
  expect(wrong.slice(0, 3).join(), 'wrong cells').to.equal('');
  if (total <= MAX_UNWINDOWED) expect(cells.length, 'cells').to.equal(total);
  else expect(cells.length, 'cells in the window').below(MAX_UNWINDOWED);

  const order = cells.map(placeOf).map(({ rows, columns }) => rows * total + columns);
  expect(order, 'reading order').to.eql([...new Set(order)].sort((a, b) => a - b));

  const mirrored = (box) =>
    element.dir === 'rtl'
      ? { top: box.top, bottom: box.bottom, left: -box.right, right: -box.left }
      : box;
  const visible = visibleCells(element).map((cell) => ({
    box: mirrored(boxOf(cell)),
    ...placeOf(cell),
  }));
  const inView = pair((axis) => [...new Set(visible.map((cell) => cell[axis]))]);
  expect(visible.length, 'visible cells')
    .to.equal(inView.rows.length * inView.columns.length)
    .and.above(0);

  for (const axis of AXES) {
    const { name, start, end } = SIDES[axis];
    const boxes = new Map();
    for (const header of all(element, `.dm-${name}-header:not(.dm-group)`)) {
      const index = placeOf(header)[axis];
      expect(textOf(header), `${name} header ${index}`).to.equal(shown[axis][index]);
      boxes.set(index, mirrored(boxOf(header)));
    }
    for (const { box, [axis]: index } of visible) {
      for (const edge of [start, end]) {
        expect(box[edge], `${edge} of ${name} ${index}`).closeTo(boxes.get(index)[edge], 1);
      }
    }
    expectFilled(mirrored(bodyOf(element)), axis, inView[axis], boxes, shown[axis].length);
    expectGroups(element, model, { axis, names: shown[axis], inView: inView[axis], placeOf });
  }
}

/** The lines in view follow one another, from edge to edge or to the last of them. */
function expectFilled(body, axis, indexes, boxes, length) {
  const { name, start, end } = SIDES[axis];
  const [first, last] = [indexes[0], indexes.at(-1)];
  expect(last - first + 1, `${axis} in view`).to.equal(indexes.length);
  for (const index of indexes.slice(1)) {
    expect(boxes.get(index)[start], `${name} ${index}`).closeTo(boxes.get(index - 1)[end], 1);
  }
  expect(boxes.get(first)[start], `blank ${start}`).below(body[start] + 2);
  if (last < length - 1) expect(boxes.get(last)[end], `blank ${end}`).above(body[end] - 2);
}

/** Each line in view is spanned by its groups, down to the first that is collapsed. */
function expectGroups(element, model, { axis, names, inView, placeOf }) {
  const { name, span } = SIDES[axis];
  const groups = all(element, `.dm-${name}-header.dm-group`).map((node) => {
    const start = placeOf(node)[axis];
    const label = `${textOf(node)} ${node.getAttribute('aria-expanded')}`;
    return { start, end: start + numberIn(node, span), label };
  });
  for (const index of inView) {
    const path = model.pathOf(names[index]);
    const depth = path.findIndex((group) => model.collapsed.has(group)) + 1 || path.length;
    const spanning = groups.filter(({ start, end }) => start <= index && index < end);
    expect(
      spanning.map(({ label }) => label),
      `groups of ${names[index]}`,
    ).to.have.members(path.slice(0, depth).map((one) => `${one} ${!model.collapsed.has(one)}`));
  }
}
