import { expect } from '@open-wc/testing';
import { loadTable, pivot, remotePivot, sorted, toArray, transposed } from '../../src/model.ts';
import { SALES } from './sales.js';

const labels = (headers) => headers.map(({ label }) => label);
const cells = (source) =>
  source.rows.map((row) => source.columns.map((one) => source.cell(row, one)));
const rowsOf = (records, field, more) =>
  labels(pivot(records, { rows: field, locale: 'en', ...more }).rows);
const withValues = (...values) => values.map((v) => ({ v }));
const paths = ({ rows }) =>
  [...rows].map(({ path, total }) => [...path, ...(total ? ['*'] : [])].join(' '));

describe('the measures of a pivot', () => {
  it('are the innermost columns, or rows, in their order', () => {
    const options = {
      rows: 'Region',
      columns: { field: 'Date', by: 'year' },
      values: ['Sales', {}],
    };
    const source = pivot(SALES, options);
    expect(labels(source.columns)).to.eql(['Sum of Sales', 'Count', 'Sum of Sales', 'Count']);
    expect(source.columns.map((one) => source.columnGroups(one)[0].value)).to.eql([
      2023, 2023, 2024, 2024,
    ]);
    expect(cells(source)).to.eql([
      [100, 1, 60, 2],
      [null, null, 2040, 3],
    ]);
    expect(cells(pivot(SALES, { ...options, valuesAs: 'rows' }))).to.eql([
      [100, 60],
      [1, 2],
      [null, 2040],
      [null, 3],
    ]);
  });

  it('are shares of totals that are not shown', () => {
    const values = ['row', 'column', 'grand', 'parent'].map((share) => ({ field: 'Sales', share }));
    const source = pivot(SALES, {
      rows: ['Region', 'Product'],
      columns: { field: 'Date', by: 'year' },
      values,
    });
    expect(cells(source)[0].slice(4)).to.eql([1, 10 / 2100, 10 / 2200, 10 / 60]);
  });

  it('divide totals by totals, and give nothing for a division by nothing', () => {
    const records = [
      { k: 'a', p: 1, s: 2 },
      { k: 'b', p: 3, s: 0 },
      { k: 'c', p: 1 },
    ];
    const values = [{ field: 'p', per: 's' }];
    expect(cells(pivot(records, { rows: 'k', values, totals: true })).flat()).to.eql([
      0.5,
      null,
      null,
      2.5,
    ]);
    expect(cells(pivot(withValues(1, -1), { values: [{ field: 'v', share: 'grand' }] }))).to.eql([
      [null],
    ]);
  });

  it('stay exact in toArray', () => {
    const source = pivot(withValues(1, 1, 2), { value: 'v', aggregate: 'mean' });
    expect(toArray(source).at(-1).at(-1)).to.equal(4 / 3);
  });
});

describe('the fields of a pivot', () => {
  it('have date parts in calendar order, in the given language', () => {
    const records = withValues('2024-12-01', '2024-04-01T23:30', null, '2023-02-28');
    const by = (part, locale = 'en') => rowsOf(records, { field: 'v', by: part }, { locale });
    expect(by('year')).to.eql(['2023', '2024', '(blank)']);
    expect(by('quarter')).to.eql(['Q1', 'Q2', 'Q4', '(blank)']);
    expect(by('month', 'de')).to.eql(['Februar', 'April', 'Dezember', '(blank)']);
    expect(by('weekday')).to.eql(['Monday', 'Tuesday', 'Sunday', '(blank)']);
    expect(by('day')).to.eql(['1', '28', '(blank)']);
    expect(by('hour', 'en-GB').slice(1)).to.eql(['23', '(blank)']);
  });

  it('refuse date parts of what is no date, and warn of a stray text among dates', () => {
    expect(() => rowsOf(SALES, { field: 'Region', by: 'year' })).to.throw(
      /"Region" by year needs dates/,
    );
    const records = withValues('2024-01-01', '2024-01-02', 'soon');
    expect(pivot(records, { rows: { field: 'v', by: 'year' } }).warnings[0]).to.include('"soon"');
  });

  it('have bins that include their start', () => {
    expect(rowsOf(withValues(0.3, 0.29, -0.05), { field: 'v', step: 0.1 })).to.eql([
      '-0.1 – 0',
      '0.2 – 0.3',
      '0.3 – 0.4',
    ]);
    expect(rowsOf(withValues('$1,500', '$20'), { field: 'v', step: 1000 })).to.eql([
      '0 – 1,000',
      '1,000 – 2,000',
    ]);
  });

  it('keep the top of each parent, and work Others out from the records', () => {
    const rows = ['Region', { field: 'Product', top: 1 }];
    const source = pivot(SALES, {
      rows,
      values: ['Sales', { field: 'Sales', aggregate: 'median' }],
    });
    expect(paths(source)).to.eql(['North Tea', 'North Others', 'South Milk', 'South Others']);
    expect(cells(source)).to.eql([
      [100, 100],
      [60, 30],
      [2000, 1000],
      [40, 40],
    ]);
    expect(source.records(source.rows[1], source.columns[0])).to.eql(SALES.slice(1, 3));
  });

  it('come in the order that is asked for', () => {
    const order = (given) => rowsOf(SALES, { field: 'Product', order: given }, { value: 'Sales' });
    expect(order('natural')).to.eql(['Coffee', 'Milk', 'Tea']);
    expect(order('data')).to.eql(['Tea', 'Milk', 'Coffee']);
    expect(order('value')).to.eql(['Milk', 'Tea', 'Coffee']);
    expect(order(['Tea', 'Wine'])).to.eql(['Tea', 'Coffee', 'Milk']);
  });

  it('may ignore letter case, and have a label', () => {
    const source = pivot(withValues('USA', 'usa'), {
      rows: { field: 'v', ignoreCase: true, label: 'Country' },
    });
    expect([source.corner, labels(source.rows), cells(source), source.warnings]).to.eql([
      'Country',
      ['USA'],
      [[2]],
      [],
    ]);
  });
});

