import { expect } from '@open-wc/testing';
import { fromArray, fromTable, loadTable, pivot, range, remote } from '../../../src/index.ts';
import {
  catchErrors,
  coordinates,
  mount,
  part,
  parts,
  settled,
  textOf,
  texts,
} from '../../helpers.js';
import { boxOf, FIXED, mountSized } from '../../scenarios/helpers.js';
import { announced, header, order, pressOn } from '../arranging.js';
import { click, press, type, until } from '../editing/helpers.js';
import { focused, focusedNode } from '../keyboard/helpers.js';
import { heard, records, stock } from '../stock.js';

const attributes = 'filterable="rows"';
const menu = (element) => part(element, 'filter-menu');
const isOpen = (element) => !!menu(element);
const inMenu = (element, selector) => [...menu(element).querySelectorAll(selector)];
const values = (element) => inMenu(element, '[role=listitem]').map(textOf);
const status = (element) => textOf(part(element, 'filter-status').firstElementChild);
const shows = (element, ...names) => until(() => `${order(element, 'rows')}` === `${names}`);

async function open(element, name) {
  const box =
    header(element, 'columns', name) ?? header(element, 'rows', name) ?? part(element, 'corner');
  await click(box.querySelector('[part=filter-button]'));
  await settled(element);
}

async function tick(element, text) {
  await click(inMenu(element, 'label').find((label) => textOf(label).startsWith(text)));
  await settled(element);
}

