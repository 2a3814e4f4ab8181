import { isRightToLeft, isSimulated } from '../../dom/window.js';
import type { AxisName } from '../../model/source.js';

const PROPERTIES = {
  rows: { offset: 'scrollTop', size: 'clientHeight', content: 'scrollHeight' },
  columns: { offset: 'scrollLeft', size: 'clientWidth', content: 'scrollWidth' },
} as const;

/** The size of the view, in px, where there is no layout to read it from. */
const SIMULATED_SIZE = { rows: 768, columns: 1024 };

/** Scrolling this soon after a wheel or a finger, in ms, is taken to come from it. */
const GESTURE_TIME = 150;

/**
 * The scrolling box, by axis, with offsets that count from the start in either reading direction.
 * Nothing else reads or writes its scroll position.
 */
export class Scroller {
  readonly isSimulated: boolean;
  readonly #element: HTMLElement;
  #lastGesture = -Infinity;

  constructor(element: HTMLElement, onScroll: () => void) {
    this.#element = element;
    this.isSimulated = isSimulated(element);
    element.addEventListener('scroll', onScroll);
    for (const type of ['wheel', 'touchmove']) {
      element.addEventListener(type, () => (this.#lastGesture = performance.now()), {
        passive: true,
      });
    }
  }

  get inGesture(): boolean {
    return performance.now() - this.#lastGesture < GESTURE_TIME;
  }

  /** False while the matrix is hidden. */
  get isRendered(): boolean {
    return this.size('columns') > 0;
  }

  size(axis: AxisName): number {
    return this.isSimulated ? SIMULATED_SIZE[axis] : this.#element[PROPERTIES[axis].size];
  }

  limit(axis: AxisName): number {
    return this.#element[PROPERTIES[axis].content] - this.size(axis);
  }

  offset(axis: AxisName): number {
    // Safari's elastic overscroll goes past the start.
    return Math.max(0, this.#sign(axis) * this.#element[PROPERTIES[axis].offset]);
  }

  scrollTo(axis: AxisName, offset: number): void {
    this.#element[PROPERTIES[axis].offset] = this.#sign(axis) * offset;
  }

  /** Scrolls what is around this box to show an item in it. The box itself stays as it is. */
  scrollPageTo(item: Element): void {
    if (this.isSimulated) return;
    const { scrollLeft, scrollTop } = this.#element;
    item.scrollIntoView({ block: 'nearest', inline: 'nearest' });
    this.#element.scrollTo(scrollLeft, scrollTop);
  }

  #sign(axis: AxisName): number {
    return axis === 'columns' && isRightToLeft(this.#element) ? -1 : 1;
  }
}
