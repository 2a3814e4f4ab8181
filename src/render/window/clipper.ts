import type { ItemView } from '../item-view.js';
import type { Line } from '../line.js';

/** Clips only the items whose content spills: clipping them all costs half as much again. */
export class Clipper {
  /** Whether text is kept on one line. Text that wraps cannot spill. */
  nowrap = false;
  /** Whether an item that is too tall would spill into the next row. */
  checksHeight = false;
  readonly #unchecked = new Set<ItemView>();

  add(view: ItemView): void {
    const { content } = view;
    // What can grow on its own, such as an image, cannot be checked just once.
    if (content.stateful) view.setClipped(true);
    else if (!content.isText || this.nowrap) this.#unchecked.add(view);
  }

  /** Reads layout, so call it when all writes are done. */
  check(): void {
    const widths = new Map<Line, number>();
    const wrong: ItemView[] = [];
    for (const view of this.#unchecked) {
      const { element, column, content } = view;
      let width = widths.get(column);
      if (width === undefined) widths.set(column, (width = element.clientWidth));
      const spills =
        content.stateful ||
        element.scrollWidth > width ||
        (this.checksHeight && !content.isText && element.scrollHeight > element.clientHeight);
      if (spills !== view.clipped) wrong.push(view);
    }
    for (const view of wrong) view.setClipped(!view.clipped);
    this.#unchecked.clear();
  }
}
