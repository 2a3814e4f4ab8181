const SETUP = [
  'create table if not exists products (id int4 primary key, name text not null)',
  'create table if not exists stores (id int4 primary key, name text not null)',
  `create table if not exists stock (
     product int4 references products, store int4 references stores, quantity int4 not null,
     primary key (product, store))`,
  `create table if not exists sales (
     "Region" text, "Segment" text, "Product" text, "Date" date, "Units" int4,
     "Sales" numeric(12, 2), "Profit" numeric(12, 2))`,
];

// Made-up data, in one statement so that it is all there or not at all. Some pairs have no stock.
const SEED = `
  with p as (insert into products
      select n, 'Product ' || lpad(n::text, 4, '0') from generate_series(1, 2000) n returning id),
    s as (insert into stores
      select n, 'Store ' || lpad(n::text, 2, '0') from generate_series(1, 40) n returning id)
  insert into stock
    select p.id, s.id, (p.id * 37 + s.id * s.id * 11) % 500 from p, s where (p.id + s.id) % 9 > 0`;

// The hash of an order's number picks each of its values, so the data is the same every time.
const SEED_SALES = `
  insert into sales
    select (array['East', 'North', 'South', 'West'])[1 + h % 4],
      (array['Online', 'Retail', 'Retail', 'Wholesale'])[1 + h / 4 % 4],
      'Product ' || product, date '2022-01-01' + h / 7 % 1096, units,
      units * (9.5 + product), units * (product % 9 + h % 5 * 0.25)
    from (select h, 1 + h / 16 % 61 * (h / 999 % 61) / 61 as product, 1 + h / 13 % 9 as units
      from (select hashint4(n) & 2147483647 as h from generate_series(1, $1::int4) n) hashes) orders`;

/** The PostgreSQL server at `url`, or without one, PGlite in memory. Seeds it if it is empty. */
export async function openDatabase(url, salesRows = 20_000) {
  const database = url ? await connect(url) : new (await import('@electric-sql/pglite')).PGlite();
  for (const statement of SETUP) await database.query(statement);
  const isEmpty = async (table) =>
    !(await database.query(`select 1 from ${table} limit 1`)).rows.length;
  if (await isEmpty('products')) await database.query(SEED);
  if (await isEmpty('sales')) {
    await database.query(SEED_SALES, [salesRows]);
    await database.query('analyze sales');
  }
  return database;
}

async function connect(connectionString) {
  const { Pool } = await import('pg');
  const pool = new Pool({ connectionString });
  // The pool replaces an idle connection that breaks.
  pool.on('error', (error) => console.error(error.message));
  return { query: (text, values) => pool.query(text, values), close: () => pool.end() };
}
