import { css } from 'lit';
import { createElement } from '../../dom/attributes.js';
import { MESSAGES } from '../../render/appearance.js';
import type { FeatureHost } from '../feature.js';

export const styles = css`
  @layer data-matrix {
    .dm-progress {
      grid-row: 5;
      justify-self: center;
      width: min(20em, 80%);
      margin-block-end: 1.5em;
      accent-color: var(--_accent);
    }

    .dm-notes {
      grid-row: 5;
      padding: 0.5em 0.9em;
      border-block-start: 1px solid var(--_edge);
      color: var(--_muted);
      font-size: 0.8em;
      overflow-wrap: anywhere;
      /* It wraps to the width of the matrix, and does not widen it. */
      contain: inline-size;
    }

    .dm-notes > p {
      margin: 0.2em 0;
    }
  }
`;

/** A load that ends sooner shows no bar, which would only flicker. */
const PROGRESS_DELAY = 200;

/** What the data feature shows under the grid: a progress bar, and then the reader's notes. */
export class Footer {
  readonly #host: FeatureHost;
  readonly #bar = createElement('progress', { class: 'dm-progress', part: 'progress' });
  readonly #notes = createElement('div', { class: 'dm-notes', part: 'notes', role: 'note' });
  #shown = '';
  #movedAt = -Infinity;
  #timer: ReturnType<typeof setTimeout> | undefined;

  constructor(host: FeatureHost) {
    this.#host = host;
  }

  startProgress(): void {
    this.showNotes([]);
    // With no value, the bar says that the length of the wait is not known.
    this.#bar.removeAttribute('value');
    this.#bar.setAttribute('aria-label', this.#host.messages(MESSAGES).loading);
    this.#timer = setTimeout(() => this.#host.element.renderRoot.append(this.#bar), PROGRESS_DELAY);
  }

  setProgress(fraction: number): void {
    // Each change costs a paint, which would slow the load down.
    if (performance.now() - this.#movedAt < PROGRESS_DELAY) return;
    this.#movedAt = performance.now();
    this.#bar.setAttribute('value', fraction.toFixed(2));
  }

  /** Takes the place of the bar. With no notes, nothing does. */
  showNotes(notes: readonly string[]): void {
    clearTimeout(this.#timer);
    this.#bar.remove();
    if (notes.join('\n') === this.#shown) return;
    this.#shown = notes.join('\n');
    this.#notes.replaceChildren(
      ...notes.map((textContent) => Object.assign(createElement('p', {}), { textContent })),
    );
    if (notes.length > 0) this.#host.element.renderRoot.append(this.#notes);
    else this.#notes.remove();
  }
}
