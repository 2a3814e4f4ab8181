import { AXES } from '../model/pair.js';
import type { AxisName, MatrixSource } from '../model/source.js';
import { liveView, type MatrixView } from './live.js';
import { checkPageSize, clampPage, countPages, pageMapping } from './page-mapping.js';

export interface PageOptions {
  readonly size: number;
  readonly page?: number;
  readonly axis?: AxisName;
}

export interface PagedView<R, C, V> extends MatrixView<R, C, V> {
  /** From 0. Setting a page that does not exist shows the nearest. */
  page: number;
  readonly pageCount: number;
}

/** One page of the source's rows, or of its columns. */
export function paged<R, C, V>(
  source: MatrixSource<R, C, V>,
  { size, page = 0, axis = 'rows' }: PageOptions,
): PagedView<R, C, V> {
  checkPageSize(size);
  if (!AXES.includes(axis)) {
    throw new RangeError(`"axis" must be "rows" or "columns", not "${axis}".`);
  }
  const { view, current, invalidate } = liveView(source, ({ lines }) => ({
    [axis]: pageMapping(lines[axis].length, page, size),
  }));
  const length = (): number => current().input.lines[axis].length;

  return Object.defineProperties(view, {
    pageCount: { get: () => countPages(length(), size) },
    page: {
      get: () => clampPage(length(), page, size),
      set(next: number): void {
        page = next;
        invalidate();
      },
    },
  }) as PagedView<R, C, V>;
}
