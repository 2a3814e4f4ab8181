// What copying to and from LibreOffice Calc has taught. test/clients/ does the same with Calc itself.
import { expect } from '@open-wc/testing';
import { fromArray } from '../../src/index.ts';
import { sendToAll } from '../features/clipboard.js';
import { enter, focus, mountEditable, paste, press } from '../features/editing/helpers.js';
import { fromCalc } from '../features/sheets.js';

const DAY = new Date('2024-03-05');
const MONEY = '<td sdval="1234.567" sdnum="1033;1033;[$$-409]#,##0.00">$1,234.57</td>';
const PERCENT = '<td sdval="0.12345" sdnum="1033;1033;0.0%">12.3%</td>';
const DATE = '<td sdval="45356" sdnum="1033;1033;MM/DD/YY">03/05/24</td>';
const YES = '<td sdval="1" sdnum="1033;1033;BOOLEAN">TRUE</td>';
const CODE = '<td sdnum="1033;0;@">007</td>';

async function pasteHtml(values, html, lang = 'en') {
  const data = new Map([
    ['text/html', html],
    ['text/plain', 'not to be used'],
  ]);
  await sendToAll('paste', values, lang, data);
  return values;
}

describe('cells from a spreadsheet', () => {
  for (const lang of ['en', 'de']) {
    it(`arrive with their exact values, in a matrix in ${lang}`, async () => {
      const html = fromCalc([MONEY, PERCENT, DATE, YES, CODE]);
      expect(await pasteHtml([[0, 0, new Date(0), false, '?']], html, lang)).to.eql([
        [1234.567, 0.12345, DAY, true, '007'],
      ]);
    });
  }

  it('arrive as they were shown in cells of text', async () => {
    const pasted = await pasteHtml([['?', '?']], fromCalc([MONEY, DATE]));
    expect(pasted).to.eql([['$1,234.57', '03/05/24']]);
  });

  it('keep their own kinds in a blank matrix, also under a heading', async () => {
    const blank = [0, 1, 2].map(() => [null, null]);
    const html = fromCalc(['<td>Price</td>', YES], [MONEY, DATE], [PERCENT, CODE]);
    expect(await pasteHtml(blank, html)).to.eql([
      ['Price', true],
      [1234.567, DAY],
      [0.12345, '007'],
    ]);
  });

  for (const [what, old, cell] of [
    ['a date that shows as a year', 1, '<td sdval="45356" sdnum="1033;0;YYYY">2024</td>'],
    ['a formula that has failed', 1, '<td sdval="0" sdnum="1033;">#DIV/0!</td>'],
    ['a fraction that shows as whole', 1n, '<td sdval="1.5" sdnum="1033;0;0">2</td>'],
  ]) {
    it(`are refused, not changed, for ${what} in place of a ${typeof old}`, async () => {
      const values = [[old]];
      const error = await pasteHtml(values, fromCalc([cell])).catch((thrown) => thrown);
      expect(error.message).to.contain('does not fit here');
      expect(values[0][0] === old).to.be.true;
    });
  }

  it('keep a line break in its cell, and leave the cell below alone', async () => {
    const values = [0, 1].map(() => ['?', '?']);
    const pasted = await pasteHtml(values, fromCalc(['<td>a<br>b</td>', '<td>c</td>']));
    expect(pasted.flat()).to.eql(['a\nb', 'c', '?', '?']);
  });

  it('keep their quotes when only plain text comes', async () => {
    const values = [0, 1, 2].map(() => ['?', '?']);
    await sendToAll('paste', values, 'en', new Map([['text/plain', 'a\t"\n"hi"\t"\nc\t5"\n']]));
    expect(values.flat()).to.eql(['a', '"', '"hi"', '"', 'c', '5"']);
  });

  it('run no code and load nothing', async () => {
    const image = '<img src="/pasted.png" onerror="window.pastedCode = true">';
    const html = fromCalc([`<td>${image}<script>window.pastedCode = true</script>a</td>`]);
    expect(await pasteHtml([['?']], html)).to.eql([['a']]);
    // A request made by the paste would have ended before this later one.
    await fetch('/package.json').then((response) => response.text());
    const loaded = performance.getEntriesByName(new URL('/pasted.png', location).href);
    expect([window.pastedCode, loaded.length]).to.eql([undefined, 0]);
  });
});

describe('what people write', () => {
  const NUMBERS = [
    ['en', '$1,250.50', 1250.5],
    ['en', '15%', 0.15],
    ['en', '07', 7],
    ['en', '12.', 12],
    ['de', '1.250,50 €', 1250.5],
  ];

  for (const [lang, text, value] of [
    ...NUMBERS,
    ['ja', '－１２．５', -12.5],
    ['ar-EG', '١٬٢٥٠٫٥', 1250.5],
    ['en', '1,250', 1250n],
    ['en', '5/18/2031', new Date('2031-05-18')],
    ['en-GB', '5/6/2031', new Date('2031-06-05')],
    ['de', '18.5.2031', new Date('2031-05-18')],
  ]) {
    it(`is pasted: ${text} in ${lang}`, async () => {
      const values = [[{ number: 1, bigint: 1n, object: DAY }[typeof value]]];
      const { element } = await mountEditable(fromArray(values), { attributes: `lang=${lang}` });
      await focus(element, 0, 0);
      paste(element, text);
      expect([typeof values[0][0], `${values}`]).to.eql([typeof value, `${value}`]);
    });
  }

  for (const [lang, text, value] of [
    ...NUMBERS,
    ...['5/18/2031', '05182031', '20310518'].map((day) => ['en', day, new Date('2031-05-18')]),
  ]) {
    it(`is typed: ${text} in ${lang}`, async () => {
      const values = [[value instanceof Date ? DAY : 1]];
      const { element } = await mountEditable(fromArray(values), { attributes: `lang=${lang}` });
      await enter(element, 0, 0, text);
      expect(values).to.eql([[value]]);
    });
  }

  for (const [text, old] of [
    ['12x', 1],
    ['1.2.3', 1],
    ['2/30/2031', DAY],
  ]) {
    it(`is refused: ${text}`, async () => {
      const values = [[old]];
      const { element, errors } = await mountEditable(fromArray(values));
      await focus(element, 0, 0);
      paste(element, text);
      expect([values[0][0], errors.length]).to.eql([old, 1]);
    });
  }
});

describe('a copy through the real clipboard', () => {
  it('gives a text field the focused cell with no added quotes, with editable alone', async () => {
    const { element } = await mountEditable(fromArray([['5" pipe']]));
    await focus(element, 0, 0);
    await press('Control+c');
    const field = element.parentNode.appendChild(document.createElement('textarea'));
    field.focus();
    await press('Control+v');
    expect(field.value).to.equal('5" pipe');
  });

  it('keeps every kind of value on its way to a blank matrix in another language', async () => {
    const row = [1234.567, '007', '1E5', '1234567890123456789', DAY, true, '=1+1', ' a\n b'];
    const target = [row.map(() => null)];
    const from = await mountEditable(fromArray([row]), { attributes: 'selectable lang=de' });
    await focus(from.element, 0, 0);
    await press('Control+a', 'Control+c');
    const to = await mountEditable(fromArray(target), { attributes: 'lang=en' });
    await focus(to.element, 0, 0);
    await press('Control+v');
    expect(target).to.eql([row]);
  });
});
