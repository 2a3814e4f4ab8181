// Works a pivot out in memory, from typed columns.
import type { Pair } from '../model/pair.js';
import type { AxisName } from '../model/source.js';
import { asPart, type Work } from '../model/work.js';
import type { Codes } from '../table/codes.js';
import { assemble, type ValueAt } from './assemble.js';
import { caseWarning } from './categories.js';
import { Cells } from './cells.js';
import type { Dataset } from './dataset.js';
import type { Description } from './description.js';
import { groupedField, levelOf, type Level } from './level.js';
import { lineCheck } from './limits.js';
import type { PivotAxis } from './lines.js';
import { RowOrder } from './row-order.js';
import type { PivotCells } from './source.js';
import { divide, summariseGroups, summaryOf, type Summary } from './summary.js';
import { buildTree, type Tree } from './tree.js';
import { countedRecords } from './where.js';

export interface EngineOptions {
  readonly mostLines: number;
  /** Whether large rows are worked out in advance, so that the pivot is quick to draw. */
  readonly prepares: boolean;
}

export interface Computed<T, V> {
  readonly source: PivotCells<T, V>;
  readonly axes: Pair<PivotAxis>;
  readonly order: RowOrder;
  readonly valueAt: ValueAt;
}

/** For each measure its summary, and then that of `per` if it has one. */
function* summariesOf<T>(
  data: Dataset<T>,
  records: Uint32Array,
  { values }: Description<T, unknown>,
): Work<Summary[][]> {
  // Measures that differ only in `share` or `label` use the same summary.
  const made: { field: unknown; aggregate: unknown; summary: Summary }[] = [];
  const measures: Summary[][] = [];
  for (const { field: own, aggregate, per } of values) {
    const parts: Summary[] = [];
    for (const field of per === undefined ? [own] : [own, per]) {
      const option = parts.length > 0 ? 'per' : values.length > 1 ? 'values' : 'value';
      const summary =
        made.find((one) => one.field === field && one.aggregate === aggregate)?.summary ??
        (yield* summaryOf(data, records, { field, aggregate }, option));
      made.push({ field, aggregate, summary });
      parts.push(summary);
    }
    measures.push(parts);
  }
  return measures;
}

function* checkUnits(
  { name, unitAt }: Summary,
  order: RowOrder,
  rows: PivotAxis['paths'],
  usesTotals: boolean,
): Work {
  if (!unitAt) return;
  for (const row of rows) {
    const mixed = yield* order.findMixedUnits(row, usesTotals, unitAt);
    if (!mixed) continue;
    throw new TypeError(
      `The ${name} would mix ${mixed[0]} with ${mixed[1]}. ` +
        'Convert them to one currency or unit, or keep them in lines of their own, with no totals.',
    );
  }
}

export function* compute<T, V>(
  data: Dataset<T>,
  description: Description<T, V>,
  { mostLines, prepares }: EngineOptions,
): Work<Computed<T, V>> {
  const records = yield* asPart(countedRecords(data, description.where), 0, 0.05);
  const summaries = yield* asPart(summariesOf(data, records, description), 0.05, 0.1);
  const names: (string | undefined)[] = [];

  function* sizes(pathOf: Codes): Work<(id: number) => unknown> {
    const [own, per] = summaries[0];
    const sizeOf = yield* summariseGroups(own, records, pathOf);
    const divisorOf = per && (yield* summariseGroups(per, records, pathOf));
    return divisorOf ? (id): unknown => divide(sizeOf(id), divisorOf(id)) : sizeOf;
  }

  function* treeOf(axis: AxisName): Work<Tree> {
    const check = lineCheck(description, axis, mostLines);
    const levels: Level[] = [];
    for (const grouping of description[axis]) {
      const given = yield* data.field(grouping.field, axis);
      const field = yield* groupedField(given, records, grouping, data.warnings);
      const level = yield* levelOf(field, records, grouping, {
        locale: description.locale,
        // Refusing here spares the sort of all the values.
        check: grouping.top ? undefined : (count): void => check(count, levels.length + 1),
      });
      const warning = caseWarning(field, level);
      if (warning) data.warnings.push(warning);
      if (axis === 'rows') names.push(field.name);
      levels.push(level);
    }
    return yield* buildTree(records, levels, { sizes, check });
  }
  const trees = {
    rows: yield* asPart(treeOf('rows'), 0.1, 0.35),
    columns: yield* asPart(treeOf('columns'), 0.35, 0.6),
  };

  const cells = new Map<Summary, Cells>();
  const valueAt: ValueAt = (row, column, measure) => {
    const [own, per] = summaries[measure];
    const value = cells.get(own)?.valueAt(row, column);
    return per ? divide(value, cells.get(per)?.valueAt(row, column)) : value;
  };
  const { source, axes } = yield* asPart(assemble(description, trees, valueAt, names), 0.6, 0.65);
  const order = yield* asPart(RowOrder.of(axes, records), 0.65, 0.7);

  const usesTotals = description.totals || description.values.some(({ share }) => share);
  const rows = axes.rows.paths.filter(
    ({ values }) => usesTotals || values.length === axes.rows.depth,
  );
  for (const summary of new Set(summaries.flat())) {
    yield* checkUnits(summary, order, rows, usesTotals);
    const numbers = summary.numbers && (yield* order.arrange(summary.numbers));
    const own = new Cells(order, summary.create, numbers, usesTotals);
    cells.set(summary, own);
    if (prepares) yield* asPart(own.prepare(rows), 0.7, 1);
  }
  return { source, axes, order, valueAt };
}
