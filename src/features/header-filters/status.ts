import { html, render } from 'lit';
import { createElement } from '../../dom/attributes.js';
import { AXES } from '../../model/pair.js';
import type { FeatureHost } from '../feature.js';
import type { Filters } from './filters.js';
import { MESSAGES } from './messages.js';

/** The bar under a filtered matrix: how many lines pass, and a button that clears the filters. */
export class FilterStatus {
  readonly element = createElement('div', {
    class: 'dm-filter-status dm-controls',
    part: 'filter-status',
  });
  readonly #host: FeatureHost;
  readonly #clear: () => void;

  constructor(host: FeatureHost, clear: () => void) {
    this.#host = host;
    this.#clear = clear;
  }

  /** Gives the text that it shows. With no filter in effect, that is empty and the bar is gone. */
  show(counts: Filters['counts']): string {
    const host = this.#host;
    const messages = host.messages(MESSAGES);
    const text = AXES.flatMap((shownAs) => {
      const [shown, total] =
        counts[host.sourceAxis(shownAs)]?.map((count) => count.toLocaleString(host.locale)) ?? [];
      return total
        ? messages[shownAs === 'rows' ? 'filteredRows' : 'filteredColumns'](shown, total)
        : [];
    }).join(', ');
    if (!text) {
      this.element.remove();
      return text;
    }
    render(
      html`<span dir="auto" .textContent=${text}></span>
        <button
          type="button"
          class="dm-link"
          .textContent=${messages.clearFilters}
          @click=${this.#clear}
        ></button>`,
      this.element,
    );
    // Ahead of the pager, so that Tab meets the two in the order in which they are shown.
    if (!this.element.parentNode) host.grid.element.parentElement?.after(this.element);
    return text;
  }
}
