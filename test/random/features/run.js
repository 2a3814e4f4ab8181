import { expect, fixture, fixtureCleanup } from '@open-wc/testing';
import { until } from '../../features/editing/helpers.js';
import { catchErrors, part, parts, settled } from '../../helpers.js';
import { firstValue, pair } from '../naive-matrix.js';
import { EXPECTED_ERRORS, pick } from '../operations.js';
import { listedData, pivotData } from './data.js';
import { expectItems, readItems } from './items.js';
import { NaiveLayout } from './naive-layout.js';
import { OPERATIONS } from './operations.js';
import { expectPicture } from './picture.js';
import { expectSame, snapshotOf } from './snapshot.js';
import { OTHER_SETTINGS, STORAGE_KEY, SWITCHES, tooltipTemplate } from './switches.js';

const FIXED = { rowHeight: 28, columnWidth: 80, headerHeight: 44, headerWidth: 80 };
const DEFAULTS = {
  ...Object.fromEntries(Object.entries(SWITCHES).map(([name, [off]]) => [name, off])),
  ...OTHER_SETTINGS,
  dir: '',
};

/** The pairs that cannot work: when they meet, and what the element must then have said. */
const REFUSALS = [
  [
    (element, isLate) => element.merged && isLate && !part(element, 'canvas'),
    /"merged" cannot join cells that load later/,
  ],
  [({ clustered }, isLate) => clustered && isLate, /Cannot cluster cells that are promises/],
  [
    ({ pageScroll, zoom, zoomable }) => pageScroll && (zoom || zoomable),
    /"page-scroll" has no effect/,
  ],
  [({ pivotControls, source }) => pivotControls && !source.pivotedBy, /needs a pivot/],
];

/** A matrix that scrolls with the page must have no height. */
const STYLE = `<style>
  data-matrix { width: 640px; font-size: 13px }
  data-matrix:not(.tall) { height: calc(var(--height, 300px) + 130px) }
  data-matrix.tall { --data-matrix-max-height: 430px }
</style>`;

/** One case: some data, the element that shows it now, and what has been done to them. */
class Run {
  /** Whether the page has set `state` or `persist`. */
  hasState = false;
  errors = catchErrors();
  #editedBefore = new Map();
  #fixed;

  constructor(plan) {
    this.data = (['pivot', 'measures'].includes(plan.kind) ? pivotData : listedData)(plan);
    this.model = this.data.model;
    this.source = this.data.source;
    this.#fixed = plan.fixed ? FIXED : {};
  }

  async mount(settings, hasTooltip) {
    fixtureCleanup();
    scrollTo(0, 0);
    const form = await fixture(`<form lang="en">${STYLE}</form>`);
    const element = document.createElement('data-matrix');
    Object.assign(element, { source: this.source, label: 'Random' }, this.#fixed, settings);
    if (hasTooltip) element.append(tooltipTemplate());
    this.element = element;
    this.#followPageScroll();
    form.append(element);
    this.forgetEdits();
    await this.settle();
  }

  #followPageScroll() {
    this.element.classList.toggle('tall', this.element.pageScroll);
  }

  async settle() {
    this.#followPageScroll();
    await settled(this.element);
    await until(() => !this.element.shadowRoot.querySelector('[aria-busy=true]'));
  }

  forgetEdits() {
    this.model.done = [];
    this.model.undone = [];
    this.#editedBefore = new Map(this.model.edited);
  }

  /** The cells that differ from what they were when editing began, each with that value. */
  changedCells() {
    const { model } = this;
    return [...model.edited].flatMap(([key, value]) => {
      const cell = key.split(/(?=c)/);
      const first = this.#editedBefore.has(key) ? this.#editedBefore.get(key) : firstValue(...cell);
      return model.has(...cell) && value !== first ? [[cell, first]] : [];
    });
  }

  check() {
    const { element, errors, model } = this;
    const layout = new NaiveLayout(element, this.data);
    const isKnown = ({ message }) =>
      EXPECTED_ERRORS.test(message) || REFUSALS.some(([, said]) => said.test(message));
    expect(
      errors
        .filter((error) => !isKnown(error))
        .map(({ stack }) => stack)
        .join(),
    ).to.equal('');
    if (element.name) this.#checkForm();
    if (!layout.hasCells) return void expect(parts(element, 'cell').length, 'cells').to.equal(0);

    for (const [meet, said] of REFUSALS) {
      if (meet(element, model.isLate)) expect(errors.join(), 'what was said').to.match(said);
    }
    const items = readItems(element, layout);
    expectItems(element, layout, items);
    if (!layout.isOnCanvas) expectPicture(element, layout, items);
    const switches = {
      find: element.searchable,
      pager: element.pageSize,
      'zoom-button': element.zoomable,
    };
    for (const [name, isOn] of Object.entries(switches)) {
      expect(!!part(element, name), `has ${name}`).to.equal(!!isOn);
    }
  }

  #checkForm() {
    const { element, model } = this;
    const sent = JSON.parse(new FormData(element.form).get(element.name));
    expect(
      sent.map(({ row, column, value }) => `${row},${column}=${value}`),
      'the form',
    ).to.have.members(this.changedCells().map(([cell]) => `${cell}=${model.valueAt(...cell)}`));
  }

  async #snapshot() {
    if (this.isFinding) await this.element.find('');
    this.isFinding = false;
    return snapshotOf(this.element);
  }

  /** Goes on in a new element, as on a later visit. It must show what the old one did. */
  async reload() {
    await this.settle();
    const { element } = this;
    const before = await this.#snapshot();
    const settings = Object.fromEntries(Object.keys(DEFAULTS).map((name) => [name, element[name]]));
    const state = JSON.stringify(element.state);
    if (element.persist) localStorage.setItem(STORAGE_KEY, state);
    else settings.state = JSON.parse(state);
    // The user's zoom must come back from the state alone.
    if (element.state.zoom) settings.zoom = undefined;
    settings.style = element.style.cssText;
    if (!element.pageSize) this.model.page = 0;
    this.hasState = true;
    await this.mount(settings, !!element.querySelector('template'));
    expectSame(before, await this.#snapshot(), 'against the restored view');
  }

  /** With everything switched off, it must be a matrix that never had any of it. */
  async switchOff() {
    const { element, model } = this;
    Object.assign(element, DEFAULTS, { state: { version: 1 } });
    element.querySelector('template')?.remove();
    Object.assign(model, { filter: {}, rules: {}, sort: {}, moves: pair(() => []) });
    Object.assign(model, { pageSize: undefined, transposed: false, collapsed: new Set() });
    await this.settle();
    this.check();
    const before = await this.#snapshot();
    await this.mount({ style: element.style.cssText });
    expectSame(before, await this.#snapshot(), 'against the plain matrix');
  }
}

/** Plays a case as it is printed. `start` has the features that are on at first. */
export async function play({ start = {}, steps, ending, ...plan }) {
  localStorage.removeItem(STORAGE_KEY);
  const run = new Run(plan);
  try {
    const on = Object.entries(start).map(([name, at]) => [name, pick(SWITCHES[name].slice(1), at)]);
    run.hasState = 'persist' in start;
    await run.mount(Object.fromEntries(on));
    run.check();
    for (const step of steps) {
      await OPERATIONS[step.name](run, step);
      if (step.hurried && step !== steps.at(-1)) continue;
      await run.settle();
      run.check();
    }
    await (ending === 'reload' ? run.reload() : run.switchOff());
  } finally {
    run.errors.stop();
    fixtureCleanup();
    localStorage.removeItem(STORAGE_KEY);
    scrollTo(0, 0);
  }
}
