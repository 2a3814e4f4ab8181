/* What the page and the user do. Each does it to the element, and tells the model. */
import { expect } from '@open-wc/testing';
import { viewOf } from '../../features/layout/helpers.js';
import { all, part, parts, settled, textOf } from '../../helpers.js';
import { boxOf } from '../../scenarios/helpers.js';
import { AXES, pair } from '../naive-matrix.js';
import { headersOf, isShown, OPERATIONS as PLAIN, pick, pressOn } from '../operations.js';
import { CHOICES } from './data.js';
import { NaiveLayout } from './naive-layout.js';
import { nodeAt } from './picture.js';
import { SWITCHES, tooltipTemplate } from './switches.js';

const focused = (element) => element.shadowRoot.activeElement;

/** An operation that does nothing unless a condition holds. */
const when = (holds, operation) => (run, step) => (holds(run) ? operation(run, step) : undefined);
const isListed = ({ model }) => model.lines.rows.length + model.lines.columns.length > 0;
const isEditable = (run) => run.element.editable && isListed(run);

/** A changed cell moves no clustered line until the page asks for that. */
const thenRefresh = (operation) => async (run, step) => {
  await operation(run, step);
  await settled(run.element);
  if (run.element.clustered) run.element.refresh();
};

/** Turns a feature on if it is off, and otherwise mostly off. */
const flip =
  (name) =>
  async (run, { a }) => {
    const { element, model } = run;
    const [off, ...on] = SWITCHES[name];
    element[name] = element[name] === off || a % 4 === 0 ? pick(on, a >> 2) : off;
    if (!['editable', 'name', 'reorderable', 'filterable', 'persist'].includes(name)) return;
    await element.updateComplete;
    run.hasState ||= !!element.persist;
    if (!element.editable && !element.name) run.forgetEdits();
    // Without a state to hold it, what the user has arranged ends with its feature.
    if (!run.hasState && !element.reorderable) model.moves = pair(() => []);
    if (!run.hasState && !element.filterable) model.rules = {};
    if (name === 'persist') localStorage.removeItem(on[0]);
  };

/** Focuses a cell. Gives its place and the layout, if there is one to focus. */
async function focusCell(run, { a, b }) {
  const { element } = run;
  await settled(element);
  const layout = new NaiveLayout(element, run.data);
  const [row, column] = AXES.map((axis) =>
    pick(
      layout.slots[axis].filter(({ index }) => index >= 0),
      axis === 'rows' ? a : b,
    ),
  );
  if (!row || !column) return {};
  element.focusCell(row.index, column.index);
  await settled(element);
  const place = { rows: row.index, columns: column.index };
  expect(focused(element), 'the focus').to.equal(element.cellElement(row.index, column.index));
  expectFocusInSight(element);
  return { place, layout };
}

function expectFocusInSight(element) {
  const node = focused(element);
  expect(!!node?.matches('.dm-item') && isShown(node), 'the focus is on an item').to.equal(true);
  if (node.matches('.dm-merged, .dm-group, .dm-corner')) return;
  const { left, top, width, height } = boxOf(node);
  const [x, y] = [left + width / 2, top + height / 2];
  const view = viewOf(element);
  if (view.bottom - boxOf(part(element, 'corner')).bottom < 2 * height) return;
  const isInView = x > view.left && x < view.right && y > view.top && y < view.bottom;
  const isOnTop =
    part(element, 'canvas') || node.matches('.dm-turned') || nodeAt(element, x, y) === node;
  expect(isInView, `the focus on "${textOf(node)}" is in view`).to.equal(true);
  expect(!!isOnTop, `the focus on "${textOf(node)}" is on top`).to.equal(true);
}

