import { isEmpty } from '../model/compare.js';
import { AXES, pair, type Pair } from '../model/pair.js';
import type { AxisName, MatrixSource } from '../model/source.js';
import { asPart, finish, inSteps, LIGHT_STEP, type Work } from '../model/work.js';
import type { Accessor } from '../sources/fields.js';
import { copyOf, valueAt } from '../table/column.js';
import type { ArrowTable } from '../table/from-arrow.js';
import type { Table } from '../table/table.js';
import { AGGREGATES, Collector, type AggregateName, type Aggregator } from './aggregates.js';
import { caseWarning, categoriesOf, type Categories } from './categories.js';
import { Cells } from './cells.js';
import { datasetOf, type Dataset } from './dataset.js';
import { buildAxis, type Line, type PivotAxis, type PivotHeader } from './lines.js';
import { measureOf } from './measure.js';
import { sortByRow } from './row-order.js';

export type { AggregateName, PivotHeader };

export interface PivotOptions<T, V = number> {
  /** The fields that make the rows, outermost first. With none, there is one row: the total. */
  readonly rows?: readonly Accessor<T>[] | Accessor<T>;
  /** The fields that make the columns, outermost first. */
  readonly columns?: readonly Accessor<T>[] | Accessor<T>;
  /** What is aggregated. By default, the records themselves. */
  readonly value?: Accessor<T>;
  /** By default `sum` with a `value`, and `count` without. A function gets no empty values. */
  readonly aggregate?: AggregateName | ((values: unknown[], records: T[]) => V);
  /** Adds a subtotal to each group and a grand total to each axis. */
  readonly totals?: boolean;
}

export interface Pivot<T, V = number> extends MatrixSource<PivotHeader, PivotHeader, V | null> {
  readonly rows: readonly PivotHeader[];
  readonly columns: readonly PivotHeader[];
  /** The names of the row fields. */
  readonly corner: string;
  /** What was left out, or may be a slip in the data, in sentences. */
  readonly warnings: readonly string[];
  /** Null where there is no value. */
  cell(row: PivotHeader, column: PivotHeader): V | null;
  /** The records behind a cell, in their original order. */
  records(row: PivotHeader, column: PivotHeader): T[];
}

const keyOf = (header: PivotHeader): string => header.key;

/** The indexes of the records that count: all but a file's own totals. */
function* countedRecords({ length, totals }: Dataset<unknown>): Work<Uint32Array> {
  const records = new Uint32Array(length - totals.length);
  let passed = 0;
  yield* inSteps(length, LIGHT_STEP, (from, to) => {
    for (let index = from; index < to; index++) {
      if (passed < totals.length && totals[passed] === index) passed++;
      else records[index - passed] = index;
    }
  });
  return records;
}

function* cellsOf<T, V>(
  data: Dataset<T>,
  records: Uint32Array,
  axes: Pair<PivotAxis>,
  options: PivotOptions<T, V>,
): Work<Cells> {
  const { value, aggregate = value ? 'sum' : 'count' } = options;
  const field = value ? yield* data.field(value, 'value') : undefined;
  function* cellsWith(create: () => Aggregator, numbers?: Float64Array): Work<Cells> {
    return new Cells(yield* sortByRow(axes, records, numbers), axes.columns.totalOf, create);
  }

  if (typeof aggregate === 'function') {
    // The function gets the records that have no value too, so none is skipped.
    const column = field && copyOf(field.column);
    function summarise(indexes: number[]): V | null {
      const behind = indexes.map(data.recordAt);
      const values = column ? indexes.map((index) => valueAt(column, index)) : behind;
      const filled = values.filter((item) => !isEmpty(item));
      return filled.length > 0
        ? (aggregate as (values: unknown[], records: T[]) => V)(filled, behind)
        : null;
    }
    return yield* cellsWith(() => new Collector(summarise));
  }
  if (!Object.hasOwn(AGGREGATES, aggregate)) {
    const known = Object.keys(AGGREGATES).join(', ');
    throw new RangeError(`"aggregate" must be ${known} or a function, not "${aggregate}".`);
  }
  if (!field) {
    if (aggregate !== 'count') throw new TypeError(`"${aggregate}" needs a "value".`);
    return yield* cellsWith(AGGREGATES.count);
  }
  const measure = yield* measureOf(field, aggregate, records);
  const cells = yield* cellsWith(() => AGGREGATES[aggregate](measure), measure.numbers);
  const mixed =
    measure.unitAt && (yield* cells.findMixedUnits(axes.rows.lines.values(), measure.unitAt));
  if (mixed) {
    throw new TypeError(
      `The ${aggregate} of "${field.name ?? 'value'}" would mix ${mixed[0]} with ${mixed[1]}. ` +
        'Convert them to one currency or unit, or keep them in lines of their own, with no totals.',
    );
  }
  if (measure.warning) data.warnings.push(measure.warning);
  return cells;
}

