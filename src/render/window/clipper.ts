import type { ItemView } from '../item-view.js';

/** Clips only the items whose content spills: clipping them all costs half as much again. */
export class Clipper {
  readonly #unchecked = new Set<ItemView>();
  readonly #clipped = new WeakSet<ItemView>();

  add(view: ItemView): void {
    // What can grow on its own, such as an image, cannot be checked just once.
    if (view.content.stateful) this.#clip(view, true);
    else this.#unchecked.add(view);
  }

  /** Reads layout, so call it when all writes are done. */
  check(): void {
    const views = [...this.#unchecked];
    const spills = views.map(
      ({ element, content }) =>
        content.stateful ||
        element.scrollWidth > element.clientWidth ||
        element.scrollHeight > element.clientHeight,
    );
    views.forEach((view, at) => this.#clip(view, spills[at]));
    this.#unchecked.clear();
  }

  #clip(view: ItemView, on: boolean): void {
    if (on === this.#clipped.has(view)) return;
    view.element.classList.toggle('dm-clip', on);
    this.#clipped[on ? 'add' : 'delete'](view);
  }
}
