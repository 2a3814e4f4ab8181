// Puts each record on a line of one axis of a pivot. The passes over the records go in order,
// since reading a million of them at random is several times slower.
import { HEAVY_STEP, inSteps, LIGHT_STEP, type Work } from '../model/work.js';
import type { Categories } from './categories.js';

/** What heads a line of a pivot, or a group of lines. */
export interface PivotHeader {
  readonly label: string;
  /** The value of the innermost field; null if it is missing, and for a total. */
  readonly value: unknown;
  /** The values that its records have in common, outermost first. */
  readonly path: readonly unknown[];
  /** The same in every pivot for the same path, so a subtotal shares it with its group. */
  readonly key: string;
  readonly total?: true;
}

/** A line: the records that share a path. */
export interface Line {
  /** Its index among the paths of its axis. */
  readonly id: number;
  readonly header: PivotHeader;
  readonly groups: readonly PivotHeader[];
  /** Its run of the records, were they sorted line by line. */
  readonly start: number;
  readonly end: number;
}

export interface PivotAxis {
  /** By key, in their order. */
  readonly lines: ReadonlyMap<string, Line>;
  /** For each path, the id of the next one whose line also counts its records, or -1. */
  readonly totalOf: readonly number[];
  /** For each record that counts, the id of its whole path. */
  readonly leafOf: Uint32Array;
}

/** The paths that the records have. The first is the empty one, and a parent is before its children. */
interface Tree {
  readonly parents: number[];
  readonly categories: number[];

  readonly children: (number[] | undefined)[];
}

const TOTAL = { label: 'Total', value: null, total: true } as const;

/** Up to this many possible paths, they are looked up in an array, which is faster than a Map. */
const MAX_DENSE = 2 ** 22;

/** Lengthens the path of each record by its category in one more field. */
function* addLevel(
  tree: Tree,
  leafOf: Uint32Array,
  records: Uint32Array,
  { list, codes, indexes }: Categories,
): Work {
  const { parents, categories } = tree;
  const first = parents.length;
  const dense = first * list.length <= MAX_DENSE ? new Uint32Array(first * list.length) : undefined;
  const sparse = new Map<number, number>();
  function extend(from: number, to: number): void {
    for (let at = from; at < to; at++) {
      const category = indexes[codes[records[at]]];
      const key = leafOf[at] * list.length + category;
      let id = dense ? dense[key] : (sparse.get(key) ?? 0);
      if (id === 0) {
        id = parents.push(leafOf[at]) - 1;
        categories.push(category);

        if (dense) dense[key] = id;
        else sparse.set(key, id);
      }

      leafOf[at] = id;
    }
  }
  yield* inSteps(records.length, LIGHT_STEP / 2, extend);

  // Taken category by category, the children of each path come in their order.
  const byCategory = new Array<number[] | undefined>(list.length);
  yield* inSteps(parents.length - first, HEAVY_STEP, (from, to) => {
    for (let id = first + from; id < first + to; id++) (byCategory[categories[id]] ??= []).push(id);
  });
  yield* inSteps(list.length, 64, (from, to) => {
    for (const ids of byCategory.slice(from, to)) {
      for (const id of ids ?? []) (tree.children[parents[id]] ??= []).push(id);
    }
  });
}

/** `records` are the indexes of those that count. */
export function* buildAxis(
  records: Uint32Array,
  levels: readonly Categories[],
  totals: boolean,
): Work<PivotAxis> {
  const tree: Tree = { parents: [-1], categories: [0], children: [] };
  const leafOf = new Uint32Array(records.length);
  for (const level of levels) yield* addLevel(tree, leafOf, records, level);

  const counts = new Uint32Array(tree.parents.length);
  yield* inSteps(records.length, LIGHT_STEP, (from, to) => {
    for (let at = from; at < to; at++) counts[leafOf[at]]++;
  });
  for (let id = counts.length - 1; id > 0; id--) counts[tree.parents[id]] += counts[id];

  const lines = new Map<string, Line>();
  function* list(
    id: number,
    header: PivotHeader,
    outer: readonly PivotHeader[],
    start: number,
  ): Work {
    const { path, key } = header;
    const isLeaf = path.length === levels.length;
    const groups = isLeaf || id === 0 ? outer : [...outer, header];
    let next = start;
    for (const child of tree.children[id] ?? []) {
      const { label, value, key: own } = levels[path.length].list[tree.categories[child]];
      yield* list(child, { label, value, path: [...path, value], key: key + own }, groups, next);
      next += counts[child];
    }
    if (isLeaf || totals) {
      const end = start + counts[id];
      lines.set(key, { id, header: isLeaf ? header : { ...TOTAL, path, key }, groups, start, end });
      if (lines.size % HEAVY_STEP === 0) yield;
    }
  }
  if (records.length > 0) yield* list(0, { ...TOTAL, path: [], key: '*' }, [], 0);
  return { lines, leafOf, totalOf: totals ? tree.parents : tree.parents.fill(-1) };
}
