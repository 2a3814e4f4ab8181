import type { Pair } from '../../model/pair.js';
import { childOf, type Branch } from './headers.js';

interface Cell {
  /** The indexes of its records. A total shares the lists of the cells that it covers. */
  readonly parts: number[][];
  value?: unknown;
}

type Reader<T> = (record: T) => unknown;

function entryOf<K, V>(map: Map<K, V>, key: K, create: () => V): V {
  let entry = map.get(key);
  if (!entry) map.set(key, (entry = create()));
  return entry;
}

function leafOf<T>(record: T, readers: Reader<T>[], root: Branch): Branch {
  let branch = root;
  for (const read of readers) branch = childOf(branch, read(record));
  return branch;
}

const createRow = (): Map<Branch, number[]> => new Map();
const createList = (): number[] => [];

/** Grows both axes in one pass. Gives the cells that have records, by row key and column key. */
export function indexCells<T>(
  records: readonly T[],
  readers: Pair<Reader<T>[]>,
  roots: Pair<Branch>,
  totals: boolean,
): Map<string, Map<string, Cell>> {
  const leaves = new Map<Branch, Map<Branch, number[]>>();
  records.forEach((record, index) => {
    const row = entryOf(leaves, leafOf(record, readers.rows, roots.rows), createRow);
    entryOf(row, leafOf(record, readers.columns, roots.columns), createList).push(index);
  });

  const cells = new Map<string, Map<string, Cell>>();
  const keysOf = ({ header, countsIn }: Branch): string[] =>
    totals ? [...countsIn, header.key] : [header.key];
  for (const [row, columns] of leaves) {
    for (const rowKey of keysOf(row)) {
      const line = entryOf(cells, rowKey, () => new Map<string, Cell>());
      for (const [column, indexes] of columns) {
        for (const key of keysOf(column)) {
          entryOf(line, key, (): Cell => ({ parts: [] })).parts.push(indexes);
        }
      }
    }
  }
  return cells;
}
