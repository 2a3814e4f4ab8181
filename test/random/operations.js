import { expect, fixtureCleanup } from '@open-wc/testing';
import { createMatrix } from '../../src/index.ts';
import { all, catchErrors, part, settled, textOf } from '../helpers.js';
import { block, mountSized } from '../scenarios/helpers.js';
import { across, AXES, firstValue, hiding, NaiveMatrix } from './naive-matrix.js';
import { cellText, expectScreen } from './screen.js';

const FIXED = 'row-height="30" column-width="110" header-height="30" header-width="70"';

/** A sort or an undo may name a line that has been removed. */
export const EXPECTED_ERRORS = /^Cannot sort by|no longer/;

export const pick = (list, number) => list[number % list.length];

export const isShown = (node) => node.checkVisibility({ visibilityProperty: true });

export const headersOf = (element, axis) =>
  all(element, `.dm-${axis.slice(0, -1)}-header:not(.dm-group)`).filter(isShown);

export function pressOn(node, key, modifiers) {
  const init = { key, ...modifiers, bubbles: true, composed: true, cancelable: true };
  node.dispatchEvent(new KeyboardEvent('keydown', init));
}

/** Presses an arrow along an axis on one of its headers: forwards if `b` is even. Gives its name. */
export async function pressOnHeader(element, { axis, a, b }, modifiers) {
  await element.updateComplete;
  const header = pick(headersOf(element, axis), a);
  const sideways =
    element.dir === 'rtl' ? ['ArrowLeft', 'ArrowRight'] : ['ArrowRight', 'ArrowLeft'];
  const key = pick(axis === 'rows' ? ['ArrowDown', 'ArrowUp'] : sideways, b);
  if (!header) return undefined;
  header.focus();
  pressOn(header, key, modifiers);
  return textOf(header);
}

