import { expect } from '@open-wc/testing';
import { createMatrix, range } from '../../src/index.ts';
import { editorOf, focus, focused, press, type, until } from '../features/editing/helpers.js';
import { catchErrors, scrollTo, settled } from '../helpers.js';
import { inBothModes } from './helpers.js';

inBothModes('a draft', (mount) => {
  let element, writes;

  beforeEach(async () => {
    writes = [];
    const source = createMatrix({
      rows: [...range(500)],
      columns: range(100),
      cell: (row, column) => `${row}:${column}`,
      setCell: (row, column, value) => void writes.push([row, column, value]),
    });
    element = await mount(source, { attributes: 'editable' });
    await focus(element, 2, 1);
    await type('ac');
    await press('ArrowLeft');
  });

  async function expectToGoOn() {
    expect(focused(element) === editorOf(element)).to.equal(true);
    await press('b', 'Enter');
    expect(writes).to.eql([[2, 1, 'abc']]);
  }

  it('keeps its text, caret and cell when scrolled away and back', async () => {
    await scrollTo(element, 3000, 8000);
    await scrollTo(element, 0, 0);
    await expectToGoOn();
  });

  it('keeps them while rows are inserted and sorted', async () => {
    element.source.rows.unshift(-1, -2);
    await settled(element);
    element.source.rows.reverse();
    await settled(element);
    await expectToGoOn();
  });

  it('is saved to its own cell when that is filtered out', async () => {
    element.filter = { rows: (row) => row !== 2 };
    await until(() => writes.length);
    expect([writes, editorOf(element)]).to.eql([[[2, 1, 'ac']], null]);
  });

  it('is reported, and written nowhere, when its row is deleted', async () => {
    catchErrors(element);
    let lost;
    element.addEventListener('matrix-error', ({ detail }) => (lost = detail.item));
    element.source.rows.splice(2, 1);
    await until(() => lost);
    expect([writes, lost.row, lost.value]).to.eql([[], 2, 'ac']);
  });
});
