import { expect } from '@open-wc/testing';
import { createMatrix, range, pivot } from '../../../src/index.ts';
import { catchErrors, mount, part, parts, settled, texts, table } from '../../helpers.js';
import { SALES } from '../../pivot/sales.js';
import { FIXED, mountSized } from '../../scenarios/helpers.js';
import { header, order, pressOn } from '../arranging.js';
import { click } from '../editing/helpers.js';
import { byKind, FIELDS, heard, records, stock } from '../stock.js';

const attributes = 'sortable resizable reorderable';
const NAMES = records().map(({ name }) => name);
const BY_STOCK = { rows: [{ by: 'Stock' }] };

const column = (element, name) => header(element, 'columns', name);
const copy = (state) => JSON.parse(JSON.stringify(state));

async function set(element, state) {
  element.state = state;
  await settled(element);
}

describe('state', () => {
  let errors;
  beforeEach(() => (errors = catchErrors()));
  afterEach(() => errors.stop());

  it('is only a version while nothing is arranged', async () => {
    expect(document.createElement('data-matrix').state).to.eql({ version: 1 });
    expect((await mount(stock(byKind), { attributes })).state).to.eql({ version: 1 });
  });

  it('tells of each change by the user once, and another matrix looks the same with it', async () => {
    const options = { attributes: `${attributes} page-size="2"` };
    const element = await mount(stock(byKind), options);
    const seen = heard(element, 'matrix-state');
    await pressOn(
      element,
      column(element, 'Stock'),
      'Enter',
      'Alt+ArrowRight',
      'Alt+Shift+ArrowLeft',
    );
    await click(part(element, 'row-group'));
    await settled(element);
    await click(parts(element, 'pager-button')[2]);
    await settled(element);
    expect(seen.map(({ state }) => Object.keys(state).length)).to.eql([2, 3, 4, 5, 6]);
    expect(seen.at(-1).state).to.eql(element.state);

    const other = await mount(stock(byKind), { ...options, state: copy(element.state) });
    expect(texts(other, 'cell')).to.eql(texts(element, 'cell'));
    expect(column(other, 'Stock').offsetWidth).to.equal(column(element, 'Stock').offsetWidth);
    expect([other.state, errors]).to.eql([element.state, []]);
  });

  it('opens the stored version 1, whole', async () => {
    const state = await (await fetch(new URL('version-1.json', import.meta.url))).json();
    const more = [
      ['Plank', 'Wood', 200],
      ['Pipe', 'Plastic', 10],
      ['Tube', 'Plastic', 20],
    ].map(([name, kind, Stock]) => ({ name, kind, Stock, Shelf: 'D', Counted: '2026-04-01' }));
    const source = stock({ ...byKind, rows: [...records(), ...more] });
    const element = await mount(source, { attributes: 'page-size="3"', state });
    expect(order(element, 'columns')).to.eql(['Shelf', 'Counted', 'Stock', 'Price']);
    expect(order(element, 'rows')).to.eql(['Tube', 'Pipe']);
    expect([
      column(element, 'Price').offsetWidth,
      header(element, 'rows', 'Tube').offsetHeight,
    ]).to.eql([150, 60]);
    expect(texts(element, 'filter-status')[0]).to.contain('6 of 8');
    element.page = 0;
    await settled(element);
    expect(order(element, 'rows')).to.eql(['Bolt', 'Écrou', 'Plank']);
    expect(Object.keys(element.state)).to.have.members(
      Object.keys(state).filter((name) => name !== 'page'),
    );
    expect(errors).to.eql([]);
  });

  it('opens the pivot and the zoom of the stored version 1', async () => {
    const state = await (await fetch(new URL('version-1-report.json', import.meta.url))).json();
    const source = pivot(SALES, { rows: 'Region' });
    const element = await mount(source, { attributes: 'pivot-controls row-height="30"', state });
    expect(table(element).slice(1)).to.eql([
      ['Tea', '100', ''],
      ['Others', '', '60'],
    ]);
    expect(element.cellElement(0, 0).offsetHeight).to.equal(60);
    expect(element.state).to.eql(state);
    expect(errors).to.eql([]);
  });

  it('can be set before the data has come, and is whole meanwhile', async () => {
    const state = {
      version: 1,
      sizes: { columns: [{ key: 'Price', width: 150 }] },
      sort: { rows: [{ by: 'Stock', descending: true }] },
      collapsed: { rows: [{ path: ['Metal'] }] },
    };
    const element = await mount(undefined, { state });
    expect(element.state).to.eql(state);
    element.source = stock(byKind);
    await settled(element);
    expect(order(element, 'rows')).to.eql(['Bolt', 'Dowel', 'Peg']);
    expect([column(element, 'Price').offsetWidth, errors]).to.eql([150, []]);
  });

  it('passes over unknown lines, keeps them for later, and leaves new ones in their place', async () => {
    const state = {
      version: 1,
      filters: { rows: [{ key: 'Gone', index: 0, only: ['x'] }] },
      sizes: { columns: [{ key: 'Gone', index: 0, width: 77 }] },
      sort: { rows: [{ by: 'Gone', index: 0 }] },
      order: {
        columns: [
          { key: 'Price', index: 2, before: { key: 'Shelf', index: 0 } },
          { key: 'Gone', after: { key: 'Stock' } },
        ],
      },
    };
    const element = await mount(stock({ columns: ['New', ...FIELDS] }), { state });
    expect(order(element, 'columns')).to.eql(['New', 'Price', 'Shelf', 'Stock', 'Counted']);
    expect([order(element, 'rows'), errors]).to.eql([NAMES, []]);
    expect(column(element, 'New').offsetWidth).not.to.equal(77);
    element.source = stock({
      columns: ['Gone', 'Stock'],
      cell: (row) => (row.Stock > 50 ? 'x' : 'y'),
    });
    await settled(element);
    expect([order(element, 'rows'), order(element, 'columns')]).to.eql([
      ['Bolt', 'Écrou'],
      ['Stock', 'Gone'],
    ]);
    expect(column(element, 'Gone').offsetWidth).to.equal(77);
  });

  it('collapses, expands and resets from code, with no event', async () => {
    const element = await mount(stock(byKind), { attributes, sort: BY_STOCK });
    const seen = heard(element, 'matrix-state');
    await set(element, { ...element.state, collapsed: { rows: [{ path: ['Metal'] }] } });
    expect(order(element, 'rows')).to.eql(['Nut', 'Dowel', 'Peg']);
    await set(element, { ...element.state, collapsed: undefined });
    expect(order(element, 'rows')).to.eql(['Nut', 'Écrou', 'Bolt', 'Dowel', 'Peg']);
    await set(element, undefined);
    expect([order(element, 'rows'), element.state, seen]).to.eql([NAMES, { version: 1 }, []]);
  });

  it('leaves a sort alone that is set beside an undefined state, or after a reset', async () => {
    const element = await mount(stock(), { sort: BY_STOCK, state: undefined });
    expect(order(element, 'rows')[0]).to.equal('Dowel');
    await set(element, { version: 1 });
    element.sort = BY_STOCK;
    await settled(element);
    expect(element.state.sort).to.eql({ rows: [{ by: 'Stock', descending: false }] });
  });

  it('costs no new sort when an app hands back what it was told', async () => {
    let reads = 0;
    const source = createMatrix({
      rows: [...range(5000)],
      columns: ['n'],
      cell: (row) => (reads++, -row),
    });
    const element = await mountSized(source, FIXED, { attributes });
    element.addEventListener('matrix-state', ({ detail }) => (element.state = copy(detail.state)));
    await pressOn(element, column(element, 'n'), 'Enter');
    expect([order(element, 'rows')[0], reads < 6000]).to.eql(['4999', true]);
  });

  it('tells lines with equal keys apart, and names an object by its id', async () => {
    const source = () => ({
      rows: [
        { id: 7, name: 'Ann' },
        { id: 8, name: 'Ann' },
      ],
      columns: ['x', 'x'],
      cell: () => 1,
    });
    const element = await mount(source(), { attributes });
    await pressOn(element, parts(element, 'column-header')[1], 'Alt+Enter');
    await pressOn(element, parts(element, 'row-header')[1], 'Alt+ArrowDown');
    const { rows, columns } = element.state.sizes;
    expect([rows[0].key, columns[0].index]).to.eql([8, 1]);
    const other = await mount(source(), { state: copy(element.state) });
    const box = (matrix) => [
      matrix.cellElement(1, 1).offsetWidth,
      matrix.cellElement(1, 1).offsetHeight,
    ];
    expect(box(other)).to.eql(box(element));
  });

  it('never walks a lazy axis', async () => {
    let reads = 0;
    const rows = range(1e9, (index) => (reads++, `r${index}`));
    const sizes = {
      rows: [
        { key: 'r2', index: 2, height: 70 },
        { key: 'nowhere', height: 70 },
      ],
    };
    const element = await mountSized({ rows, columns: ['a'], cell: () => 1 }, FIXED, {
      state: { version: 1, sizes },
    });
    expect([element.cellElement(2, 0).offsetHeight, reads < 2000]).to.eql([70, true]);
  });

  it('keeps a member that it does not know', async () => {
    const element = await mount(stock(), { attributes, state: { version: 1, later: { a: 1 } } });
    await pressOn(element, column(element, 'Stock'), 'Enter');
    expect(element.state).to.have.keys('version', 'sort', 'later');
  });

  for (const [state, reason] of [
    [{ version: 2, sort: BY_STOCK }, /version 2/],
    [{ sort: BY_STOCK }, /"version" must be 1/],
    ['{"version":1}', /"version" must be 1/],
  ]) {
    it(`refuses ${JSON.stringify(state)}, and stays as it was`, async () => {
      const element = await mount(stock(), { sort: { rows: [{}] } });
      const before = [order(element, 'rows'), element.state];
      await set(element, state);
      expect([order(element, 'rows'), element.state]).to.eql(before);
      expect(errors.map(({ message }) => reason.test(message))).to.eql([true]);
    });
  }

  for (const [name, slice] of [
    ['sizes', 'wide'],
    ['sizes', { columns: [{ key: 'Price', width: -1 }] }],
    ['order', { rows: [null] }],
    ['filters', { rows: [{ key: 'Stock', from: 'soon' }] }],
    ['collapsed', { rows: [{ path: 'Metal' }] }],
    ['page', 1.5],
  ]) {
    it(`reports "${name}" of ${JSON.stringify(slice)}, and uses the rest`, async () => {
      const state = { version: 1, sort: BY_STOCK, [name]: slice };
      const element = await mount(stock(byKind), { attributes: 'page-size="9"', state });
      expect(order(element, 'rows')).to.eql(['Nut', 'Écrou', 'Bolt', 'Dowel', 'Peg']);
      expect(errors.map(({ message }) => message.includes(`"${name}"`))).to.eql([true]);
    });
  }
});
