const SETUP = [
  'create table if not exists products (id int4 primary key, name text not null)',
  'create table if not exists stores (id int4 primary key, name text not null)',
  `create table if not exists stock (
     product int4 references products, store int4 references stores, quantity int4 not null,
     primary key (product, store))`,
];

// Made-up data, in one statement so that it is all there or not at all. Some pairs have no stock.
const SEED = `
  with p as (insert into products
      select n, 'Product ' || lpad(n::text, 4, '0') from generate_series(1, 2000) n returning id),
    s as (insert into stores
      select n, 'Store ' || lpad(n::text, 2, '0') from generate_series(1, 40) n returning id)
  insert into stock
    select p.id, s.id, (p.id * 37 + s.id * s.id * 11) % 500 from p, s where (p.id + s.id) % 9 > 0`;

/** The PostgreSQL server at `url`, or without one, PGlite in memory. Seeds it if it is empty. */
export async function openDatabase(url) {
  const database = url ? await connect(url) : new (await import('@electric-sql/pglite')).PGlite();
  for (const statement of SETUP) await database.query(statement);
  const { rows } = await database.query('select 1 from products limit 1');
  if (rows.length === 0) await database.query(SEED);
  return database;
}

async function connect(connectionString) {
  const { Pool } = await import('pg');
  const pool = new Pool({ connectionString });
  // The pool replaces an idle connection that breaks.
  pool.on('error', (error) => console.error(error.message));
  return { query: (text, values) => pool.query(text, values), close: () => pool.end() };
}
