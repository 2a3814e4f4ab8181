import { expect, oneEvent } from '@open-wc/testing';
import { loadTable, pivot } from '../../../src/model.ts';
import { all, catchErrors, deferred, mount, part, settled, textOf, texts } from '../../helpers.js';
import { SALES, SALES_CSV } from '../../pivot/sales.js';
import { announced, letGo, middle, pickUp } from '../arranging.js';
import { focused, press, type, until } from '../editing/helpers.js';

const byRegion = (more) => pivot(SALES, { rows: 'Region', value: 'Sales', ...more });
const mountPanel = (source = byRegion(), more) => mount(source, { pivotControls: true, ...more });
const withText = (element, selector, text) =>
  all(element, selector).find((node) => textOf(node).startsWith(text));
const chip = (element, zone, text) => withText(element, `[data-zone=${zone}] .dm-pivot-name`, text);
const chips = (element, zone) => all(element, `[data-zone=${zone}] .dm-pivot-name`).map(textOf);
const inMenu = (element, text) => withText(element, '[part=pivot-menu] :is(label, button)', text);
const cells = (element) => texts(element, 'cell').join(' ');

async function send(element, field, zone) {
  chip(element, 'fields', field).click();
  inMenu(element, zone).click();
  await settled(element);
}

async function set(element, label, text) {
  const { control } = inMenu(element, label);
  control.value = text;
  control.dispatchEvent(new Event('change'));
  await settled(element);
}

