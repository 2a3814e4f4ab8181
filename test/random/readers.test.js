import { expect } from '@open-wc/testing';
import { dsvFormat } from 'd3-dsv';
import fc from 'fast-check';
import { readDate } from '../../src/model/meaning/dates.ts';
import { readFigure } from '../../src/model/meaning/figures.ts';
import { finish } from '../../src/model/work.ts';
import { fromTable, loadTable, toArray } from '../../src/model.ts';
import { joinRows } from '../../src/table/csv/join.ts';
import { splitRows } from '../../src/table/csv/split.ts';
import { readHtml } from '../../src/table/html/read-html.ts';
import { keyOf, parseJson } from '../../src/table/json/parse.ts';
import { bytesOf, utf8 } from '../table/helpers.js';
import { below, itAlways, textFrom } from './property.js';

/** A fault of ours, where a refusal would have been a sentence about the file. */
const CRASH = /undefined|null|is not a function|not iterable|Invalid|stack|recursion/i;

async function expectReadOrRefused(input) {
  const table = await loadTable(input).catch((error) => {
    if (!/damaged|not valid/.test(error.message)) expect(error.message).not.to.match(CRASH);
  });
  if (!table) return;
  for (const { name } of table.fields) expect(table.column(name)).to.have.length(table.length);
  toArray(fromTable(table));
}

describe('the CSV splitter', () => {
  const field = textFrom([...'a1,;"\t\n\ré😀', '\r\n', 'a b'], 5).map((text) =>
    text.replace(/^[ \xa0\0]+|[ \xa0\0]+$/g, ''),
  );
  const table = fc.array(fc.array(field, { minLength: 2, maxLength: 20 }), {
    minLength: 1,
    maxLength: 4,
  });

  itAlways(
    'agrees with d3-dsv, in both directions',
    500,
    fc.property(
      table,
      fc.constantFrom(',', ';', '\t', '§'),
      fc.constantFrom('', '\n', '\r\n'),
      (rows, delimiter, end) => {
        const d3 = dsvFormat(delimiter);
        expect(splitRows(d3.formatRows(rows) + end, delimiter)).to.eql(rows);
        expect(d3.parseRows(`${joinRows(rows, delimiter)}\n`)).to.eql(rows);
      },
    ),
  );
});

describe('the JSON parser', () => {
  const withKeys = (value) => {
    if (Array.isArray(value)) return value.map(withKeys);
    if (typeof value !== 'object' || !value) return value;
    return Object.fromEntries(
      Object.entries(value).map(([key, inner]) => [keyOf(key), withKeys(inner)]),
    );
  };
  const key = textFrom([...'a1"\\,[}'], 3).filter((text) => text[0] !== '\0');
  const leaf = fc.oneof(
    key,
    fc.integer(),
    fc.double({ min: -1e9, max: 1e9, noNaN: true }),
    fc.constant(null),
  );
  // The long list makes the parser cut its pieces at every depth.
  const long = fc.array(leaf, { minLength: 1 }).map((items) =>
    Array(Math.ceil(20_000 / items.length))
      .fill(items)
      .flat(),
  );
  const { container } = fc.letrec((tie) => ({
    value: fc.oneof({ maxDepth: 2 }, leaf, leaf, long, tie('container')),
    container: fc.oneof(
      fc.array(tie('value'), { maxLength: 3 }),
      fc.dictionary(key, tie('value'), { maxKeys: 3 }),
    ),
  }));

  itAlways(
    'agrees with JSON.parse',
    60,
    fc.property(container, fc.constantFrom(0, 1), (value, indent) => {
      const text = JSON.stringify(value, null, indent);
      expect(
        JSON.stringify(withKeys(finish(parseJson(utf8(text))))) ===
          JSON.stringify(JSON.parse(text)),
      ).to.be.true;
    }),
  );
});

