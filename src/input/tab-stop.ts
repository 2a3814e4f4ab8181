import { createElement } from '../dom/attributes.js';
import type { DrawnGrid } from '../render/drawn-grid.js';
import { HEADER } from '../render/line.js';
import { widgetsIn } from './widgets.js';

/** Makes the whole grid one stop in the page's tab order. */
export class TabStop {
  element: HTMLElement | undefined;
  readonly #viewport: Element;
  readonly #grid: DrawnGrid;
  readonly #filled = new Set<Element>();

  constructor(viewport: Element, grid: DrawnGrid) {
    this.#viewport = viewport;
    this.#grid = grid;
  }

  /** Puts the stop on the active item, or on the corner while there is none. */
  update(): void {
    const corner = this.#grid.viewAt(HEADER, HEADER)?.element;
    const { active } = this.#grid;
    const stop = active?.proxy ?? active?.element ?? corner;
    for (const old of [this.element, corner]) {
      if (old && old !== stop && old.tabIndex >= 0) old.tabIndex = -1;
    }
    if (stop?.tabIndex) stop.tabIndex = 0;
    this.element = stop;
  }

  /** Takes an item's widgets out of the tab order, once custom elements among them have rendered. */
  exclude(item: Element): void {
    if (!this.#filled.size) setTimeout(() => this.#excludeFilled());
    this.#filled.add(item);
  }

  /** Steps just outside the grid, so that the browser's own Tab goes on from there. */
  leave(backwards: boolean): void {
    // From a negative tabindex, Chromium would start over inside the shadow root.
    const exit = createElement('span', { class: 'dm-visually-hidden', tabindex: 0 });
    this.#viewport[backwards ? 'before' : 'after'](exit);
    exit.focus({ preventScroll: true });
    setTimeout(() => {
      // The page has cancelled the key.
      if (exit.matches(':focus')) this.element?.focus({ preventScroll: true });
      exit.remove();
    });
    exit.addEventListener('blur', () => (exit.tabIndex = -1));
  }

  #excludeFilled(): void {
    for (const widget of [...this.#filled].flatMap(widgetsIn)) {
      if (widget.getAttribute('tabindex') !== '-1') widget.tabIndex = -1;
    }
    this.#filled.clear();
  }
}
