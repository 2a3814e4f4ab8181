import { expect } from '@open-wc/testing';
import { coordinates, settled, textOf } from '../helpers.js';
import { inBothModes } from './helpers.js';

inBothModes('notifyCell', (show) => {
  it('reads a drawn cell once a task, and any other not at all', async () => {
    const reads = [];
    let value = 'old';
    const cell = (row, column) => (reads.push([row, column]), value);
    const element = await show(coordinates(1e6, 1e6, { cell }));
    reads.length = 0;
    value = 'new';
    for (let time = 0; time < 100; time++) {
      element.source.notifyCell(2, 1);
      element.source.notifyCell(5000 + time, 1);
    }
    await element.updateComplete;
    expect(textOf(element.cellElement(2, 1))).to.equal('new');
    await settled(element);
    expect(reads).to.eql([[2, 1]]);
  });
});
