import { expect } from '@open-wc/testing';
import { reactive } from 'vue/dist/vue.runtime.esm-browser.prod.js';
import { fromRecords, MatrixBase } from '../../src/index.ts';
import { enter, mountEditable } from '../features/editing/helpers.js';
import { letters, mount, settled, texts } from '../helpers.js';

const records = () => [
  { name: 'a', size: 1 },
  { name: 'b', size: 2 },
];
const sort = { rows: [{ by: 'size', descending: true }] };
const sizesOf = (data) => fromRecords(data, { header: 'name', recordsAs: 'rows' });

describe('data that belongs to someone else', () => {
  it("may be Vue's reactive records, and is sorted and edited", async () => {
    const data = reactive(records());
    const { element, errors } = await mountEditable(sizesOf(data), { sort });
    expect(texts(element, 'cell')).to.eql(['2', '1']);
    await enter(element, 0, 0, '7');
    expect([data[1].size, ...errors]).to.eql([7]);
  });

  it('may be a whole source in reactive(), and stays live', async () => {
    const source = reactive(letters(['a'], [1]));
    const element = await mount(source);
    source.rows.push('b');
    await settled(element);
    expect(texts(element, 'cell')).to.eql(['a1', 'b1']);
  });

  it('may be frozen, and is still sorted', async () => {
    const data = Object.freeze(records().map(Object.freeze));
    const element = await mount(Object.freeze(sizesOf(data)), { sort });
    expect(texts(element, 'cell')).to.eql(['2', '1']);
  });

  it('may be in the private fields of a class', async () => {
    class Sizes extends MatrixBase {
      #sizes = { a: 1, b: 2 };
      rows = ['a', 'b'];
      columns = ['size'];
      rowKey = (row) => row;
      cell(row) {
        return this.#sizes[row];
      }
      isReadOnly(row) {
        return !(row in this.#sizes);
      }
      setCell(row, column, value) {
        this.#sizes[row] = value;
        this.notify();
      }
    }
    const { element } = await mountEditable(new Sizes(), { sort });
    await enter(element, 1, 0, '7');
    await settled(element);
    expect(texts(element, 'cell')).to.eql(['7', '2']);
  });
});
