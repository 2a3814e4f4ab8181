import { expect } from '@open-wc/testing';
import { fromArray } from '../../../src/index.ts';
import { all, coordinates, mount, parts, settled, textOf } from '../../helpers.js';
import { sales } from './helpers.js';

/** Each printed row, with the spans of its cells. */
function printed(element) {
  dispatchEvent(new Event('beforeprint'));
  const describe = (cell) =>
    textOf(cell) + (cell.rowSpan * cell.colSpan > 1 ? `(${cell.rowSpan}x${cell.colSpan})` : '');
  return all(element, 'tbody tr').map((row) => [...row.children].map(describe).join(' '));
}

describe('layouts on paper', () => {
  afterEach(() => dispatchEvent(new Event('afterprint')));

  it('print headings, and leave out the rows of a collapsed section', async () => {
    const element = await mount(sales(1), { sections: true });
    parts(element, 'row-group')
      .find((one) => textOf(one) === 'South')
      .click();
    await settled(element);
    expect(printed(element)).to.eql([
      'North(1x3)',
      'N1(1x3)',
      's0 1 1',
      'N2(1x3)',
      's0 1 1',
      'South(1x3)',
    ]);
  });

  it('print totals in their headings', async () => {
    const element = await mount(sales(1, { totals: true }), { sections: true });
    expect(printed(element).slice(0, 3)).to.eql(['North 2 2 4', 'N1 1 1 2', 's0 1 1 2']);
  });

  it('print merged cells with their spans, through the format', async () => {
    const values = [
      [0.5, 0.5, 1],
      [0.5, 0.5, 2],
    ];
    const element = await mount(fromArray(values), { attributes: 'merged format="percent"' });
    expect(printed(element)).to.eql(['0 50%(2x2) 100%', '1 200%']);
  });

  it('print pinned rows once, in their places', async () => {
    const element = await mount(coordinates(3000, 1), {
      attributes: 'pinned-rows="1 1" page-scroll',
    });
    const rows = printed(element);
    expect([rows.length, rows[1], rows.at(-1)]).to.eql([3000, '1 1:0', '2999 2999:0']);
  });
});