describe('a checklist filter', () => {
  it('lists the values with their counts, hides lines at once, marks the header and counts', async () => {
    const element = await mount(stock(), { attributes: `${attributes} sortable label="Stock"` });
    const seen = heard(element, 'matrix-state');
    await open(element, 'Shelf');
    expect(values(element)).to.eql(['A 2', 'B 1', 'C 1', '(Empty) 1']);
    await tick(element, 'A');
    await tick(element, '(Empty)');
    expect([order(element, 'rows'), texts(element, 'filtered')]).to.eql([
      ['Nut', 'Dowel'],
      ['Shelf'],
    ]);
    expect([status(element), announced(element)]).to.eql(['2 of 5 rows', '2 of 5 rows']);
    expect(seen.at(-1).state).to.eql({
      version: 1,
      filters: { rows: [{ key: 'Shelf', index: 0, except: ['A', ''] }] },
    });
    await expect(element).to.be.accessible();

    await press('Escape');
    await click(part(element, 'filter-status').querySelector('button'));
    await settled(element);
    expect([order(element, 'rows').length, part(element, 'filter-status'), element.state]).to.eql([
      5,
      undefined,
      { version: 1 },
    ]);
  });

  it('works by keyboard alone, and gives the focus back', async () => {
    const element = await mount(stock(), { attributes });
    await pressOn(element, header(element, 'columns', 'Shelf'), 'Alt+ArrowDown');
    await press('Tab', ' ', 'ArrowDown', 'ArrowDown', ' ');
    await shows(element, 'Nut');
    await press('Tab', 'Tab', 'Tab');
    expect(focusedNode().type).to.equal('search');
    await press('Escape');
    expect([isOpen(element), focused()]).to.eql([false, 'Shelf']);
    await press(' ');
    expect(focusedNode().type).to.equal('search');
    expect(focusedNode().value).to.equal('');
  });

  it('filters by the row headers from the corner, and Enter keeps what a search found', async () => {
    const element = await mount(stock(), { attributes });
    await open(element, 'Item');
    await type('ec');
    expect(values(element)).to.eql(['Écrou 1']);
    await press('Enter');
    await shows(element, 'Écrou');
    expect(isOpen(element)).to.equal(false);
  });

  it('lets a new value through only if the user began with all', async () => {
    for (const [ticks, last] of [
      [['B'], 'New'],
      [['Select all', 'A'], 'Écrou'],
    ]) {
      const source = stock();
      const element = await mount(source, { attributes });
      await open(element, 'Shelf');
      for (const text of ticks) await tick(element, text);
      source.rows.push({ name: 'New', Shelf: 'Z' });
      await settled(element);
      expect(order(element, 'rows').at(-1)).to.equal(last);
      element.remove();
    }
  });

  it('draws only a window of many values, and the keys reach the last', async () => {
    const source = { rows: [...range(30_000)], columns: ['Code'], cell: (row) => `code ${row}` };
    const element = await mountSized(source, FIXED, { attributes });
    await open(element, 'Code');
    await until(() => values(element).length > 0);
    expect(values(element).length).to.be.below(50);
    await press('ArrowDown', 'ArrowDown', 'End', ' ');
    await settled(element);
    const list = boxOf(inMenu(element, '.dm-values')[0]);
    expect(boxOf(focusedNode()).bottom).to.be.within(list.top, list.bottom);
    expect([element.state.filters.rows[0].except, status(element)]).to.eql([
      ['code 29999'],
      '29,999 of 30,000 rows',
    ]);
  });

  it('opens before a long line has been read, and stops reading when it is closed', async () => {
    let reads = 0;
    const source = {
      rows: [...range(200_000)],
      columns: ['Code'],
      cell: (row) => (reads++, `c${row % 7}`),
    };
    const element = await mountSized(source, FIXED, { attributes });
    const button = header(element, 'columns', 'Code').querySelector('button');
    button.click();
    expect(textOf(menu(element))).to.include('Loading');
    button.click();
    await settled(element);
    expect(reads).to.be.below(10_000);
    button.click();
    await until(() => values(element).length > 0);
    expect([values(element)[0], focusedNode().type]).to.eql(['c0 28,572', 'search']);
  });

  it('keeps what a search of many values finds, though Enter comes before its end', async () => {
    const source = { rows: [...range(20_000)], columns: ['Code'], cell: (row) => `code ${row}` };
    const element = await mountSized(source, FIXED, { attributes });
    await open(element, 'Code');
    await until(() => values(element).length > 0);
    const field = Object.assign(focusedNode(), { value: 'code 19999' });
    field.dispatchEvent(new Event('input'));
    field.dispatchEvent(new KeyboardEvent('keydown', { key: 'Enter', bubbles: true }));
    await settled(element);
    expect(element.state.filters.rows[0].only).to.eql(['code 19999']);
  });

  it('shows a value as text', async () => {
    const element = await mount(
      { rows: [1], columns: ['x'], cell: () => '<img src=x>' },
      { attributes },
    );
    await open(element, 'x');
    expect(values(element)).to.eql(['<img src=x> 1']);
  });

  it('closes on a click outside, and on its own button', async () => {
    const element = await mount(stock(), { attributes });
    await open(element, 'Shelf');
    expect(boxOf(menu(element)).top).to.be.closeTo(
      boxOf(header(element, 'columns', 'Shelf')).bottom,
      3,
    );
    await open(element, 'Shelf');
    expect(isOpen(element)).to.equal(false);
    await open(element, 'Counted');
    await click(element.cellElement(4, 0));
    expect([isOpen(element), focusedNode() === element.cellElement(4, 0)]).to.eql([false, true]);
  });
});

