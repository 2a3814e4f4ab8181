// These run under Vitest in jsdom and happy-dom, and under Jest. Nothing is set up for them.
/* global expect */
import userEvent from '@testing-library/user-event';
import { createMatrix, fromArray, fromRecords, pivot, range } from 'data-matrix-element';

const errors = [];
document.addEventListener('matrix-error', (event) => errors.push(event.detail.error));

afterEach(() => {
  document.body.replaceChildren();
  expect(errors.splice(0)).toEqual([]);
});

async function mount(markup, source) {
  document.body.innerHTML = markup;
  const matrix = document.querySelector('data-matrix');
  matrix.source = source;
  await matrix.updateComplete;
  return matrix;
}

const parts = (matrix, name) => [...matrix.shadowRoot.querySelectorAll(`[part~="${name}"]`)];
const texts = (matrix, name) => parts(matrix, name).map((part) => part.textContent.trim());

const fruit = () => [
  { name: 'Pear', price: 3, ripe: true },
  { name: 'Apple', price: 2, ripe: false },
];
const sourceOf = (records) => fromRecords(records, { header: 'name', recordsAs: 'rows' });

describe('reading', () => {
  it('finds the headers and the cells by their parts and roles', async () => {
    const matrix = await mount('<data-matrix label="Fruit"></data-matrix>', sourceOf(fruit()));
    expect(texts(matrix, 'row-header')).toEqual(['Pear', 'Apple']);
    expect(texts(matrix, 'column-header')).toEqual(['price', 'ripe']);
    expect(matrix.cellElement(1, 0).textContent).toBe('2');
    expect(matrix.shadowRoot.querySelectorAll('[role=gridcell]')).toHaveLength(4);
    expect(matrix.shadowRoot.querySelector('[role=grid]').getAttribute('aria-label')).toBe('Fruit');
  });

  it('stamps templates, with converters and styles', async () => {
    const matrix = await mount(
      `<data-matrix lang="en">
        <template slot="styles"><style>b { color: red }</style></template>
        <template slot="cell"><b dm-if="value > 1">[[ value | number(1) ]]</b></template>
      </data-matrix>`,
      fromArray([[1, 1234]]),
    );
    expect(texts(matrix, 'cell')).toEqual(['', '1,234.0']);
  });

  it('reads a child table', async () => {
    const matrix = await mount(
      `<data-matrix><table>
        <thead><tr><th></th><th>A</th></tr></thead>
        <tbody><tr><th>x</th><td>7</td></tr></tbody>
      </table></data-matrix>`,
    );
    expect(texts(matrix, 'cell')).toEqual(['7']);
  });

  it('follows a live source', async () => {
    const source = fromArray([[1, 2]]);
    const matrix = await mount('<data-matrix flash></data-matrix>', source);
    source.setCell(0, 1, 5, 0, 1);
    await matrix.updateComplete;
    expect(texts(matrix, 'cell')).toEqual(['1', '5']);
  });

  it('shows the groups of a pivot, and collapses one', async () => {
    const sales = [
      { year: 2030, half: 'H1', sum: 1 },
      { year: 2030, half: 'H2', sum: 2 },
    ];
    const source = pivot(sales, { columns: ['year', 'half'], value: 'sum' });
    const matrix = await mount('<data-matrix></data-matrix>', source);
    expect(texts(matrix, 'cell')).toEqual(['1', '2']);
    await userEvent.click(parts(matrix, 'column-group')[0]);
    await matrix.updateComplete;
    expect(parts(matrix, 'column-group')[0].getAttribute('aria-expanded')).toBe('false');
  });

  it('shows that there is no data', async () => {
    const matrix = await mount('<data-matrix></data-matrix>', fromArray([]));
    expect(matrix.shadowRoot.textContent).toContain('No data');
  });

  it('draws a part of a huge matrix, and any cell that it is scrolled to', async () => {
    const source = createMatrix({
      rows: range(1e6),
      columns: range(1e3),
      cell: (row, column) => `${row}:${column}`,
    });
    const matrix = await mount('<data-matrix></data-matrix>', source);
    expect(matrix.cellElement(5, 2).textContent).toBe('5:2');
    expect(parts(matrix, 'cell').length).toBeLessThan(2000);
    matrix.scrollToCell(500_000, 700);
    await matrix.updateComplete;
    expect(matrix.cellElement(500_000, 700).textContent).toBe('500000:700');
  });
});

