import { isEmpty, isSameValue } from '../../model/compare.js';
import { discard } from '../../model/discard.js';
import { groupsOf } from '../../model/groups.js';
import { across, AXES, pair, type Pair } from '../../model/pair.js';
import { isPromiseLike } from '../../model/promise.js';
import type { AxisName } from '../../model/source.js';
import { spanOf, type Span } from '../../model/span.js';
import { textOf } from '../../model/text.js';
import { isTotal } from '../../model/total.js';
import type { Snapshot } from '../../views/mapping.js';
import type { CellRange } from '../feature.js';

/** No merge crosses a multiple of this many lines, so finding its ends takes bounded time. */
const MAX_MERGED = 10_000;
const MAX_MERGED_LAZY = 256;

/** The runs that are remembered for each line. A window meets the same few again and again. */
const REMEMBERED = 128;

export interface MergeOptions {
  /** Along which axes, as shown, cells merge. */
  readonly along: Pair<boolean>;
  /** The lines at which a merge must begin anew, such as the first that is not pinned. */
  readonly breaks: Pair<readonly number[]>;
  readonly onPromise: () => void;
}

const isSameSpan = (a: Span, b: Span): boolean => a.start === b.start && a.end === b.end;

/**
 * Finds the merged cell at any place, from the cells around it alone. Equal cells first merge down.
 * Neighbouring columns then merge where they span the same rows, so the result is a rectangle.
 */
export class Merges {
  readonly #shown: Snapshot;
  readonly #options: MergeOptions;
  readonly #runs = pair(() => new Map<number, Span[]>());

  constructor(shown: Snapshot, options: MergeOptions) {
    this.#shown = shown;
    this.#options = options;
  }

  /** Undefined for a cell that stands alone. */
  at(row: number, column: number): CellRange | undefined {
    const value = this.#read(row, column);
    if (isEmpty(value)) return undefined;
    const rows = this.#down(row, column, value);
    const columns = this.#run('columns', rows.start, column, (other) => {
      if (!isSameValue(value, this.#read(rows.start, other))) return false;
      return isSameSpan(rows, this.#down(rows.start, other, value));
    });
    return rows.end - rows.start > 1 || columns.end - columns.start > 1
      ? { rows, columns }
      : undefined;
  }

  /** The range, grown until it cuts through no merged cell. A vast side is left as it is. */
  enclose(range: CellRange): CellRange {
    const grown = { ...range };
    for (const axis of AXES.filter((one) => this.#options.along[one])) {
      const side = range[across(axis)];
      if (side.end - side.start > this.#reach(across(axis))) continue;
      for (const edge of [range[axis].start, range[axis].end - 1]) {
        for (let at = side.start; at < side.end; at++) {
          const merge = axis === 'rows' ? this.at(edge, at) : this.at(at, edge);
          const { start, end } = merge?.[axis] ?? grown[axis];
          grown[axis] = {
            start: Math.min(start, grown[axis].start),
            end: Math.max(end, grown[axis].end),
          };
        }
      }
    }
    return AXES.every((axis) => isSameSpan(grown[axis], range[axis])) ? range : this.enclose(grown);
  }

  #down(row: number, column: number, value: unknown): Span {
    return this.#run('rows', column, row, (other) => isSameValue(value, this.#read(other, column)));
  }

  /** The lines around `index` that `joins` holds for. `crossing` is the line that it runs along. */
  #run(axis: AxisName, crossing: number, index: number, joins: (other: number) => boolean): Span {
    if (!this.#options.along[axis]) return spanOf(index);
    const known = this.#runs[axis].get(crossing) ?? [];
    const found = known.find(({ start, end }) => start <= index && index < end);
    if (found) return found;

    let [start, end] = [index, index + 1];
    while (joins(start - 1) && !this.#breaksAt(axis, start)) start--;
    while (joins(end) && !this.#breaksAt(axis, end)) end++;
    if (end - start > 1) {
      if (this.#runs[axis].size > MAX_MERGED) this.#runs[axis].clear();
      this.#runs[axis].set(crossing, [{ start, end }, ...known.slice(0, REMEMBERED)]);
    }
    return { start, end };
  }

  #reach(axis: AxisName): number {
    return this.#shown.lines[axis].searchable ? MAX_MERGED : MAX_MERGED_LAZY;
  }

  /** Whether this line never merges with the one before it. Totals and other groups do not. */
  #breaksAt(axis: AxisName, index: number): boolean {
    if (index % this.#reach(axis) === 0 || this.#options.breaks[axis].includes(index)) return true;
    const { source, lines } = this.#shown;
    const [before, header] = [lines[axis].at(index - 1), lines[axis].at(index)];
    const groups = groupsOf(source, axis);
    if (isTotal(before) || isTotal(header)) return true;
    return !!groups && textOf(groups(before)) !== textOf(groups(header));
  }

  /** Undefined for a cell that is outside the matrix, fails or has not loaded. */
  #read(row: number, column: number): unknown {
    const { source, lines } = this.#shown;
    if (row < 0 || column < 0 || row >= lines.rows.length || column >= lines.columns.length) return;
    try {
      const value = source.cell(lines.rows.at(row), lines.columns.at(column), row, column);
      if (!isPromiseLike(value)) return value;
      discard(value);
      this.#options.onPromise();
    } catch {
      // The cell shows its own error when it is drawn.
    }
    return undefined;
  }
}
