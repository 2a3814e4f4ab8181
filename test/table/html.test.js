import { expect } from '@open-wc/testing';
import { loadTable } from '../../src/model.ts';
import { read, refusalOf, warningsOf } from './helpers.js';

describe('an HTML cell', () => {
  const cells = {
    '<p>1</p><p>2</p>': '1 2',
    '1<br>234': '1, 234',
    '10<sup>2</sup>': '10²',
    '3 × 10<sup>−4</sup>': '3 × 10⁻⁴',
    '$19<sup>99</sup>': '$19⁹⁹',
    'km<sup>2</sup>': 'km²',
    '21<sup>st</sup>': '21st',
    '120<sup>1</sup>': 120,
    '5<sup><a href="#n">2</a></sup>': 5,
    '7.5<sup>a</sup>': 7.5,
    'France<sup>3</sup> <a href="#n">[4]</a>': 'France',
    '<span hidden>9</span><b>1</b>2<script>3</script><!-- <td>4 -->': 12,
    '<del>20</del><ins>15</ins>': 15,
    '<s>20</s>': 20,
    '<img alt="Flag of Chad"> Chad': 'Chad',
    '<svg aria-label="Yes"><path d="M0 0"/></svg>': 'Yes',
    '<input type=checkbox checked>': true,
    '&minus;1&nbsp;200': -1200,
    'R&amp;D &eacute;&#x1F600; a < b': 'R&D é😀 a < b',
    '<table><tr><td>1<td>2</table>': '1 2',
  };
  for (const [html, value] of Object.entries(cells)) {
    it(`reads ${html}`, async () => {
      const table = await loadTable(`<table><tr><th>k<th>v<tr><td>x<td>${html}</table>`);
      expect(table.column('v')).to.eql([value]);
    });
  }
});

describe('an HTML table', () => {
  it('counts an empty row under a cell that spans it', async () => {
    const html = '<table><tr><th>k<th>v<tr><td rowspan=2>x<td>1<tr></tr><tr><td>y<td>2</table>';
    expect(await read(html)).to.equal('k|v / x|1 / y|2');
  });

  it('leaves out a title and a note, and ends with its footer', async () => {
    const html = `<table><tr><th colspan=2>Title<tr><th>k<th>v<tfoot><tr><td>All<td>1
      <tr><td colspan=2>A note<tbody><tr><td>x<td>1</table>`;
    expect(await read(html)).to.equal('k|v / x|1 / All|1');
    expect(await warningsOf(html)).to.match(/"Title".*"A note"/);
  });

  it('is the largest in a page, which names its own encoding and language', async () => {
    const html = `<!doctype html><html lang=de><meta charset=windows-1251><table><tr><td>menu</table>
      <table><tr><th>k<th>v<tr><td>\xdf<td>1.200</table>`;
    const bytes = Uint8Array.from(html, (character) => character.charCodeAt(0));
    expect(await read(bytes)).to.equal('k|v / Я|1200');
  });

  it('may have its headings down the side alone', async () => {
    expect(await read('<table><tr><th>A<td>7<td>2<tr><th>B<td>3<td>4</table>')).to.equal(
      '|0|1 / A|7|2 / B|3|4',
    );
  });

  it('is missed in a page that has none', async () => {
    expect(await refusalOf('<!doctype html><title>Sign in</title>')).to.include('no table');
    expect(await refusalOf('<feed><a>1</a><a>2</a></feed>')).to.include('no table');
  });
});
