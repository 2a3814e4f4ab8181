import { createElement, setAttribute } from '../../../dom/attributes.js';
import type { FeatureHost } from '../../feature.js';
import { MESSAGES } from '../messages.js';
import { STEP } from './gestures.js';
import type { Zoomer } from './zoomer.js';

const BUTTONS = [
  { name: 'out', label: 'zoomOut', ratio: 1 / STEP },
  { name: 'in', label: 'zoomIn', ratio: STEP },
  { name: 'fit', label: 'zoomToFit', ratio: 0 },
] as const;

/** The buttons that zoom out, in, and to the whole matrix. */
export class ZoomButtons {
  readonly element = createElement('div', { class: 'dm-controls dm-zoom-buttons' });
  readonly #host: FeatureHost;
  readonly #zoomer: Zoomer;

  constructor(host: FeatureHost, zoomer: Zoomer, zoomBy: (ratio: number) => void) {
    this.#host = host;
    this.#zoomer = zoomer;
    for (const { name, ratio } of BUTTONS) {
      const attributes = { type: 'button', class: `dm-zoom-${name}`, part: 'zoom-button' };
      const button = this.element.appendChild(createElement('button', attributes));
      button.addEventListener('click', () => zoomBy(ratio));
    }
  }

  update(): HTMLElement {
    const { factor, least, most } = this.#zoomer;
    const messages = this.#host.messages(MESSAGES);
    BUTTONS.forEach(({ label, ratio }, at) => {
      const button = this.element.children[at];
      setAttribute(button, 'title', messages[label]);
      setAttribute(button, 'aria-label', messages[label]);
      setAttribute(button, 'aria-disabled', ratio > 1 ? factor >= most : factor <= least);
    });
    return this.element;
  }
}
