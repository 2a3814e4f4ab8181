// Made-up records, and random descriptions of pivots of them.
import fc from 'fast-check';

/** A name and values with every character that SQL treats specially. */
export const ODD = 'it\'s "odd" \\ $1; --';

export const COLUMNS = {
  region: 'text',
  product: 'text',
  [ODD]: 'text',
  size: 'int',
  sales: 'decimal(12, 2)',
  profit: 'float8',
  day: 'date',
  sent: 'timestamp',
  paid: 'timestamptz',
};

export const FIELDS = Object.fromEntries(
  Object.entries(COLUMNS).map(([name, type]) => [
    name,
    type === 'text' ? 'text' : /date|time/.test(type) ? 'date' : 'number',
  ]),
);

const DAY = 86_400_000;
const START = Date.UTC(2023, 10, 20);
const oneOf = fc.constantFrom;
const whole = (min, max) => fc.noBias(fc.integer({ min, max }));
const moment = whole(0, 40).map((step) => new Date(START + step * (3 * DAY + 5 * 3_600_000 + 1)));

const VALUES = {
  region: oneOf('North', 'north', 'South', 'Öst', 'öst', ''),
  product: whole(1, 12).map((number) => `Item ${number}`),
  [ODD]: oneOf(ODD, "'); drop table sales; --", '*', '-', '1:a', '{p1:String}', '\\N', '東京😀'),
  size: whole(-3, 5),
  sales: whole(-2000, 90_000).map((cents) => cents / 100),
  profit: whole(-40, 40).map((eighths) => eighths / 8),
  day: whole(0, 30).map((step) => new Date(START + step * 5 * DAY)),
  sent: moment,
  paid: moment,
};

const orNull = (values) => fc.option(values, { freq: 8 });
const mapValues = (object, map) =>
  Object.fromEntries(Object.entries(object).map(([name, value]) => [name, map(value, name)]));

export const RECORDS = fc.sample(fc.noBias(fc.record(mapValues(VALUES, orNull))), {
  numRuns: 300,
  seed: 1,
});

const ofType = (type) => oneOf(...Object.keys(FIELDS).filter((name) => FIELDS[name] === type));
const anyField = oneOf(...Object.keys(FIELDS));
const sometimes = (values) => fc.oneof(fc.constant(undefined), fc.constant(undefined), values);

const grouping = fc.oneof(
  fc.record({ field: ofType('text'), ignoreCase: fc.boolean() }),
  fc.record({ field: oneOf('size', 'profit', 'day', 'paid') }),
  fc.record({
    field: ofType('date'),
    by: oneOf('year', 'quarter', 'month', 'weekday', 'day', 'hour'),
  }),
  fc.record({ field: oneOf('size', 'profit'), step: oneOf(0.1, 2) }),
  fc.record({ field: oneOf('sales'), step: oneOf(250) }),
);
const field = fc
  .tuple(
    grouping,
    fc.record({ top: sometimes(whole(1, 4)), order: sometimes(oneOf('value', ['South'])) }),
  )
  .map((parts) => Object.assign({}, ...parts));

const share = sometimes(oneOf('row', 'column', 'grand', 'parent'));
const measure = fc.oneof(
  fc.record({ share }),
  fc.record({ field: anyField, aggregate: oneOf('count', 'distinct'), per: sometimes(anyField) }),
  {
    weight: 3,
    arbitrary: fc.record({
      field: ofType('number'),
      aggregate: oneOf('sum', 'mean', 'median', 'min', 'max'),
      per: sometimes(ofType('number')),
      share,
    }),
  },
  fc.record({ field: ofType('date'), aggregate: oneOf('min', 'max') }),
);

const condition = anyField.chain((name) => {
  const list = fc.array(orNull(VALUES[name]), { maxLength: 8 });
  const end =
    FIELDS[name] === 'date' ? fc.oneof(moment, oneOf('2023-12-25', '2024-02-29')) : VALUES[name];
  const range = fc.record({ from: end, to: end }, { requiredKeys: [] });
  return fc.tuple(fc.constant(name), FIELDS[name] === 'text' ? list : fc.oneof(list, range));
});

export const descriptions = fc.noBias(
  fc.record({
    rows: fc.array(field, { maxLength: 2 }),
    columns: fc.array(field, { maxLength: 2 }),
    values: fc.array(measure, { minLength: 1, maxLength: 3 }),
    valuesAs: oneOf('rows', 'columns'),
    where: fc.oneof(fc.constant([]), fc.array(condition, { maxLength: 2 })).map(Object.fromEntries),
    totals: fc.boolean(),
  }),
);
