import { isSimulated } from '../dom/window.js';
import type { DrawnGrid } from '../render/drawn-grid.js';
import type { ItemView } from '../render/item-view.js';
import type { RenderObserver } from '../render/observer.js';
import type { Scrolling } from '../render/scrolling.js';
import { CurrentHeaders } from './current-headers.js';
import type { Handlers, InputReceiver } from './dispatcher.js';
import { Focus } from './focus.js';
import { isTab } from './keys.js';
import { destination } from './moves.js';
import { keepNodesWhilePressed } from './press.js';
import type { SpokenHeaders } from './spoken-headers.js';
import { TabStop } from './tab-stop.js';
import { enterWidgets, leavesArrowsToGrid, moveAmongWidgets } from './widget-keys.js';

const loadSpokenHeaders = async (): Promise<typeof import('./spoken-headers.js')> =>
  import('./spoken-headers.js');

/** The WAI-ARIA grid pattern: one tab stop, keys that move it, and a way into widgets. */
export class Keyboard implements InputReceiver, RenderObserver {
  readonly focus: Focus;
  readonly on: Handlers;
  readonly onWidget: Handlers;
  readonly #grid: DrawnGrid;
  readonly #scrolling: Scrolling;
  readonly #tabStop: TabStop;
  readonly #currentHeaders: CurrentHeaders;
  #hovered: ItemView | undefined;
  #spokenHeaders: SpokenHeaders | undefined;

  constructor(viewport: Element, grid: DrawnGrid, scrolling: Scrolling) {
    this.#grid = grid;
    this.#scrolling = scrolling;
    this.#tabStop = new TabStop(viewport, grid);
    this.#currentHeaders = new CurrentHeaders(grid);
    this.focus = new Focus(grid, scrolling, this.#tabStop);

    const shared: Handlers = {
      focusin: (event, view) => {
        this.#tabStop.update();
        this.focus.onFocusIn(event, view);
        this.#markHeaders();
        void this.#sayHeaders(event);
      },
      focusout: (event) => {
        this.focus.onFocusOut(event);
        queueMicrotask(() => this.#markHeaders());
      },
      pointerover: (_, view) => this.#hover(view),
      pointerleave: () => this.#hover(undefined),
      pointerdown: (_, view) => view && keepNodesWhilePressed(grid, view),
      mousedown: () => this.focus.onPress(),
      click: (event, view) => {
        if (!view || view !== grid.active || !event.detail) return;
        scrolling.reveal(view.place, { stayInLargeLines: true });
      },
    };
    this.on = { ...shared, keydown: (event, view) => this.#onKey(event, view, false) };
    this.onWidget = { ...shared, keydown: (event, view) => this.#onKey(event, view, true) };
  }

  willShow(): void {
    this.focus.save();
  }

  fillItem(view: ItemView): undefined {
    if (view.element === this.#tabStop.element) this.focus.save();
  }

  itemFilled(view: ItemView): void {
    if (view.content.mayHaveWidgets) this.#tabStop.exclude(view.element);
  }

  windowDrawn(): void {
    const { element, sizing } = this.#grid;
    if (sizing.rows.bands || sizing.columns.bands || sizing.rows.headings) {
      for (const group of element.querySelectorAll('.dm-group')) this.#tabStop.exclude(group);
    }
    this.#tabStop.update();
    if (this.#hovered ?? this.#grid.active) this.#markHeaders();
  }

  /** Not a feature, because starting one draws everything again, perhaps in the middle of a click. */
  async #sayHeaders(event: FocusEvent): Promise<void> {
    if (!/X11.*Linux/.test(navigator.userAgent) || isSimulated(this.#grid.element)) return;
    const isFromOutside = !this.#grid.element.contains(event.relatedTarget as Node | null);
    try {
      const { SpokenHeaders } = await loadSpokenHeaders();
      (this.#spokenHeaders ??= new SpokenHeaders(this.#grid)).say(isFromOutside);
    } catch {
      // The grid's own markup still names the headers.
    }
  }

  #hover(view: ItemView | undefined): void {
    this.#hovered = view;
    this.#markHeaders();
  }

  #markHeaders(): void {
    this.#currentHeaders.show([this.#hovered, this.focus.isInside ? this.#grid.active : undefined]);
  }

  #onKey(event: KeyboardEvent, view: ItemView | undefined, isInWidget: boolean): boolean {
    // A group's header is no view. Keys move on from the line that is active under it.
    const item = view?.element ?? (event.target as Element).closest<HTMLElement>('.dm-item');
    const from = view ?? this.#grid.active;
    // With a modifier, Tab switches the browser's tabs or windows.
    const isSystemKey = isTab(event) && (event.ctrlKey || event.metaKey || event.altKey);
    if (!item || event.isComposing || isSystemKey) return false;

    if (isInWidget && (event.key === 'Escape' || event.key === 'F2')) {
      if (view) this.focus.moveTo(view.place);
      else item.focus({ preventScroll: true });
      return true;
    }
    if (isInWidget ? moveAmongWidgets(event, item) : enterWidgets(event, item)) return true;
    if (isTab(event)) this.#tabStop.leave(event.shiftKey);
    if (!from || (isInWidget && !leavesArrowsToGrid(event))) return false;
    const to = destination(event, from, this.focus.placeIn(from), this.#scrolling);
    if (to) this.focus.moveTo(to, event);
    return !!to;
  }
}
