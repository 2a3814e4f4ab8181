import { expect } from '@open-wc/testing';
import '../../demo/data/penguins.js';
import { parseCsv, pivot, toCsv } from '../../src/index.ts';
import { mount, settled, table, texts } from '../helpers.js';

const records = (...pairs) => pairs.map(([k, v]) => ({ k, v }));
const shown = async (source) => table(await mount(source));

describe('a pivot on the page', () => {
  const penguins = parseCsv(globalThis.penguinsCsv);
  const byIsland = { rows: ['Species'], columns: ['Island'], totals: true };

  it('counts the penguins', async () => {
    expect(await shown(pivot(penguins, byIsland))).to.eql([
      ['Species', 'Biscoe', 'Dream', 'Torgersen', 'Total'],
      ['Adelie', '44', '56', '52', '152'],
      ['Chinstrap', '', '68', '', '68'],
      ['Gentoo', '124', '', '', '124'],
      ['Total', '168', '124', '52', '344'],
    ]);
  });

  it('weighs the penguins', async () => {
    const element = await mount(pivot(penguins, { ...byIsland, value: 'Body Mass (g)' }));
    expect(texts(element, 'cell').at(-1)).to.equal('1,437,000');
  });

  it('leaves an absent group and a group of nulls empty, and shows a true zero', async () => {
    const data = [
      { r: 'a', c: 'y', v: null },
      { r: 'a', c: 'z', v: 0 },
      { r: 'b', c: 'x', v: 1 },
    ];
    const [, row] = await shown(pivot(data, { rows: ['r'], columns: ['c'], value: 'v' }));
    expect(row).to.eql(['a', '', '', '0']);
  });

  it('takes totals from the records, not from the cells', async () => {
    const data = records(['a', 1], ['a', 1], ['a', 1], ['b', 9]);
    const source = pivot(data, { rows: ['k'], value: 'v', aggregate: 'mean', totals: true });
    expect(texts(await mount(source), 'cell')).to.eql(['1', '9', '3']);
  });

  for (const [axis, kind] of [
    ['rows', 'row-header'],
    ['columns', 'column-header'],
  ]) {
    it(`orders ${axis} naturally, with the missing value and the total last`, async () => {
      const data = [null, 'item10', 10, -2, 'item2', 0, 2, -10].map((k) => ({ k }));
      const element = await mount(pivot(data, { [axis]: ['k'], totals: true }));
      await settled(element);
      expect(texts(element, kind).join(' ')).to.equal('-10 -2 0 2 10 item2 item10 (blank) Total');
    });

    it(`takes __proto__, constructor and "" as ordinary ${axis}`, async () => {
      const data = records(['__proto__', 1], ['constructor', 2], ['', 3], ['__proto__', 4]);
      const element = await mount(pivot(data, { [axis]: ['k'], value: 'v' }));
      expect(texts(element, kind)).to.eql(['__proto__', 'constructor', '']);
      expect(texts(element, 'cell')).to.eql(['5', '2', '3']);
    });
  }

  it('exports the values on screen, totals included', async () => {
    const source = pivot(penguins, byIsland);
    const lines = toCsv(source).trim().split(/\r?\n/);
    expect(lines).to.eql((await shown(source)).map((row) => row.join(',')));
  });
});