describe('a range filter', () => {
  it('compares numbers by what they mean, with both ends included', async () => {
    const element = await mount(stock(), { attributes });
    await open(element, 'Price');
    expect(inMenu(element, '[type=text]').map(({ placeholder }) => placeholder)).to.eql([
      '$0.10',
      '$1,200.00',
    ]);
    await type('1.5');
    await shows(element, 'Bolt', 'Écrou', 'Dowel');
    await press('Tab');
    await type('$3');
    await press('Enter');
    await shows(element, 'Bolt', 'Dowel');
    expect(element.state.filters.rows).to.eql([{ key: 'Price', index: 2, from: 1.5, to: 3 }]);
  });

  it('marks an end that is no number, and Clear empties it', async () => {
    const element = await mount(stock(), { attributes });
    await open(element, 'Stock');
    await type('many');
    await until(() => focusedNode().getAttribute('aria-invalid'));
    await press('Tab');
    await type('30');
    await shows(element, 'Nut', 'Dowel');
    await click(inMenu(element, 'button')[0]);
    await until(() => order(element, 'rows').length === 5);
    expect(inMenu(element, '[type=text]').map(({ value }) => value)).to.eql(['', '']);
  });

  it('reads what is typed in the language of the page, and a bare number as a percentage', async () => {
    const source = {
      rows: ['a', 'b', 'c'],
      columns: ['Share'],
      cell: (_, __, at) => ['7,5 %', '12,5 %', '40 %'][at],
    };
    const element = await mount(source, { attributes: `${attributes} lang="de"` });
    await open(element, 'Share');
    await type('12,5');
    await press('Enter');
    await shows(element, 'b', 'c');
    await open(element, 'Share');
    expect(focusedNode().value).to.equal('12,5%');
  });

  it('reads the dates of a file in its own order, and not in that of the page', async () => {
    const table = await loadTable('k,Day\na,01/02/2024\nb,02/01/2024\n', { locale: 'en-GB' });
    const state = { version: 1, filters: { rows: [{ key: 'Day', from: '2024-02-01' }] } };
    const element = await mount(fromTable(table), {
      attributes: `${attributes} lang="en-US"`,
      state,
    });
    expect(order(element, 'rows')).to.eql(['a']);
  });

  it('takes whole days, from text and from dates with a time', async () => {
    const late = new Date(2026, 1, 28, 23, 30);
    const element = await mount(stock({ rows: [...records(), { name: 'Late', Counted: late }] }), {
      attributes,
    });
    await open(element, 'Counted');
    const [from, to] = inMenu(element, '[type=date]');
    [from.value, to.value] = ['2026-02-10', '2026-02-28'];
    to.dispatchEvent(new Event('input', { bubbles: true }));
    await shows(element, 'Nut', 'Écrou', 'Late');
  });
});

