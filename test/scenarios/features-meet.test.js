import { expect } from '@open-wc/testing';
import { createMatrix, fromArray, pivot } from '../../src/index.ts';
import { header, pressOn } from '../features/arranging.js';
import { until } from '../features/editing/helpers.js';
import { isUncovered, itemAt, sales } from '../features/layout/helpers.js';
import { stock } from '../features/stock.js';
import {
  all,
  catchErrors,
  coordinates,
  mount,
  parts,
  scrollTo as scrollMatrix,
  settled,
  texts,
} from '../helpers.js';
import { boxOf, FIXED, mountSized } from './helpers.js';

async function change(element, properties) {
  Object.assign(element, properties);
  await settled(element);
}

describe('pinned lines', () => {
  it('leave nothing behind when they are switched off', async () => {
    const element = await mountSized(sales(), '', { pinnedRows: '2 1' });
    await scrollMatrix(element, 0, 50);
    await change(element, { pinnedRows: undefined });
    expect(texts(element, 'pinned')).to.eql([]);
  });

  it('at the end raise no ResizeObserver error in a matrix that has no height', async () => {
    const errors = [];
    const note = ({ message }) => errors.push(message);
    addEventListener('error', note);
    const element = await mount(coordinates(4, 3), { pinnedRows: '0 1', pinnedColumns: '0 1' });
    const { height } = boxOf(element);
    await settled(element);
    removeEventListener('error', note);
    expect([errors, boxOf(element).height]).to.eql([[], height]);
  });

  it('keep their own headings over those that scroll under them', async () => {
    const element = await mountSized(sales(6), '', {
      style: 'height: 500px',
      sections: true,
      pinnedRows: '1',
    });
    const [, city] = all(element, '.dm-heading');
    for (let top = 360; top < 540; top += 20) {
      await scrollMatrix(element, 0, top);
      const { left, bottom } = boxOf(city);
      expect(itemAt(element, left + 20, bottom - 3) === city, `at ${top}`).to.equal(true);
    }
  });

  it('keep their turned headers, where all sizes are fixed', async () => {
    const element = await mountSized(
      coordinates(100, 100),
      `${FIXED} pinned-columns="1" header-angle="45"`,
    );
    await scrollMatrix(element, 900, 0);
    const [header] = parts(element, 'column-header');
    expect(boxOf(header).left).closeTo(boxOf(element.cellElement(0, 0)).left, 1);
  });

  it('at the end do not cover the focus in a matrix that starts low in the page', async () => {
    const attributes = 'page-scroll pinned-rows="0 1" row-height="30" style="margin: 200px 0"';
    const element = await mount(coordinates(40, 3), { attributes });
    await settled(element);
    element.focusCell(14, 1);
    await settled(element);
    const isSeen = isUncovered(element, element.cellElement(14, 1));
    scrollTo(0, 0);
    expect(isSeen).to.equal(true);
  });
});

describe('the pivot panel over a large pivot with fixed sizes and no groups', () => {
  it('leaves each header over its own column', async () => {
    const records = Array.from({ length: 60 }, (_, at) => ({ row: at, column: at }));
    const source = pivot(records, { rows: 'row', columns: 'column' });
    const element = await mountSized(source, FIXED, { pivotControls: true });
    const [, header] = parts(element, 'column-header');
    expect(boxOf(header).left).closeTo(boxOf(element.cellElement(0, 1)).left, 1);
  });
});

describe('the canvas', () => {
  const lines = Array.from({ length: 100 }, (_, index) => index);

  it('edits one cell, though its neighbours would be merged with it', async () => {
    const written = [];
    const setCell = (row, column) => void written.push([row, column]);
    const source = createMatrix({ rows: lines, columns: lines, cell: () => 1, setCell });
    const element = await mountSized(source, 'merged editable heat zoom="fit"');
    element.focusCell(5, 6);
    await settled(element);
    const init = { key: 'Delete', bubbles: true, composed: true };
    element.shadowRoot.activeElement.dispatchEvent(new KeyboardEvent('keydown', init));
    expect(written).to.eql([[5, 6]]);
  });

  it('has a band in place of sections, and gives them back at full size', async () => {
    const element = await mountSized(sales(30), 'sections heat zoom="fit"');
    const indexes = all(element, '[role=row]').map((row) => Number(row.ariaRowIndex));
    expect([indexes, all(element, '.dm-heading').length]).to.eql([[1, 2], 0]);
    expect(texts(element, 'row-group')).to.eql(['North']);
    await change(element, { zoom: 1 });
    expect(all(element, '.dm-heading').length).above(1);
  });

  it('pins nothing, until the cells are large again', async () => {
    const element = await mountSized(coordinates(100, 100), 'pinned-columns="1" zoom="1"');
    await change(element, { zoom: 'fit' });
    expect(texts(element, 'pinned')).to.eql([]);
    await change(element, { zoom: 1 });
    expect(texts(element, 'pinned')).to.include('0:0');
  });
});

