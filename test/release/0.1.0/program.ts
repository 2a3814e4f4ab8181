// Written against the types of release 0.1.0. It must go on compiling, so do not change it.
import * as dm from 'data-matrix-element';
import { DataMatrixElement } from 'data-matrix-element/element';
import { MatrixBase, range, type MatrixSource } from 'data-matrix-element/model';

interface Product {
  id: number;
  name: string;
  price: number;
}

declare const products: Product[];
declare function use<T>(...values: T[]): void;

const source: MatrixSource<Product, 'price', number> = {
  rows: products,
  columns: ['price'],
  corner: 'Product',
  loading: false,
  cell: (product, field) => product[field],
  setCell: async (product, field, value) => void (product[field] = value),
  isReadOnly: (_product, _field, rowIndex, columnIndex) => rowIndex === columnIndex,
  editValue: async (product) => product.price,
  rowKey: (product) => product.id,
  columnKey: (field) => field,
  rowGroups: (product) => [product.name[0]],
  columnGroups: () => [],
  sortedBy: () => source,
  subscribe(listener) {
    listener({ type: 'all' });
    listener({ type: 'line', axis: 'rows', index: 0 });
    listener({ type: 'cell', rowIndex: 0, columnIndex: 0 });
    return () => {};
  },
};

// A whole translation: a key that is added later must be optional.
const messages: dm.MatrixMessages = {
  empty: '',
  loading: '',
  cellError: '',
  retry: '',
  corner: '',
  copyTooLarge: (limit) => limit,
  copyLoading: '',
  editor: '',
  saved: '',
  readOnly: '',
  notEditable: '',
  cellGone: '',
  invalidValue: (text, example) => text + example,
  editLimit: (limit) => limit,
  pasteClipped: '',
  pager: '',
  firstPage: '',
  previousPage: '',
  nextPage: '',
  lastPage: '',
  resized: (line, size) => line + size,
  moved: (line, place, total) => line + place + total,
  printCut: (rows, allRows, columns, allColumns) => rows + allRows + columns + allColumns,
  sorted: (label, descending) => (descending ? label : ''),
  unsorted: '',
  pageStatus: (from, to, total) => from + to + total,
};

DataMatrixElement.define('price-matrix');
use<DataMatrixElement>(document.createElement('data-matrix'));

const matrix = new DataMatrixElement<Product, 'price', number>();
matrix.source = source;
matrix.rows = products;
matrix.columns = undefined;
matrix.messages = messages;
matrix.messages = { empty: 'Nothing' };
matrix.context = { currency: 'EUR' };
matrix.converters = { double: (value: number) => value * 2 };
matrix.renderers = { cell: (item) => item.value.toFixed(), 'row-header': (item) => item.row.name };
matrix.styleSheets = [new CSSStyleSheet()];
matrix.filter = { rows: (product, index) => product.price > index };
matrix.sort = { rows: [{ by: 'price', index: 0, descending: true }] };
matrix.selection = [{ rows: [{ start: 0, end: 1 }] }, {}];
matrix.label = matrix.src = matrix.delimiter = matrix.encoding = matrix.dataLocale = '';
matrix.pivotRows = matrix.pivotColumns = matrix.pivotValue = matrix.pivotAggregate = undefined;
matrix.slotted = matrix.name = '';
matrix.rowHeight = matrix.columnWidth = matrix.headerHeight = matrix.headerWidth = 30;
matrix.page = matrix.pageSize = 1;
matrix.totals = matrix.transposed = matrix.flash = true;
matrix.selectable = matrix.editable = matrix.disabled = true;
matrix.sortable = 'rows';
matrix.resizable = matrix.reorderable = true;

matrix.refresh();
matrix.scrollToCell(0, 0);
matrix.focusCell(0, 0);
matrix.edit([{ rowIndex: 0, columnIndex: 0, value: 1 }]);
// @ts-expect-error The values are numbers.
matrix.edit([{ rowIndex: 0, columnIndex: 0, value: 'one' }]);
matrix.undo();
matrix.redo();
matrix.setCustomValidity(matrix.validationMessage);
use<boolean>(matrix.checkValidity(), matrix.reportValidity(), matrix.validity.valid);
use<boolean>(await matrix.updateComplete);
use<HTMLElement | null>(matrix.cellElement(0, 0), matrix.form);
use<MatrixSource<unknown, unknown, number> | undefined>(matrix.view);