describe('the "where" of a pivot', () => {
  const kept = (records, v) => {
    const source = pivot(records, { where: { v } });
    return source.rows.flatMap((row) => source.records(row, source.columns[0]).map((one) => one.v));
  };

  it('keeps the listed values, where null is an empty one', () => {
    expect(kept(withValues('a', 'b', '', null), ['a', null])).to.eql(['a', '', null]);
    expect(kept(withValues(1, 2, null), ['2'])).to.eql([2]);
    expect(kept(withValues('007', '7'), ['007'])).to.eql(['007']);
    expect(kept(withValues(true, false), [false])).to.eql([false]);
    expect(kept(withValues(1), [])).to.eql([]);
  });

  it('includes both ends of a range, and the whole of its last day', async () => {
    expect(kept(withValues('$1', '$2', '$3', null), { to: 2 })).to.eql(['$1', '$2']);
    const table = await loadTable(
      'v,n\n31/12/2023,1\n01/02/2024,1\n31/12/2024 18:00,1\n01/01/2025,1',
    );
    expect(kept(table, { from: '2024-02-01', to: '2024-12-31' })).to.eql([
      '01/02/2024',
      '31/12/2024 18:00',
    ]);
    expect(() => kept(table, { to: 'soon' })).to.throw('needs a date, not "soon"');
  });

  for (const [zone, hours] of Object.entries({ west: 5, east: -9 })) {
    it(`names and finds days that are local midnights, ${zone} of Greenwich`, () => {
      const days = [1, 2, 3].map((day) => new Date(Date.UTC(2024, 0, day, hours)));
      const records = withValues(...days);
      const { getTimezoneOffset } = Date.prototype;
      Date.prototype.getTimezoneOffset = () => hours * 60;
      try {
        const names = labels(pivot(records, { rows: 'v' }).rows);
        expect(names).to.eql(['2024-01-01', '2024-01-02', '2024-01-03']);
        expect(kept(records, [days[0]])).to.eql([days[0]]);
        expect(kept(records, { from: days[0], to: days[1] })).to.eql(days.slice(0, 2));
        expect(kept(records, [new Date('2024-01-02'), '2024-01-03'])).to.eql(days.slice(1));
      } finally {
        Date.prototype.getTimezoneOffset = getTimezoneOffset;
      }
    });
  }

  it('does not refuse a value of a record that it leaves out', () => {
    const records = [
      { k: 'a', v: 1 },
      { k: 'b', v: 'many' },
    ];
    expect(cells(pivot(records, { value: 'v', where: { k: ['a'] } }))).to.eql([[1]]);
  });
});

