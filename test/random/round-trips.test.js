import { expect } from '@open-wc/testing';
import fc from 'fast-check';
import { fromArray, fromCsv, toCsv } from '../../src/model.ts';
import { sendToAll } from '../features/clipboard.js';
import { itAlways, textFrom } from './property.js';

const PIECES = [...`a10 ,.;|"'=-+@<&\t\n\xa0é`, '\r\n', 'true', 'NA', '1,234', 'e5'];
const text = textFrom(PIECES, 5);
const number = fc
  .oneof(
    fc.double({ noNaN: true }),
    fc.integer({ min: -9999, max: 9999 }).map((thousandths) => thousandths / 1000),
  )
  // Minus zero is written as 0.
  .map((value) => value + 0);

/** Rows of values in which each column is of one kind. */
const tableOf = (...kinds) =>
  fc
    .array(fc.constantFrom(...kinds), { minLength: 1, maxLength: 4 })
    .chain((columns) => fc.array(fc.tuple(...columns), { minLength: 1, maxLength: 4 }));

describe('random values', () => {
  itAlways(
    'survive a round trip through CSV',
    1000,
    fc.property(
      tableOf(text, fc.option(number), fc.option(fc.boolean())),
      fc.array(text, { minLength: 8, maxLength: 8 }),
      (values, labels) => {
        // A line with no label and no values is a blank line, which a file may have anywhere.
        const names = labels.map((label) => label || 'x');
        const rows = names.slice(0, values.length);
        const columns = names.slice(4, 4 + values[0].length);
        const read = fromCsv(toCsv(fromArray(values, { rows, columns })));
        expect([[...read.rows], [...read.columns]]).to.eql([rows, columns]);
        expect(rows.map((row, r) => columns.map((name, c) => read.cell(row, name, r, c)))).to.eql(
          values.map((row) => row.map((value) => (value === '' ? null : value))),
        );
      },
    ),
  );

  const locale = fc.constantFrom('en', 'de', 'fr', 'de-CH', 'ar-EG', 'hi', 'sv');
  const date = fc.date({ min: new Date('1000'), max: new Date('9999'), noInvalidDate: true });
  const other = (value) =>
    ({ string: '?', number: 7, bigint: 7n, boolean: !value, object: new Date(7) })[typeof value];

  itAlways(
    'survive a copy in one locale and a paste in any, or as plain text in the same',
    40,
    fc.asyncProperty(
      tableOf(number, text, fc.boolean(), fc.bigInt(), date),
      locale,
      fc.option(locale, { freq: 2 }),
      async (values, from, to) => {
        const data = await sendToAll('copy', values, from);
        // In plain text, such a cell cannot be told from rows that hold stray quotes.
        fc.pre(!!to || !values.flat().some((value) => /^\n|\n.*\t|\t.*\n/s.test(value)));
        if (!to) data.delete('text/html');
        const target = values.map((row) => row.map(other));
        await sendToAll('paste', target, to ?? from, data);
        expect(target).to.eql(values);
      },
    ),
  );
});
