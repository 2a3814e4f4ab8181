import { expect } from '@open-wc/testing';
import fc from 'fast-check';
import { all, coordinates, letters, mount, part, parts, scrollTo, table } from '../helpers.js';
import { check } from '../random/property.js';

const box = (node) => node.getBoundingClientRect();
const trackCounts = (element) => {
  const style = getComputedStyle(part(element, 'grid'));
  return [style.gridTemplateRows, style.gridTemplateColumns].map((list) => list.split(' ').length);
};

describe('the grid', () => {
  it('has a track for each line, and one for the headers', async () => {
    const source = letters();
    const element = await mount(source);
    expect(trackCounts(element)).to.eql([3, 4]);
    source.rows.push('c', 'd');
    source.columns.pop();
    await element.updateComplete;
    expect(trackCounts(element)).to.eql([5, 3]);
  });

  it('fits header tracks to their content and shares the rest among cells', async () => {
    const element = await mount(letters(), { attributes: 'style="width: 600px"' });
    const header = box(part(element, 'row-header')).width;
    expect(header).to.be.below(60);
    for (const cell of parts(element, 'cell')) {
      expect(box(cell).width).to.be.closeTo((600 - header) / 3, 0.5);
    }
  });

  it('takes fixed sizes', async () => {
    const attributes = 'row-height="20" column-width="70px" header-height="45" header-width="90"';
    const element = await mount(letters(), { attributes });
    const sizes = ['cell', 'corner'].map((name) => box(part(element, name)));
    expect(sizes.map(({ width, height }) => [width, height])).to.eql([
      [70, 20],
      [90, 45],
    ]);
  });

  it('keeps both header bands in view', async () => {
    const attributes = 'style="width: 300px; height: 200px"';
    const element = await mount(coordinates(40, 40), { attributes });
    await scrollTo(element, 1e5, 1e5);
    const { left, top } = box(element);
    expect(box(parts(element, 'row-header').at(-1)).left).to.be.closeTo(left, 0.5);
    expect(box(parts(element, 'column-header').at(-1)).top).to.be.closeTo(top, 0.5);
    expect(box(parts(element, 'cell').at(-1)).right).to.be.at.most(left + 301);
  });

  it('takes the height it is given, even above its own cap', async () => {
    const element = await mount(coordinates(100, 2), { attributes: 'style="height: 1500px"' });
    expect(box(part(element, 'viewport')).height).to.equal(1500);
  });

  it('has ARIA roles, counts and indexes that include the headers', async () => {
    const element = await mount(letters(['a'], [1, 2]), { attributes: 'label="Letters"' });
    const { ariaLabel, ariaRowCount, ariaColCount } = all(element, '[role=grid]')[0];
    expect([ariaLabel, ariaRowCount, ariaColCount]).to.eql(['Letters', '2', '3']);
    const described = all(element, '[role=row]').map((row) =>
      [...row.children].map((item) => `${item.role} ${row.ariaRowIndex},${item.ariaColIndex}`),
    );
    expect(described).to.eql([
      ['columnheader 1,1', 'columnheader 1,2', 'columnheader 1,3'],
      ['rowheader 2,1', 'gridcell 2,2', 'gridcell 2,3'],
    ]);
    await expect(element).to.be.accessible();
  });

  it('aligns numbers, and the headers above them, to the end', async () => {
    const element = await mount({ rows: [0], columns: ['text', 5], cell: (_, column) => column });
    for (const name of ['cell', 'column-header']) {
      const aligns = parts(element, name).map((item) => getComputedStyle(item).textAlign);
      expect(aligns).to.eql(['start', 'end']);
    }
  });

  it('keeps the nodes of keyed lines through any insertion, removal or move', async () => {
    const axis = (values) => fc.shuffledSubarray(values, { minLength: 1 });
    const source = letters();
    const element = await mount(source);
    const nodes = () => new Map(parts(element, 'cell').map((cell) => [cell.textContent, cell]));
    const property = fc.asyncProperty(
      axis([...'abcde']),
      axis([1, 2, 3, 4]),
      async (rows, columns) => {
        const before = nodes();
        Object.assign(source, { rows, columns });
        await element.updateComplete;
        expect(table(element)).to.eql([
          ['', ...columns.map(String)],
          ...rows.map((row) => [row, ...columns.map((column) => row + column)]),
        ]);
        for (const [text, node] of nodes())
          expect(node === (before.get(text) ?? node)).to.equal(true);
      },
    );
    await check(property, 60);
  }).timeout(0);

  it('follows rowKey when the header objects are replaced', async () => {
    const sourceOf = (ids) => ({
      rows: ids.map((id) => ({ id })),
      columns: [0],
      cell: ({ id }) => id,
      rowKey: ({ id }) => id,
    });
    const element = await mount(sourceOf([1, 2]));
    const [first] = parts(element, 'cell');
    element.source = sourceOf([2, 3, 1]);
    await element.updateComplete;
    expect(parts(element, 'cell').indexOf(first)).to.equal(2);
  });

  it('marks the items of a total', async () => {
    const element = await mount(letters(['a', { label: 'Sum', total: true }], [1]));
    expect(parts(element, 'total').map((item) => item.role)).to.eql(['rowheader', 'gridcell']);
  });

  it('keeps equal headers apart', async () => {
    const element = await mount({
      rows: ['x', 'x'],
      columns: ['', ''],
      cell: (_, __, r, c) => r * 2 + c,
    });
    element.refresh();
    await element.updateComplete;
    expect(parts(element, 'cell').map((cell) => cell.textContent)).to.eql(['0', '1', '2', '3']);
  });

  it('keeps the focus in a line that moves', async () => {
    const source = letters(['a', 'b', 'c']);
    const element = await mount(source, { markup: '<template slot="cell"><input></template>' });
    const [input] = all(element, 'input');
    input.focus();
    source.rows.reverse();
    source.columns.reverse();
    await element.updateComplete;
    expect(element.shadowRoot.activeElement === input).to.equal(true);
    expect(all(element, 'input').indexOf(input)).to.equal(8);
  });
});
