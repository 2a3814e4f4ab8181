import { expect } from '@open-wc/testing';
import { filtered, sorted, transposed } from '../../src/index.ts';
import { mount, settled, texts } from '../helpers.js';

const TOTAL = { label: 'Total', total: true, value: 1 };

for (const axis of ['rows', 'columns']) {
  describe(`sorting ${axis}`, () => {
    async function shown(values, descending) {
      const rows = [TOTAL, ...values.map((value, index) => ({ label: index, value }))];
      const source = { rows, columns: ['key'], cell: (row) => row.value };
      const input = axis === 'rows' ? source : transposed(source);
      const element = await mount(sorted(input, { [axis]: { by: 'key', descending } }));
      return texts(element, axis === 'rows' ? 'row-header' : 'column-header').join(' ');
    }

    it('orders numbers by size, with empty values and then totals last', async () => {
      const values = [null, 10, -2, 0, 2, -10];
      expect(await shown(values, false)).to.equal('5 2 3 4 1 0 Total');
      expect(await shown(values, true)).to.equal('1 4 3 2 5 0 Total');
    });

    it('orders text naturally, and keeps equal values in their order', async () => {
      const values = ['item10', '', 'item2', 'item10'];
      expect(await shown(values, false)).to.equal('2 0 3 1 Total');
      expect(await shown(values, true)).to.equal('0 3 2 1 Total');
    });
  });
}

describe('views of a source that cannot notify', () => {
  it('show changed data on refresh()', async () => {
    const source = { rows: [3, 1, -1], columns: ['a'], cell: (row) => row };
    const element = await mount(sorted(filtered(source, { rows: (row) => row > 0 }), { rows: {} }));
    source.rows.push(2);
    element.refresh();
    await settled(element);
    expect(texts(element, 'row-header')).to.eql(['1', '2', '3']);
  });
});
