import { createElement, setAttribute } from '../../dom/attributes.js';
import type { GroupHeader } from './header.js';

/**
 * Unseen items in the places that a group's header, or the corner, spans. Browsers find a cell's
 * headers by counting the items in each row, and ignore ARIA's spans and indexes. Without these,
 * a screen reader says the headers of another line.
 */
export class Fillers {
  #old = new Map<string, HTMLElement>();
  #used = new Map<string, HTMLElement>();

  /** The item for one place. It repeats the name of `header`, and is blank without one. */
  at(index: number, level: number, header?: GroupHeader): HTMLElement {
    const key = `${index} ${level}`;
    const element =
      this.#old.get(key) ?? createElement('div', { class: 'dm-filler dm-visually-hidden' });
    this.#old.delete(key);
    this.#used.set(key, element);
    const name = header?.element.textContent.trim() ?? '';
    setAttribute(element, 'role', name ? header?.element.getAttribute('role') : 'cell');
    if (element.textContent !== name) element.textContent = name;
    return element;
  }

  /** Removes those that have not been asked for since the last call. */
  sweep(): void {
    for (const element of this.#old.values()) element.remove();
    this.#old = this.#used;
    this.#used = new Map();
  }
}

const headerRowRoots = new WeakMap<Element, ShadowRoot>();

/**
 * Puts blank items before the corner, one for each level of the row groups. They are in a shadow
 * root of the row, so the corner stays its first child. That root is closed, so the paths of events
 * stay as they are.
 */
export function fillBeforeCorner(row: Element, count: number): void {
  let root = headerRowRoots.get(row);
  if (count === (root ? root.childElementCount - 1 : 0)) return;
  headerRowRoots.set(row, (root ??= row.attachShadow({ mode: 'closed' })));
  const blanks = Array.from({ length: count }, () => createElement('div', { role: 'cell' }));
  for (const { style } of blanks) style.position = 'absolute';
  root.replaceChildren(...blanks, document.createElement('slot'));
}
