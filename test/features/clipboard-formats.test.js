import { expect } from '@open-wc/testing';
import fc from 'fast-check';
import { readClipboard } from '../../src/features/clipboard/read.ts';
import { writeClipboard } from '../../src/features/clipboard/write.ts';
import { unguard } from '../../src/table/csv/guard.ts';
import { itAlways, textFrom } from '../random/property.js';
import { fromCalc, fromExcel, fromGoogleSheets } from './sheets.js';

/** Each cell's exact value, or else its text. */
function read(html, text = 'plain') {
  const { rows } = readClipboard({ getData: (type) => (type === 'text/html' ? html : text) });
  return rows.map((row) => row.map((cell) => cell.value ?? cell.text));
}

function write(rows, mark = '.') {
  const data = {};
  writeClipboard({ setData: (type, text) => (data[type.slice(5)] = text) }, rows, mark);
  return data;
}

const DAY = new Date('2024-03-05');
const NOON = new Date(2024, 2, 5, 12);

describe('plain text on the clipboard', () => {
  for (const [text, ...rows] of [
    ['"hi"\t5" pipe\n', ['"hi"', '5" pipe']],
    ['"a" and "b"\t""', ['"a" and "b"', '""']],
    ['"\t"\n', ['"', '"']],
    ['"\n"\n', ['"'], ['"']],
    ['a\t"\nb\t"', ['a', '"'], ['b', '"']],
    ['"\ta\r\n"\tb\r\n', ['"', 'a'], ['"', 'b']],
    ['"open\t1\n5"\t2\n', ['"open', '1'], ['5"', '2']],
    ['"never closed\t1\nb\t2\n', ['"never closed', '1'], ['b', '2']],
    ['x\t"a\nb"\ty\r\n', ['x', 'a\nb', 'y']],
    ['"say ""hi""\n"\t"a\tb"\r\n1\t2\r\n', ['say "hi"\n', 'a\tb'], ['1', '2']],
    [' a \t\xa0\r\r"\t', [' a ', '\xa0'], [''], ['"', '']],
    ['\n', ['']],
    [''],
  ]) {
    it(`is read from ${JSON.stringify(text)}`, () => expect(read('', text)).to.eql(rows));
  }

  it('gets no quotes around one cell, unless a sheet would split it or run it', () => {
    const texts = ['5" pipe', '"hi"', ' a; b ', 'a\n=1', '"=1"'].map(
      (text) => write([[text]]).plain,
    );
    expect(texts).to.eql(['5" pipe', '"hi"', ' a; b ', '"a\n=1"', '"""=1"""']);
  });
});

describe("Calc's HTML", () => {
  for (const [format, number, shown, value] of [
    ['1033;', '1E-020', '1E-20', 1e-20],
    ['1033;0;General', 5, '5', 5],
    ['1043;0;Standaard', 5, '5', 5],
    ['1041;0;G/標準', 5, '5', 5],
    ['1033;0;#,##0.00 [$DKK];[RED]-#,##0.00 [$DKK]', 1.234, '1.23 DKK', 1.234],
    ['1033;0;0&quot; days&quot;', 1.5, '2 days', 1.5],
    ['1033;0;0.00E+00', 1234, '1.23E+03', 1234],
    ['1033;0;BOOLEAN', 0, 'FALSE', false],
    ['1031;0;TT.MM.JJ', 45356, '05.03.24', DAY],
    ['1036;0;JJ/MM/AAAA', 45356, '05/03/2024', DAY],
    ['1033;0;MMM D', 45356, 'Mar 5', DAY],
    ['1033;0;YYYY-MM-DD HH:MM', 45356.5, '2024-03-05 12:00', NOON],
    ['1033;0;HH:MM AM/PM', 0.5, '12:00 PM', '12:00 PM'],
    ['1033;0;[HH]:MM', 1.5, '36:00', '36:00'],
    ['1033;0;YYYY', 1e99, '###', '###'],
    ['1033;', 0, '#DIV/0!', '#DIV/0!'],
    ['1033;', 123456, '###', 123456],
  ]) {
    it(`gives the value behind ${shown} in the format ${format}`, () => {
      const cell = `<td sdval="${number}" sdnum="${format}">${shown}</td>`;
      expect(read(fromCalc([cell]))).to.eql([[value]]);
    });
  }

  it('keeps spaces and line breaks, and leaves out notes', () => {
    const note = '<a class="comment-indicator"></a>\n\t\t<comment>Check this</comment>\n\t\t';
    const cells = ['<td> a  b&nbsp;</td>', '<td>x<br><br>y<br></td>', '<td><br></td>'];
    expect(read(fromCalc([...cells, `<td>${note}<b>c</b></td>`]))).to.eql([
      [' a  b\xa0', 'x\n\ny\n', '', 'c'],
    ]);
  });
});

