import { expect } from '@open-wc/testing';
import { pivot } from '../../src/index.ts';
import { coordinates, mount, part, settled } from '../helpers.js';
import { failureOf, readWorkbook, REPORT, SALES } from './workbook.js';

/** The bytes of the file that the browser is asked to save. */
async function download(element, filename) {
  const { click } = HTMLAnchorElement.prototype;
  let link;
  HTMLAnchorElement.prototype.click = function () {
    link = { href: this.href, filename: this.download };
  };
  await element.download(filename).finally(() => (HTMLAnchorElement.prototype.click = click));
  expect(link.filename).to.equal(filename);
  return new Uint8Array(await (await fetch(link.href)).arrayBuffer());
}

const workbookOf = async (source, options) =>
  readWorkbook(await download(await mount(source, options), 'a.XLSX'));
const one = (value) => ({ rows: ['r'], columns: ['c'], cell: () => value });

describe('download', () => {
  it('saves every page as CSV, filtered and sorted, after a byte-order mark', async () => {
    const element = await mount(coordinates(6, 1), {
      attributes: 'page-size="2"',
      filter: { rows: (row) => row % 2 },
      sort: { rows: [{ descending: true }] },
    });
    const bytes = await download(element, 'a.csv');
    expect([...bytes.slice(0, 3)]).to.eql([0xef, 0xbb, 0xbf]);
    expect(new TextDecoder().decode(bytes)).to.equal(',0\n5,5:0\n3,3:0\n1,1:0');
  });

  for (const [options, value, code] of [
    [{ attributes: `format="currency('USD', 0)"` }, -1234.5, '"$"#,##0'],
    [{ attributes: `format="currency('EUR')" lang="de"` }, 1234.5, '#,##0.00"\u00a0€"'],
    [
      { attributes: 'format="kg"', converters: { kg: (value) => `${value.toFixed(1)} kg` } },
      2,
      '#,##0.0" kg"',
    ],
    [
      { markup: '<template slot="cell"><b>[[ value | percent(1) ]]</b></template>' },
      0.12345,
      '#,##0.0%',
    ],
    [{ markup: '<template slot="cell">[[ value * 2 ]]</template>' }, 4, undefined],
  ]) {
    it(`keeps the exact number under ${options.attributes ?? options.markup}`, async () => {
      expect((await workbookOf(one(value), options)).cells.B2).to.include({ value, code });
    });
  }

  it("gives each of a pivot's measures its own format", async () => {
    const values = [
      { field: 'sales', format: { style: 'currency', currency: 'USD' } },
      { share: 'grand' },
    ];
    const { cells } = await workbookOf(pivot(SALES, { rows: 'region', values }), {
      attributes: 'lang="en"',
    });
    expect(cells.B2).to.include({ value: 1020.5, code: '"$"#,##0.00' });
    expect(cells.C2).to.include({ value: 2 / 3, code: '#,##0.0%' });
  });

  it('does not write a share as money', async () => {
    const values = ['sales', { share: 'grand' }];
    const { cells } = await workbookOf(pivot(SALES, { rows: 'region', values }), {
      attributes: `lang="en" format="currency('USD')"`,
    });
    expect([cells.B2.code, cells.C2.code]).to.eql(['"$"#,##0.00', '#,##0.0%']);
  });

  it('writes a date in the format in which it is shown', async () => {
    const { cells } = await workbookOf(one(new Date('2024-03-03')), {
      attributes: 'format="date" lang="de"',
    });
    expect(cells.B2).to.include({ value: 45354, code: 'dd"."mm"."yyyy' });
  });

  it('takes the texts of objects from their templates, also when transposed', async () => {
    const source = { rows: [{ id: 'x' }], columns: [{ id: 'y' }], cell: () => ({ state: 'open' }) };
    const markup = `<template slot="row-header">Row [[ row.id ]]</template>
      <template slot="column-header">Column [[ column.id ]]</template>
      <template slot="cell">[[ value.state ]] [[ row.id ]]</template>`;
    const book = await workbookOf(source, { markup, attributes: 'transposed' });
    expect([book.column('A'), book.column('B')]).to.eql([
      [null, 'Column y'],
      ['Row x', 'open x'],
    ]);
  });

  it('keeps merged cells, pinned lines, the name and the direction', async () => {
    const source = { rows: ['a', 'b', 'c'], columns: ['x', 'y'], cell: (_, column) => column };
    const book = await workbookOf(source, {
      attributes: 'merged pinned-rows="1" label="Plan: A/B" dir="rtl"',
    });
    expect(book).to.deep.include({
      merges: ['B3:B4', 'C3:C4'],
      firstUnfrozen: 'B3',
      name: 'Plan  A B',
      isRightToLeft: true,
    });
  });

  it('gives a collapsed section its heading, and none of its rows', async () => {
    const element = await mount(pivot(SALES, { ...REPORT, totals: false }), {
      attributes: 'sections',
    });
    part(element, 'row-group').click();
    await settled(element);
    const lines = new TextDecoder().decode(await download(element, 'a.csv')).split('\n');
    expect(lines.slice(1)).to.eql(['North,,,', 'South,Rome,,3000']);
  });

  it('says why it cannot make a file', async () => {
    const failure = async (source, name) => failureOf((await mount(source)).download(name));
    expect(await failure(one(1), 'a.pdf')).to.contain('.csv or .xlsx');
    expect(await failure({ ...one(1), rows: [], loading: true }, 'a.csv')).to.contain(
      'still loading',
    );
    expect(await failure(undefined, 'a.csv')).to.contain('no data');
    expect(await failure(coordinates(1e9, 1e9), 'a.xlsx')).to.contain('too many');
  });
});
