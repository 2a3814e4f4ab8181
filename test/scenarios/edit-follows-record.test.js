import { expect } from '@open-wc/testing';
import { enter, mountEditable, plain, slowStore, until } from '../features/editing/helpers.js';
import { settled, texts } from '../helpers.js';

const records = () => [1, 2, 3].map((id) => ({ id, n: id * 10 }));
const DESCENDING = { rows: [{ by: 'n', descending: true }] };
const numbers = (rows) => rows.map(({ n }) => n);

describe('an edit', () => {
  it('is undone in its own record after a sort, a filter and a new source', async () => {
    const { element, changes } = await mountEditable(plain(records(), ['n']));
    await enter(element, 0, 0, '15');
    const rows = structuredClone(element.source.rows).reverse();
    element.source = plain(rows, ['n']);
    element.sort = DESCENDING;
    element.filter = { rows: ({ id }) => id !== 1 };
    element.undo();
    await until(() => changes[1]);
    expect(numbers(rows)).to.eql([30, 20, 10]);
    expect(changes[1].item).to.include({ row: rows[2], rowIndex: 2, gridRow: -1 });
  });

  it('stays with its record when the rows are sorted during a slow write', async () => {
    const { calls, setCell } = slowStore();
    const { element, changes } = await mountEditable(plain(records(), ['n'], { setCell }));
    await enter(element, 0, 0, '15');
    element.sort = DESCENDING;
    await settled(element);
    expect([texts(element, 'cell'), texts(element, 'pending')]).to.eql([
      ['30', '20', '15'],
      ['15'],
    ]);
    calls[0].resolve();
    await until(() => changes[0]);
    await settled(element);
    expect([numbers(element.source.rows), texts(element, 'pending')]).to.eql([[15, 20, 30], []]);
  });
});
