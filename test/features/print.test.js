import { expect } from '@open-wc/testing';
import { all, coordinates, mount, settled, textOf } from '../helpers.js';

const fire = (type) => dispatchEvent(new Event(type));

function printed(element) {
  fire('beforeprint');
  return all(element, 'table tr').map((row) => [...row.children].map(textOf));
}

describe('printing', () => {
  afterEach(() => fire('afterprint'));

  it('gives every page of a pager, filtered and sorted, through the templates', async () => {
    const element = await mount(coordinates(6, 1), {
      attributes: 'page-size="2" page="1"',
      markup: '<template slot="cell">([[ value ]])</template>',
      filter: { rows: (row) => row % 2 },
      sort: { rows: [{ descending: true }] },
    });
    expect(printed(element).slice(1)).to.eql([
      ['5', '(5:0)'],
      ['3', '(3:0)'],
      ['1', '(1:0)'],
    ]);
  });

  it('says what it left out', async () => {
    const element = await mount(coordinates(1e9, 1e9), {
      messages: { printCut: (...numbers) => numbers.join('|').replace(/[^\d|]/g, '') },
    });
    const rows = printed(element);
    expect([rows.length - 1, rows[0].length - 1]).to.eql([1666, 30]);
    expect(textOf(all(element, '.dm-print > div')[0])).to.equal(`1666|${1e9}|30|${1e9}`);
  });

  it("counts what it left out in the page's language", async () => {
    const element = await mount(coordinates(1, 2000), { attributes: 'lang="de"' });
    printed(element);
    expect(textOf(all(element, '.dm-print > div')[0])).to.include('of 2.000 columns');
  });

  it('stands turned headers upright', async () => {
    const source = { rows: ['a'], columns: ['A long name'], cell: () => 1 };
    const element = await mount(source, { attributes: 'header-angle="45"' });
    expect(printed(element)[0][1]).to.equal('A long name');
    const { width, height } = all(element, 'thead td > div')[0].getBoundingClientRect();
    expect(height).to.be.above(2 * width);
  });

  it('spans column groups in the head, and names a group on each of its rows', async () => {
    const groups = (index) => [index < 2 ? 'low' : 'high'];
    const element = await mount(coordinates(2, 3, { rowGroups: groups, columnGroups: groups }));
    expect(printed(element).at(-1)).to.eql(['low', '1', '1:0', '1:1', '1:2']);
    const band = [...all(element, 'thead tr')[0].cells].map((cell) => [textOf(cell), cell.colSpan]);
    expect(band).to.eql([
      ['', 2],
      ['low', 2],
      ['high', 1],
    ]);
  });

  it('has the promised values that are on the screen', async () => {
    const element = await mount(coordinates(1, 9, { cell: async (row, column) => `v${column}` }));
    await settled(element);
    expect(printed(element)[1].at(-1)).to.equal('v8');
  });

  it('gives a node that a renderer keeps back to the grid', async () => {
    const node = Object.assign(document.createElement('b'), { textContent: 'kept' });
    const cell = ({ value }) => (value === '0:0' ? node : value);
    const element = await mount(coordinates(1, 9), { renderers: { cell } });
    expect(printed(element)[1][1]).to.equal('kept');
    fire('afterprint');
    expect(element.cellElement(0, 0).contains(node)).to.equal(true);
  });

  it('leaves nothing behind, and lets go of a removed element', async () => {
    const element = await mount(coordinates(3, 9));
    expect(printed(element)).to.have.length(4);
    fire('afterprint');
    expect(all(element, 'table')).to.have.length(0);
    element.remove();
    expect(printed(element)).to.have.length(0);
  });
});