describe('a quantile scale over cells that are promises', () => {
  it('comes to rest, with the cells coloured', async () => {
    const cell = (row, column) => Promise.resolve(row + column);
    const source = coordinates(80, 40, { cell });
    const element = await mountSized(source, 'heat heat-scale="quantile" heat-by="columns"');
    const colorAt = (row) => getComputedStyle(element.cellElement(row, 0)).backgroundColor;
    expect(colorAt(0)).not.to.equal(colorAt(5));
  });
});

describe('page-scroll with zoom', () => {
  it('says once that it has no effect', async () => {
    const errors = catchErrors();
    const element = await mountSized(coordinates(100, 3), 'page-scroll zoom="1"', { style: '' });
    await change(element, { zoom: 2 });
    errors.stop();
    expect(errors.map(({ message }) => message)).to.eql([
      '"page-scroll" has no effect on a zoomed matrix, which scrolls by itself.',
    ]);
  });
});

describe('with a state', () => {
  const state = { version: 1 };

  it('what the user has arranged stays in effect when its switch goes off', async () => {
    const element = await mountSized(stock(), 'reorderable', { state });
    await pressOn(element, header(element, 'columns', 'Shelf'), 'Alt+Shift+ArrowRight');
    await settled(element);
    const moved = texts(element, 'column-header');
    await change(element, { reorderable: false });
    expect([moved[1], texts(element, 'column-header')]).to.eql(['Shelf', moved]);
  });

  it('a page that is set while there is no pager is the one that is shown', async () => {
    const element = await mount(coordinates(9, 1), { state, pageSize: 3 });
    await change(element, { page: 2 });
    await change(element, { pageSize: undefined });
    await change(element, { pageSize: 3, page: 1 });
    expect(texts(element, 'row-header')).to.eql(['3', '4', '5']);
  });
});

describe('filter buttons', () => {
  it('leave Ctrl+Enter on their header to the selection', async () => {
    const element = await mount(coordinates(3, 3), { attributes: 'selectable filterable' });
    for (const name of ['0', '2']) {
      await pressOn(element, header(element, 'columns', name), 'Control+Enter');
    }
    expect(element.selection.map(({ columns }) => columns[0].start)).to.eql([0, 2]);
  });

  it('get room in the headers of a zoomed matrix, also in sections', async () => {
    const element = await mountSized(sales(), '', { attributes: 'zoom="1" sections' });
    await change(element, { filterable: true });
    const headers = [...parts(element, 'row-header'), ...parts(element, 'column-header')];
    const cut = headers.filter((box) => box.scrollWidth > box.clientWidth);
    expect(cut.map((box) => box.textContent)).to.eql([]);
  });

  it('are offered for a long array that has no headers of its own', async () => {
    const values = Array.from({ length: 100_001 }, (_, index) => [index]);
    const element = await mountSized(fromArray(values), FIXED, { filterable: 'rows' });
    await settled(element);
    expect(all(element, '[part~=column-header] [part=filter-button]')).to.have.length(1);
  });
});

describe('a merged cell in pinned rows', () => {
  it('is split where the view has room for only some of them', async () => {
    const source = coordinates(40, 1, { cell: (row) => (row < 3 ? 'same' : row) });
    const attributes = 'merged pinned-rows="3"';
    const element = await mountSized(source, FIXED, { attributes, style: 'height: 140px' });
    await until(() => element.cellElement(0, 0).ariaRowSpan === '2');
    element.style.height = '400px';
    await until(() => element.cellElement(0, 0).ariaRowSpan === '3');
  });
});
