// Measures in SQL. The database sums and counts, and the divisions are done here, so that means
// and ratios are rounded as the engine in memory rounds them.
import { quote } from '../../table/draft.js';
import type { AggregateName } from '../aggregates.js';
import type { Measure } from '../description.js';
import { withoutNoise } from '../level.js';
import { divide } from '../summary.js';
import type { Row, Statement } from './database.js';

export interface SqlMeasure {
  /** What it needs of each record, and of each group: expressions by their names. */
  readonly inputs: Record<string, string>;
  readonly outputs: Record<string, string>;
  /** What it needs of each part, if the records are first aggregated in parts. */
  readonly parts: Record<string, string>;
  /** Its value as one expression, which may be a little off. */
  readonly size: string;
  read(row: Row): number | Date | null;
}

/** Whether the aggregates of parts of the records give exactly that of all of them. */
export const canCombine = ({ aggregate }: Measure): boolean =>
  aggregate !== 'median' && aggregate !== 'distinct';

function aggregateOf(
  statement: Statement,
  aggregate: AggregateName,
  given: unknown,
  name: string,
  isInParts: boolean,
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
  const isSum = aggregate === 'sum' || aggregate === 'mean';
  // PostgreSQL would sum a `real` with only its six digits. A product has fifteen.
  const sum = `sum(${value} * 1)`;
  const ofRecords = {
    count: `count(${value})`,
    distinct: `count(distinct ${value})`,
    sum,
    mean: sum,
    median: sql.median(sql.double(value)),
    min: `min(${value})`,
    max: `max(${value})`,
  }[aggregate];
  const combine = aggregate === 'min' || aggregate === 'max' ? aggregate : 'sum';
  const expression = sql.double(isInParts ? `${combine}(${value}_part)` : ofRecords);
  const records = isInParts ? `sum(${value}_count)` : `count(${value})`;
  return {
    inputs: { [value]: isDate ? sql.moment(input) : input },
    parts: { [`${value}_part`]: ofRecords, [`${value}_count`]: `count(${value})` },
    outputs: { [result]: expression, [count]: records },
    size:
      aggregate === 'mean'
        ? `${expression} / nullif(${records}, 0)`
        : `case when ${records} > 0 then ${expression} end`,
    read(row): number | Date | null {
      // Drivers give large numbers as text or as a bigint.
      const [number, size] = [Number(row[result] ?? NaN), Number(row[count])];
      if (!size || Number.isNaN(number)) return null;
      if (isDate) return new Date(number);
      if (!isSum) return number;
      const total = Number.isInteger(number) ? number : withoutNoise(number);
      return aggregate === 'mean' ? total / size : total;
    },
  };
}

export function sqlMeasure(
  statement: Statement,
  { field, aggregate, per }: Measure,
  index: number,
  isInParts: boolean,
): SqlMeasure {
  const above = aggregateOf(statement, aggregate as AggregateName, field, `m${index}`, isInParts);
  if (per === undefined) return above;
  const below = aggregateOf(statement, aggregate as AggregateName, per, `p${index}`, isInParts);
  return {
    inputs: { ...above.inputs, ...below.inputs },
    parts: { ...above.parts, ...below.parts },
    outputs: { ...above.outputs, ...below.outputs },
    size: `(${above.size}) / nullif(${below.size}, 0)`,
    read: (row) => divide(above.read(row), below.read(row)),
  };
}
