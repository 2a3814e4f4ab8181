// Puts each record on a path of one axis of a pivot. The passes over the records go in order,
// since reading a million of them at random is several times slower.
import { textOf } from '../model/text.js';
import {
  HEAVY_STEP,
  inSteps,
  LIGHT_STEP,
  mapInSteps,
  sortInSteps,
  type Work,
} from '../model/work.js';
import { createCodes, type Codes } from '../table/codes.js';
import { OTHERS, OTHERS_CATEGORY, tidy, type Category } from './categories.js';
import type { Level } from './level.js';

/** The paths that the records have. The first is the empty one, and a parent is before its children. */
export interface Tree {
  readonly parents: number[];
  /** The last step of each path. */
  readonly categories: Category[];
  /** How many records each has. */
  readonly counts: Uint32Array;
  /** In the order in which they are shown. */
  readonly children: (number[] | undefined)[];
  /** For each record that counts, the id of its whole path. */
  readonly leafOf: Codes;
}

type Growing = Omit<Tree, 'counts'>;

export interface TreeOptions {
  /** Gives the first measure of each path of this length. `pathOf` has one for each record. */
  sizes(pathOf: Codes, depth: number): Work<(id: number) => unknown>;
  /** Is told how many paths each level has, and may throw. */
  check(count: number, depth: number): void;
}

/** Up to this many possible paths, they are looked up in an array, which is faster than a Map. */
const MAX_DENSE = 2 ** 22;

/** Lengthens the path of each record by its category in one more field. */
function* addLevel(tree: Growing, records: Uint32Array, { list, codes, indexes }: Level): Work {
  const { parents, categories, leafOf } = tree;
  const first = parents.length;
  const width = list.length;
  const dense = first * width <= MAX_DENSE ? new Uint32Array(first * width) : undefined;
  const sparse = new Map<number, number>();
  const byCategory = new Array<number[] | undefined>(width);
  function extend(from: number, to: number): void {
    for (let at = from; at < to; at++) {
      const category = indexes[codes[records[at]]];
      const key = leafOf[at] * width + category;
      let id = dense ? dense[key] : (sparse.get(key) ?? 0);
      if (id === 0) {
        id = parents.push(leafOf[at]) - 1;
        categories.push(list[category]);
        (byCategory[category] ??= []).push(id);
        if (dense) dense[key] = id;
        else sparse.set(key, id);
      }
      leafOf[at] = id;
    }
  }
  yield* inSteps(records.length, LIGHT_STEP / 2, extend);

  // Taken category by category, the children of each path come in their natural order.
  yield* inSteps(width, 64, (from, to) => {
    for (const ids of byCategory.slice(from, to)) {
      for (const id of ids ?? []) (tree.children[parents[id]] ??= []).push(id);
    }
  });
}

/** A place in the order by value: the largest is first, and what is no number is last. */
export function rankOfSize(size: unknown): number {
  const number = typeof size === 'number' || size instanceof Date ? Number(size) : NaN;
  // Sums that differ only by the order of their additions are a tie.
  return Number.isNaN(number) ? Infinity : -Number(number.toPrecision(14));
}

/** Gives the place of each new path in an order that does not depend on its size. */
function* placesOf(tree: Growing, first: number, order: unknown): Work<(id: number) => number> {
  const { categories } = tree;
  if (Array.isArray(order)) {
    const fold = (value: unknown): string => tidy(textOf(value)).toLowerCase();
    const places = new Map(order.map((value, place) => [fold(value), place]).reverse() as never);
    const placeOf = ({ value, label }: Category): unknown =>
      places.get(fold(value)) ?? places.get(fold(label)) ?? Infinity;
    return (id) => placeOf(categories[id]) as number;
  }
  // Paths are numbered as they are met.
  const met = new Map<Category, number>();
  yield* inSteps(categories.length - first, HEAVY_STEP, (from, to) => {
    for (const category of categories.slice(first + from, first + to)) {
      if (!met.has(category)) met.set(category, met.size);
    }
  });
  return (id) => met.get(categories[id]) as number;
}

function* sortBy(ids: readonly number[], placeOf: (id: number) => number): Work<number[]> {
  const placed = yield* mapInSteps(ids, (id) => ({ id, place: placeOf(id) }));
  const sorted = yield* sortInSteps(placed, (a, b) => a.place - b.place || 0);
  return sorted.map(({ id }) => id);
}

/** Orders the paths from `first` on, and folds those past the `top` of each parent into one. */
function* arrange(
  tree: Growing,
  first: number,
  level: Level,
  sizeOf?: (id: number) => unknown,
): Work {
  const { parents, categories, children, leafOf } = tree;
  const { top = Infinity, order = sizeOf ? 'value' : 'natural' } = level.grouping;
  const placeOf =
    order === 'value' || order === 'natural' ? undefined : yield* placesOf(tree, first, order);
  const foldedInto = new Uint32Array(parents.length);
  for (const parent of new Set(parents.slice(first))) {
    const all = children[parent] ?? [];
    // A database sends its Others ready made.
    const others = all.filter((id) => categories[id].value === OTHERS);
    let kept = all.filter((id) => categories[id].value !== OTHERS);
    if (sizeOf) {
      const largest = yield* sortBy(kept, (id) => rankOfSize(sizeOf(id)));
      const rest = largest.splice(top);
      if (rest.length > 0) {
        others.push(parents.push(parent) - 1);
        categories.push(OTHERS_CATEGORY);
        for (const id of rest) foldedInto[id] = parents.length - 1;
      }
      kept = order === 'value' ? largest : kept.filter((id) => !foldedInto[id]);
    }
    children[parent] = [...(placeOf ? yield* sortBy(kept, placeOf) : kept), ...others];
    yield;
  }
  if (top === Infinity) return;
  yield* inSteps(leafOf.length, LIGHT_STEP, (from, to) => {
    for (let at = from; at < to; at++) leafOf[at] = foldedInto[leafOf[at]] || leafOf[at];
  });
}

/** How many paths there can be. Each has at most one child for each category, and one for Others. */
const mostPaths = (levels: readonly Level[]): number =>
  levels.reduceRight((below, { list }) => 1 + (list.length + 1) * below, 1);

/** `records` are the indexes of those that count. */
export function* buildTree(
  records: Uint32Array,
  levels: readonly Level[],
  { sizes, check }: TreeOptions,
): Work<Tree> {
  const tree: Growing = {
    parents: [-1],
    categories: [{ value: null, label: 'Total', key: '*' }],
    children: [],
    leafOf: createCodes(records.length, mostPaths(levels)),
  };
  let paths = [0];
  for (const [index, level] of levels.entries()) {
    const { top, order } = level.grouping;
    const first = tree.parents.length;
    yield* addLevel(tree, records, level);
    if (!top) check(tree.parents.length - first, index + 1);
    if (top || order) {
      const needsSizes = top || order === 'value';
      yield* arrange(
        tree,
        first,
        level,
        needsSizes ? yield* sizes(tree.leafOf, index + 1) : undefined,
      );
    }
    paths = paths.flatMap((id) => tree.children[id] ?? []);
    check(paths.length, index + 1);
  }
  const { parents, leafOf } = tree;
  const counts = new Uint32Array(parents.length);
  yield* inSteps(records.length, LIGHT_STEP, (from, to) => {
    for (let at = from; at < to; at++) counts[leafOf[at]]++;
  });
  for (let id = counts.length - 1; id > 0; id--) counts[parents[id]] += counts[id];
  return { ...tree, counts };
}