matrix.addEventListener('matrix-command', ({ detail }) => {
  use<string | undefined>(detail.command, detail.item?.kind, detail.originalEvent.type);
});
matrix.addEventListener('matrix-sort', ({ detail }) => use(detail.sort[detail.axis]));
matrix.addEventListener('matrix-reorder', ({ detail }) => {
  use<Product | string>(detail.header, detail.axis);
  use<number>(detail.index, detail.from, detail.to);
});
matrix.addEventListener('matrix-select', ({ detail }) => (matrix.selection = detail.selection));
for (const type of ['matrix-edit', 'matrix-change'] as const) {
  matrix.addEventListener(type, ({ detail: { item, value, previous } }) => {
    use<number>(item.row.id, item.rowIndex, item.gridColumn, value, previous);
  });
}
matrix.addEventListener('matrix-render', ({ detail }) => use<string>(detail.items[0].slot));
matrix.addEventListener('matrix-error', ({ detail }) => use<Error>(detail.error));

class Distances extends MatrixBase<number, number, number> {
  rows = [0, 40];
  columns = range(2);
  cell(from: number, to: number): number {
    return Math.abs(from - to);
  }
}
const distances = new Distances();
distances.notify();
distances.notifyRow(0);
distances.notifyColumn(0);
distances.notifyCell(0, 0);

dm.createMatrix({ rows: [1], columns: ['a'], cell: (row) => row }).rows.push(2);
dm.fromArray([[1]], { rows: ['a'], columns: ['b'] }).setCell('a', 'b', 2, 0, 0);
dm.fromRecords(products, { fields: ['price'], header: 'name', recordsAs: 'rows' }).records.pop();
use<Product[]>(dm.fromMembership(products, { by: 'name' }).columns);

const options: dm.CsvOptions = { delimiter: ';', encoding: 'utf-8', locale: 'de', typed: false };
use<string[]>(dm.fromCsv(new ArrayBuffer(0), options).rows);
use<Record<string, unknown>[]>(dm.parseCsv('a;b', options));
use<string>(dm.toCsv(source));
use<unknown[][]>(dm.toArray(source));
for (const item of dm.matrixItems(source)) if (item.kind === 'cell') use<Product>(item.row);

const report = dm.pivot(products, {
  rows: ['name'],
  columns: (product) => product.id % 2,
  value: 'price',
  aggregate: 'mean',
  totals: true,
});
use<number | null>(report.cell(report.rows[0], report.columns[0]));
use<Product[]>(report.records(report.rows[0], report.columns[0]));
use<string>(report.corner, report.rows[0].label, report.rows[0].key);
dm.pivot(products, { aggregate: (values, records) => `${values.length} ${records[0].name}` });

use<Product[]>(dm.filtered(source, { rows: (product) => product.id }).hiddenRows);
use<Product | undefined>(dm.grouped(source, { rows: 'name' }).rows.at(0));
use<Product | undefined>(dm.transposed(source).columns.at(0));
use<MatrixSource<Product>>(dm.sorted(source, { rows: (product) => product.id, locale: 'en' }));
const pages = dm.paged(source, { size: 10, page: 0, axis: 'rows' });
pages.page = pages.pageCount - 1;

const stock = dm.remote({
  load: (request: dm.RemoteRequest, signal: AbortSignal) => ({
    rowCount: request.rows.end + Number(signal.aborted),
    columnCount: 1,
    rows: products,
    columns: ['price'],
    cells: [[1]],
  }),
  save: ({ row, column, value }) => use<string | number>(row.id, column, value),
  blockSize: { rows: 10 },
  cacheSize: 5,
  corner: 'Product',
});
stock.sortedBy({ rows: [{}] }).invalidate();
use<Product | undefined>(stock.rows.at(0)?.value);