/** Each does one thing to both the element and the model. `a` and `b` are any whole numbers. */
export const OPERATIONS = {
  insert({ model, source }, { axis, a, b }) {
    const index = a % (model.lines[axis].length + 1);
    const names = Array.from({ length: 1 + (b % 3) }, (_, n) => model.put(axis, index + n));
    source[axis].splice(index, 0, ...names);
  },
  remove({ model, source }, { axis, a, b }) {
    const index = a % (model.lines[axis].length || 1);
    for (const lines of [model.lines[axis], source[axis]]) lines.splice(index, 1 + (b % 3));
  },
  move({ model, source }, { axis, a, b }) {
    const { length } = model.lines[axis];
    if (!length) return;
    model.put(axis, b % length, ...model.lines[axis].splice(a % length, 1));
    source[axis].splice(b % length, 0, ...source[axis].splice(a % length, 1));
  },
  sort({ model, element }, { axis, a, b }) {
    const keys = [a, b].slice(0, pick([1, 2, 1, 0, 2], a + b)).map((number) => ({
      by: pick([...model.lines[across(axis)], undefined], number >> 1),
      descending: number % 2 === 1,
    }));
    element.sort = model.setSort(axis, keys);
    // Moves are forgotten by a sort that is drawn, even if the next one is as before.
    return element.updateComplete;
  },
  filter({ model, element }, { axis, a }) {
    const predicate = pick([hiding(2), hiding(3), hiding(7), undefined], a);
    element.filter = model.filter = { ...model.filter, [axis]: predicate };
  },
  transpose({ model, element }) {
    element.transposed = model.transposed = !model.transposed;
  },
  page({ model, element }, { a, b }) {
    element.pageSize = model.pageSize = pick([undefined, 5, 80, undefined], a);
    element.page = model.page = b % 4;
  },
  mirror({ element }) {
    element.dir = element.dir === 'rtl' ? 'ltr' : 'rtl';
  },
  async reorder({ model, element }, step) {
    const header = await pressOnHeader(element, step, { altKey: true, shiftKey: true });
    if (header) model.step(step.axis, header, step.b % 2 ? -1 : 1);
  },
  async collapse({ model, element }, { a }) {
    await element.updateComplete;
    const header = pick(all(element, '.dm-group'), a);
    if (!header) return;
    if (!model.collapsed.delete(textOf(header))) model.collapsed.add(textOf(header));
    header.click();
  },
  scroll({ element }, { axis, a, b }) {
    const viewport = part(element, 'viewport');
    const [edge, extent] =
      axis === 'rows' ? ['top', viewport.scrollHeight] : ['left', viewport.scrollWidth];
    const sign = axis === 'columns' && element.dir === 'rtl' ? -1 : 1;
    if (b % 3 === 0) viewport.scrollBy({ [edge]: sign * ((a % 500) - 200) });
    else if (b % 3 === 1) viewport.scrollTo({ [edge]: (sign * extent * (a % 11)) / 10 });
    else element.scrollToCell(a % 100, b % 50);
  },
  resize({ element }, { a, b }) {
    element.style.width = `${450 + (a % 300)}px`;
    element.style.setProperty('--height', `${250 + (b % 200)}px`);
  },
  resizeLine: ({ element }, step) => pressOnHeader(element, step, { altKey: true }),
  async edit({ model, element }, { axis, a, b }) {
    // An edit to the line that a sort goes by is the one most likely to go wrong.
    const [row, column] = AXES.map((one) => {
      const key = one === axis && model.sort[across(one)]?.[0]?.by;
      return model.lines[one].includes(key) ? key : pick(model.lines[one], one === 'rows' ? a : b);
    });
    if (!row || !column) return;
    const value = pick([-1, 3, 12, null, 5], a + b);
    const rowIndex = model.lines.rows.indexOf(row);
    element.edit([{ rowIndex, columnIndex: model.lines.columns.indexOf(column), value }]);
    model.edit([[row, column]], value);
    await element.updateComplete;
  },
  async undo({ model, element }) {
    element.undo();
    model.reverse(model.done, model.undone);
    await element.updateComplete;
  },
  async redo({ model, element }) {
    element.redo();
    model.reverse(model.undone, model.done);
    await element.updateComplete;
  },
};

export function sourceFor(model) {
  const values = new Map();
  return createMatrix({
    rows: [...model.lines.rows],
    columns: [...model.lines.columns],
    cell(row, column) {
      const value = values.has(row + column) ? values.get(row + column) : firstValue(row, column);
      return model.isLate ? Promise.resolve(value) : value;
    },
    setCell(row, column, value, rowIndex, columnIndex) {
      values.set(row + column, value);
      this.notifyCell(rowIndex, columnIndex);
    },
    ...(model.depths.rows && { rowGroups: model.pathOf }),
    ...(model.depths.columns && { columnGroups: model.pathOf }),
  });
}

/** Mounts a matrix and compares it with the model after each step, but for a `hurried` one. */
export async function play({ fixed, counts, depths, steps }) {
  const model = new NaiveMatrix(counts, depths);
  const source = sourceFor(model);
  const errors = catchErrors();
  const cell = ({ row, column, value }) =>
    fixed
      ? cellText(row, column, value)
      : block(cellText(row, column, value), 20 + (row.slice(1) % 4) * 9);
  try {
    const element = await mountSized(source, fixed ? FIXED : '', {
      style: 'width: 600px; height: var(--height, 300px)',
      attributes: 'editable resizable reorderable',
      renderers: { cell },
    });
    expectScreen(element, model);
    for (const step of steps) {
      await OPERATIONS[step.name]({ model, source, element }, step);
      if (step.hurried && step !== steps.at(-1)) continue;
      await settled(element);
      expectScreen(element, model);
    }
    expect(errors.filter(({ message }) => !EXPECTED_ERRORS.test(message)).join()).to.equal('');
  } finally {
    errors.stop();
    fixtureCleanup();
  }
}
