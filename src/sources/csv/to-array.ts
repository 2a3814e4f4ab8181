import { checkSource } from '../../model/check.js';
import { isEmpty } from '../../model/compare.js';
import { discard } from '../../model/discard.js';
import { groupsOf } from '../../model/groups.js';
import { readLines } from '../../model/lines.js';
import { pair, type Pair } from '../../model/pair.js';
import { isPromiseLike } from '../../model/promise.js';
import type { MatrixSource } from '../../model/source.js';
import { textOf } from '../../model/text.js';

const MAX_CELLS = 25_000_000;

export interface FlatAxis {
  readonly headers: readonly unknown[];
  /** For each line, the labels of its groups and then its own. */
  readonly paths: readonly (readonly string[])[];
  /** The longest path, which is how many lines of the other axis hold these labels. */
  readonly depth: number;
}

/** The table of `toArray`, and the axes that it was made from. */
export function flatten(source: MatrixSource): { table: unknown[][]; axes: Pair<FlatAxis> } {
  checkSource(source);
  const lines = pair((axis) => readLines(source, axis));
  if ((lines.rows.length + 1) * (lines.columns.length + 1) > MAX_CELLS) {
    throw new RangeError(
      `${lines.rows.length} × ${lines.columns.length} cells are too many to export. ` +
        `The limit is ${MAX_CELLS / 1e6} million.`,
    );
  }
  const { rows, columns } = pair((axis) => {
    const groups = groupsOf(source, axis);
    const headers = Array.from({ length: lines[axis].length }, (_, index) => lines[axis].at(index));
    const paths = headers.map((header) => [...(groups?.(header) ?? []), header].map(textOf));
    return { headers, paths, depth: paths.reduce((most, path) => Math.max(most, path.length), 1) };
  });

  function read(rowIndex: number, columnIndex: number): unknown {
    const [row, column] = [rows.headers[rowIndex], columns.headers[columnIndex]];
    const value = source.cell(row, column, rowIndex, columnIndex);
    if (!isPromiseLike(value)) return isEmpty(value) ? null : value;
    discard(value);
    throw new TypeError(`Cell ${rowIndex}, ${columnIndex} is a promise: load it before exporting.`);
  }

  const labels = (path: string[]): string[] =>
    Array.from({ length: rows.depth }, (_, level) => path[level] ?? '');
  const head = Array.from({ length: columns.depth }, (_, level) => [
    ...labels(level ? [] : [textOf(source.corner)]),
    ...columns.paths.map((path) => path[level] ?? ''),
  ]);
  const body = rows.paths.map((path, rowIndex) => [
    ...labels(path),
    ...columns.headers.map((_, columnIndex) => read(rowIndex, columnIndex)),
  ]);
  return { table: [...head, ...body], axes: { rows, columns } };
}

/** A plain table: header rows first, each row led by its labels, and `null` for an empty cell. */
export const toArray = (source: MatrixSource): unknown[][] => flatten(source).table;
