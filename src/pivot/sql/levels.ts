// The fields of the rows and the columns, in SQL.
import { quote } from '../../table/draft.js';
import { OTHERS } from '../categories.js';
import type { PivotField } from '../description.js';
import type { Row, Statement } from './database.js';

export interface SqlLevel {
  readonly name: string;
  /** What it needs of each record, and of each group: expressions by their names. */
  readonly inputs: Record<string, string>;
  readonly outputs: Record<string, string>;
  /** The names that it is grouped by. */
  readonly keys: readonly string[];
  /** An expression for a text that tells its lines apart. */
  readonly code: string;
  /** The same, before the values that `top` leaves out have been made one. */
  readonly wholeCode: string;
  read(row: Row): unknown;
}

/**
 * With `isFolded`, the records also have the columns that `top` adds. With `tidies`, texts
 * that differ only in ways that cannot be seen are one line.
 */
export function sqlLevel(
  statement: Statement,
  { field, by, step, ignoreCase }: PivotField,
  name: string,
  { isFolded, tidies }: { isFolded: boolean; tidies: boolean },
): SqlLevel {
  const { sql } = statement;
  const { type, column, name: label } = statement.field(field);
  if ((by && type !== 'date') || (step && type !== 'number')) {
    const needed = by ? 'dates' : 'numbers';
    throw new TypeError(
      `Grouping ${quote(label)} by ${by ?? 'step'} needs ${needed}, but it is of the type ${type}.`,
    );
  }
  const text = tidies ? sql.tidy(sql.text(column)) : sql.text(column);
  const isLowered = type === 'text' && ignoreCase;

  function input(): string {
    if (type === 'text') return isLowered ? sql.lower(text) : text;
    if (type === 'date') return by ? sql.part(by, column) : sql.moment(column);
    if (!step) return column;
    return `floor(${sql.double(column)} / ${sql.double(statement.value(step))} + 1e-9)`;
  }

  const [value, other, spelling] = [
    isFolded ? `${name}_kept` : name,
    `${name}_other`,
    `${name}_spelling`,
  ];
  // Each text starts with its length, so joined codes cannot be confused with each other or `-`.
  const codeOf = (key: string): string =>
    `coalesce(${sql.text(`length(${sql.text(key)})`)} || ':' || ${sql.text(key)}, '-')`;
  return {
    name,
    inputs: { [name]: input(), ...(isLowered && { [`${name}_text`]: text }) },
    outputs: {
      [`${name}_value`]: type === 'text' ? value : sql.double(value),
      ...(isFolded && { [`${other}_value`]: other }),
      ...(isLowered && { [spelling]: `min(${name}_text)` }),
    },
    keys: isFolded ? [other, value] : [value],
    code: isFolded ? `case when ${other} = 1 then '*' else ${codeOf(value)} end` : codeOf(name),
    wholeCode: codeOf(name),
    read(row): unknown {
      if (isFolded && Number(row[`${other}_value`])) return OTHERS;
      const given = row[`${name}_value`] ?? null;
      if (given === null || type === 'text') return given && isLowered ? row[spelling] : given;
      return type === 'date' && !by ? new Date(Number(given)) : Number(given) * (step ?? 1);
    },
  };
}
