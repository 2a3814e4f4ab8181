// Measures in SQL. The database sums and counts, and the divisions are done here, so that means
// and ratios are rounded as the engine in memory rounds them.
import { quote } from '../../table/draft.js';
import type { AggregateName } from '../aggregates.js';
import type { Measure } from '../description.js';
import { withoutNoise } from '../level.js';
import type { Row, Statement } from './database.js';

export interface SqlMeasure {
  /** What it needs of each record, and of each group: expressions by their names. */
  readonly inputs: Record<string, string>;
  readonly outputs: Record<string, string>;
  /** Its value as one expression, which may be a little off. */
  readonly size: string;
  read(row: Row): number | Date | null;
}

function aggregateOf(
  statement: Statement,
  aggregate: AggregateName,
  given: unknown,
  name: string,
): SqlMeasure {
  const { sql } = statement;
  const field = given === undefined ? undefined : statement.field(given);
  const counts = aggregate === 'count' || aggregate === 'distinct';
  const isDate = field?.type === 'date' && (aggregate === 'min' || aggregate === 'max');
  if (field && field.type !== 'number' && !counts && !isDate) {
    throw new TypeError(
      `The ${aggregate} of ${quote(field.name)} needs numbers, but it is of the type ${field.type}.`,
    );
  }
  const [value, result, count] = [`_${name}`, `${name}_result`, `${name}_count`];
  const input = !field
    ? '1'
    : field.type === 'text'
      ? `nullif(${sql.text(field.column)}, '')`
      : field.column;
  // PostgreSQL would sum a `real` with only its six digits. A product has fifteen.
  const sum = `sum(${value} * 1)`;
  const expression = sql.double(
    {
      count: `count(${value})`,
      distinct: `count(distinct ${value})`,
      sum,
      mean: sum,
      median: sql.median(sql.double(value)),
      min: `min(${value})`,
      max: `max(${value})`,
    }[aggregate],
  );
  const divisor = `nullif(count(${value}), 0)`;
  return {
    inputs: { [value]: isDate ? sql.moment(input) : input },
    outputs: { [result]: expression, [count]: `count(${value})` },
    size:
      aggregate === 'mean'
        ? `${expression} / ${divisor}`
        : `case when count(${value}) > 0 then ${expression} end`,
    read(row): number | Date | null {
      // Drivers give large numbers as text or as a bigint.
      const [number, records] = [Number(row[result] ?? NaN), Number(row[count])];
      if (!records || Number.isNaN(number)) return null;
      if (isDate) return new Date(number);
      if (expression !== sql.double(sum)) return number;
      const total = Number.isInteger(number) ? number : withoutNoise(number);
      return aggregate === 'mean' ? total / records : total;
    },
  };
}

export function sqlMeasure(
  statement: Statement,
  { field, aggregate, per }: Measure,
  index: number,
): SqlMeasure {
  const above = aggregateOf(statement, aggregate as AggregateName, field, `m${index}`);
  if (per === undefined) return above;
  const below = aggregateOf(statement, aggregate as AggregateName, per, `p${index}`);
  return {
    inputs: { ...above.inputs, ...below.inputs },
    outputs: { ...above.outputs, ...below.outputs },
    size: `(${above.size}) / nullif(${below.size}, 0)`,
    read(row): number | null {
      const [dividend, divisor] = [above.read(row), below.read(row)];
      return typeof dividend === 'number' && typeof divisor === 'number' && divisor
        ? dividend / divisor
        : null;
    },
  };
}
