import { html, nothing, render } from 'lit';
import { createElement } from '../../dom/attributes.js';
import type { FeatureHost } from '../feature.js';
import type { Coloring } from './color/coloring.js';
import { Legend } from './legend/legend.js';

export interface FooterContent {
  readonly hasLegend: boolean;
  readonly notes: readonly string[];
  readonly buttons: unknown;
}

/** What lies under a heatmap: the legend, the value that is pointed at, notes and buttons. */
export class Footer {
  readonly element = createElement('div', { class: 'dm-heat-footer' });
  /** Names the cell under the pointer, when that is too small to show its value. */
  readonly readout = createElement('bdi', { class: 'dm-heat-readout', 'aria-hidden': 'true' });
  readonly legend: Legend;
  readonly #host: FeatureHost;

  constructor(host: FeatureHost, coloring: Coloring) {
    this.#host = host;
    this.legend = new Legend(host, coloring);
  }

  show({ hasLegend, notes, buttons }: FooterContent): void {
    if (!hasLegend && !notes.length && !buttons) return this.element.remove();
    if (!this.element.parentNode) this.#host.element.renderRoot.append(this.element);
    const legend = hasLegend ? this.legend.render() : nothing;
    const note = html`<div class="dm-heat-note" part="heat-note">${notes.join(' ')}</div>`;
    render([legend, this.readout, buttons, notes.length ? note : nothing], this.element);
  }
}