describe('pivot-controls', () => {
  let errors;
  beforeEach(() => (errors = catchErrors()));
  afterEach(() => {
    errors.stop();
    expect(errors).to.eql([]);
  });

  it('says once that another kind of source has no panel', async () => {
    const refusals = [];
    const element = await mountPanel();
    element.addEventListener('matrix-error', (event) => {
      event.preventDefault();
      event.stopPropagation();
      refusals.push(event.detail.error.message);
    });
    element.source = { rows: ['a'], columns: ['b'], cell: () => 1 };
    await settled(element);
    element.refresh();
    await settled(element);
    expect([cells(element), refusals.length]).to.eql(['1', 1]);
    expect(refusals[0]).to.include('needs a pivot');
  });

  it('places a field by keyboard, and keeps the focus on it', async () => {
    const element = await mountPanel();
    chip(element, 'fields', 'Date').focus();
    await press('Enter', 'Tab', 'Tab', 'Enter');
    await settled(element);
    expect(texts(element, 'column-header')).to.eql(['2023', '2024']);
    expect(textOf(focused(element))).to.equal('Date Year');
    expect(announced(element)).to.equal('Date: Columns, place 1');
    await press('Enter');
    await expect(element).to.be.accessible();
    await press('Escape', 'Tab', 'Enter');
    await settled(element);
    expect([part(element, 'pivot-menu'), cells(element)]).to.eql([undefined, '160 2,040']);
  });

  it('does not add a field twice that the page names in another letter case', async () => {
    const element = await mountPanel(
      byRegion({ rows: ['region', { field: 'date', by: 'year' }], where: { product: ['Tea'] } }),
    );
    await send(element, 'Region', 'Columns');
    await send(element, 'Date', 'Rows');
    await send(element, 'Product', 'Filters');
    expect(['rows', 'columns', 'filters'].map((zone) => chips(element, zone))).to.eql([
      ['date Year', 'Date Month'],
      ['region'],
      ['product Tea'],
    ]);
  });

  it('keeps Tab inside an open menu', async () => {
    const element = await mountPanel();
    chip(element, 'fields', 'Date').focus();
    await press('Enter', 'Tab', 'Tab', 'Tab', 'Tab', 'Tab');
    expect(textOf(focused(element))).to.equal('Rows');
  });

  it('places, moves and removes a field by drag', async () => {
    const element = await mountPanel();
    const drag = async (from, to) => {
      await pickUp(middle(from), to);
      await settled(element);
      await letGo(element);
    };
    const [x, y] = middle(chip(element, 'rows', 'Region'));
    await drag(chip(element, 'fields', 'Product'), [x - 20, y]);
    expect(chips(element, 'rows')).to.eql(['Product', 'Region']);
    await drag(chip(element, 'rows', 'Region'), middle(all(element, '[data-zone=columns]')[0]));
    expect(texts(element, 'column-header')).to.eql(['North', 'South']);
    await drag(chip(element, 'rows', 'Product'), middle(chip(element, 'fields', 'Date')));
    expect([cells(element), part(element, 'pivot-menu')]).to.eql(['160 2,040', undefined]);
  });

  it('sets the aggregate, the share, the date part, the bin and the top', async () => {
    const element = await mountPanel(byRegion({ locale: 'en' }));
    chip(element, 'values', 'Sum').click();
    await set(element, 'Summarise by', 'Median');
    expect(cells(element)).to.equal('50 500');
    await set(element, 'Summarise by', 'Count');
    await set(element, 'Show as', '% of the column');
    expect(cells(element)).to.equal('50.0% 50.0%');
    await send(element, 'Date', 'Columns');
    chip(element, 'columns', 'Date').click();
    await set(element, 'Group by', 'Month');
    await set(element, 'Keep the top', '1');
    expect(texts(element, 'column-header')).to.eql(['April', 'Others']);
    await send(element, 'Sales', 'Rows');
    chip(element, 'rows', 'Sales').click();
    await set(element, 'Bins of width', '1000');
    inMenu(element, 'Earlier').click();
    await settled(element);
    expect(texts(element, 'row-group')).to.eql(['0 – 1,000', '1,000 – 2,000']);
  });

  it('keeps what was typed when Escape closes the menu', async () => {
    const element = await mountPanel();
    chip(element, 'rows', 'Region').click();
    inMenu(element, 'Keep the top').control.focus();
    await type('1');
    await press('Escape');
    await settled(element);
    expect(texts(element, 'row-header')).to.eql(['South', 'Others']);
  });

  it('filters by values and by a range', async () => {
    const element = await mountPanel();
    await send(element, 'Product', 'Filters');
    inMenu(element, 'Milk').click();
    await settled(element);
    expect([cells(element), ...chips(element, 'filters')]).to.eql([
      '110 40',
      'Product Coffee, Tea',
    ]);
    await send(element, 'Date', 'Filters');
    await set(element, 'From', '2024-01-01');
    expect(cells(element)).to.equal('10 40');
  });

  it('offers only the values that a file has', async () => {
    const element = await mountPanel(pivot(await loadTable(SALES_CSV), { rows: 'Region' }));
    await send(element, 'Product', 'Filters');
    const offered = all(element, '.dm-pivot-values label').map(textOf);
    expect(offered).to.eql(['All', 'Coffee', 'Milk', 'Tea']);
  });

  it('has its choices in the state, with groups that the page has none of', async () => {
    const element = await mountPanel();
    const changed = oneEvent(element, 'matrix-state');
    await send(element, 'Product', 'Rows');
    expect((await changed).detail.state.pivot.rows).to.have.length(2);
    part(element, 'row-group').click();
    await settled(element);
    expect(cells(element)).to.equal('10 2,000 40');

    const other = await mountPanel(byRegion(), {
      state: JSON.parse(JSON.stringify(element.state)),
    });
    await settled(other);
    expect([cells(other), ...chips(other, 'rows')]).to.eql(['10 2,000 40', 'Region', 'Product']);
    withText(other, 'button', 'Reset').click();
    await settled(other);
    expect([cells(other), other.state.pivot]).to.eql(['160 2,040', undefined]);
  });

  it('keeps its choices for the next visit with persist', async () => {
    const attributes = 'persist="pivot-controls-test"';
    const element = await mountPanel(byRegion(), { attributes });
    await send(element, 'Product', 'Columns');
    element.remove();
    const next = await mountPanel(byRegion(), { attributes });
    await until(() => chips(next, 'columns').length > 0);
    expect(texts(next, 'column-header')).to.eql(['Coffee', 'Milk', 'Tea']);
    next.remove();
    localStorage.removeItem('pivot-controls-test');
  });

  it('restores a choice for a file that has yet to load', async () => {
    const state = { version: 1, pivot: { rows: ['Product'] } };
    const src = URL.createObjectURL(new Blob([SALES_CSV]));
    const element = await mount(undefined, { pivotControls: true, src, state });
    await until(() => cells(element) === '1 3 2');
  });

  it("keeps a choice for new data, but not for the page's new description", async () => {
    const element = await mountPanel();
    await send(element, 'Count of records', 'Values');
    element.source = pivot(SALES.slice(0, 2), element.source.options);
    await settled(element);
    expect(cells(element)).to.equal('150 2');
    element.source = pivot(SALES, { rows: 'Product' });
    await settled(element);
    expect(cells(element)).to.equal('1 3 2');
  });

  it('ends a sort whose column the user has taken away', async () => {
    const sort = { rows: [{ by: 'Milk', descending: true }] };
    const element = await mountPanel(byRegion({ columns: 'Product' }), { sort });
    await send(element, 'Product', 'Rows');
    expect(element.sort.rows).to.eql([]);
  });

  it('drops a late reply, and keeps the pivot and the choice after a refusal', async () => {
    const source = byRegion();
    const replies = [];
    function pivotedBy(options) {
      replies.push({ ...deferred(), made: source.pivotedBy(options) });
      return replies.at(-1).promise;
    }
    const element = await mountPanel({ ...source, pivotedBy });
    await send(element, 'Product', 'Rows');
    await send(element, 'Date', 'Columns');
    replies[1].reject(new Error('Too many lines.'));
    replies[0].resolve(replies[0].made);
    await settled(element);
    expect(textOf(part(element, 'pivot-error'))).to.include('Too many lines.');
    expect([cells(element), ...chips(element, 'columns')]).to.eql(['160 2,040', 'Date Year']);
    expect(element.state.pivot).to.equal(undefined);

    withText(element, 'button', 'Retry').click();
    replies[2].resolve(replies[2].made);
    await settled(element);
    expect([part(element, 'pivot-error'), texts(element, 'column-header')]).to.eql([
      undefined,
      ['2023', '2024'],
    ]);
  });

  it('shows the records behind a cell, unless the page cancels that', async () => {
    const element = await mountPanel();
    const cell = element.cellElement(1, 0);
    cell.focus();
    await press('Enter');
    const dialog = part(element, 'pivot-records');
    await until(() => dialog.querySelector('data-matrix')?.cellElement(0, 0));
    expect(textOf(dialog)).to.match(/South ?Records: 3/);
    expect(texts(dialog.querySelector('data-matrix'), 'cell').slice(0, 4)).to.eql([
      'South',
      'Milk',
      '2024-01-20',
      '1500',
    ]);
    await press('Escape');
    await until(() => !part(element, 'pivot-records'));
    expect(focused(element) === cell).to.equal(true);

    element.addEventListener('matrix-activate', (event) => event.preventDefault());
    cell.click();
    expect(part(element, 'pivot-records')).to.equal(undefined);
  });

  it('starts folded on a phone, and fits it when opened', async () => {
    const element = await mountPanel(byRegion(), { attributes: 'style="width: 320px"' });
    const panel = part(element, 'pivot-controls');
    expect(panel.querySelector('details').open).to.equal(false);
    panel.querySelector('summary').click();
    await send(element, 'Product', 'Rows');
    expect([panel.querySelector('details').open, panel.scrollWidth]).to.eql([
      true,
      panel.clientWidth,
    ]);
  });
});
