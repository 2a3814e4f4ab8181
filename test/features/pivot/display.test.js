import { expect, waitUntil } from '@open-wc/testing';
import { pivot, transposed } from '../../../src/model.ts';
import { all, catchErrors, mount, parts, settled, textOf, texts } from '../../helpers.js';
import { SALES, SALES_CSV } from '../../pivot/sales.js';

async function mountFile(attributes, text = SALES_CSV) {
  const element = await mount(undefined, {
    attributes,
    src: URL.createObjectURL(new Blob([text])),
  });
  await waitUntil(() => parts(element, 'cell').length || parts(element, 'error').length, '', {
    timeout: 20_000,
  });
  await settled(element);
  return element;
}

describe('the numbers of a pivot', () => {
  const values = [
    'Sales',
    { field: 'Sales', aggregate: 'mean' },
    { field: 'Sales', share: 'grand' },
    { field: 'Sales', format: { style: 'currency', currency: 'USD' } },
  ];
  const source = () => pivot(SALES, { rows: 'Region', values });

  it('are grouped, with the same decimals down a measure', async () => {
    const element = await mount(source(), { attributes: 'lang="en"' });
    expect(texts(element, 'cell').join(' ')).to.equal(
      '160 53.33 7.3% $160.00 2,040 680.00 92.7% $2,040.00',
    );
    element.lang = 'de';
    await settled(element);
    expect(texts(element, 'cell').slice(4, 6)).to.eql(['2.040', '680,00']);
  });

  it('keep their format in a view, and give way to the format attribute', async () => {
    const element = await mount(transposed(source()), { attributes: 'lang="en"' });
    expect(texts(element, 'cell').slice(0, 4)).to.eql(['160', '2,040', '53.33', '680.00']);
    element.format = 'number(1)';
    await settled(element);
    expect(texts(element, 'cell')[1]).to.equal('2,040.0');
  });

  it('are not shown as money where they are counts or shares, nor is their legend', async () => {
    const values = ['Sales', { aggregate: 'count' }, { field: 'Sales', share: 'grand' }];
    const element = await mount(pivot(SALES, { rows: 'Region', values }), {
      attributes: `lang="en" format="currency('USD', 0)" heat legend`,
    });
    expect(texts(element, 'cell').slice(0, 3)).to.eql(['$160', '3', '7.3%']);
    const ticks = all(element, '.dm-legend-tick').map(textOf);
    expect([ticks[0].startsWith('$'), ticks.at(-1).endsWith('%')]).to.eql([true, true]);
  });

  it('keep three digits where they are small', async () => {
    const element = await mount(pivot([{ v: 0.00123456 }], { value: 'v' }));
    expect(texts(element, 'cell')).to.eql(['0.00123']);
  });

  it('are found as they are shown', async () => {
    const element = await mount(source(), { attributes: 'lang="en"' });
    expect((await element.find('92.7%')).value).to.equal(2040 / 2200);
  });
});

describe('a collapsed group of a pivot', () => {
  for (const [valuesAs, attributes] of [
    ['columns', ''],
    ['rows', ''],
    ['rows', 'sections'],
  ]) {
    it(`keeps all its measures in the ${valuesAs} ${attributes}`, async () => {
      const options = {
        [valuesAs]: ['Region', 'Product'],
        values: ['Sales', {}],
        valuesAs,
        totals: true,
      };
      const element = await mount(pivot(SALES, options), { attributes });
      const groups = all(element, '[aria-expanded]');
      expect(groups.map(textOf)).to.eql(['North', 'South']);
      groups[0].click();
      await settled(element);
      expect(texts(element, 'cell').join(' ')).to.equal('160 3 2,000 2 40 1 2,040 3 2,200 6');
    });
  }
});

describe('the pivot attributes', () => {
  it('take date parts and several measures, in the language of the element', async () => {
    const element = await mountFile(
      'lang="fr" pivot-rows="month(Date)" pivot-value="max(Sales), count()"',
    );
    expect(texts(element, 'row-header')).to.eql(['janvier', 'avril', 'décembre']);
    expect(texts(element, 'cell').slice(2)).to.eql(['500', '3', '100', '1']);
  });

  it('prefer a field that really has such a name', async () => {
    const text = 'year(Date),Date,"sum(a, b)"\nfirst,2024-01-01,7';
    const element = await mountFile('pivot-rows="year(Date)" pivot-value="sum(a, b)"', text);
    expect([...texts(element, 'row-header'), ...texts(element, 'cell')]).to.eql(['first', '7']);
  });

  it('take a description as JSON or as an object', async () => {
    const element = await mountFile(
      `totals pivot='{"rows": "Region", "where": {"Product": ["Tea"]}}'`,
    );
    expect(texts(element, 'cell')).to.eql(['1', '1', '2']);
    element.pivot = { rows: 'Product' };
    await settled(element);
    expect(texts(element, 'cell')).to.eql(['1', '3', '2', '6']);
  });

  it('say what is wrong with them', async () => {
    const errors = catchErrors();
    await mountFile('pivot="{rows}"');
    await mountFile('pivot-rows="week(Date)"');
    errors.stop();
    expect(errors[0].message).to.include('"pivot" attribute is not valid JSON');
    expect(errors.at(-1).message).to.include('not "week"');
  });
});
