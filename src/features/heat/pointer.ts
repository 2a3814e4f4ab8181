import { Listeners } from '../../dom/listeners.js';
import { isEmpty } from '../../model/compare.js';
import { shownText } from '../../model/text.js';
import type { ItemView } from '../../render/item-view.js';
import type { FeatureHost } from '../feature.js';
import type { Stage } from './canvas/stage.js';
import { placingOf } from './cell-colors.js';
import type { Coloring } from './color/coloring.js';
import { formatOf } from './color/keys.js';
import type { Footer } from './footer.js';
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
    const view = this.#hovered ?? (host.focus.isInside ? host.grid.active : undefined);
    const { scales } = this.#coloring;
    this.stage?.markLabels(view?.place);
    if (view?.kind !== 'cell' || !this.#footer.element.parentNode)
      return this.#footer.point(undefined);
    const placing = placingOf(this.#coloring, view);
    const measure = placing && scales?.measureOf(placing.key);
    let text = '';
    if (this.stage && view.state === 'ready') {
      const { value } = view.item ?? {};
      const shown =
        placing && typeof value === 'number'
          ? formatOf(host, this.#coloring, measure)(value)
          : isEmpty(value)
            ? host.messages(MESSAGES).noValue
            : shownText(value);
      text = `${shownText(view.row.value)} · ${shownText(view.column.value)}: ${shown}`;
    }
    this.#footer.point({ bar: measure?.index ?? 0, place: placing?.place, text });
  }
}
