// The three databases, each in this process. A time zone other than UTC must change no answer.
import { DuckDBInstance } from '@duckdb/node-api';
import { PGlite } from '@electric-sql/pglite';
import { Session } from 'chdb';

const ZONE = 'America/New_York';

async function postgres() {
  const database = new PGlite();
  await database.query(`set time zone '${ZONE}'`);
  return {
    query: async (text, values) => (await database.query(text, values)).rows,
    close: () => database.close(),
  };
}

async function duckdb() {
  const options = { autoinstall_known_extensions: 'false', autoload_known_extensions: 'false' };
  const connection = await (await DuckDBInstance.create(':memory:', options)).connect();
  await connection.run(`set TimeZone = '${ZONE}'`);
  return {
    query: async (text, values) => (await connection.runAndReadAll(text, values)).getRowObjects(),
    close: () => connection.closeSync(),
  };
}

function clickhouse() {
  const session = new Session();
  return {
    query: async (text, values) =>
      (await session.queryBindAsync(text, values, { format: 'JSONEachRow' }))
        .text()
        .split('\n')
        .filter(Boolean)
        .map((line) => JSON.parse(line)),
    close: () => session.cleanup(),
  };
}

export const DATABASES = { postgres, duckdb, clickhouse };

const CLICKHOUSE_TYPES = {
  text: 'String',
  int: 'Int32',
  'decimal(12, 2)': 'Decimal(12, 2)',
  float8: 'Float64',
  date: 'Date',
  timestamp: "DateTime64(3, 'UTC')",
  timestamptz: `DateTime64(3, '${ZONE}')`,
};

/** Makes a table of records. `columns` gives each name its type, as PostgreSQL spells it. */
export async function createTable({ dialect, query }, table, columns, records) {
  const isClickHouse = dialect === 'clickhouse';
  const escape = (text) => (isClickHouse ? text.replaceAll('\\', '\\\\') : text);
  const name = (text) => `"${escape(text).replaceAll('"', '""')}"`;
  function literal(value, type) {
    if (value === null || typeof value === 'number') return `${value}`;
    if (typeof value === 'string') return `'${escape(value).replaceAll("'", "''")}'`;
    if (type === 'date') return `'${value.toISOString().slice(0, 10)}'`;
    return isClickHouse
      ? `fromUnixTimestamp64Milli(${value.getTime()})`
      : `'${value.toISOString()}'`;
  }
  const entries = Object.entries(columns);
  const types = entries.map(
    ([column, type]) =>
      `${name(column)} ${isClickHouse ? `Nullable(${CLICKHOUSE_TYPES[type]})` : type}`,
  );
  const rows = records.map(
    (record) => `(${entries.map(([column, type]) => literal(record[column], type))})`,
  );
  const none = isClickHouse ? {} : [];
  await query(
    `create table ${name(table)} (${types})${isClickHouse ? ' engine = Memory' : ''}`,
    none,
  );
  await query(`insert into ${name(table)} values ${rows}`, none);
}
