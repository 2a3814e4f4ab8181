// Asks a database for the groups of a pivot: one statement for each field with `top`, which finds
// the lines to keep, and then one with grouping sets for every cell and total.
import { AXES, pair, type Pair } from '../../model/pair.js';
import type { AxisName } from '../../model/source.js';
import type { Description } from '../description.js';
import { topValues, type PivotGroup } from '../from-groups.js';
import { MAX_FILTER_VALUES } from '../limits.js';
import { whereClause } from './conditions.js';
import { Statement, type Row, type SqlDatabase } from './database.js';
import { sqlLevel, type SqlLevel } from './levels.js';
import { canCombine, sqlMeasure, type SqlMeasure } from './measures.js';

export interface Job {
  readonly database: SqlDatabase;
  readonly description: Description;
  readonly tidies: boolean;
}

/** For each level that `top` has been worked out for, the codes of the paths that it keeps. */
type Kept = Pair<(readonly string[] | undefined)[]>;

interface Records {
  readonly statement: Statement;
  readonly levels: Pair<SqlLevel[]>;
  readonly measures: SqlMeasure[];
  /** A subquery with a row for each record that counts, or for each part of them. */
  readonly from: string;
}

const listOf = (named: readonly Record<string, string>[]): string =>
  named
    .flatMap((expressions) => Object.entries(expressions))
    .map(([name, expression]) => `${expression} as ${name}`)
    .join(', ');

const codeOf = (path: readonly SqlLevel[]): string =>
  path.map(({ code }) => code).join(' || ') || "''";

function recordsOf({ database, description, tidies }: Job, kept: Kept): Records {
  const statement = new Statement(database);
  const levelAt = (axis: AxisName, depth: number, isFolded: boolean): SqlLevel =>
    sqlLevel(statement, description[axis][depth], `_${axis[0]}${depth}`, { isFolded, tidies });
  const levels = pair((axis) =>
    description[axis].map((_, depth) => levelAt(axis, depth, !!kept[axis][depth])),
  );
  const isInParts = description.values.every(canCombine);
  const measures = description.values.map((measure, at) =>
    sqlMeasure(statement, measure, at, isInParts),
  );
  const inputs = listOf([...levels.rows, ...levels.columns, ...measures].map((one) => one.inputs));
  let from = `select ${inputs} from ${statement.table}${whereClause(statement, description.where)}`;

  // PostgreSQL runs grouping sets on one core, and looks each record up once for each set. A plain
  // `group by` before them leaves them only a few rows.
  const keys = [...levels.rows, ...levels.columns].flatMap((level) => Object.keys(level.inputs));
  if (isInParts) {
    const columns = [...keys, listOf(measures.map(({ parts }) => parts))];
    const grouping = keys.length ? ` group by ${keys.join(', ')}` : '';
    from = `select ${columns.join(', ')} from (${from}) as t${grouping}`;
  }

  for (const axis of AXES) {
    levels[axis].forEach(({ name, keys: [other, value], wholeCode }, depth) => {
      const codes = kept[axis][depth]?.map((code) => statement.value(code));
      if (!codes) return;
      const path = `${codeOf(levels[axis].slice(0, depth))} || ${wholeCode}`;
      const isKept = codes.length ? `${path} in (${codes.join(', ')})` : '1 = 0';
      from = `select *, case when ${isKept} then 0 else 1 end as ${other} from (${from}) as t`;
      from = `select *, case when ${other} = 0 then ${name} end as ${value} from (${from}) as t`;
    });
  }
  return { statement, levels, measures, from: `(${from}) as t` };
}

/** The database leaves out those that cannot win. Ties are settled here, in natural order. */
async function findTop(job: Job, kept: Kept, axis: AxisName, depth: number): Promise<string[]> {
  const { statement, levels, measures, from } = recordsOf(job, kept);
  const [field, level, [measure]] = [job.description[axis][depth], levels[axis][depth], measures];
  const path = levels[axis].slice(0, depth + 1);
  const own = {
    parent: codeOf(path.slice(0, -1)),
    code: level.code,
    size: statement.sql.rough(measure.size),
  };
  const lines =
    `select ${listOf([own, level.outputs, measure.outputs])} from ${from} ` +
    `group by ${path.flatMap(({ keys }) => keys).join(', ')}`;
  const ranked = `select *, rank() over (partition by parent order by size desc nulls last) as place from (${lines}) as t`;
  const top = statement.sql.integer(statement.value(field.top as number));
  const rows = await statement.run(`select * from (${ranked}) as t where place <= ${top}`);

  const byParent = new Map<unknown, Row[]>();
  for (const row of rows) {
    if (!byParent.has(row.parent)) byParent.set(row.parent, []);
    byParent.get(row.parent)?.push(row);
  }
  return [...byParent].flatMap(([parent, children]) => {
    const candidates = children.map((row) => ({
      value: level.read(row),
      size: measure.read(row),
      row,
    }));
    const winners = new Set(topValues(field, candidates));
    return candidates
      .filter(({ value }) => winners.has(value))
      .map(({ row }) => `${parent}${row.code}`);
  });
}

/** With `valuesOnly`, it gives only the first few groups, and no totals. */
export async function queryGroups(job: Job, valuesOnly: boolean): Promise<PivotGroup[]> {
  const kept: Kept = pair(() => []);
  for (const axis of AXES) {
    for (const [depth, { top }] of job.description[axis].entries()) {
      if (top) kept[axis][depth] = await findTop(job, kept, axis, depth);
    }
  }

  const { statement, levels, measures, from } = recordsOf(job, kept);
  const all = [...levels.rows, ...levels.columns];
  const starts = pair((axis) =>
    Array.from({ length: levels[axis].length + 1 }, (_, depth) => levels[axis].slice(0, depth)),
  );
  const sets = starts.rows
    .flatMap((rows) => starts.columns.map((columns) => [...rows, ...columns]))
    .slice(valuesOnly ? -1 : 0)
    .map((set) => `(${set.flatMap(({ keys }) => keys).join(', ')})`);
  const flags = all.map(({ name, keys }) => ({ [`${name}_total`]: `grouping(${keys[0]})` }));
  const outputs = listOf([...flags, ...[...all, ...measures].map((one) => one.outputs)]);
  const order = all.map(({ name }) => `${name}_value`).join(', ');
  const grouping = all.length
    ? ` group by grouping sets (${sets.join(', ')}) order by ${order}`
    : '';
  const rows = await statement.run(
    `select ${outputs} from ${from}${grouping}`,
    valuesOnly ? MAX_FILTER_VALUES + 1 : undefined,
  );
  return rows.map((row) => ({
    ...pair((axis) =>
      levels[axis].filter(({ name }) => !Number(row[`${name}_total`])).map(({ read }) => read(row)),
    ),
    values: measures.map(({ read }) => read(row)),
  }));
}
