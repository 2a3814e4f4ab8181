// A pivot of groups that have been aggregated elsewhere, such as in a database.
import { quantityOf } from '../model/meaning/line.js';
import { pair } from '../model/pair.js';
import type { AxisName } from '../model/source.js';
import { finish } from '../model/work.js';
import type { Codes } from '../table/codes.js';
import { assemble } from './assemble.js';
import { isOthers, OTHERS } from './categories.js';
import type { Description } from './description.js';
import { levelOf, withoutNoise, type Grouping, type Level } from './level.js';
import { lineCheck, MAX_PIVOT_LINES } from './limits.js';
import type { PivotCells } from './source.js';
import { buildTree, rankOfSize, type Tree } from './tree.js';

/** The records that share the start of a row's path and the start of a column's. */
export interface PivotGroup {
  readonly rows: readonly unknown[];
  readonly columns: readonly unknown[];
  /** One for each measure: after `per`, and before `share`. */
  readonly values: readonly unknown[];
}

/** A level in which each value stands for one record. */
function levelOfValues(given: readonly unknown[], grouping: Grouping, locale?: string): Level {
  const known = new Map<unknown, number>();
  const values: unknown[] = [];
  const codes = Uint32Array.from(given, (one) => {
    let value = isOthers(one) ? OTHERS : (one ?? null);
    if (grouping.step && typeof value === 'number') value = withoutNoise(value);
    if (!known.has(value)) known.set(value, values.push(value) - 1);
    return known.get(value) as number;
  });
  const meaning = quantityOf(values.filter((value) => value !== OTHERS));
  const field = { name: undefined, column: { codes, values }, meaning };
  return finish(levelOf(field, Uint32Array.from(given.keys()), grouping, { locale }));
}

/** The values that `top` keeps of one parent's. Ties are settled as the engine in memory does. */
export function topValues(
  grouping: Grouping,
  candidates: readonly { readonly value: unknown; readonly size: unknown }[],
): unknown[] {
  const { codes, indexes } = levelOfValues(
    candidates.map(({ value }) => value),
    grouping,
  );
  return candidates
    .map(({ value, size }, at) => ({ value, rank: rankOfSize(size), place: indexes[codes[at]] }))
    .sort((a, b) => a.rank - b.rank || a.place - b.place)
    .slice(0, grouping.top)
    .map(({ value }) => value);
}

/** `groups` must include every subtotal and total: each prefix of a row's path with each of a column's. */
export function pivotFromGroups<T, V>(
  description: Description<T, V>,
  groups: readonly PivotGroup[],
): PivotCells<T, V> {
  const levels = pair((axis) =>
    description[axis].map((grouping, level) =>
      levelOfValues(
        groups.map((group) => group[axis][level]),
        grouping,
        description.locale,
      ),
    ),
  );
  const keyOf = (axis: AxisName, at: number, depth = groups[at][axis].length): string =>
    levels[axis]
      .slice(0, depth)
      .reduce((key, { list, indexes, codes }) => key + list[indexes[codes[at]]].key, '*');

  const cells = new Map<string, Map<string, PivotGroup>>();
  for (const [at, group] of groups.entries()) {
    const row = keyOf('rows', at);
    cells.set(row, (cells.get(row) ?? new Map()).set(keyOf('columns', at), group));
  }
  const valueAt = (row: string, column: string, measure = 0): unknown =>
    cells.get(row)?.get(column)?.values[measure] ?? null;

  // A database gives a grand total even of no records, which must not make a line.
  const isEmpty = groups.every(({ rows, columns }) => rows.length + columns.length === 0);
  const hasFields = description.rows.length + description.columns.length > 0;

  function treeOf(axis: AxisName): Tree {
    const leaves = Uint32Array.from(isEmpty && hasFields ? [] : groups.keys()).filter(
      (at) => groups[at][axis].length === levels[axis].length,
    );
    function* sizes(pathOf: Codes, depth: number): Generator<undefined, (id: number) => unknown> {
      const members = new Map(Array.from(pathOf, (id, at) => [id, leaves[at]]));
      yield;
      return (id) => {
        const key = keyOf(axis, members.get(id) as number, depth);
        return axis === 'rows' ? valueAt(key, '*') : valueAt('*', key);
      };
    }
    const check = lineCheck(description, axis, MAX_PIVOT_LINES);
    return finish(buildTree(leaves, levels[axis], { sizes, check }));
  }
  return finish(
    assemble(description, pair(treeOf), (row, column, measure) =>
      valueAt(row.key, column.key, measure),
    ),
  ).source;
}
