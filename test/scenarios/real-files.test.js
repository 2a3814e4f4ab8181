// Files in the shape of real exports, opened as a page would open them.
import { expect, waitUntil } from '@open-wc/testing';
import '../../src/index.ts';
import { catchErrors, mount, part, settled, texts } from '../helpers.js';
import { flat, urlOf } from '../table/helpers.js';

let errors;
beforeEach(() => (errors = catchErrors()));
afterEach(() => errors.stop());

/** An `.html` file becomes a child table, and any other the `src`. */
async function open(name, attributes = '') {
  const url = urlOf(name);
  const markup = name.endsWith('.html')
    ? /<table[^]*<\/table>/.exec(await (await fetch(url)).text())[0]
    : '';
  const src = markup ? '' : `src="${url}"`;
  const element = await mount(undefined, { markup, attributes: `${src} sortable ${attributes}` });
  await waitUntil(() => part(element, 'cell') || part(element, 'error'), name, { timeout: 60_000 });
  await settled(element);
  return element;
}

const notesOf = (element) => part(element, 'notes')?.textContent ?? '';
const sumBy = (rows, value) => `pivot-rows="${rows}" pivot-value="${value}"`;

describe('a real file', () => {
  const FIVE =
    'region|shop|year|kind|v / N|a|2023|x|1.5 / N|b|2024|y|-2.25 / S|a|2023|x|10 / S|b|2024|x|4 / N|a|2024|y|3';
  const PANDAS = '|2023|2024 / N|1.5|0.75 / S|10|4';
  const tables = {
    'comments-with-commas.csv': [
      'year|month|ppm / 2020|1|410.5 / 2020|2|411.25',
      '"skip-rows" attribute',
    ],
    'long-preamble.tsv': ['id|a|b / g1|1.5|2 / g2|3|4'],
    'title-over-years.csv': ['Country|2022|2023|2024 / A|1|2|3 / B|4|5|6'],
    'excel-pivot.csv': [
      'Row Labels|2023|2024|Grand Total / East|10|20|30 / West|5|40|45 / Grand Total|15|60|75',
    ],
    'ga-export.csv': [
      'Page|Views|Bounce Rate|Value / /a|1200|9.5%|$0.00 / /b|300|45.25%|$1.50 / /c|45|45.5%|$1.50 / |1545|20.1%|$0.30',
      'Day Index',
    ],
    'footer-notes.csv': ['Country|Region|2023 / A|N|1 / B|S|2', 'Data from database'],
    'pandas-multiindex.csv': [
      'region / shop||2023|2024|2024 / ||x|x|y / N|a|1|0|1 / N|b|0|0|1 / S|a|1|0|0 / S|b|0|1|0',
    ],
    'pandas-pivot-values-list.csv': ['region|v|v / |2023|2024 / N|1.5|0.75 / S|10|4'],
    'no-header-numbers.csv': ['|0|1|2 / 0|1|0.5|0.2 / 1|0.5|1|0.7 / 2|0.2|0.7|1', '"header-rows"'],
    'numpy-savetxt.txt': ['|0|1 / 0|1|0.5 / 1|0.5|1'],
    'header-one-short.csv': [
      'year|month|ppm| / 2020|1|410.5|0.1 / 2020|2|411.25|0.2',
      'last column',
    ],
    'r-write-table.txt': ['|x|y / a|1.5|2 / b|-3|4'],
    'aligned-spaces.txt': ['yyyy|mm|tmax / 2020|1|9.5 / 2020|2|10.1'],
    'markdown-table.md': ['name|v / a|1.5 / b|1.25 / c|-2'],
    'cp1251.csv': ['Город|Янв / Москва|-6.5 / Сочи|6.1', '"encoding" attribute'],
    'year-keys.json': ['country|2023|2024 / Aland|1.5|2.5 / Borduria|3|4'],
    'api-envelope.json': ['name|n / a|1 / b|2'],
    'meta-then-rows.json': ['country|value / A|1.5 / B|2'],
    'records.jsonl': [FIVE],
    'pandas-columns.json': [PANDAS],
    'pandas-split.json': [PANDAS],
    'sup-footnote.html': ['Item|Kind|Cost / a|x|120 / b|x|300'],
    'wiki-footnotes.html': [
      'Land|Area|Area / |km²|Share / Aland|1200000|85.7% / Borduria|950000|2.7% / Carpania|80000|11.6%',
    ],
    'icon-cells.html': ['Plan|Export|Sync / Free|Yes|No'],
    'section-row.html': ['Land||A|B / Europe|x|1.5|2 / Asia|y|1.25|4'],
    'table-as-src.xls': ['a|b / x|1'],
    'book.xlsx': [FIVE],
    'data.csv.gz': [FIVE],
  };
  for (const [name, [expected, note = '']] of Object.entries(tables)) {
    it(`shows its table: ${name}`, async () => {
      const element = await open(name);
      expect(flat(element.view)).to.equal(expected);
      expect(notesOf(element)).to.include(note);
      expect(errors).to.eql([]);
    });
  }

  const orders = {
    'money.csv': ['amount', 'e c d b a'],
    'stars-missing.csv': ['Dec', '2022 2020 2025 2021 2023 2024'],
    'flags-eurostat.tsv': ['2022', 'PC,CC PC,EE PC,DD PC,AA PC,BB'],
    'one-bad-cell.csv': ['v', 'e d b a c'],
    'trailing-dot.csv': ['v', 'a c b'],
    'numbers-as-text.json': ['v', 'd c a b'],
    'dates-us.csv': ['date', '10/21/2024 2/3/2024 1/15/2024 12/9/2023', 2],
    'negative-row-labels.csv': ['offset', '3 0.5 0.25 -2 -10', 2],
    'excel-pivot-text-columns.csv': ['Tea', 'East West Grand Total', 2],
  };
  for (const [name, [header, expected, clicks = 1]] of Object.entries(orders)) {
    it(`sorts by what its values mean: ${name}`, async () => {
      const element = await open(name);
      for (let click = 0; click < clicks; click++) {
        const headers = element.shadowRoot.querySelectorAll('[part~=sortable]');
        [...headers].find(({ textContent }) => textContent === header).click();
        await settled(element);
      }
      expect(texts(element, 'row-header').join(' ')).to.equal(expected);
    });
  }

  const pivots = [
    ['money.csv', sumBy('region', 'amount'), 'N S', '2,233.50 -314.75'],
    ['numbers-as-text.json', 'pivot-columns="," pivot-value="v"', 'Total', '-2.25'],
    ['month-names.csv', sumBy('month', 'v'), 'January February March April', '1 2 3 4'],
    ['month-names.csv', sumBy('day', 'v'), 'Mon Tue Wed Fri', '1 2 3 4'],
    ['dates-us.csv', sumBy('date', 'v'), '12/9/2023 1/15/2024 2/3/2024 10/21/2024', '1 2 3 4'],
    ['float-noise.csv', `${sumBy('k', 'v')} totals`, 'a b c Total', '0.3 3.3 4.0 7.6'],
    [
      'codes-as-numbers.csv',
      sumBy('version', 'v'),
      '1.1 1.2 2',
      '3 4 8',
      '"text-fields" attribute',
    ],
    [
      'codes-as-numbers.csv',
      `${sumBy('version', 'v')} text-fields="version"`,
      '1.1 1.2 1.10 2.0',
      '1 4 2 8',
    ],
    ['code-e.csv', `${sumBy('well', 'v')} text-fields="well"`, '1E1 1E2 10E1', '1 2 4'],
    [
      'category-case.csv',
      sumBy('country', 'v'),
      'NA usa USA (blank)',
      '8 2 5 16',
      '"usa" and "USA"',
    ],
    [
      'excel-pivot-text-columns.csv',
      `${sumBy('Row Labels', 'Tea')} totals`,
      'East West Total',
      '10 5 15',
      '"Grand Total" is a total',
    ],
    ['ga-export.csv', 'pivot-rows="Page"', '/a /b /c', '1 1 1'],
    ['nested-records.json', sumBy('user.city', 'amount'), 'Oslo Rome', '5 7'],
    ['sup-footnote.html', sumBy('Kind', 'Cost'), 'x', '420'],
  ];
  for (const [name, attributes, rows, cells, note = ''] of pivots) {
    it(`is pivoted: ${name} with ${attributes}`, async () => {
      const element = await open(name, attributes);
      expect(['row-header', 'cell'].map((kind) => texts(element, kind).join(' '))).to.eql([
        rows,
        cells,
      ]);
      expect(notesOf(element)).to.include(note);
    });
  }

  it('names the error that keeps it from being summed', async () => {
    const element = await open('one-bad-cell.csv', sumBy('item', 'v'));
    expect(part(element, 'status').textContent).to.include('#DIV/0!');
  });

  it('shows money as it is typed, lined up as numbers are', async () => {
    const element = await open('money.csv');
    expect(element.cellElement(4, 1).textContent).to.equal('($300.00)');
    expect([0, 1].map((at) => getComputedStyle(element.cellElement(0, at)).textAlign)).to.eql([
      'start',
      'end',
    ]);
    expect(part(element, 'notes')).to.equal(undefined);
  });
});
