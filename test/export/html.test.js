import { expect } from '@open-wc/testing';
import { pivot, toArray, toHtml, transposed } from '../../src/index.ts';
import { mount, settled } from '../helpers.js';
import { REPORT, SALES } from './workbook.js';

async function asChild(markup, attributes) {
  const element = await mount(undefined, { markup, attributes });
  await settled(element);
  return element;
}

const totalsOf = (lines) => [...lines].map((header) => !!header.total);

describe('toHtml', () => {
  for (const [name, view] of [
    ['rows', (source) => source],
    ['columns', transposed],
  ]) {
    it(`gives the element the same groups, totals and values, with groups in the ${name}`, async () => {
      const source = view(pivot(SALES, REPORT));
      const element = await asChild(toHtml(source));
      expect(toArray(element.view)).to.eql(toArray(source));
      expect(totalsOf(element.view.rows)).to.eql(totalsOf(source.rows));
      expect(totalsOf(element.view.columns)).to.eql(totalsOf(source.columns));
    });
  }

  it('escapes every text', async () => {
    const text = `</table><img src="x" onerror='alert(1)'>&amp; $& [[ value ]]`;
    const source = {
      rows: [text],
      columns: [text],
      corner: text,
      rowGroups: () => [text],
      cell: () => text,
    };
    const element = await asChild(toHtml(source, { caption: text }));
    expect(element.querySelector('img')).to.equal(null);
    const texts = [...element.querySelectorAll('caption, th, td')].map((node) => node.textContent);
    expect(texts).to.eql(Array(6).fill(text));
    expect(toArray(element.view)).to.eql(toArray(source));
  });

  it('keeps its numbers in a page of another language', async () => {
    const source = { rows: ['a'], columns: ['b'], cell: () => 1.234 };
    expect(toHtml(source, { locale: 'de' })).to.contain('<td>1,234</td>');
    for (const [locale, lang] of [
      ['en', 'de'],
      ['de', 'en'],
    ]) {
      const element = await asChild(toHtml(source, { locale }), `lang="${lang}"`);
      expect(toArray(element.view)[1][1]).to.equal(1.234);
    }
  });
});
