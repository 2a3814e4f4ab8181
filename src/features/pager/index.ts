import { css, html, render } from 'lit';
import { isIndex } from '../../api/slices.js';
import { createElement } from '../../dom/attributes.js';
import type { AxisName } from '../../model/source.js';
import type { RenderObserver } from '../../render/observer.js';
import { Arrangement } from '../../views/arrangement.js';
import type { Snapshot } from '../../views/mapping.js';
import { clampPage, countPages, pageMapping } from '../../views/page-mapping.js';
import type { Arranger, Feature, FeatureHost, StateSlice } from '../feature.js';

export const styles = css`
  @layer data-matrix {
    .dm-pager {
      display: flex;
      grid-row: 4;
      align-items: center;
      justify-content: end;
      padding: 0.25em 0.5em;
      border-block-start: 1px solid var(--_edge);
      background: var(--_head);
    }

    .dm-pager > span {
      padding-inline: 0.5em;
      font-size: 0.9em;
    }

    .dm-pager > button {
      min-width: 2em;
      height: 2em;
      border: 0;
      border-radius: 4px;
      background: none;
      color: inherit;
      font: inherit;
      cursor: pointer;
    }

    .dm-pager > button:hover {
      background: var(--_rule);
    }

    .dm-pager > [aria-disabled='true'] {
      opacity: 0.4;
      pointer-events: none;
    }
  }
`;

const MESSAGES = {
  pager: 'Pages',
  firstPage: 'First page',
  previousPage: 'Previous page',
  nextPage: 'Next page',
  lastPage: 'Last page',
  pageStatus: (from: string, to: string, total: string) => `${from}–${to} of ${total}`,
};

/** Shows one page of the rows, and the buttons that turn it. */
class Pager implements Feature, Arranger, RenderObserver, StateSlice {
  readonly arranger = this;
  readonly slice = this;
  readonly name = 'page';
  readonly observer = this;
  readonly reorders = true;
  readonly pages = true;
  readonly #host: FeatureHost;
  readonly #bar = createElement('div', { class: 'dm-pager', part: 'pager', role: 'group' });
  #length = 0;
  #drawnPage = 0;
  /** The line of the source whose page is to be shown next. */
  #opening: number | undefined;

  constructor(host: FeatureHost) {
    this.#host = host;
  }

  get #size(): number {
    return Math.max(1, Math.floor(Number(this.#host.element.pageSize)) || 1);
  }

  get #lastPage(): number {
    return countPages(this.#length, this.#size) - 1;
  }

  /** The property may be past the end for a while, such as until the data has loaded. */
  get #page(): number {
    return clampPage(this.#length, this.#host.element.page, this.#size);
  }

  save(): unknown {
    const { page } = this.#host.element;
    return isIndex(page) ? page : 0;
  }

  restore(saved: unknown = 0): void {
    if (!isIndex(saved)) throw new TypeError('It must be a whole number from 0.');
    this.#host.element.page = saved;
  }

  open(axis: AxisName, sourceIndex: number): void {
    if (axis === this.#host.sourceAxis('rows')) this.#opening = sourceIndex;
  }

  settings(): unknown[] {
    return [this.#host.element.page, this.#size, this.#host.sourceAxis('rows'), this.#opening];
  }

  arrange(input: Snapshot, inputIndex: FeatureHost['shownIndex']): Arrangement {
    const axis = this.#host.sourceAxis('rows');
    const opening = inputIndex(axis, this.#opening ?? -1);
    this.#opening = undefined;
    this.#length = input.lines[axis].length;
    if (opening >= 0) this.#host.element.page = Math.floor(opening / this.#size);
    return new Arrangement(input, { [axis]: pageMapping(this.#length, this.#page, this.#size) });
  }

  willShow(): void {
    const { element, scrolling, locale } = this.#host;
    const messages = this.#host.messages(MESSAGES);
    const page = this.#page;
    const { format } = new Intl.NumberFormat(locale);
    const end = Math.min((page + 1) * this.#size, this.#length);
    const start = Math.min(page * this.#size + 1, end);
    // Disabled by ARIA alone, so that a button keeps the focus on reaching its end.
    const button = (label: string, sign: string, to: number): unknown =>
      html`<button
        part="pager-button"
        type="button"
        aria-label=${label}
        aria-disabled=${to === page}
        @click=${() => this.#turnTo(to)}
      >
        ${sign}
      </button>`;

    const status = messages.pageStatus(format(start), format(end), format(this.#length));
    this.#bar.setAttribute('aria-label', messages.pager);
    render(
      [
        button(messages.firstPage, '«', 0),
        button(messages.previousPage, '‹', Math.max(0, page - 1)),
        // As a whole, since a page translator may have replaced the text node.
        html`<span role="status" .textContent=${status}></span>`,
        button(messages.nextPage, '›', Math.min(page + 1, this.#lastPage)),
        button(messages.lastPage, '»', this.#lastPage),
      ],
      this.#bar,
    );
    if (!this.#bar.parentNode) element.renderRoot.append(this.#bar);
    if (page !== this.#drawnPage) scrolling.scrollToStart('rows');
    this.#drawnPage = page;
  }

  dispose(): void {
    this.#bar.remove();
  }

  #turnTo(page: number): void {
    if (page === this.#page) return;
    this.#host.element.page = page;
    this.#host.stateChanged();
  }
}

export const create = (host: FeatureHost): Feature => new Pager(host);