/** Builds a pivot. With `prepares`, its large rows are worked out too, so that it is quick to draw. */
export function* buildPivot<T extends object, V>(
  input: unknown,
  options: PivotOptions<T, V>,
  prepares = false,
): Work<Pivot<T, V>> {
  const data = datasetOf<T>(input);
  const records = yield* countedRecords(data);
  const names: string[] = [];
  const depths = pair((axis) => [options[axis] ?? []].flat() as Accessor<T>[]);

  function* axisOf(axis: AxisName): Work<PivotAxis> {
    const levels: Categories[] = [];
    for (const accessor of depths[axis]) {
      const field = yield* data.field(accessor, axis);
      const categories = yield* categoriesOf(field, true);
      const warning = caseWarning(field, categories);
      if (warning) data.warnings.push(warning);
      if (axis === 'rows' && field.name !== undefined) names.push(field.name);
      levels.push(categories);
    }
    return yield* buildAxis(records, levels, !!options.totals);
  }
  const axes = {
    rows: yield* asPart(axisOf('rows'), 0, 0.3),
    columns: yield* asPart(axisOf('columns'), 0.3, 0.6),
  };
  const cells = yield* asPart(cellsOf(data, records, axes, options), 0.6, 0.7);
  if (prepares) yield* asPart(cells.prepare(axes.rows.lines), 0.7, 1);

  const lineOf = (axis: AxisName, { key }: PivotHeader): Line | undefined =>
    axes[axis].lines.get(key);
  const source: Record<string, unknown> = {
    corner: names.join(' / '),
    warnings: [...new Set(data.warnings)],
    rowKey: keyOf,
    columnKey: keyOf,
    records(row: PivotHeader, column: PivotHeader): T[] {
      const [down, across] = [lineOf('rows', row), lineOf('columns', column)];
      return down && across ? cells.recordsAt(down, across).map(data.recordAt) : [];
    },
    cell(row: PivotHeader, column: PivotHeader): unknown {
      const down = lineOf('rows', row);
      const across = lineOf('columns', column);
      return down && across ? cells.valueAt(down, across) : null;
    },
  };
  for (const axis of AXES) {
    source[axis] = Object.freeze(Array.from(axes[axis].lines.values(), (line) => line.header));
    if (depths[axis].length > 1) {
      source[axis === 'rows' ? 'rowGroups' : 'columnGroups'] = (header: PivotHeader): unknown =>
        lineOf(axis, header)?.groups ?? [];
    }
  }
  return source as unknown as Pivot<T, V>;
}

/** A read-only cross-tab of records, a table or an Arrow table, as they are now. */
export function pivot<T extends object = Record<string, unknown>, V = number>(
  records: readonly T[] | Table | ArrowTable,
  options: PivotOptions<T, V> = {},
): Pivot<T, V> {
  return finish(buildPivot(records, options));
}
