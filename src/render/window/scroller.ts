import { isRightToLeft, isSimulated } from '../../dom/window.js';
import type { AxisName } from '../../model/source.js';

/** What scrolls one axis. Offsets count from the start, in either reading direction. */
export interface AxisScroller {
  /** The px that are in view, headers included. */
  size(): number;
  /** The largest offset. */
  limit(): number;
  offset(): number;
  /** `isReveal` is true if somebody asked to see a cell, and false for a correction. */
  scrollTo(offset: number, isReveal?: boolean): void;
}

const PROPERTIES = {
  rows: { offset: 'scrollTop', size: 'clientHeight', content: 'scrollHeight' },
  columns: { offset: 'scrollLeft', size: 'clientWidth', content: 'scrollWidth' },
} as const;

/** The size of the view, in px, where there is no layout to read it from. */
const SIMULATED_SIZE = { rows: 768, columns: 1024 };

/** One axis of the viewport. Nothing else reads or writes its scroll position. */
export function viewportScroller(viewport: HTMLElement, axis: AxisName): AxisScroller {
  const names = PROPERTIES[axis];
  const simulatedSize = isSimulated(viewport) ? SIMULATED_SIZE[axis] : undefined;
  const sign = (): number => (axis === 'columns' && isRightToLeft(viewport) ? -1 : 1);
  const size = (): number => simulatedSize ?? viewport[names.size];
  return {
    size,
    limit: () => viewport[names.content] - size(),
    // Safari's elastic overscroll goes past the start.
    offset: () => Math.max(0, sign() * viewport[names.offset]),
    scrollTo: (offset) => void (viewport[names.offset] = sign() * offset),
  };
}

/** Scrolls what is around the viewport to show an item. The viewport itself stays as it is. */
export function scrollPageTo(item: Element, viewport: Element): void {
  if (isSimulated(item)) return;
  const { scrollLeft, scrollTop } = viewport;
  item.scrollIntoView({ block: 'nearest', inline: 'nearest' });
  viewport.scrollTo(scrollLeft, scrollTop);
}
