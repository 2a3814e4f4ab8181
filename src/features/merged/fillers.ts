import { createElement, setAttribute } from '../../dom/attributes.js';
import type { ItemView } from '../../render/item-view.js';

/**
 * Unseen cells in the places that merged cells cover. Browsers find a cell's headers by counting
 * the items in its row, so without these a screen reader says the header of another column.
 */
export class Fillers {
  #elements = new Map<ItemView, HTMLElement>();

  /** Gives each of these items a filler, named like the cell that covers it, and removes the rest. */
  show(covered: readonly ItemView[]): void {
    const old = this.#elements;
    this.#elements = new Map();
    for (const view of covered) {
      const filler =
        old.get(view) ?? createElement('div', { class: 'dm-visually-hidden', role: 'cell' });
      old.delete(view);
      this.#elements.set(view, filler);
      setAttribute(filler, 'aria-label', view.proxy?.textContent.trim() || null);
      if (filler.nextSibling !== view.element) view.element.before(filler);
    }
    for (const filler of old.values()) filler.remove();
  }
}
