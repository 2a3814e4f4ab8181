// The engine in memory, against plain queries in DuckDB. Unlike pivotSql, they share none of its code.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { DuckDBInstance } from '@duckdb/node-api';
import fc from 'fast-check';
import { loadTable, pivot } from '../../dist/model.js';

// West of Greenwich, where the midnight of a day in UTC is still the day before.
process.env.TZ = 'America/Los_Angeles';

const oneOf = fc.constantFrom;
const whole = (min, max) => fc.integer({ min, max });
const orNull = (values) => fc.option(values, { freq: 8 });
const sometimes = (values) => fc.oneof(fc.constant(undefined), values);
const moment = (step) => new Date(Date.UTC(2023, 11, 1, step * 53)).toISOString();

const FIELDS = {
  shop: oneOf('a', 'b', 'c', 'd'),
  item: oneOf(...'klmnopq'),
  sold: whole(0, 60).map((step) => moment(step).slice(0, step % 2 ? 10 : 19)),
  units: whole(-3, 6),
  price: whole(-80, 400).map((eighths) => eighths / 8),
};
const RECORDS = fc.sample(
  fc.noBias(
    fc.record(
      Object.fromEntries(Object.entries(FIELDS).map(([name, values]) => [name, orNull(values)])),
    ),
  ),
  { numRuns: 250, seed: 1 },
);

const number = oneOf('units', 'price');
const anyField = oneOf('shop', 'item', 'units', 'price');
const share = sometimes(oneOf('row', 'column', 'grand', 'parent'));
const grouping = fc.oneof(
  fc.record({ field: oneOf('shop', 'item', 'units') }),
  fc.record({
    field: oneOf('sold'),
    by: oneOf('year', 'quarter', 'month', 'weekday', 'day', 'hour'),
  }),
  fc.record({ field: number, step: oneOf(2, 12.5) }),
);
const ordering = fc.record({
  top: sometimes(whole(1, 3)),
  order: sometimes(oneOf('value', 'natural')),
});
const axis = fc.array(
  fc.tuple(grouping, ordering).map(([one, other]) => ({ ...one, ...other })),
  { maxLength: 3 },
);
const measure = fc.oneof(
  fc.record({ aggregate: oneOf('count'), share }),
  fc.record({
    field: anyField,
    aggregate: oneOf('count', 'distinct'),
    per: sometimes(anyField),
    share,
  }),
  fc.record({
    field: number,
    aggregate: oneOf('sum', 'mean', 'median', 'min', 'max'),
    per: sometimes(number),
    share,
  }),
);
const descriptions = fc.record({
  rows: axis,
  columns: axis.map((fields) => fields.slice(0, 2)),
  values: fc.array(measure, { minLength: 1, maxLength: 3 }),
  valuesAs: oneOf('rows', 'columns'),
  totals: fc.boolean(),
  where: fc.record(
    {
      shop: fc.subarray(['a', 'b', 'c', null], { minLength: 2 }),
      units: fc.record({ from: whole(-3, 1), to: whole(2, 6) }),
      sold: fc.record({
        from: oneOf('2023-12-10'),
        to: whole(20, 60).map((step) => moment(step).slice(0, 10)),
      }),
    },
    { requiredKeys: [] },
  ),
});

const settings = { autoinstall_known_extensions: 'false', autoload_known_extensions: 'false' };
const connection = await (await DuckDBInstance.create(':memory:', settings)).connect();
const query = async (text) => (await connection.runAndReadAll(text)).getRowsJS();
const literal = (value) => (typeof value === 'string' ? `'${value}'` : String(value));

await query(`create table sales (shop text, item text, sold timestamp, units double, price double);
  insert into sales values ${RECORDS.map((record) => `(${Object.values(record).map(literal)})`)}`);

function measureSql({ field = '*', aggregate, per }) {
  const of = (name) =>
    aggregate === 'count' || aggregate === 'distinct'
      ? `nullif(count(${aggregate === 'distinct' ? 'distinct' : ''} ${name}), 0)::double`
      : `${aggregate}(${name})`;
  return per ? `${of(field)} / nullif(${of(per)}, 0)` : of(field);
}

function fieldSql({ field, by, step }) {
  if (by) return `${by === 'weekday' ? 'isodow' : by}(${field})::double`;
  return step ? `floor(${field} / ${step}) * ${step}` : field;
}

const conditionSql = ([field, given]) =>
  Array.isArray(given)
    ? given.map((value) => `${field} is not distinct from ${literal(value)}`).join(' or ')
    : `${field}${field === 'sold' ? '::date' : ''} between ${literal(given.from)} and ${literal(given.to)}`;

