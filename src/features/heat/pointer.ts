import { Listeners } from '../../dom/listeners.js';
import { isEmpty } from '../../model/compare.js';
import type { LineMeasure } from '../../model/measures.js';
import { shownText } from '../../model/text.js';
import type { ItemView } from '../../render/item-view.js';
import type { FeatureHost } from '../feature.js';
import type { Stage } from './canvas/stage.js';
import { placingOf } from './cell-colors.js';
import type { Coloring } from './color/coloring.js';
import type { Footer } from './footer.js';
import { cellFormat, valueFormat } from './format.js';
import { MESSAGES } from './messages.js';
import { viewportOf } from './zoom/view.js';

/** Follows the item under the pointer, or else the one with the focus, in the legend and labels. */
export class Pointer {
  stage: Stage | undefined;
  readonly #host: FeatureHost;
  readonly #coloring: Coloring;
  readonly #footer: Footer;
  #hovered: ItemView | undefined;

  constructor(host: FeatureHost, coloring: Coloring, footer: Footer) {
    this.#host = host;
    this.#coloring = coloring;
    this.#footer = footer;
  }

  /** Returns the function that stops listening. */
  listen(): () => void {
    const host = this.#host;
    const { element } = host.grid;
    const listeners = new Listeners();
    // Before the other features hear of an event, so that its item is drawn by then.
    const first = { capture: true };
    const viewAt = (event: Event): ItemView | undefined => {
      const drawn = host.drawnItemAt(event);
      return drawn && 'place' in drawn ? (drawn as ItemView) : undefined;
    };
    const follow = (event: PointerEvent): void => {
      if (event.target !== element) this.stage?.viewUnder(event);
      this.hover(viewAt(event));
    };
    listeners.add(element, 'pointermove', follow, first);
    listeners.add(element, 'pointerdown', follow, first);
    listeners.add(element, 'pointerleave', () => this.hover(undefined));
    listeners.add(element, 'focusin', () => queueMicrotask(() => this.hover(undefined)));
    listeners.add(element, 'focusout', () => queueMicrotask(() => this.update()));
    // After the other features, which leave a cancelled event alone.
    listeners.add(viewportOf(host), 'mousedown', (event) => {
      // The browser focuses only what is hit, and on the canvas that is the grid.
      const view = event.target === element && this.stage ? viewAt(event) : undefined;
      if (!view || event.defaultPrevented) return;
      event.preventDefault();
      view.element.focus({ preventScroll: true, focusVisible: true } as FocusOptions);
    });
    return () => listeners.removeAll();
  }

  hover(view: ItemView | undefined): void {
    this.#hovered?.element.classList.remove('dm-pointed');
    this.#hovered = view;
    if (this.stage) view?.element.classList.add('dm-pointed');
    this.update();
  }

  update(): void {
    const host = this.#host;
    const hovered = this.#hovered?.element.isConnected ? this.#hovered : undefined;
    const view = hovered ?? (host.focus.isInside ? host.grid.active : undefined);
    this.stage?.markLabels(view?.place);
    const { element, legend, readout } = this.#footer;
    if (!element.parentNode) return;
    const placing = view && placingOf(this.#coloring, view);
    const measure = placing && this.#coloring.scales?.measureOf(placing.key);
    const isTooSmall = this.stage && view?.kind === 'cell' && view.state === 'ready';
    legend.mark(placing?.place, measure?.index);
    readout.textContent = isTooSmall
      ? `${shownText(view.row.value)} · ${shownText(view.column.value)}: ${this.#textOf(view, measure)}`
      : '';
  }

  #textOf({ item }: ItemView, measure: LineMeasure | undefined): string {
    const host = this.#host;
    const { scales } = this.#coloring;
    const value = item?.value;
    if (isEmpty(value)) return host.messages(MESSAGES).noValue;
    if (!scales || typeof value !== 'number') return shownText(value);
    return (cellFormat(host, scales, measure) ?? valueFormat(host.locale, 6))(value);
  }
}
