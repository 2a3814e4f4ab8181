import { expect } from '@open-wc/testing';
import { fromTable, loadTable, pivot } from '../../src/model.ts';

const listOf = (length, itemAt) => Array.from({ length }, (_, index) => itemAt(index));

describe('a field with many different values', () => {
  for (const count of [255, 256, 257, 65_535, 65_536, 65_537]) {
    const names = listOf(count + 10, (index) => `k${index % count}x`);

    it(`keeps each of ${count} texts apart, in CSV and in JSON`, async () => {
      const csv = `name,n\n${names.map((name) => `${name},1`).join('\n')}`;
      const json = JSON.stringify(names.map((name) => ({ name })));
      for (const file of [csv, json]) {
        expect((await loadTable(file)).column('name').join()).to.equal(names.join());
      }
    });
  }

  it('keeps every edit, however many there are', async () => {
    const source = fromTable(await loadTable('name,state\nfirst,on\nsecond,off'));
    const [[first, second], [column]] = [source.rows, source.columns];
    for (let edit = 0; edit < 300; edit++) {
      source.setCell(first, column, `edit ${edit}`, 0, 0);
      expect(source.cell(first, column, 0, 0)).to.equal(`edit ${edit}`);
    }
    expect(source.cell(second, column, 1, 0)).to.equal('off');
  });

  it('gives a pivot its lines on both sides of 256 paths', () => {
    for (let count = 253; count < 259; count++) {
      const records = listOf(count, (id) => ({ id, all: 'all' }));
      const { rows, columns, cell } = pivot(records, { rows: 'all', columns: 'id', value: 'id' });
      expect(columns.map((column) => cell(rows[0], column))).to.eql(listOf(count, Number));
    }
  });

  it('has the median that sorting gives', () => {
    for (const count of [100_000, 100_001]) {
      const values = listOf(count, (index) => (index * 7919) % 50_021);
      const records = values.map((value, index) => ({ value, group: index % 3 }));
      const options = { columns: 'group', value: 'value', aggregate: 'median', totals: true };
      const { rows, columns, cell } = pivot(records, options);
      const sorted = Float64Array.from(values).sort();
      const middle = (sorted[(count - 1) >> 1] + sorted[count >> 1]) / 2;
      expect(cell(rows.at(-1), columns.at(-1))).to.equal(middle);
    }
  });
});
