import type { MatrixRange, MatrixSelection } from '../../api/options.js';
import { AXES, pair, type Pair } from '../../model/pair.js';
import type { FeatureHost } from '../feature.js';
import { follower, type Follower } from './follow.js';
import { checkSelection, clipped, has, isFilled } from './ranges.js';

/** Keeps the `selection` property on the same data while the source changes. */
export class Store {
  /** The property, tidied: spans are in order, and inside their axes. */
  ranges: MatrixSelection = [];
  readonly #host: FeatureHost;
  #given: MatrixSelection | undefined;
  #base: FeatureHost['base'] | undefined;
  #followers: Pair<Follower | undefined>[] = [];

  constructor(host: FeatureHost) {
    this.#host = host;
  }

  /** The indexes are the source's. A header, -1, is selected with its whole line. */
  has(at: Pair<number>): boolean {
    return this.ranges.some(({ rows, columns }) => has(rows, at.rows) && has(columns, at.columns));
  }

  /** Returns whether that has changed the property. */
  set(selection: MatrixSelection): boolean {
    const { base, element } = this.#host;
    this.ranges = selection.map((range) => this.#tidy(range)).filter(isFilled);
    this.#followers = this.ranges.map((range) =>
      pair((axis) => range[axis] && follower(base.lines[axis], range[axis])),
    );
    this.#base = base;
    const isOther = JSON.stringify(this.ranges) !== JSON.stringify(element.selection);
    if (isOther) element.selection = this.ranges;
    this.#given = element.selection;
    return isOther;
  }

  /** Takes in a new value of the property, or else new lines. Returns true for the former. */
  update(): boolean {
    const { base, element } = this.#host;
    if (element.selection !== this.#given) {
      // A selection that comes before its data waits for it.
      if (!base.lines.rows.length) return false;
      try {
        checkSelection(element.selection ?? []);
        this.set(element.selection ?? []);
        return true;
      } catch (error) {
        this.#host.report(error);
        element.selection = this.#given = this.ranges;
      }
    }
    if (base === this.#base || base.source.loading) return false;
    this.#base = base;
    const ranges = this.#followers.map((axes) => pair((axis) => axes[axis]?.(base.lines[axis])));
    const hasMoved = ranges.some((range, at) =>
      AXES.some((axis) => range[axis] !== this.ranges[at][axis]),
    );
    if (hasMoved) this.set(ranges);
    return false;
  }

  #tidy(range: MatrixRange): MatrixRange {
    const { lines } = this.#host.base;
    return Object.fromEntries(
      AXES.flatMap((axis) =>
        range[axis] ? [[axis, clipped(range[axis], 0, lines[axis].length)]] : [],
      ),
    );
  }
}
