import { render } from 'lit';
import { createElement } from '../../dom/attributes.js';
import { float, type Floating } from '../../dom/floating.js';
import { holdMenu } from '../../input/menu.js';

/** A box beside a button of the panel. It closes on Escape, and when the user goes elsewhere. */
export class Menu {
  readonly #box = createElement('div', {
    class: 'dm-pivot-menu dm-controls',
    part: 'pivot-menu',
    role: 'dialog',
    tabindex: -1,
  });
  readonly #release: () => void;
  readonly #closed = new AbortController();
  #anchor: HTMLElement | undefined;
  #floating: Floating | undefined;

  constructor(panel: HTMLElement, close: (returnsFocus: boolean) => void) {
    panel.after(this.#box);
    this.#release = holdMenu(this.#box, { opener: () => this.#anchor, close });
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
    this.#release();
    this.#floating?.stop();
    this.#box.remove();
  }
}
