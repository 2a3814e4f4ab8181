import { render } from 'lit';
import { createElement } from '../../dom/attributes.js';
import { float, type Floating } from '../../dom/floating.js';
import { Listeners } from '../../dom/listeners.js';
import { cycleTab } from '../../input/tab-cycle.js';

/** A box beside a button of the panel. It closes on Escape, and when the user goes elsewhere. */
export class Menu {
  readonly #box = createElement('div', {
    class: 'dm-pivot-menu dm-controls',
    part: 'pivot-menu',
    role: 'dialog',
    tabindex: -1,
  });
  readonly #listeners = new Listeners();
  readonly #closed = new AbortController();
  #anchor: HTMLElement | undefined;
  #floating: Floating | undefined;

  constructor(panel: HTMLElement, close: (returnsFocus: boolean) => void) {
    const box = this.#box;
    const leave = (event: Event): void => {
      const path = event.composedPath();
      if (path.includes(box) || path.includes(this.#anchor as HTMLElement)) return;
      // Leaving a field saves what was typed in it.
      box.querySelector<HTMLElement>('input:focus')?.blur();
      close(false);
    };
    panel.after(box);
    for (const root of [panel.ownerDocument, panel.getRootNode()]) {
      this.#listeners.add(root, 'focusin', leave);
    }
    this.#listeners.add(panel.ownerDocument, 'pointerdown', leave, { capture: true });
    this.#listeners.add(box, 'keydown', (event) => {
      if (event.key !== 'Escape') return cycleTab(box, event);
      // A dialog around the matrix may close on any Escape that it hears.
      event.stopPropagation();
      event.preventDefault();
      close(true);
    });
  }

  /** Is aborted when the menu closes. */
  get signal(): AbortSignal {
    return this.#closed.signal;
  }

  show(anchor: HTMLElement, label: string, content: unknown): void {
    const box = this.#box;
    box.setAttribute('aria-label', label);
    render(content, box);
    if (anchor === this.#anchor) return;
    const focused = box.querySelector<HTMLElement>(':focus');
    this.#floating?.stop();
    this.#anchor = anchor;
    this.#floating = float(box, { anchor, placement: 'below', gap: 4 });
    // The box, not a field in it, which would bring up a phone's keyboard.
    (focused ?? box).focus({ preventScroll: true });
  }

  remove(): void {
    this.#closed.abort();
    this.#listeners.removeAll();
    this.#floating?.stop();
    this.#box.remove();
  }
}
