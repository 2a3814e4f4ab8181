// Lists the paths of an axis as headers, with its totals and measures.
import { withMeasure, type LineMeasure } from '../model/measures.js';
import { HEAVY_STEP, type Work } from '../model/work.js';
import { OTHERS } from './categories.js';
import type { Tree } from './tree.js';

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
  /** Marks the line that holds what is not among the `top`. */
  readonly others?: true;
  /** Where there are several measures, the index of this line's. */
  readonly measure?: number;
}

/** The records that share a path. */
export interface Path {
  /** Its index in the tree. */
  readonly id: number;
  readonly key: string;
  /** Its values, with `OTHERS` for that line. */
  readonly values: readonly unknown[];
  readonly parent: Path | undefined;
  /** Where its records start and end, once all records are sorted by their paths. */
  readonly start: number;
  readonly end: number;
}

export interface Line {
  readonly path: Path;
  readonly groups: readonly PivotHeader[];
  /** The index of its measure, on the axis that has several. */
  readonly measure?: number;
}

export interface PivotAxis {
  readonly tree: Tree;
  /** The number of its fields. */
  readonly depth: number;
  /** A parent is before its children. */
  readonly paths: readonly Path[];
  readonly headers: readonly PivotHeader[];
  /** By key. Every group and total is here, shown or not. */
  readonly lines: ReadonlyMap<string, Line>;
}

const TOTAL = { label: 'Total', value: null, total: true } as const;

/** The ends of the measures' keys. They are labels, so that keys survive a change of their order. */
function suffixesOf(measures: readonly LineMeasure[]): string[] {
  return measures.map(({ label }, index) => {
    const isRepeat = measures.findIndex((other) => other.label === label) < index;
    return `/${label}${isRepeat ? `/${index}` : ''}`;
  });
}

/** `measures` are for the axis that has them. `onlyLabel` heads the line of an axis with no fields. */
export function* listLines(
  tree: Tree,
  depth: number,
  totals: boolean,
  measures: readonly LineMeasure[] = [],
  onlyLabel: string = TOTAL.label,
): Work<PivotAxis> {
  const paths: Path[] = [];
  const headers: PivotHeader[] = [];
  const lines = new Map<string, Line>();
  const suffixes = suffixesOf(measures);

  function show(header: PivotHeader, { path, groups }: Line): void {
    if (measures.length < 2) {
      headers.push(measures[0] ? withMeasure(header, measures[0]) : header);
      return;
    }
    // On an axis with no fields, the measures are the lines themselves, and not totals of any.
    const [base, around] = depth ? [header, [...groups, header]] : [{ value: null, path: [] }, []];
    for (const [index, measure] of measures.entries()) {
      const key = header.key + suffixes[index];
      headers.push(withMeasure({ ...base, label: measure.label, key, measure: index }, measure));
      lines.set(key, { path, groups: around, measure: index });
    }
  }

  function* list(path: Path, header: PivotHeader, outer: readonly PivotHeader[]): Work {
    const isLeaf = header.path.length === depth;
    const line = { path, groups: isLeaf || !path.parent ? outer : [...outer, header] };
    lines.set(path.key, line);
    if (paths.push(path) % HEAVY_STEP === 0) yield;
    let start = path.start;
    for (const id of tree.children[path.id] ?? []) {
      const category = tree.categories[id];
      const { label } = category;
      const others = category.value === OTHERS;
      const [key, value] = [path.key + category.key, others ? label : category.value];
      const own = { label, value, path: [...header.path, value], key, ...(others && { others }) };
      const end = start + tree.counts[id];
      const values =
        others || path.values !== header.path ? [...path.values, category.value] : own.path;
      yield* list({ id, key, values, parent: path, start, end }, own, line.groups);
      start = end;
    }
    if (isLeaf) show(header, line);
    else if (totals) show({ ...TOTAL, path: header.path, key: path.key }, line);
  }

  const [{ key }, end, values] = [tree.categories[0], tree.counts[0], []];
  const root = { id: 0, key, values, parent: undefined, start: 0, end };
  if (end > 0) yield* list(root, { ...TOTAL, label: onlyLabel, path: values, key }, []);
  return { tree, depth, paths, headers: Object.freeze(headers), lines };
}
