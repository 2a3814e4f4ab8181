// `where` in SQL. A column is compared as it is wherever that is exact, so that its index is used.
import { isEmpty } from '../../model/compare.js';
import { quantityOf } from '../../model/meaning/line.js';
import { textOf } from '../../model/text.js';
import { quote } from '../../table/draft.js';
import { isOpen, type Description, type PivotRange } from '../description.js';
import { DAY } from '../local-days.js';
import { boundsOf } from '../where.js';
import type { SqlField, Statement } from './database.js';

/** Every database can compare its dates with the days between these. */
const [FIRST_DAY, LAST_DAY] = [Date.UTC(1971, 0), Date.UTC(2100, 0)];

/** The two sides of a comparison of a field of numbers or dates. */
function sidesOf(
  statement: Statement,
  { type, column }: SqlField,
  numbers: readonly number[],
): [string, string[]] {
  const { sql } = statement;
  const isWhole = numbers.every(Number.isSafeInteger);
  const values = numbers.map((number) =>
    sql[isWhole ? 'integer' : 'double'](statement.value(number)),
  );
  return [type === 'date' ? sql.moment(column) : isWhole ? column : sql.double(column), values];
}

const meaningOf = ({ type }: SqlField): ReturnType<typeof quantityOf> =>
  quantityOf([type === 'date' ? new Date(0) : 0]);

function inList(statement: Statement, field: SqlField, list: readonly unknown[]): string {
  const { type, column } = field;
  const given = list.filter((value) => !isEmpty(value));
  const hasEmpty = given.length < list.length;
  const [left, values] =
    type === 'text'
      ? [
          statement.sql.text(column),
          [...given, ...(hasEmpty ? [''] : [])].map((value) => statement.value(textOf(value))),
        ]
      : sidesOf(
          statement,
          field,
          given.map(meaningOf(field).read).filter(Number.isFinite) as number[],
        );
  const tests = [values.length ? `${left} in (${values.join(', ')})` : '1 = 0'];
  if (hasEmpty) tests.push(`${column} is null`);
  return `(${tests.join(' or ')})`;
}

function inRange(statement: Statement, field: SqlField, range: PivotRange): string[] {
  const { name, type, column } = field;
  if (type === 'text') {
    throw new TypeError(`A range needs numbers or dates, but ${quote(name)} is text. Give a list.`);
  }
  return boundsOf(range, meaningOf(field), name).flatMap((bound, isEnd) => {
    if (!Number.isFinite(bound)) return [];
    const operator = isEnd ? '<=' : '>=';
    const [left, [value]] = sidesOf(statement, field, [bound]);
    const exact = `${left} ${operator} ${value}`;
    if (type !== 'date' || bound < FIRST_DAY || bound > LAST_DAY) return exact;
    // The exact test cannot use an index. So a rough one is added, with room for any time zone.
    const day = new Date(bound + (isEnd ? 2 : -2) * DAY).toISOString().slice(0, 10);
    return [`${column} ${operator} ${statement.sql.day(statement.value(day))}`, exact];
  });
}

export function whereClause(statement: Statement, where: Description['where']): string {
  const tests = Object.entries(where).flatMap(([name, condition]) => {
    const field = statement.field(name);
    if (isOpen(condition)) return [];
    return Array.isArray(condition)
      ? inList(statement, field, condition)
      : inRange(statement, field, condition as PivotRange);
  });
  return tests.length ? ` where ${tests.join(' and ')}` : '';
}
