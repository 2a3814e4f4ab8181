// All that differs between the databases. Each function takes SQL and gives SQL.
import type { DatePart } from '../description.js';

type Sql = (expression: string) => string;

export interface Dialect {
  name(name: string): string;
  /** The placeholder of a value. They count from 1, and every value is sent as text. */
  parameter(position: number): string;
  readonly text: Sql;
  readonly double: Sql;
  readonly integer: Sql;
  readonly day: Sql;
  /** Milliseconds since 1970. A date or a time with no zone counts as UTC. */
  readonly moment: Sql;
  part(part: DatePart, date: string): string;
  readonly lower: Sql;
  /** The same as `tidy` of the engine in memory. */
  readonly tidy: Sql;
  readonly median: Sql;
  /** A number with fewer digits, so that sums which differ only by rounding are equal. */
  readonly rough: Sql;
}

const castTo =
  (type: string): Sql =>
  (value) =>
    `cast(${value} as ${type})`;

const call =
  (name: string): Sql =>
  (value) =>
    `${name}(${value})`;

const datePart = (part: DatePart, timestamp: string): string =>
  `date_part('${part === 'weekday' ? 'isodow' : part}', ${timestamp})`;

const postgres: Dialect = {
  name: (name) => `"${name.replaceAll('"', '""')}"`,
  parameter: (position) => `cast($${position} as text)`,
  text: castTo('text'),
  double: castTo('double precision'),
  integer: castTo('bigint'),
  day: castTo('date'),
  moment: (date) => `round(date_part('epoch', ${date}) * 1000)`,
  // The parts of a `timestamptz` would otherwise be those of the connection's time zone.
  part: (part, date) =>
    datePart(part, `timezone('UTC', to_timestamp(date_part('epoch', ${date})))`),
  lower: call('lower'),
  tidy: (text) =>
    String.raw`trim(regexp_replace(normalize(${text}), '[\s\u00a0\u2007\u202f\ufeff]+', ' ', 'g'))`,
  median: (number) => `percentile_cont(0.5) within group (order by ${number})`,
  rough: castTo('real'),
};

const duckdb: Dialect = {
  ...postgres,
  moment: call('epoch_ms'),
  part: (part, date) => datePart(part, `epoch_ms(epoch_ms(${date}))`),
  tidy: (text) =>
    String.raw`trim(regexp_replace(nfc_normalize(${text}), '[\s\pZ\x{feff}]+', ' ', 'g'))`,
  median: call('median'),
};

const CLICKHOUSE_PARTS = {
  year: 'toYear',
  quarter: 'toQuarter',
  month: 'toMonth',
  weekday: 'toDayOfWeek',
  day: 'toDayOfMonth',
  hour: 'toHour',
};

const inUtc: Sql = (date) => `toDateTime64(${date}, 3, 'UTC')`;

const clickhouse: Dialect = {
  name: (name) => `"${name.replace(/["\\]/g, '\\$&')}"`,
  parameter: (position) => `{p${position}:String}`,
  text: call('toString'),
  double: call('toFloat64'),
  integer: call('toInt64'),
  day: call('toDate32'),
  moment: (date) => `toUnixTimestamp64Milli(${inUtc(date)})`,
  part: (part, date) => `${CLICKHOUSE_PARTS[part]}(${inUtc(date)})`,
  lower: call('lowerUTF8'),
  tidy: (text) =>
    String.raw`trimBoth(replaceRegexpAll(normalizeUTF8NFC(${text}), '[\\s\\pZ\\x{feff}]+', ' '))`,
  median: call('quantileExactInclusive(0.5)'),
  rough: call('toFloat32'),
};

export const DIALECTS = { postgres, duckdb, clickhouse };
