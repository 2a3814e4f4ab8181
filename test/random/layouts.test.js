import { expect, fixtureCleanup } from '@open-wc/testing';
import fc from 'fast-check';
import { isUncovered, itemAt, viewOf } from '../features/layout/helpers.js';
import { all, catchErrors, part, settled, textOf } from '../helpers.js';
import { boxOf, mountSized } from '../scenarios/helpers.js';
import { below, itAlways } from './property.js';

const FIXED = 'row-height="26" column-width="70" header-height="26" header-width="64"';
const pick = (list, number) => list[number % list.length];

/** Runs of equal values in some columns and rows, so that there is something to merge. */
function valueAt(row, column) {
  if (column % 4 === 1) return `v${row >> 2}`;
  return row % 5 === 2 ? `w${column >> 2}` : `${row}:${column}`;
}

/** In every second outer group, the last row of each inner group is its total. */
function sourceOf({ rows, columns, isGrouped }) {
  const header = (id) => ({
    id,
    label: `r${id}`,
    total: isGrouped && id % 24 < 12 && id % 6 === 5,
  });
  return {
    rows: Array.from({ length: rows }, (_, id) => header(id)),
    columns: Array.from({ length: columns }, (_, id) => id),
    cell: ({ id }, column) => valueAt(id, column),
    ...(isGrouped && {
      rowGroups: ({ id }) => [`A${Math.floor(id / 12)}`, `B${Math.floor(id / 6)}`],
    }),
  };
}

const OPERATIONS = {
  pin: (element, a, b) =>
    void (element[a % 2 ? 'pinnedRows' : 'pinnedColumns'] = pick(
      ['1', '0 1', '1 1', undefined],
      b,
    )),
  sections: (element) => void (element.sections = !element.sections),
  merge: (element, a) => void (element.merged = pick([true, 'rows', 'columns', false], a)),
  pageScroll(element) {
    element.pageScroll = !element.pageScroll;
    element.style.height = element.pageScroll ? '' : '420px';
  },
  mirror: (element) => void (element.dir = element.dir === 'rtl' ? 'ltr' : 'rtl'),
  sort: (element, a) =>
    void (element.sort = { rows: a % 2 ? [{ index: 1, descending: true }] : [] }),
  filter: (element, a) => void (element.filter = { rows: ({ id }) => id % (3 + (a % 9)) }),
  collapse: (element, a) => pick(all(element, '.dm-group'), a)?.click(),
  scroll(element, a, b) {
    const left = (element.dir === 'rtl' ? -1 : 1) * ((a % 600) - 200);
    part(element, 'viewport').scrollBy({ left });
    const room = Math.max(0, boxOf(element).bottom - 500);
    if (element.pageScroll) scrollBy({ top: Math.min(room, b - 300) });
    else part(element, 'viewport').scrollBy({ top: b - 300 });
  },
  async focus(element, a, b) {
    const place = [a % element.view.rows.length, b % element.view.columns.length];
    element.focusCell(...place);
    await settled(element);
    const focused = element.shadowRoot.activeElement;
    if (focused.matches('.dm-merged, .dm-group')) return;
    expect(isUncovered(element, focused), `the focus on ${textOf(focused)}`).to.equal(true);
  },
};

/** Looks at the screen point by point: no gap, and each value where its two headers cross. */
function expectPicture(element) {
  const { left, right, top, bottom } = viewOf(element);
  const [corner, grid] = [boxOf(part(element, 'corner')), boxOf(part(element, 'grid'))];
  const shown = [...element.view.rows].map(({ id }) => id);
  const headerX = element.dir === 'rtl' ? corner.left + 3 : corner.right - 3;
  const order = [];
  for (let y = Math.max(top, corner.bottom) + 3; y < Math.min(bottom, grid.bottom) - 4; y += 11) {
    const header = itemAt(element, headerX, y);
    expect(header, `an item at ${y}`).to.exist;
    if (header.matches('.dm-group')) continue;
    const [, row] = textOf(header).split('r');
    const index = shown.indexOf(Number(row));
    if (order.at(-1) !== index) order.push(index);
    const isOnEdge = [-1, 1].some((step) => itemAt(element, headerX, y + step) !== header);
    for (
      let x = Math.max(left, grid.left) + 3;
      !isOnEdge && x < Math.min(right, grid.right) - 4;
      x += 37
    ) {
      const [before, column, after] = [-1, 0, 1].map((step) =>
        itemAt(element, x + step, corner.bottom - 4),
      );
      if (before !== after || column.matches('.dm-corner')) continue;
      expect(textOf(itemAt(element, x, y)), `row ${row}, column ${textOf(column)}`).to.equal(
        valueAt(Number(row), Number(textOf(column))),
      );
    }
  }
  expect(order, 'the order of the rows').to.eql([...new Set(order)].sort((a, b) => a - b));
  const [atStart, atEnd = 0] = (element.pinnedRows ?? '0').split(' ').map(Number);
  const between = order.filter((at) => at >= atStart && at < shown.length - atEnd);
  if (element.sections || !between.length) return;
  expect(between.at(-1) - between[0] + 1, 'rows in view').most(
    between.length + all(element, '[aria-expanded=false]').length,
  );
  if (!element.source.rowGroups && atStart) expect(order[0], 'the pinned first row').to.equal(0);
  if (!element.source.rowGroups && atEnd)
    expect(order.at(-1), 'the pinned last row').to.equal(shown.length - 1);
}

async function play({ isFixed, steps, ...shape }) {
  const errors = catchErrors();
  try {
    const element = await mountSized(sourceOf(shape), isFixed ? FIXED : '', {
      style: 'width: 700px; height: 420px; font-size: 12px',
    });
    for (const { name, a, b } of steps) {
      await OPERATIONS[name](element, a, b);
      await settled(element);
      expectPicture(element);
    }
    expect(errors.join()).to.equal('');
  } finally {
    errors.stop();
    fixtureCleanup();
    scrollTo(0, 0);
  }
}

describe('layouts under random operations', () => {
  const step = fc.record({
    name: fc.noBias(fc.constantFrom(...Object.keys(OPERATIONS), 'pin', 'scroll', 'focus')),
    a: below(1000),
    b: below(1000),
  });
  for (const [size, rows, columns] of [
    ['small', 50, 16],
    ['windowed', 400, 40],
  ]) {
    const plan = fc.record({
      rows: fc.constant(rows),
      columns: fc.constant(columns),
      isFixed: fc.boolean(),
      isGrouped: fc.boolean(),
      steps: fc.noBias(fc.array(step, { maxLength: 20, size: 'max' })),
    });
    itAlways(`show each value where its headers cross (${size})`, 5, fc.asyncProperty(plan, play));
  }
});
