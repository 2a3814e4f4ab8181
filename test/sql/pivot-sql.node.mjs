import assert from 'node:assert/strict';
import { after, before, describe, test } from 'node:test';
import fc from 'fast-check';
import { pivot, remotePivot, toArray } from '../../dist/model.js';
import { pivotSql } from '../../dist/sql.js';
import { createTable, DATABASES } from './databases.mjs';
import { COLUMNS, descriptions, FIELDS, ODD, RECORDS } from './sales.mjs';

const RUNS = {
  seed: Number(process.env.SEED ?? 1),
  numRuns: Number(process.env.RUNS ?? 60),
  endOnFailure: true,
};
const viaJson = (value) => JSON.parse(JSON.stringify(value));

function assertSame(actual, expected) {
  // Under `ignoreCase`, any spelling may head a line.
  const plain = (source) =>
    toArray(source).map((row) => row.map((value) => value?.toLowerCase?.() ?? value));
  const wanted = plain(expected);
  const isClose = (a, b) =>
    typeof a === 'number' && typeof b === 'number' && Math.abs(a - b) <= 1e-9 * Math.abs(b);
  const got = plain(actual).map((row, y) =>
    row.map((value, x) => (isClose(value, wanted[y]?.[x]) ? wanted[y][x] : value)),
  );
  assert.deepEqual(got, wanted);
  for (const axis of ['rows', 'columns']) {
    assert.deepEqual(
      actual[axis].map(({ key }) => key),
      expected[axis].map(({ key }) => key),
    );
  }
}

for (const [dialect, open] of Object.entries(DATABASES)) {
  describe(dialect, () => {
    const database = { dialect, table: 'sales', fields: FIELDS };
    before(async () => {
      Object.assign(database, await open());
      await createTable(database, 'sales', COLUMNS, RECORDS);
    });
    after(() => database.close());

    test('gives the answers of the engine in memory to random descriptions, through JSON', async () => {
      const load = async (options) => viaJson(await pivotSql(database, viaJson(options)));
      const source = remotePivot({ load });
      const isSame = async (options) =>
        assertSame(await source.pivotedBy(options), pivot(RECORDS, options));
      await fc.assert(fc.asyncProperty(descriptions, isSame), RUNS);
    });

    test('lists the values of a field', async () => {
      const source = await pivotSql(database);
      for (const field of [ODD, 'size', 'paid']) {
        assert.deepEqual(await source.valuesOf(field), await pivot(RECORDS).valuesOf(field));
      }
    });

    test('keeps the values of a description out of the SQL', async () => {
      const texts = [];
      const query = (text, values) => texts.push(text) && database.query(text, values);
      const attack = "'); drop table sales; --";
      const options = {
        rows: [
          { field: ODD, top: 7, label: attack, order: [attack] },
          { field: 'sales', step: 12345 },
        ],
        where: { [ODD]: [attack], size: { to: 54321 } },
      };
      assertSame(await pivotSql({ ...database, query }, options), pivot(RECORDS, options));
      assert.doesNotMatch(texts.join(), /drop|12345|54321/);
    });

    test('joins texts that differ only in spaces or in the form of an accent', async () => {
      const records = ['a b', ' a  b', 'a\u00a0b ', '\u00e9', 'e\u0301'].map((name, size) => ({
        name,
        size,
      }));
      await createTable(database, 'untidy', { name: 'text', size: 'int' }, records);
      const options = { rows: 'name', value: 'size', aggregate: 'median' };
      const untidy = { ...database, table: 'untidy', fields: { name: 'text', size: 'number' } };
      assertSame(await pivotSql(untidy, options), pivot(records, options));
    });

    test('refuses a reply that is too large, and lists only the first values', async () => {
      const numbers = { clickhouse: 'select number as id from numbers(100001)' }[dialect];
      const select = numbers ?? 'select id from generate_series(1, 100001) as ids(id)';
      await database.query(`create view many as ${select}`, numbers ? {} : []);
      const many = await pivotSql({ ...database, table: 'many', fields: { id: 'number' } });
      await assert.rejects(many.pivotedBy({ rows: 'id' }), /RangeError.*more than 100,000/);
      assert.equal((await many.valuesOf('id')).length, 1001);
    });
  });
}

describe('a description that cannot be run', () => {
  const query = () => assert.fail('The database was asked.');
  const database = { dialect: 'postgres', table: 'sales', fields: FIELDS, query };
  const top = { field: 'size', top: 1 };

  for (const [options, message] of [
    [{ rows: 'secret' }, /no field "secret"/],
    [{ columns: 'constructor' }, /no field/],
    [{ rows: top, values: { field: 'sales', per: 'secret' } }, /no field/],
    [JSON.parse('{ "where": { "__proto__": [1] } }'), /no field/],
    [{ value: 'sales', aggregate: 'pg_sleep' }, /"aggregate" must be/],
    [{ rows: { field: 'day', by: "year', 1) --" } }, /"by" must be/],
    [{ rows: { field: 'size', top: '1; --' } }, /"top" must be/],
    [{ rows: { field: 'region', by: 'year' } }, /needs dates/],
    [{ value: 'region' }, /needs numbers/],
    [{ where: { size: { from: 'many' } } }, /needs a number/],
    [{ where: { region: { from: 'a' } } }, /Give a list/],
    [{ where: { region: ['\0'] } }, /U\+0000/],
    [{ where: { size: Array(10_001).fill(1) } }, /more than 10,000 values/],
    [{ rows: Array(9).fill('size') }, /8 fields/],
    [{ rows: Array(5).fill(top) }, /4 fields with "top"/],
    [{ values: Array(17).fill('size') }, /16 measures/],
    [{ rows: () => 1 }, /is a function/],
    [null, /must be an object/],
  ]) {
    test(`is refused before any query: ${message}`, () =>
      assert.rejects(pivotSql(database, options), (error) => {
        assert.match(error.message, message);
        return error instanceof TypeError || error instanceof RangeError;
      }));
  }

  test('is told from a failure of the database by the kind of its error', () =>
    assert.rejects(pivotSql({ ...database, query: () => Promise.reject(new TypeError('down')) }), {
      name: 'Error',
      message: 'The query failed: down',
    }));
});
