import { createElement } from '../../dom/attributes.js';
import type { FeatureHost } from '../feature.js';
import type { Coloring } from './color/coloring.js';
import { Legend } from './legend/legend.js';

export interface FooterContent {
  readonly hasLegend: boolean;
  readonly notes: readonly string[];
  readonly buttons: HTMLElement | undefined;
}

/** What lies under a heatmap: the legend, the value that is pointed at, notes and buttons. */
export class Footer {
  readonly element = createElement('div', { class: 'dm-heat-footer' });
  /** Names the cell under the pointer, when that is too small to show its value. */
  readonly readout = createElement('bdi', { class: 'dm-heat-readout', 'aria-hidden': 'true' });
  readonly legend: Legend;
  readonly #note = createElement('div', { class: 'dm-heat-note', part: 'heat-note' });
  readonly #host: FeatureHost;

  constructor(host: FeatureHost, coloring: Coloring) {
    this.#host = host;
    this.legend = new Legend(host, coloring);
  }

  show({ hasLegend, notes, buttons }: FooterContent): void {
    if (!hasLegend && !notes.length && !buttons) return this.element.remove();
    if (!this.element.parentNode) this.#host.element.renderRoot.append(this.element);
    const note = notes.join(' ');
    if (note !== this.#note.textContent) this.#note.textContent = note;
    const wanted = [hasLegend && this.legend.element, this.readout, buttons, !!note && this.#note];
    this.#place(wanted.filter((part) => !!part));
  }

  /** What is there already is not moved, since a button would lose the focus. */
  #place(parts: readonly Element[]): void {
    const { element } = this;
    for (const child of [...element.children]) if (!parts.includes(child)) child.remove();
    parts.forEach((part, at) => {
      if (!part.parentNode) element.insertBefore(part, element.children[at] ?? null);
    });
  }
}