describe('the HTML reader', () => {
  const word = fc.constantFrom(
    'a',
    'é',
    '&amp;',
    '&lt;td&gt;',
    '<b>b</b>',
    '<i title="a>b">i</i>',
    '<!--<td>-->',
    '&#228;',
    ' ',
  );
  const cell = fc.tuple(fc.array(word, { maxLength: 4 }), fc.constantFrom('', '</td>', '</TD >'));
  const rows = fc.array(fc.tuple(cell, cell), { minLength: 1, maxLength: 4 });

  itAlways(
    "agrees with the browser's parser",
    200,
    fc.property(rows, (table) => {
      const markup = table.map(
        (row) => `<tr>${row.map(([words, end]) => `<td>x${words.join('')}${end}`).join('')}`,
      );
      const html = `<table>${markup.join('\n')}</table>`;
      const parsed = new DOMParser().parseFromString(html, 'text/html').querySelector('table');
      const { columns } = finish(readHtml(html, { headerRows: 0 }));
      expect(table.map((_, row) => columns.map(({ codes, values }) => values[codes[row]]))).to.eql(
        [...parsed.rows].map((row) =>
          [...row.cells].map(({ textContent }) => textContent.replace(/\s+/g, ' ').trim()),
        ),
      );
    }),
  );
});

describe('what Intl writes', () => {
  const locale = fc.constantFrom(
    'en-US',
    'en-GB',
    'en-IN',
    'de',
    'fr',
    'es',
    'pt-BR',
    'nl',
    'pl',
    'ru',
    'ja',
  );

  itAlways(
    'is read back as money',
    300,
    fc.property(
      locale,
      fc.constantFrom('USD', 'EUR', 'GBP', 'CHF'),
      fc.constantFrom('standard', 'accounting'),
      fc.integer(),
      (tag, currency, currencySign, cents) => {
        const text = (cents / 100).toLocaleString(tag, {
          style: 'currency',
          currency,
          currencySign,
        });
        const mark = (0.5).toLocaleString(tag)[1];
        expect(readFigure(text, mark), text).to.include({ value: cents / 100, isMoney: true });
      },
    ),
  );

  itAlways(
    'is read back as a date',
    300,
    fc.property(
      locale,
      fc.constantFrom('short', 'medium', 'long'),
      below(25_000),
      (tag, dateStyle, days) => {
        const moment = days * 86_400_000;
        const text = new Date(moment).toLocaleDateString(tag, { dateStyle, timeZone: 'UTC' });
        const order = tag === 'en-US' ? 'month' : 'day';
        expect(readDate(text, { order, locale: tag }), text).to.equal(moment);
      },
    ),
  );
});

describe('any input', () => {
  const pieces = {
    text: [...',,;\t|"\n\n\n  #-', 'a', 'b c', '1', '2024', '1.5', '---', 'Total'],
    JSON: [...'[]{},:\n1', '"a"', '"1"', '{"a":', '[[', 'null', '"data":'],
    HTML: [
      '<table>',
      '</table>',
      '<tr>',
      '<td>',
      '<th colspan=2>',
      '<td rowspan=0>',
      '<thead>',
      '<tfoot>',
      '<sup>',
      '<',
      '1',
      'a',
    ],
  };
  for (const [name, start] of Object.entries({ text: '', JSON: '[{', HTML: '<table>' })) {
    const text = fc.string({ unit: fc.constantFrom(...pieces[name]), maxLength: 40, size: 'max' });
    itAlways(
      `that is like ${name} is read or refused in words`,
      600,
      fc.asyncProperty(text, (rest) => expectReadOrRefused(start + rest)),
    );
  }

  for (const name of [
    'report.xlsx',
    'data.csv.gz',
    'types-snappy.parquet',
    'types-zstd.parquet',
    'types.arrow',
    'lz4.arrow',
  ]) {
    let original;
    itAlways(
      `that is ${name} with a wrong byte is read or refused in words`,
      60,
      fc.asyncProperty(below(100_000), below(256), async (place, byte) => {
        const bytes = (original ??= await bytesOf(name)).slice();
        bytes[place % bytes.length] = byte;
        await expectReadOrRefused(bytes);
      }),
    );
  }
});
