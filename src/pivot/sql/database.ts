// The one way into the database. Nothing of a description reaches SQL but through this file:
// names after they have been found among `fields`, and values as parameters.
import { kindOf } from '../../model/check.js';
import { textOf } from '../../model/text.js';
import { quote } from '../../table/draft.js';
import { DIALECTS, type Dialect } from './dialects.js';

export type FieldType = 'text' | 'number' | 'date';
export type Row = Readonly<Record<string, unknown>>;
type Rows = readonly object[] | PromiseLike<readonly object[]>;

export type SqlDatabase = {
  /** A table or a view, perhaps after its schema and a dot. */
  readonly table: string;
  /** The columns that a description may use. */
  readonly fields: Readonly<Record<string, FieldType>>;
} & (
  | { readonly dialect: 'postgres' | 'duckdb'; query(text: string, values: string[]): Rows }
  | { readonly dialect: 'clickhouse'; query(text: string, values: Record<string, string>): Rows }
);

export interface SqlField {
  readonly name: string;
  readonly type: FieldType;
  /** The column, in SQL. */
  readonly column: string;
}

const MAX_PARAMETERS = 10_000;
/** The most rows that one statement may give. */
const MAX_GROUPS = 100_000;

export function checkDatabase(database: SqlDatabase): void {
  const { dialect, table, fields, query } = database ?? {};
  const demand = (holds: unknown, what: string): void => {
    if (!holds) throw new TypeError(`pivotSql() needs ${what}.`);
  };
  demand(
    Object.hasOwn(DIALECTS, dialect),
    `one of ${Object.keys(DIALECTS).join(', ')} as "dialect"`,
  );
  demand(table && typeof table === 'string', 'a name as "table"');
  demand(typeof query === 'function', 'a function as "query"');
  demand(
    kindOf(fields) === kindOf({}) &&
      Object.values(fields).every((type) => /^(text|number|date)$/.test(type)),
    '"fields" that give each name the type text, number or date',
  );
}

/** One statement, while it is written. */
export class Statement {
  readonly sql: Dialect;
  readonly #database: SqlDatabase;
  readonly #values: string[] = [];

  constructor(database: SqlDatabase) {
    this.#database = database;
    this.sql = DIALECTS[database.dialect];
  }

  get table(): string {
    return `${this.#database.table.split('.').map(this.sql.name).join('.')} as t`;
  }

  field(given: unknown): SqlField {
    const { fields } = this.#database;
    const name = textOf(given);
    if (Object.hasOwn(fields, name))
      return { name, type: fields[name], column: `t.${this.sql.name(name)}` };
    throw new RangeError(
      `There is no field ${quote(name)}. The fields are ${Object.keys(fields).join(', ')}.`,
    );
  }

  /** The placeholder for a value, as text. */
  value(value: string | number): string {
    if (`${value}`.includes('\0'))
      throw new RangeError('A value may not hold the character U+0000.');
    if (this.#values.push(`${value}`) <= MAX_PARAMETERS)
      return this.sql.parameter(this.#values.length);
    throw new RangeError(
      `The filters and the top lines name more than ${MAX_PARAMETERS.toLocaleString('en')} values.`,
    );
  }

  /** Gives the first `count` rows. Without a count it gives all, or refuses if they are too many. */
  async run(text: string, count?: number): Promise<readonly Row[]> {
    const rows = await this.#query(`${text} limit ${count ?? MAX_GROUPS + 1}`);
    if (rows.length <= MAX_GROUPS) return rows;
    throw new RangeError(
      `The pivot would have more than ${MAX_GROUPS.toLocaleString('en')} cells with values. ` +
        'Use fewer fields, wider bins or date parts, or add a filter.',
    );
  }

  /** Whatever fails here is a plain `Error`, so that a server can tell it from a refusal. */
  async #query(text: string): Promise<readonly Row[]> {
    const [database, values] = [this.#database, this.#values];
    let rows: unknown;
    try {
      rows = await (database.dialect === 'clickhouse'
        ? database.query(text, Object.fromEntries(values.map((value, at) => [`p${at + 1}`, value])))
        : database.query(text, values));
    } catch (cause) {
      throw new Error(`The query failed: ${textOf(cause)}`, { cause });
    }
    if (Array.isArray(rows) && !Array.isArray(rows[0])) return rows;
    throw new Error('"query" must give an array with an object for each row.');
  }
}
