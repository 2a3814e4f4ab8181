import { spellingOf, type Spelling } from '../../model/meaning/spelling.js';
import { measureOfCell, type LineMeasure } from '../../model/measures.js';
import { across, AXES, pair, type Pair } from '../../model/pair.js';
import type { AxisName, MatrixSource } from '../../model/source.js';
import type { Span } from '../../model/span.js';
import { isTotal } from '../../model/total.js';
import type { Sheet } from '../../table/sheet.js';
import { flatten, type FlatAxis } from '../csv/to-array.js';

/** Neighbours share the header of their group, and a line's own header takes the levels left. */
function headerMerges(axis: AxisName, { paths, depth }: FlatAxis, offset: number): Pair<Span>[] {
  const merges: Pair<Span>[] = [];
  for (let level = 0; level < depth; level++) {
    for (let start = 0, end = 1; start < paths.length; start = end++) {
      const path = paths[start];
      const isGroup = level < path.length - 1;
      const isInGroup = (other: readonly string[] = []): boolean =>
        level < other.length - 1 && path.every((label, at) => at > level || label === other[at]);
      while (isGroup && isInGroup(paths[end])) end++;
      const levels = { start: level, end: level === path.length - 1 ? depth : level + 1 };
      if (end - start === 1 && levels.end - level === 1) continue;
      const lines = { start: start + offset, end: end + offset };
      merges.push(pair((side) => (side === axis ? lines : levels)));
    }
  }
  return merges;
}

export interface SheetOptions {
  /** The language in which a pivot's numbers are shown. */
  readonly locale?: string;
  readonly spelling?: Spelling;
  /** A line's label, where that is not the text of its header. */
  labelOf?(axis: AxisName, index: number, header: unknown): string | undefined;
}

/** Lays a source out for a writer. */
export function sheetOf(source: MatrixSource, options: SheetOptions = {}): Sheet {
  const { table, axes } = flatten(source);
  const { locale, spelling = spellingOf(source), labelOf } = options;
  const headers = pair((axis) => axes[across(axis)].depth);
  const linesWhere = (holds: (header: unknown) => unknown): Pair<Set<number>> =>
    pair(
      (axis) =>
        new Set(axes[axis].headers.flatMap((line, at) => (holds(line) ? at + headers[axis] : []))),
    );

  for (const axis of AXES) {
    axes[axis].headers.forEach((header, index) => {
      const isQuantity = typeof header === 'number' || header instanceof Date;
      const label = labelOf?.(axis, index, header) ?? (isQuantity ? header : undefined);
      if (label === undefined) return;
      const [line, level] = [index + headers[axis], axes[axis].paths[index].length - 1];
      if (axis === 'rows') table[line][level] = label;
      else table[level][line] = label;
    });
  }
  const corner = pair((axis) => ({ start: 0, end: headers[axis] }));
  const formats = new Map<LineMeasure, Intl.NumberFormat>();
  return {
    table,
    headers,
    merges: [
      ...(headers.rows * headers.columns > 1 ? [corner] : []),
      ...AXES.flatMap((axis) => headerMerges(axis, axes[axis], headers[axis])),
    ],
    totals: linesWhere(isTotal),
    textLines: linesWhere((header) => spelling?.textHeaders?.includes(header)),
    spelling,
    locale,
    shownAt(row, column): string | undefined {
      const value = table[row][column];
      const measure = measureOfCell(
        axes.rows.headers[row - headers.rows],
        axes.columns.headers[column - headers.columns],
      );
      if (!measure || typeof value !== 'number') return undefined;
      const format =
        formats.get(measure) ??
        new Intl.NumberFormat(locale, {
          signDisplay: 'negative',
          ...measure.format,
          numberingSystem: 'latn',
        });
      formats.set(measure, format);
      return format.format(value);
    },
  };
}
