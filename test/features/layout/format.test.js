import { expect } from '@open-wc/testing';
import { fromArray } from '../../../src/index.ts';
import { all, mount, settled, texts } from '../../helpers.js';

const mountRow = (values, format, more) =>
  mount(fromArray([values]), { attributes: `lang="en-US" format="${format}"`, ...more });

describe('format', () => {
  it('converts the cells, and passes by what the converter cannot read', async () => {
    const element = await mountRow([1250.4, 'on request', null, true], "currency('USD', 0)");
    expect(texts(element, 'cell')).to.eql(['$1,250', 'on request', '', 'true']);
    expect(texts(element, 'column-header')).to.eql(['0', '1', '2', '3']);
  });

  it('shows a check or a dash, each with a text alternative', async () => {
    const element = await mountRow([true, false, 'Yes', '5 GB', 0], 'check');
    expect(texts(element, 'cell')).to.eql(['✓', '–', '✓', '5 GB', '0']);
    expect(all(element, '[role=img]').map((sign) => sign.ariaLabel)).to.eql(['Yes', 'No', 'Yes']);
  });

  it("takes the page's own converters, even those that fail on a text", async () => {
    const converters = { half: (value) => value / 2, fixed: (value) => value.toFixed(1) };
    expect(texts(await mountRow([3, 'n/a'], 'half', { converters }), 'cell')).to.eql([
      '1.5',
      'n/a',
    ]);
    expect(texts(await mountRow([3, 'n/a'], 'fixed', { converters }), 'cell')).to.eql([
      '3.0',
      'n/a',
    ]);
  });

  it('leaves a cell to its template, and follows a change', async () => {
    const markup = '<template slot="cell" dm-when="column">([[ value ]])</template>';
    const element = await mountRow([0.5, 0.5], 'percent', { markup });
    expect(texts(element, 'cell')).to.eql(['50%', '(0.5)']);
    element.format = undefined;
    await settled(element);
    expect(texts(element, 'cell')).to.eql(['0.5', '(0.5)']);
  });
});