describe('arranging', () => {
  it('sorts on a click on a header', async () => {
    const matrix = await mount('<data-matrix sortable></data-matrix>', sourceOf(fruit()));
    await userEvent.click(parts(matrix, 'column-header')[0]);
    await matrix.updateComplete;
    expect(texts(matrix, 'row-header')).toEqual(['Apple', 'Pear']);
    expect(parts(matrix, 'column-header')[0].getAttribute('aria-sort')).toBe('ascending');
  });

  it('turns pages', async () => {
    const matrix = await mount('<data-matrix page-size="1"></data-matrix>', sourceOf(fruit()));
    await userEvent.click(matrix.shadowRoot.querySelector('[aria-label="Next page"]'));
    await matrix.updateComplete;
    expect(texts(matrix, 'row-header')).toEqual(['Apple']);
  });

  it('selects by pointer and keys', async () => {
    const markup = '<data-matrix selectable resizable reorderable></data-matrix>';
    const matrix = await mount(markup, sourceOf(fruit()));
    await userEvent.click(matrix.cellElement(0, 0));
    await userEvent.keyboard('{Shift>}{ArrowDown}{/Shift}');
    await matrix.updateComplete;
    expect(texts(matrix, 'selected')).toEqual(['3', '2']);
  });
});

describe('layouts, heatmaps and the pivot panel', () => {
  const sales = [
    { region: 'North', city: 'Oslo', year: 2030, sum: 1 },
    { region: 'North', city: 'Oslo', year: 2031, sum: 1 },
    { region: 'South', city: 'Rome', year: 2031, sum: 4 },
  ];
  const report = () => pivot(sales, { rows: ['region', 'city'], columns: 'year', value: 'sum' });

  it('shows sections, merged cells and a format, with pinned lines and turned headers', async () => {
    const matrix = await mount(
      `<data-matrix sections merged page-scroll pinned-rows="1" header-angle="45" lang="en"
        format="number(1)"></data-matrix>`,
      report(),
    );
    expect(texts(matrix, 'row-group')).toEqual(['North', 'South']);
    expect(texts(matrix, 'merged')).toEqual(['1.0']);
    expect(matrix.cellElement(0, 1)).toBe(matrix.cellElement(0, 0));
  });

  it('keeps the cells of a heatmap readable, in their clustered order, at any zoom', async () => {
    const matrix = await mount(
      '<data-matrix heat legend clustered="rows" zoomable zoom="fit"></data-matrix>',
      fromArray([[1], [90], [2]]),
    );
    const cells = texts(matrix, 'cell');
    expect([...cells].sort()).toEqual(['1', '2', '90']);
    expect(Math.abs(cells.indexOf('1') - cells.indexOf('2'))).toBe(1);
    expect(parts(matrix, 'legend')).toHaveLength(1);
  });

  it('changes a pivot in its panel, and restores that from the state', async () => {
    const markup = '<data-matrix pivot-controls></data-matrix>';
    const matrix = await mount(markup, report());
    const buttonIn = (node, text) =>
      [...node.querySelectorAll('button')].find((button) => button.textContent.trim() === text);
    buttonIn(matrix.shadowRoot.querySelector('[data-zone=columns]'), 'year').click();
    buttonIn(parts(matrix, 'pivot-menu')[0], 'Rows').click();
    await matrix.updateComplete;
    expect(texts(matrix, 'cell')).toEqual(['1', '1', '4']);

    const later = await mount(markup, report());
    later.state = matrix.state;
    await later.updateComplete;
    expect(texts(later, 'cell')).toEqual(['1', '1', '4']);
  });
});

