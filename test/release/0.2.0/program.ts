// Written against what release 0.2.0 added. It must go on compiling, so do not change it.
import * as dm from 'data-matrix-element';
import { pivotSql, type SqlDatabase, type SqlPivot } from 'data-matrix-element/sql';

interface Sale {
  region: string;
  date: Date;
  amount: number;
  profit: number;
}

declare const sales: Sale[];
declare const signal: AbortSignal;
declare function use<T>(...values: T[]): void;

const tableOptions: dm.TableOptions = {
  headerRows: 2,
  headerColumns: 0,
  skipRows: 1,
  textFields: ['zip'],
  sheet: 'Sales',
  signal,
  onProgress: (fraction) => use<number>(fraction),
};
use<dm.TableInput>('a,b', new Uint8Array(), new Blob(), new Response(), new URL('file:///a.csv'));
const table: dm.Table = await dm.loadTable('a,b', tableOptions);
use<number>(table.length);
use<dm.TableField>(...table.fields);
use<string>(...table.warnings, table.fields[0].name, table.fields[0].type);
use<unknown[]>(table.column('a'));
use<dm.MatrixSource>(dm.fromTable(table), dm.pivot(table, { rows: 'a' }));

const byYear: dm.PivotField<Sale> = { field: 'date', by: 'year', order: 'natural', label: 'Year' };
const margin: dm.PivotMeasure<Sale> = { field: 'profit', per: 'amount', label: 'Margin' };
const report = dm.pivot(sales, {
  rows: [
    { field: 'region', top: 10, ignoreCase: true },
    { field: 'amount', step: 100 },
  ],
  columns: [byYear],
  values: [
    { field: 'amount', share: 'row', format: { style: 'percent' } },
    { aggregate: 'count' },
    margin,
  ],
  valuesAs: 'rows',
  where: { region: ['North', null], date: { from: '2024-01-01', to: new Date() } },
  totals: true,
  locale: 'de',
});
use<number | null>(report.cell(report.rows[0], report.columns[0]));
use<dm.TableField>(...report.fields);
use<dm.PivotSource<Sale>>(await report.pivotedBy({ ...report.options, totals: false }, signal));
use<string>(dm.toHtml(report, { caption: 'Sales', locale: 'en' } satisfies dm.HtmlOptions));
use<Uint8Array>(await dm.toXlsx(report));

const database: SqlDatabase = {
  dialect: 'postgres',
  table: 'sales',
  fields: { region: 'text', date: 'date', amount: 'number' },
  query: async (text, values) => [{ text, values }],
};
const server: dm.PivotServer = {
  async load(request: dm.PivotRequest): Promise<dm.PivotReply> {
    const answer: SqlPivot = await pivotSql(database, request);
    return answer.toJSON();
  },
};
const far: dm.RemotePivot = dm.remotePivot(server, { rows: 'region' });
use<boolean>(far.loading);

const source: dm.MatrixSource<Sale, 'region', string> = {
  rows: sales,
  columns: ['region'],
  cell: (sale, field) => sale[field],
  choices: (sale) => [sale.region, 'South'],
};
const clustering: dm.ClusterOptions = { rows: true, columns: false, distance: 'correlation' };
use<dm.MatrixSource<Sale, 'region', string>>(dm.clustered(source, clustering));

const matrix = new dm.DataMatrixElement<Sale, 'region', string>();
const settings: Partial<typeof matrix> = {
  source,
  headerRows: 1,
  headerColumns: 1,
  skipRows: 0,
  textFields: 'zip',
  sheet: 'Sales',
  pivot: { rows: ['region'] },
  pivotControls: true,
  pinnedRows: '0 1',
  pinnedColumns: 2,
  sections: true,
  pageScroll: true,
  merged: 'rows',
  headerAngle: 45,
  format: 'check',
  heat: '-1 0 1',
  heatScale: 'log',
  heatBy: 'columns',
  heatColors: 'viridis',
  heatReduce: 'max',
  legend: true,
  zoom: 'fit',
  zoomable: true,
  clustered: 'columns',
  filterable: true,
  searchable: true,
  persist: 'sales',
};
Object.assign(matrix, settings);

const state: dm.MatrixState = {
  version: 1,
  sort: { rows: [{ by: 'region', descending: true }] },
  filters: { rows: [{ key: 'region', only: ['North'] }] },
  sizes: { columns: [{ key: 'region', width: 120 }] },
  order: { rows: [{ key: 2, after: { key: 1 } }] },
  collapsed: { rows: [{ path: ['North'] }] },
  page: 1,
  zoom: 0.5,
  pivot: {},
};
matrix.state = state;
matrix.addEventListener('matrix-state', ({ detail }) => use<dm.MatrixState>(detail.state));
matrix.addEventListener('matrix-activate', ({ detail: { item, originalEvent } }) => {
  if (item.kind === 'cell') use<Sale>(item.row);
  use<dm.MatrixItem<Sale, 'region', string> | null>(matrix.itemAt(originalEvent));
});
use<dm.MatrixItem<Sale, 'region', string> | null>(await matrix.find('North'));
await matrix.download('sales.xlsx');
