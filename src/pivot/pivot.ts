import { range } from '../model/range.js';
import type { IndexedAxis } from '../model/source.js';
import { doWork, finish, inSteps, LIGHT_STEP, type Work } from '../model/work.js';
import type { ArrowTable } from '../table/from-arrow.js';
import type { Table, TableField } from '../table/table.js';
import { categoriesOf, coded } from './categories.js';
import { datasetOf, type Dataset } from './dataset.js';
import { descriptionOf, type Description, type PivotOptions } from './description.js';
import { compute, type Computed, type EngineOptions } from './engine.js';
import type { PivotGroup } from './from-groups.js';
import { MAX_CHOSEN_LINES, MAX_FILTER_VALUES, MAX_PIVOT_LINES } from './limits.js';
import type { Path, PivotHeader } from './lines.js';
import { writeReply, type PivotReply } from './reply.js';
import type { PivotSource } from './source.js';
import { countedRecords } from './where.js';

export type { AggregateName } from './aggregates.js';
export type { PivotHeader, PivotOptions };

export interface Pivot<T, V = number> extends PivotSource<T, V> {
  /** What was left out, or may be a slip in the data, in sentences. */
  readonly warnings: readonly string[];
  /** The records behind a cell, in their original order. */
  records(row: PivotHeader, column: PivotHeader): T[];
  /** Another pivot of the same records. Of many, it is a promise, and is made in slices. */
  pivotedBy(options: PivotOptions<T, V>, signal?: AbortSignal): Pivot<T, V> | Promise<Pivot<T, V>>;
  /** What a server sends to `remotePivot`. */
  toJSON(): PivotReply;
}

function* valuesOf<T>(data: Dataset<T>, name: string): Work<unknown[]> {
  const field = yield* data.field(name, 'field');
  const records = yield* countedRecords(data, {});
  const all = yield* coded(field.column, records);
  // A dictionary may hold values that no record has. Only those that may be offered are sorted.
  const used = new Set<number>();
  yield* inSteps(records.length, LIGHT_STEP, (from, to) => {
    for (let at = from; at < to && used.size < 10 * MAX_FILTER_VALUES; at++) {
      used.add(all.codes[records[at]]);
    }
  });
  const values = Array.from(used, (code) => all.values[code]);
  const codes = Uint32Array.from(values.keys());
  const column = { codes, values };
  const { list } = yield* categoriesOf({ ...field, column }, codes, { isOrdered: true });
  return list.slice(0, MAX_FILTER_VALUES + 1).map(({ value }) => value);
}

/** The groups that have records, in the order in which their paths were met. */
function groupsOf<T, V>({ source, axes, order, valueAt }: Computed<T, V>): PivotGroup[] {
  const columns = new Map(axes.columns.paths.map((path) => [path.id, path]));
  return axes.rows.paths
    .toSorted((a, b) => a.id - b.id)
    .flatMap((row) =>
      Array.from(Uint32Array.from(order.columnsIn(row)).sort(), (id) => {
        const column = columns.get(id) as Path;
        const values = source.options.values.map((_, measure) => valueAt(row, column, measure));
        return { rows: row.values, columns: column.values, values };
      }),
    );
}

export function* buildPivot<T extends object, V>(
  input: unknown,
  options: PivotOptions<T, V>,
  { mostLines = MAX_PIVOT_LINES, prepares = false }: Partial<EngineOptions> = {},
): Work<Pivot<T, V>> {
  const data = datasetOf<T>(input);
  const computed = yield* compute(data, descriptionOf(options), { mostLines, prepares });
  const { source, axes, order } = computed;
  let fields: TableField[] | undefined;

  const run = <Result>(work: Work<Result>, signal?: AbortSignal): Result | Promise<Result> =>
    doWork(work, data.length, signal);

  function indexesAt(row: PivotHeader, column: PivotHeader): ArrayLike<number> {
    const [down, across] = [axes.rows.lines.get(row.key), axes.columns.lines.get(column.key)];
    return down && across ? order.recordsAt(down.path, across.path) : [];
  }

  return {
    ...source,
    warnings: [...new Set(data.warnings)],
    get fields(): TableField[] {
      return (fields ??= data.listFields());
    },
    records: (row, column) => Array.from(indexesAt(row, column), data.recordAt),
    lazyRecords(row, column): IndexedAxis<T> {
      const indexes = indexesAt(row, column);
      return range(indexes.length, (at) => data.recordAt(indexes[at]));
    },
    toJSON(): PivotReply {
      return writeReply(source.options as Description, this.fields, groupsOf(computed));
    },
    valuesOf: (name, signal) => run(valuesOf(data, name), signal),
    pivotedBy: (next, signal) =>
      run(buildPivot(data.input, next, { mostLines: MAX_CHOSEN_LINES, prepares: true }), signal),
  };
}

/** A read-only cross-tab of records, a table or an Arrow table, as they are now. */
export function pivot<T extends object = Record<string, unknown>, V = number>(
  records: readonly T[] | Table | ArrowTable,
  options: PivotOptions<T, V> = {},
): Pivot<T, V> {
  return finish(buildPivot(records, options));
}