describe("Excel's HTML", () => {
  it('gives text as the cell has it, however the markup is wrapped', () => {
    const cells = [
      '<td height=20 class=xl66>007</td>',
      '<td>a long\r\n  text<br>\r\n    below</td>',
      "<td><span\r\n style='mso-spacerun:yes'>\xa0</span>a<span style='mso-spacerun:yes'>\xa0 </span>b</td>",
      "<td>cut o<span style='display:none'>ff</span></td>",
      '<td><ruby>東京<span style="display:none"><rt>トウキョウ</rt></span></ruby></td>',
      '<td class=xl65>&nbsp;</td>',
      '<td align=right>$1,234.57 </td>',
    ];
    expect(read(fromExcel(cells))).to.eql([
      ['007', 'a long text\nbelow', ' a  b', 'cut off', '東京', '', '$1,234.57'],
    ]);
  });

  it('gives exact values where it has them', () => {
    const cells = [
      '<td x:num="1234.567">1,234.57</td>',
      '<td x:num>12</td>',
      '<td class=xl65 x:num="45356">3/5/2024</td>',
      '<td class=xl67 x:num="45356.5">3/5/24 12:00</td>',
      '<td x:bool="TRUE">WAHR</td>',
    ];
    expect(read(fromExcel(cells))).to.eql([[1234.567, '12', DAY, NOON, true]]);
  });
});

describe("Google Sheets' HTML", () => {
  const attribute = (name, json) =>
    `data-sheets-${name}="${JSON.stringify(json).replaceAll('"', '&quot;')}"`;

  it('gives exact values', () => {
    const date = attribute('numberformat', { 1: 5, 2: 'mmmm, d', 3: 1 });
    const cells = [
      `<td ${attribute('value', { 1: 3, 3: 1234.567 })}>$1,234.57</td>`,
      `<td ${attribute('value', { 1: 3, 3: 45356 })} ${date}>March, 5</td>`,
      `<td ${attribute('value', { 1: 4, 4: 1 })}>TRUE</td>`,
      `<td ${attribute('value', { 1: 2, 2: 'a\n b' })}><div>a<br/> b</div></td>`,
      '<td data-sheets-value="{broken">c</td><td> d</td><td></td>',
    ];
    expect(read(fromGoogleSheets(cells))).to.eql([[1234.567, DAY, true, 'a\n b', 'c', ' d', '']]);
  });

  it('gives a single cell, which is no table', () => {
    const html = `<style>td {}</style><span ${attribute('value', { 1: 3, 3: 0.125 })}>13%</span>`;
    expect(read(html)).to.eql([[0.125]]);
  });
});

describe('other HTML', () => {
  it('is laid out with its merged cells, and needs no end tags', () => {
    const html = `<TABLE><caption>Title</caption>
      <tr><th rowspan=9 title="a > b">a<td colspan="2"> <a href="#">b</a> &amp; c
      <tr><td><p>d</p>\n<p>e</p><td>1 < 2 &#x1F600;</TABLE>`;
    expect(read(html)).to.eql([
      ['a', 'b & c', ''],
      ['', 'd\ne', '1 < 2 😀'],
    ]);
  });

  for (const [what, html] of Object.entries({
    'no table': '<b>bold</b>',
    'only an image': '<img src="x.png">',
    'text beside its table': '<p>See:</p><table><tr><td>a</td></tr></table>',
    'a table in a table': '<table><tr><td><table><tr><td>a</td></tr></table></td></tr></table>',
    'a named character that is not known': '<table><tr><td>&euro;5</td></tr></table>',
    'a span of a billion cells': '<table><tr><td colspan="1000000000">a</td></tr></table>',
  })) {
    it(`gives way to the plain text when it has ${what}`, () => {
      expect(read(html)).to.eql([['plain']]);
    });
  }

  it('leaves out code and styles', () => {
    const html = '<table><tr><td><script>"<td>"</script><style>a{}</style><!-- <td> -->a</table>';
    expect(read(html)).to.eql([['a']]);
  });
});

describe('the HTML that a matrix writes', () => {
  const cellOf = (value, mark) =>
    new DOMParser().parseFromString(write([[value]], mark).html, 'text/html').querySelector('td');
  const typesOf = (value, mark) =>
    ['sdval', 'sdnum', 'x:num', 'style'].map((name) => cellOf(value, mark).getAttribute(name));

  it('has the exact number for a sheet in any language', () => {
    expect(typesOf(1234.567, ',')).to.eql(['1234.567', '1033;', '1234.567', null]);
  });

  it('marks text as text, also a bigint that a sheet would round', () => {
    for (const value of ['007', '1E5', '1234567890123456789', 1234567890123456789n]) {
      expect(typesOf(value)).to.eql([null, '1033;0;@', null, "mso-number-format:'\\@'"]);
      expect(cellOf(value).textContent).to.equal(`${value}`);
    }
  });

  it('marks dates, local times and booleans', () => {
    const excel = "mso-number-format:'yyyy-mm-dd'";
    expect(typesOf(DAY)).to.eql(['45356', '1033;1033;YYYY-MM-DD', '45356', excel]);
    expect([typesOf(NOON)[0], cellOf(NOON).textContent]).to.eql(['45356.5', '2024-03-05 12:00:00']);
    expect(typesOf(true).slice(0, 2)).to.eql(['1', '1033;0;BOOLEAN']);
  });

  const text = textFrom([...'a1 "\'=<>&;\t\r\n\xa0', '&amp;', '<td>', '<!--'], 6);
  const value = fc.oneof(
    text,
    fc.boolean(),
    fc.double({ noNaN: true, noDefaultInfinity: true }).map((number) => number + 0),
    fc.date({ noInvalidDate: true, min: new Date('0001'), max: new Date('9999') }),
  );
  itAlways(
    'is read back as it was',
    500,
    fc.property(fc.array(fc.tuple(value, value), { minLength: 1, maxLength: 3 }), (rows) => {
      const plain = (one) => (typeof one === 'string' ? unguard(one) : one);
      expect(read(write(rows).html).map((row) => row.map(plain))).to.eql(rows);
    }),
  );
});
