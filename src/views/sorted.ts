import { AXES, pair } from '../model/pair.js';
import type { MatrixSource, SortKey } from '../model/source.js';
import { liveView, type MatrixView } from './live.js';
import { sortMapping, type SortValue } from './sort-mapping.js';

/** A key, the label of the crossing line to sort by, or a function giving a header's value. */
export type SortBy<T> = SortKey | string | number | SortValue<T>;

export interface SortOptions<R, C> {
  readonly rows?: SortBy<R> | readonly SortBy<R>[];
  readonly columns?: SortBy<C> | readonly SortBy<C>[];
  readonly locale?: string;
}

const keyOf = (given: unknown): SortKey | SortValue =>
  typeof given === 'function' || (typeof given === 'object' && !(given instanceof Date))
    ? (given as SortKey | SortValue)
    : { by: given };

/** The source in another order. A source that has `sortedBy` is asked to do the sorting. */
export function sorted<R, C, V>(
  source: MatrixSource<R, C, V> & { sortedBy?: undefined },
  options: SortOptions<R, C>,
): MatrixView<R, C, V>;
export function sorted<R, C, V>(
  source: MatrixSource<R, C, V>,
  options: SortOptions<R, C>,
): MatrixSource<R, C, V>;
export function sorted(source: MatrixSource, options: SortOptions<unknown, unknown>): MatrixSource {
  const keys = pair((axis) => [options[axis] ?? []].flat().map(keyOf));
  const axes = AXES.filter((axis) => keys[axis].length > 0);
  if (
    source?.sortedBy &&
    axes.every((axis) => keys[axis].every((key) => typeof key === 'object'))
  ) {
    return source.sortedBy(Object.fromEntries(axes.map((axis) => [axis, keys[axis]])));
  }
  return liveView(source, (input) =>
    pair((axis) =>
      axes.includes(axis) ? sortMapping(input, axis, keys[axis], options.locale) : undefined,
    ),
  ).view;
}