describe('editing', () => {
  async function mountEditable() {
    const records = fruit();
    const markup = '<form><data-matrix editable name="fruit"></data-matrix></form>';
    return { records, matrix: await mount(markup, sourceOf(records)) };
  }

  it('writes and undoes from code', async () => {
    const { records, matrix } = await mountEditable();
    matrix.edit([{ rowIndex: 0, columnIndex: 0, value: 4 }]);
    await matrix.updateComplete;
    expect([records[0].price, matrix.cellElement(0, 0).textContent]).toEqual([4, '4']);
    matrix.undo();
    await matrix.updateComplete;
    expect([records[0].price, matrix.cellElement(0, 0).textContent]).toEqual([3, '3']);
  });

  it('writes what is typed on a cell', async () => {
    const { records, matrix } = await mountEditable();
    matrix.focusCell(1, 0);
    await matrix.updateComplete;
    await userEvent.keyboard('12.5{Enter}');
    await matrix.updateComplete;
    expect([records[1].price, matrix.cellElement(1, 0).textContent]).toEqual([12.5, '12.5']);
  });

  it('opens an editor on a double click, and refuses text in place of a number', async () => {
    const { records, matrix } = await mountEditable();
    matrix.addEventListener('matrix-error', (event) => event.preventDefault());
    await userEvent.dblClick(matrix.cellElement(0, 0));
    await userEvent.keyboard('x{Enter}');
    await matrix.updateComplete;
    expect(errors.splice(0)).toHaveLength(1);
    expect(texts(matrix, 'reason')[0]).toContain('does not fit here');
    expect([records[0].price, matrix.checkValidity()]).toEqual([3, false]);
  });

  it('writes a checkbox that is bound in place', async () => {
    const values = [[false]];
    const matrix = await mount(
      '<data-matrix><template slot="cell"><input type="checkbox" dm-model /></template></data-matrix>',
      fromArray(values),
    );
    await userEvent.click(matrix.cellElement(0, 0).querySelector('input'));
    await matrix.updateComplete;
    expect(values).toEqual([[true]]);
  });

  it('takes a paste', async () => {
    const { records, matrix } = await mountEditable();
    matrix.focusCell(0, 0);
    await matrix.updateComplete;
    await userEvent.paste('7\n8\n');
    expect(records.map(({ price }) => price)).toEqual([7, 8]);
  });
});

describe('interacting', () => {
  it('activates a cell, and shows its tooltip on focus', async () => {
    const markup =
      '<data-matrix><template slot="tooltip">[[ row ]]: [[ value ]]</template></data-matrix>';
    const matrix = await mount(markup, sourceOf(fruit()));
    const values = [];
    matrix.addEventListener('matrix-activate', ({ detail }) => values.push(detail.item.value));
    matrix.cellElement(1, 0).click();
    matrix.focusCell(0, 0);
    await matrix.updateComplete;
    expect([values, texts(matrix, 'tooltip')]).toEqual([[2], ['Pear: 3']]);
  });

  it('finds, filters, and gives the state', async () => {
    const matrix = await mount(
      '<data-matrix searchable filterable="rows"></data-matrix>',
      sourceOf(fruit()),
    );
    expect((await matrix.find('apple')).rowIndex).toBe(1);
    parts(matrix, 'filter-button')[0].click();
    parts(matrix, 'filter-menu')[0].querySelector('[role=listitem] input').click();
    await matrix.updateComplete;
    expect(texts(matrix, 'row-header')).toEqual(['Pear']);
    expect(matrix.state).toEqual({ version: 1, filters: { rows: [{ except: ['Apple'] }] } });
  });

  it('picks a choice', async () => {
    const records = fruit();
    const source = Object.assign(sourceOf(records), { choices: () => [2, 3, 5] });
    const matrix = await mount('<data-matrix editable></data-matrix>', source);
    await userEvent.dblClick(matrix.cellElement(0, 0));
    const list = matrix.shadowRoot.querySelector('select');
    list.selectedIndex = 2;
    list.dispatchEvent(new Event('change', { bubbles: true }));
    expect(records[0].price).toBe(5);
  });
});