describe('a description', () => {
  it('is refused with the name of what is wrong', () => {
    for (const [options, text] of [
      [{ rows: [{ field: 'Date', by: 'week' }] }, '"by" must be year'],
      [{ rows: [{ field: 'Sales', step: 0 }] }, '"step" must be a number above 0'],
      [{ rows: [{ field: 'Region', top: 1.5 }] }, '"top" must be a whole number'],
      [{ rows: [{ field: 'Region', limit: 3 }] }, 'no member "limit"'],
      [{ values: [{ field: 'Sales', share: 'all' }] }, '"share" must be row'],
      [{ values: [{ format: { style: 'currency' } }] }, '"format" cannot be used'],
      [{ values: [{ field: 'Sales', per: 'Cost' }] }, 'unknown field "Cost"'],
      [{ values: ['Sales'], value: 'Sales' }, 'not both'],
      [{ where: { Town: ['a'] } }, 'unknown field "Town"'],
    ]) {
      expect(() => pivot(SALES, options), text).to.throw(text);
    }
  });

  it('makes the same pivot again from its JSON', () => {
    const source = pivot(SALES, {
      rows: { field: 'Product', top: 1 },
      value: 'Sales',
      totals: true,
    });
    const again = source.pivotedBy(JSON.parse(JSON.stringify(source.options)));
    expect(toArray(again)).to.eql(toArray(source));
    expect(again.fields.map(({ type }) => type)).to.eql(['text', 'text', 'date', 'number']);
    expect(again.valuesOf('Region')).to.eql(['North', 'South']);
  });

  it('gives the same pivot through a server', async () => {
    const options = {
      rows: ['Region', { field: 'Product', top: 1 }],
      columns: { field: 'Product', order: 'data' },
      values: ['Sales', { share: 'row' }],
    };
    const load = async (asked) => JSON.parse(JSON.stringify(pivot(SALES, asked)));
    const remote = await remotePivot({ load }, {}).pivotedBy(options);
    expect(toArray(remote)).to.eql(toArray(pivot(SALES, options)));
  });

  it('sends a bigint through a server with all its digits', async () => {
    const records = withValues(9007199254740993n, 10n, 9n);
    const load = async (asked) => JSON.parse(JSON.stringify(pivot(records, asked)));
    const remote = await remotePivot({ load }, {}).pivotedBy({ rows: 'v' });
    expect(labels(remote.rows)).to.eql(['9', '10', '9007199254740993']);
  });

  it('tells objects apart by a bigint that they hold', () => {
    const records = withValues(...[1n, 2n, 1n].map((id) => ({ name: 'Shop', id })));
    expect(cells(pivot(records, { rows: 'v' })).flat()).to.have.members([2, 1]);
  });

  it('is refused for too many lines, unless it keeps only the top', async () => {
    const source = pivot(Array.from({ length: 100_001 }, (_, id) => ({ id })));
    const error = await source.pivotedBy({ columns: 'id' }).catch((cause) => cause);
    expect(error.message).to.include('With "id", the pivot would have more than 100,000 columns');
    expect((await source.pivotedBy({ columns: { field: 'id', top: 2 } })).columns).to.have.length(
      3,
    );
  });
});

describe('a sorted pivot', () => {
  const options = {
    rows: ['Region', 'Product'],
    columns: [
      { field: 'Date', by: 'year' },
      { field: 'Date', by: 'month' },
    ],
    value: 'Sales',
    totals: true,
  };
  const largestFirst = { by: 'Total', descending: true };
  const expected = [
    'South Milk',
    'South Tea',
    'South *',
    'North Tea',
    'North Milk',
    'North Coffee',
    'North *',
    '*',
  ];

  it('goes by the grand total, with groups in the order of their own totals', () => {
    expect(paths(sorted(pivot(SALES, options), { rows: largestFirst }))).to.eql(expected);
    const turned = sorted(transposed(pivot(SALES, options)), { columns: largestFirst });
    expect(paths({ rows: turned.columns })).to.eql(expected);
  });

  it('goes by the first of several measures, and keeps those in their order', () => {
    const several = { ...options, value: undefined, values: ['Sales', {}] };
    expect(paths(sorted(pivot(SALES, several), { rows: largestFirst }))).to.eql(expected);
    const inRows = sorted(pivot(SALES, { ...several, valuesAs: 'rows' }), { rows: largestFirst });
    expect(paths(inRows)).to.eql(expected.flatMap((path) => [path, path]));
    expect([...inRows.rows].map(({ measure }) => measure).join('')).to.equal('01'.repeat(8));
  });

  it('orders groups whose totals are not shown, and leaves Others last', () => {
    const source = pivot(SALES, { rows: ['Region', { field: 'Product', top: 1 }], value: 'Sales' });
    expect(paths(sorted(source, { rows: largestFirst }))[0]).to.equal('South Milk');
    expect(paths(sorted(source, { rows: 'Total' })).slice(0, 2)).to.eql([
      'North Tea',
      'North Others',
    ]);
  });
});
