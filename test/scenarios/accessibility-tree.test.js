import { expect } from '@open-wc/testing';
import { a11ySnapshot } from '@web/test-runner-commands';
import { focusCell } from '../features/keyboard/helpers.js';
import { all, coordinates, part, textOf } from '../helpers.js';
import { goTo, inBothModes } from './helpers.js';

const flatten = (node) => [node, ...(node.children ?? []).flatMap(flatten)];
const ascending = (numbers) => numbers.toSorted((a, b) => a - b);

inBothModes('what a screen reader gets at column 50', (mountSized) => {
  async function scrolled() {
    const element = await mountSized(coordinates(1000, 200), { label: 'Places' });
    await focusCell(element, 2, 2);
    await goTo(element, 300, 50);
    return element;
  }

  it('has rows in order, each led by its header, and counts the headers', async () => {
    const element = await scrolled();
    expect(part(element, 'grid')).to.include({ ariaRowCount: '1001', ariaColCount: '201' });
    const [top, ...rows] = all(element, '[role=row]');
    expect(top.ariaRowIndex).to.equal('1');
    const indexes = rows.map((row) => Number(row.ariaRowIndex));
    expect(indexes).to.eql(ascending(indexes)).and.include(302);
    for (const row of rows) {
      const [header, ...cells] = row.children;
      expect(header).to.include({ role: 'rowheader', ariaColIndex: '1' });
      const columns = cells.map((cell) => Number(cell.ariaColIndex));
      expect(columns).to.eql(ascending(columns)).and.include(52);
      expect(cells.map(textOf)).to.eql(columns.map((at) => `${row.ariaRowIndex - 2}:${at - 2}`));
    }
    await expect(element).to.be.accessible();
  });

  it('reads in that order in the tree that the browser makes', async function () {
    // Only Chromium lets a test read its tree.
    if (!globalThis.chrome) this.skip();
    const element = await scrolled();
    const names = flatten(await a11ySnapshot()).map(({ name }) => name);
    const cells = [...new Set(names.filter((name) => /^\d+:\d+$/.test(name)))];
    expect(cells).to.eql(all(element, '[role=gridcell]').map(textOf)).and.include('300:50');
  });
});
