import type { AxisName } from '../../model/source.js';

const PROPERTIES = {
  rows: { offset: 'scrollTop', size: 'clientHeight', content: 'scrollHeight' },
  columns: { offset: 'scrollLeft', size: 'clientWidth', content: 'scrollWidth' },
} as const;

/** Scrolling this soon after a wheel or a finger, in ms, is taken to come from it. */
const GESTURE_TIME = 150;

/** The scrolling box, by axis, with offsets that count from the start in either direction. */
export class Scroller {
  readonly #element: HTMLElement;
  #lastGesture = -Infinity;

  constructor(element: HTMLElement, onScroll: () => void) {
    this.#element = element;
    element.addEventListener('scroll', onScroll);
    for (const type of ['wheel', 'touchmove']) {
      element.addEventListener(type, (event) => (this.#lastGesture = event.timeStamp), {
        passive: true,
      });
    }
  }

  get inGesture(): boolean {
    return performance.now() - this.#lastGesture < GESTURE_TIME;
  }

  get rightToLeft(): boolean {
    return getComputedStyle(this.#element).direction === 'rtl';
  }

  size(axis: AxisName): number {
    return this.#element[PROPERTIES[axis].size];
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

  #sign(axis: AxisName): number {
    return axis === 'columns' && this.rightToLeft ? -1 : 1;
  }
}