describe('header filters', () => {
  const state = { version: 1, filters: { rows: [{ key: 'Stock', from: 30 }] } };

  it('work on what the filter property has left, and a list shows what the others leave', async () => {
    const filter = { rows: ({ name }) => name !== 'Bolt' };
    const element = await mount(stock(), { attributes, state, filter });
    expect([order(element, 'rows'), status(element)]).to.eql([['Nut', 'Écrou'], '2 of 4 rows']);
    await open(element, 'Shelf');
    expect(values(element)).to.eql(['A 1', 'B 1']);
  });

  it('follow a live value', async () => {
    const source = stock();
    const element = await mount(source, { attributes, state });
    source.rows[3].Stock = 31;
    source.notifyCell(3, 1);
    await settled(element);
    expect([order(element, 'rows').at(-1), status(element)]).to.eql(['Dowel', '4 of 5 rows']);
  });

  it('are offered for the axis that is named, as the source has it', async () => {
    const element = await mount(stock(), { attributes: `${attributes} transposed` });
    const owners = () => parts(element, 'filter-button').map((button) => textOf(button.parentNode));
    expect(owners()).to.eql(['Item', 'Shelf', 'Stock', 'Price', 'Counted']);
    await open(element, 'Shelf');
    await tick(element, 'A');
    expect([order(element, 'columns'), status(element)]).to.eql([
      ['Nut', 'Dowel', 'Peg'],
      '3 of 5 columns',
    ]);
    Object.assign(element, { filterable: false });
    await settled(element);
    expect([owners(), menu(element), order(element, 'columns').length]).to.eql([[], undefined, 5]);
  });

  it('filter the columns from a row header', async () => {
    const element = await mount(
      fromArray([
        [1, 2, 1],
        [3, 4, 5],
      ]),
      { attributes: 'filterable="columns"' },
    );
    await click(parts(element, 'filter-button')[1]);
    await tick(element, '2');
    expect(texts(element, 'cell')).to.eql(['1', '1', '3', '5']);
  });

  it('go back to the first page, and can be undone when nothing passes', async () => {
    const element = await mount(stock(), { attributes: `${attributes} page-size="2" page="2"` });
    await open(element, 'Shelf');
    await tick(element, 'Select all');
    expect([element.page, status(element)]).to.eql([0, '0 of 5 rows']);
    await tick(element, 'Select all');
    expect(order(element, 'rows')).to.eql(['Bolt', 'Nut']);
  });

  it('hide a total that would count hidden lines', async () => {
    const source = pivot(records().slice(0, 4), {
      rows: ['Shelf'],
      columns: ['kind'],
      value: 'Stock',
      totals: true,
    });
    const element = await mount(source, {
      state: { version: 1, filters: { rows: [{ except: ['A'] }] } },
    });
    expect([order(element, 'rows'), status(element)]).to.eql([['B', 'C'], '2 of 3 rows']);
    expect(order(element, 'columns').at(-1)).to.equal('Total');
  });

  it('work in another window, and close there', async () => {
    const element = await mount(stock(), { attributes });
    const frame = element.parentNode.appendChild(document.createElement('iframe'));
    frame.contentDocument.body.append(element);
    await settled(element);
    parts(element, 'filter-button')[1].click();
    inMenu(element, '[role=listitem] input')[0].click();
    await shows(element, 'Nut', 'Dowel', 'Peg');
    expect(getComputedStyle(menu(element)).display).to.equal('grid');
    frame.contentDocument.body.dispatchEvent(new Event('pointerdown', { bubbles: true }));
    expect(isOpen(element)).to.equal(false);
  });

  it('keep their button in a header that a template or a renderer fills', async () => {
    const markup = '<template slot="column-header"><b>[[ column ]]</b></template>';
    const element = await mount(stock(), {
      attributes,
      markup,
      renderers: { corner: () => 'Item' },
    });
    element.refresh();
    await settled(element);
    expect(parts(element, 'filter-button')).to.have.length(5);
  });

  const load = async () => ({
    rowCount: 1,
    columnCount: 1,
    rows: ['a'],
    columns: ['b'],
    cells: [[1]],
  });
  for (const [name, make] of Object.entries({
    remote: () => remote({ load }),
    vast: () => coordinates(1e9, 3),
    promised: () => ({ rows: ['a'], columns: ['b'], cell: async () => 1 }),
  })) {
    it(`are not offered on a ${name} source, and a state that has one is reported`, async () => {
      const element = await mountSized(make(), FIXED, { attributes });
      const errors = catchErrors(element);
      await until(() => element.cellElement(0, 0));
      expect(parts(element, 'filter-button')).to.eql([]);
      element.state = { version: 1, filters: { rows: [{ only: [] }] } };
      await settled(element);
      expect([!!element.cellElement(0, 0), errors[0].message]).to.eql([
        true,
        'Cannot filter the rows, since they cannot all be read at once.',
      ]);
    });
  }
});

describe('the place of a filter', () => {
  for (const dir of ['ltr', 'rtl']) {
    it(`has the menu of a wide header under its button, in ${dir}`, async () => {
      const element = await mountSized(fromArray([['a'], ['b']], { columns: ['Shelf'] }), '', {
        attributes: `${attributes} dir="${dir}"`,
        style: 'width: 700px',
      });
      await open(element, 'Shelf');
      const button = boxOf(header(element, 'columns', 'Shelf').querySelector('button'));
      const { left, right } = boxOf(menu(element));
      expect([left <= button.left, right >= button.right]).to.eql([true, true]);
    });
  }

  it('keeps the button clear of the text of a squeezed row header', async () => {
    const rows = ['i '.repeat(60)];
    const element = await mountSized(fromArray([Array(9).fill(1000)], { rows }), '', {
      attributes: 'filterable',
      style: 'width: 300px; --data-matrix-max-item-width: 250px',
    });
    await until(() => part(element, 'grid').classList.contains('dm-narrow'));
    await settled(element);
    const box = part(element, 'row-header');
    const text = new Range();
    text.selectNode(box.firstChild);
    // A space may hang past the end of a line.
    expect(text.getBoundingClientRect().right).to.be.below(boxOf(box.lastChild).left + 6);
  });
});