/** Gives each record a value and a place at each level of an axis, and gives the names of those. */
async function addLevels(axisName, { [axisName]: fields, values }) {
  const levels = [];
  for (const [depth, { top = 1000, order, ...field }] of fields.entries()) {
    const [name, places] = [`${axisName}${depth}`, levels.map((level) => `${level}_place`)];
    const parent = `partition by ${['1', ...places]}`;
    const isBySize = (order ?? (top < 1000 ? 'value' : 'natural')) === 'value';
    const same = [...places, 'own'].map((key) => `a.${key} is not distinct from b.${key}`);
    await query(`create or replace table work as
      with a as (select *, ${fieldSql(field)} as own from work),
      b as (select ${[...places, 'own']},
        row_number() over (${parent} order by round(${measureSql(values[0])}, 10) desc nulls last, own nulls last) as by_size,
        row_number() over (${parent} order by own nulls last) as by_own
        from a group by ${[...places, 'own']})
      select a.* exclude (own), if(by_size > ${top}, '"Others"', to_json(a.own)::text) as ${name},
        if(by_size > ${top}, 9999, ${isBySize ? 'by_size' : 'by_own'}) as ${name}_place
      from a join b on ${same.join(' and ')}`);
    levels.push(name);
  }
  return levels;
}

const pathOf = (texts) => texts.map((text) => JSON.parse(text));
const prefixesOf = (list) => [...list.keys(), list.length].map((length) => list.slice(0, length));

/** The paths of an axis in their order. A total has no place, which sorts last. */
async function pathsOf(levels, totals) {
  if (levels.length === 0) return [[]];
  const pairs = levels.map((name) => `(${name}_place, ${name})`);
  const places = levels.map((name) => `${name}_place`);
  const rows = await query(`select list_count([${places}])::int, ${levels} from work
    group by ${totals ? `rollup(${pairs})` : pairs} order by ${places.map((name) => `${name} nulls last`)}`);
  return rows.map(([depth, ...texts]) => pathOf(texts.slice(0, depth)));
}

async function expectedOf(description) {
  const conditions = Object.entries(description.where).map((one) => `(${conditionSql(one)})`);
  await query(
    `create or replace table work as from sales where ${['true', ...conditions].join(' and ')}`,
  );
  const [down, across] = [
    await addLevels('rows', description),
    await addLevels('columns', description),
  ];
  const groups = new Map();
  for (const rows of prefixesOf(down)) {
    for (const columns of prefixesOf(across)) {
      const selected = [...rows, ...columns, ...description.values.map(measureSql)];
      for (const found of await query(`select ${selected} from work group by all`)) {
        const paths = [found.splice(0, rows.length), found.splice(0, columns.length)].map(pathOf);
        groups.set(JSON.stringify(paths), found);
      }
    }
  }
  function cell(row, column, index) {
    const at = (...paths) => groups.get(JSON.stringify(paths))?.[index] ?? null;
    const wholes = {
      row: [row, []],
      column: [[], column],
      grand: [[], []],
      parent: [row.slice(0, -1), column],
    };
    const [value, whole] = [at(row, column), wholes[description.values[index].share]];
    if (!whole || value === null) return value;
    return at(...whole) ? value / at(...whole) : null;
  }
  const { totals } = description;
  return { cell, rows: await pathsOf(down, totals), columns: await pathsOf(across, totals) };
}

const csv = [Object.keys(FIELDS), ...RECORDS.map(Object.values)].join('\n');
const INPUTS = [RECORDS, await loadTable(csv)];

test('random descriptions give the lines and cells that DuckDB gives', () =>
  fc.assert(
    fc.asyncProperty(fc.noBias(descriptions), oneOf(0, 1), async (description, input) => {
      const source = pivot(INPUTS[input], description);
      const expected = await expectedOf(description);
      for (const name of ['rows', 'columns']) {
        const paths = source[name].filter(({ measure }) => !measure).map(({ path }) => path);
        assert.deepEqual(paths, expected[name]);
      }
      for (const row of source.rows) {
        for (const column of source.columns) {
          const own = source.cell(row, column);
          const other = expected.cell(row.path, column.path, row.measure ?? column.measure ?? 0);
          const isSame =
            own === null || other === null ? own === other : Math.abs(own - other) < 1e-9;
          assert.ok(isSame, `${row.key} ${column.key}: ${own}, not ${other}`);
        }
      }
    }),
    { numRuns: 150, seed: 1 },
  ));

test('a day is that day in any time zone, however it is given', () => {
  for (const zone of ['America/Los_Angeles', 'Asia/Tokyo']) {
    process.env.TZ = zone;
    for (const day of ['2024-01-01', '1/1/2024', new Date('2024-01-01'), new Date(2024, 0, 1)]) {
      const rows = ['year', 'month', 'day', 'weekday'].map((by) => ({ field: 'day', by }));
      const source = pivot([{ day }], {
        rows,
        where: { day: { from: '2024-01-01', to: '2024-01-01' } },
      });
      assert.deepEqual(source.rows[0]?.path, [2024, 1, 1, 1], `${day} in ${zone}`);
    }
  }
});