export const OPERATIONS = {
  ...Object.fromEntries(Object.keys(SWITCHES).map((name) => [name, flip(name)])),
  transpose: PLAIN.transpose,
  page: PLAIN.page,
  mirror: PLAIN.mirror,
  collapse: PLAIN.collapse,
  resize: PLAIN.resize,
  resizeLine: PLAIN.resizeLine,
  insert: when(isListed, PLAIN.insert),
  remove: when(isListed, PLAIN.remove),
  move: when(isListed, PLAIN.move),
  sort: when(isListed, PLAIN.sort),
  edit: when(isEditable, thenRefresh(PLAIN.edit)),
  undo: when(isEditable, thenRefresh(PLAIN.undo)),
  redo: when(isEditable, thenRefresh(PLAIN.redo)),

  filter(run, step) {
    if (isListed(run)) return PLAIN.filter(run, step);
    const predicate = step.a % 3 ? (_, index) => index % (2 + (step.b % 5)) : undefined;
    run.element.filter = { ...run.element.filter, [step.axis]: predicate };
  },

  async reorder(run, step) {
    if (!run.element.reorderable) await OPERATIONS.reorderable(run, step);
    await settled(run.element);
    const model = isListed(run) ? run.model : { step() {} };
    if (isListed(run)) run.data.expected(run.element);
    await PLAIN.reorder({ ...run, model }, step);
  },

  tooltip({ element }) {
    const template = element.querySelector('template');
    if (template) template.remove();
    else element.append(tooltipTemplate());
  },

  scroll(run, step) {
    const { element } = run;
    const room = Math.max(0, boxOf(element).bottom - 400);
    if (step.axis === 'rows' && element.pageScroll) scrollBy(0, Math.min(room, step.a - 300));
    else PLAIN.scroll(run, step);
  },

  async focus(run, step) {
    const { element } = run;
    const before = focused(element);
    const { place, layout } = await focusCell(run, step);
    if (!place || !element.querySelector('template') || focused(element) === before) return;
    const tips = parts(element, 'tooltip').map(textOf);
    // A cell that is still loading has none.
    if (run.model.isLate && !tips.length) return;
    expect(tips, 'tooltips').to.eql([`Tip ${layout.valueAt(place) ?? ''}.`]);
  },

  async keys(run, step) {
    const { element } = run;
    if (!(await focusCell(run, step)).place) return;
    const keys = [
      'ArrowDown',
      'ArrowUp',
      'ArrowLeft',
      'ArrowRight',
      'PageDown',
      'PageUp',
      'End',
      'Home',
    ];
    for (const number of [step.a, step.b, step.a >> 3]) {
      pressOn(focused(element), pick(keys, number), {
        shiftKey: step.b % 3 === 0,
        ctrlKey: number % 7 === 0,
      });
      await settled(element);
      expectFocusInSight(element);
    }
  },

  select({ element }, { axis, a, b }) {
    element.selection = [{ [axis]: [{ start: a % 5, end: (a % 5) + 1 + (b % 4) }] }];
  },

  /** Enters a value as the user does. A merged cell passes it to every cell under it. */
  enter: when(
    isEditable,
    thenRefresh(async (run, step) => {
      const { element, model } = run;
      const { place, layout } = await focusCell(run, step);
      if (!place) return;
      const { rows, columns } = layout.rangeAt(place);
      const cells = [];
      for (let row = rows[0]; row <= rows[1]; row++) {
        for (let column = columns[0]; column <= columns[1]; column++) {
          cells.push(layout.namesAt({ rows: row, columns: column }));
        }
      }
      // An empty cell has no kind of its own, so a typed number might stay text.
      if (layout.valueAt(place) === null) return;
      pressOn(focused(element), 'Enter');
      await settled(element);
      const control = focused(element);
      expect(control.matches('[part~=editor] [dm-model]'), 'an editor has the focus').to.equal(
        true,
      );
      const value = pick([-1, 3, 12, 5], step.a + step.b);
      if (control.matches('select')) control.selectedIndex = CHOICES.indexOf(value);
      else control.value = value;
      control.dispatchEvent(new Event('input', { bubbles: true, composed: true }));
      pressOn(control, 'Enter');
      model.edit(cells, value);
    }),
  ),

  async sortByHeader(run, { axis, a, b }) {
    const { element, model } = run;
    if (!element.sortable) element.sortable = true;
    await settled(element);
    const header = pick(
      headersOf(element, axis).filter(({ part }) => part.contains('sortable')),
      a,
    );
    if (!header) return;
    pressOn(header, 'Enter', { shiftKey: b % 4 === 0 });
    for (const one of AXES) model.setSort(one, element.sort?.[one] ?? []);
    await element.updateComplete;
  },

  async filterByHeader(run, { a, b }) {
    const { element, model } = run;
    if (!element.filterable) element.filterable = true;
    await settled(element);
    const button = pick(parts(element, 'filter-button').filter(isShown), a);
    if (!button) return;
    expect(model.isLate, 'cells that are promises can be filtered').to.equal(false);
    button.parentNode.focus();
    button.click();
    await settled(element);
    const menu = part(element, 'filter-menu');
    const box = pick([...menu.querySelectorAll('[role=listitem] input')], b);
    const before = JSON.stringify(element.state.filters);
    box?.click();
    await settled(element);
    if (box) expect(JSON.stringify(element.state.filters), 'filters').not.to.equal(before);
    if (menu.isConnected) pressOn(menu.querySelector('input'), 'Escape');
    model.rules = element.state.filters ?? {};
    model.page = element.page;
  },

  async find(run, { a }) {
    const { element, model } = run;
    const text = pick(['7', '12', 'r1', 'c3', '3/1', 'S2', 'C1', 'zebra'], a);
    await settled(element);
    const found = await element.find(text);
    await settled(element);
    if (found) expectFocusInSight(element);
    if (found)
      expect(textOf(focused(element)).toLowerCase(), 'the match').to.include(text.toLowerCase());
    if (found) expect(focused(element).part.contains('current-match'), 'marked').to.equal(true);
    if (isListed(run) && !model.isLate) {
      const { rows, columns } = model.kept;
      const names = [...rows, ...columns].flatMap((name) => [name, ...model.pathOf(name)]);
      const values = rows.flatMap((row) => columns.map((column) => model.valueAt(row, column)));
      const exists = [...names, ...values].some((one) => `${one}`.includes(text.toLowerCase()));
      if (values.length) expect(!!found, `"${text}" is found`).to.equal(exists);
    }
    // It opens the page and the groups of its match.
    model.page = element.page;
    const left = Object.values(element.state.collapsed ?? {}).flat();
    for (const group of model.collapsed) {
      if (!left.some(({ path }) => path.at(-1) === group)) model.collapsed.delete(group);
    }
    run.isFinding = true;
  },

  async zoomBy({ element }, { a }) {
    element.zoomable = true;
    await settled(element);
    pick(parts(element, 'zoom-button'), a)?.click();
  },

  /** The check that follows shows that printing has left the screen as it was. */
  async print(run) {
    const { element } = run;
    await run.settle();
    const hasCells = AXES.every((axis) => element.view[axis].length > 0);
    dispatchEvent(new Event('beforeprint'));
    const printed = new Set(all(element, '.dm-print [part~=cell]').map(textOf));
    const [box] = all(element, '.dm-print');
    dispatchEvent(new Event('afterprint'));
    expect(!!box, 'has a printout').to.equal(hasCells);
    expect(all(element, '.dm-print'), 'printouts left').to.have.length(0);
    if (!isListed(run) || run.model.isLate || element.format || part(element, 'canvas')) return;
    const { rows, columns } = run.model.kept;
    const values = rows.flatMap((row) => columns.map((column) => run.model.valueAt(row, column)));
    expect(
      values.map((value) => `${value ?? ''}`),
      'the data',
    ).to.include.members([...printed]);
  },

  /** Moves a field to the rows or the columns in the panel. */
  async pivot(run, { axis, a }) {
    const { element } = run;
    if (isListed(run)) return;
    element.pivotControls = true;
    await settled(element);
    const names = all(
      element,
      '[data-zone=rows] .dm-pivot-name, [data-zone=columns] .dm-pivot-name',
    );
    pick(names, a)?.click();
    const buttons = all(element, '[part=pivot-menu] button');
    const button = buttons.find((one) => textOf(one).toLowerCase() === axis);
    if (button) button.click();
    else if (buttons.length) pressOn(buttons[0], 'Escape');
  },

  /** As a framework does that binds the state. */
  async handBack(run) {
    await run.element.updateComplete;
    run.element.state = structuredClone(run.element.state);
    run.hasState = true;
  },

  resetForm: when(
    ({ element }) => element.name,
    thenRefresh(async (run) => {
      await settled(run.element);
      run.element.form.reset();
      for (const [key, value] of run.changedCells()) run.model.edited.set(key.join(''), value);
      run.forgetEdits();
    }),
  ),

  reload: (run) => run.reload(),
};
