// The rule: a write reaches its own record or is visibly refused, and a form's value is exactly
// the accepted edits.
import { aTimeout, expect, fixture, fixtureCleanup } from '@open-wc/testing';
import fc from 'fast-check';
import { editorOf, focused, paste } from '../features/editing/helpers.js';
import { all, part, textOf } from '../helpers.js';
import { below, itAlways } from './property.js';
import { FIELDS, firstValue, isMeantFor, Store, valueFor } from './store.js';

const pick = (list, number) => list[number % list.length];
const idIn = (name) => Number(name.slice(1));

function key(node, name, modifiers) {
  const init = { key: name, ...modifiers, bubbles: true, composed: true, cancelable: true };
  node.dispatchEvent(new KeyboardEvent('keydown', init));
}

/** Focuses a cell that the user can see, and gives a new value that is meant for it. */
function chooseCell({ element, meant }, { a, b }) {
  const cell = pick(all(element, '[role=gridcell]:not([part~=loading])'), a);
  if (!cell) return undefined;
  const headers = all(element, `[role=columnheader][aria-colindex="${cell.ariaColIndex}"]`);
  const [name, field] = [cell.parentNode.firstChild, headers[0]].map(textOf).sort();
  if (!name || !field) return undefined;
  // Sizes are never used twice, so each edit changes its cell and can be looked for.
  const value = valueFor(idIn(name), field, 10 + (b % 3) * 1000 + meant.size);
  cell.focus();
  return value;
}

const OPERATIONS = {
  paste(context, step) {
    const value = chooseCell(context, step);
    if (value === undefined) return;
    context.meant.add(value);
    paste(context.element, `${value}`);
  },
  /** The editor stays open, for the next operations to move or remove its cell. */
  type(context, step) {
    const { element, meant } = context;
    const value = editorOf(element) ? undefined : chooseCell(context, step);
    if (value === undefined) return;
    key(focused(element), '1');
    meant.add(value);
    editorOf(element).value = value;
    editorOf(element).dispatchEvent(new Event('input', { bubbles: true }));
  },
  undo: ({ element }) => element.undo(),
  redo: ({ element }) => element.redo(),
  accept: ({ store }, { a }) => store.waiting.splice(a % (store.waiting.length || 1), 1)[0]?.(true),
  refuse: ({ store }) => store.waiting.shift()?.(false),
  insert({ store, element }, { a }) {
    store.records.splice(a % (store.records.length + 1), 0, store.create());
    store.changed(element);
  },
  remove({ store, element }, { a }) {
    if (store.records.length > 1) store.records.splice(a % store.records.length, 1);
    store.changed(element);
  },
  shuffle({ store, element }, { a }) {
    // A lazy axis is never searched, so its lines are followed only when others come or go.
    if (store.kind === 'lazy') return;
    store.records.push(...store.records.splice(0, a % store.records.length).reverse());
    store.changed(element);
  },
  sort({ element }, { a, b }) {
    element.sort = a % 3 ? { rows: [{ by: pick(FIELDS, a), descending: b % 2 > 0 }] } : undefined;
  },
  filter({ element, store }, { a }) {
    const rows = (_, index) => index % 3 !== a % 3;
    if (store.kind !== 'remote') element.filter = a % 2 ? { rows } : undefined;
  },
  page({ element }, { a, b }) {
    Object.assign(element, { pageSize: pick([undefined, 3], a), page: b % 4 });
  },
  reorder({ element }, { a }) {
    const header = pick(all(element, '[role=rowheader]'), a);
    if (header) key(header, 'ArrowDown', { altKey: true, shiftKey: true });
  },
  transpose: ({ element }) => void (element.transposed = !element.transposed),
  mirror: ({ element }) => void (element.dir = element.dir === 'rtl' ? 'ltr' : 'rtl'),
};

/** Accepts every write that is waiting, until nothing more happens. */
async function finish({ element, store }) {
  for (let quiet = 0; quiet < 3; quiet++) {
    for (const end of store.waiting.splice(0)) end(true);
    await aTimeout(0);
    await element.updateComplete;
    if (store.waiting.length || part(element, 'pending')) quiet = -1;
  }
}

function expectFormToHoldTheAcceptedEdits({ form, store }) {
  const differing = store.records.flatMap((record) =>
    FIELDS.filter((field) => record[field] !== firstValue(record.id, field)).map(
      (field) => `${record.id} ${field} ${record[field]}`,
    ),
  );
  const exists = (id) => store.records.some((record) => record.id === id);
  const submitted = JSON.parse(new FormData(form).get('m'))
    .map(({ row, column, value }) => [typeof row === 'number' ? row : idIn(row), column, value])
    // A remote source cannot tell a removed line from one that is not loaded.
    .filter(([id]) => store.kind !== 'remote' || exists(id));
  expect(submitted.map((cell) => cell.join(' ')).sort(), 'the form').to.eql(differing.sort());
}

async function play({ kind, isSlow, steps }) {
  const store = new Store(kind, 10, isSlow);
  const form = await fixture(
    '<form><data-matrix name="m" editable reorderable></data-matrix></form>',
  );
  const element = Object.assign(form.firstChild, { source: store.source });
  const context = { form, element, store, meant: new Set() };
  const accepted = new Set();
  let refusals = 0;
  element.addEventListener('matrix-change', ({ detail: { value, previous } }) => {
    accepted.add(value);
    if (value % 1000 !== previous % 1000) store.misplaced.push(`${previous} before ${value}`);
  });
  element.addEventListener('matrix-error', (event) => {
    event.preventDefault();
    if (event.detail.item) refusals++;
    else store.misplaced.push(event.detail.error.message);
  });
  try {
    await finish(context);
    for (const step of steps) {
      await OPERATIONS[step.name](context, step);
      await element.updateComplete;
      if (!step.hurried) await aTimeout(0);
    }
    focused(element)?.blur();
    await finish(context);

    expect(store.misplaced, 'misplaced').to.eql([]);
    const unsaved = [...context.meant].filter((value) => !accepted.has(value));
    expect(unsaved.length, 'edits that were neither written nor refused').at.most(refusals);
    for (const record of store.records) {
      for (const field of FIELDS)
        expect(isMeantFor(record[field], record.id, field)).to.equal(true);
    }
    expectFormToHoldTheAcceptedEdits(context);

    form.reset();
    await finish(context);
    expect(
      store.records.filter(
        ({ id, x, y }) => x !== firstValue(id, 'x') || y !== firstValue(id, 'y'),
      ),
      'after a reset',
    ).to.eql([]);
    expectFormToHoldTheAcceptedEdits(context);
  } finally {
    fixtureCleanup();
  }
}

const step = fc.record({
  name: fc.noBias(
    fc.constantFrom('paste', 'paste', 'type', 'undo', 'accept', ...Object.keys(OPERATIONS)),
  ),
  a: below(1000),
  b: below(1000),
  hurried: fc.boolean(),
});

describe('writes under random operations', () => {
  for (const kind of ['keyed', 'keyless', 'named', 'lazy', 'remote']) {
    const plan = fc.record({
      kind: fc.constant(kind),
      isSlow: fc.boolean(),
      steps: fc.noBias(fc.array(step, { maxLength: 40, size: 'max' })),
    });
    itAlways(`reach their own record or are refused (${kind})`, 12, fc.asyncProperty(plan, play));
  }
});
