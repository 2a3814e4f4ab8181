import { expect } from '@open-wc/testing';
import { fromCsv, fromTable, loadTable, pivot, range, toArray, toXlsx } from '../../src/index.ts';
import { failureOf, readWorkbook, REPORT, SALES } from './workbook.js';

const write = async (source) => readWorkbook(await toXlsx(source));
const columnOf = (values) => ({
  rows: values.map((_, at) => `r${at}`),
  columns: ['v'],
  cell: (r, c, at) => values[at],
});

async function written(values) {
  const { cells } = await write(columnOf(values));
  return values.map((_, at) => [cells[`B${at + 2}`].value, cells[`B${at + 2}`].code]);
}

describe('toXlsx', () => {
  it('merges groups, freezes the headers and makes totals bold', async () => {
    const book = await write(pivot(SALES, REPORT));
    expect(book.merges).to.eql(['A1:B1', 'A2:A4', 'A5:A6', 'A7:B7']);
    expect(book.firstUnfrozen).to.equal('C2');
    expect(book.column('E')).to.eql(['Total', 20, 1000.5, 1020.5, 3000, 3000, 4020.5]);
    expect(['C3', 'C4', 'E3'].map((at) => book.cells[at].isBold)).to.eql([false, true, true]);
  });

  it('fits each column to its content, up to a limit', async () => {
    const texts = ['a', 'b'.repeat(30), 'c'.repeat(500)];
    const { widths } = await write({ rows: ['r'], columns: [0, 1, 2], cell: (_, at) => texts[at] });
    expect(widths[1]).to.be.below(12);
    expect(widths[2]).to.be.within(30, 40);
    expect(widths[3]).to.be.below(70);
  });

  for (const [text, value, code] of [
    ['$1,234.50', 1234.5, '"$"#,##0.00'],
    ['-$5', -5, '"$"#,##0'],
    ['-.17***', -0.17, '#.00"***"'],
    ['12.5%', 0.125, '#,##0.0%'],
    ['0%', 0, '#,##0%'],
    ['(300)', -300, '#,##0;(#,##0)'],
    ['1.234,50 €', 1234.5, '#,##0.00" €"'],
    ['$1.2M', 1.2e6, '"$"#,##0.0,,"M"'],
    ['12.3 p', 12.3, '#,##0.0" p"'],
    ['1000.25', 1000.25, '0.00'],
    ['21/10/2024', 45586, 'dd/mm/yyyy'],
    ['Oct 21, 2024', 45586, 'mmm dd"," yyyy'],
    ['2024-10-21 12:00', 45586.5, 'yyyy-mm-dd hh:mm'],
    ['6:00 PM', 0.75, 'h:mm AM/PM'],
  ]) {
    it(`writes ${text} as what it means, in a format that looks like it`, async () => {
      expect(await written([text])).to.eql([[value, code]]);
    });
  }

  it('keeps text as text', async () => {
    for (const texts of [
      ['007', '12'],
      ['1E5'],
      ['1234567890123456789'],
      ['+4930123456'],
      ['=1+1', '@SUM(A1)', '-a', ' <b>&"\n😀 '],
      ['2024 Q1', '2024 Q4'],
      ['1850-01-01'],
    ]) {
      expect(await written(texts)).to.eql(texts.map((text) => [text, undefined]));
    }
    const table = await loadTable('id,zip\na,90210\nb,10001', { textFields: ['zip'] });
    expect((await write(fromTable(table))).column('B')).to.eql(['zip', '90210', '10001']);
  });

  it('writes dates, booleans and numbers that a workbook cannot hold', async () => {
    const values = [
      new Date('2024-10-21'),
      new Date(2024, 9, 21, 18),
      true,
      12n,
      2n ** 70n,
      Infinity,
      123456789012,
    ];
    expect(await written(values)).to.eql([
      [45586, 'yyyy-mm-dd'],
      [45586.75, 'yyyy-mm-dd hh:mm:ss'],
      [true, undefined],
      [12, undefined],
      ['1180591620717411303424', undefined],
      ['Infinity', undefined],
      [123456789012, '0'],
    ]);
  });

  it('finds prices and dates in rows, and dates among the headers', async () => {
    const plans = await write(fromCsv('plan,a,b\nprice,$5,$10\nhelp,mail,phone\nsize,small,large'));
    expect(plans.column('C')).to.eql(['b', 10, 'phone', 'large']);
    const days = await write(fromCsv('day,2023\n2024-10-21,1\n2024-10-22,2'));
    expect([days.cells.A2.value, days.cells.B1.value]).to.eql([45586, '2023']);
  });

  it('gives back control characters, and text that looks like their escape', async () => {
    const source = columnOf(['a\u0001b', '_x0041_', 'c']);
    expect(toArray(fromTable(await loadTable(await toXlsx(source)))).slice(1)).to.eql(
      toArray(source).slice(1),
    );
  });

  it('writes a large sheet whole', async () => {
    const source = { rows: range(3000), columns: range(30), cell: (row, column) => row * column };
    const table = await loadTable(await toXlsx(source), { headerRows: 1 });
    expect(table.column('29').at(-1)).to.equal(2999 * 29);
  });

  it('names what a workbook cannot hold', async () => {
    const wide = { rows: [1], columns: range(20_000), cell: () => 1 };
    expect(await failureOf(toXlsx(wide))).to.contain('20,001 columns');
    expect(await failureOf(toXlsx(columnOf(['a'.repeat(40_000)])))).to.contain('the cell B2');
    expect(await failureOf(toXlsx(columnOf([Promise.resolve(1)])))).to.contain('is a promise');
  });
});
