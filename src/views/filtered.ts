import { pair } from '../model/pair.js';
import type { AxisName, MatrixSource } from '../model/source.js';
import { filterMapping, type Predicate } from './filter-mapping.js';
import { liveView, type MatrixView } from './live.js';

export interface FilterOptions<R, C> {
  readonly rows?: Predicate<R>;
  readonly columns?: Predicate<C>;
}

export interface FilteredView<R, C, V> extends MatrixView<R, C, V> {
  /** The headers of the rows that are left out, in the source's order. */
  readonly hiddenRows: R[];
  readonly hiddenColumns: C[];
}

/** The lines of the source that pass a test. */
export function filtered<R, C, V>(
  source: MatrixSource<R, C, V>,
  options: FilterOptions<R, C>,
): FilteredView<R, C, V> {
  const { view, current } = liveView(source, (input) =>
    pair((axis) => options[axis] && filterMapping(input, axis, options[axis] as Predicate)),
  );

  function hidden(axis: AxisName): unknown[] {
    const { input, mappings } = current();
    const { length, at } = input.lines[axis];
    const headers = [];
    for (let index = 0; mappings[axis] && index < length; index++) {
      if (mappings[axis].fromSource(index) < 0) headers.push(at(index));
    }
    return headers;
  }

  return Object.defineProperties(view, {
    hiddenRows: { get: () => hidden('rows') },
    hiddenColumns: { get: () => hidden('columns') },
  }) as FilteredView<R, C, V>;
}
