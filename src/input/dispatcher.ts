import { Listeners } from '../dom/listeners.js';
import { activeElementNear } from '../dom/window.js';
import type { Grid } from '../render/grid.js';
import type { ItemView } from '../render/item-view.js';
import { ownerOf } from './ownership.js';

/**
 * What to do with the grid's events. `view` is the item that an event is on; a group's header has
 * none. Return true to take the event from the browser and from later receivers.
 */
export type Handlers = {
  readonly [Type in keyof HTMLElementEventMap]?: (
    event: HTMLElementEventMap[Type],
    view: ItemView | undefined,
  ) => unknown;
};

export interface InputReceiver {
  /** For events that belong to the grid, by the rule in ownership.ts. */
  readonly on?: Handlers;
  /** For events that belong to a widget in an item. */
  readonly onWidget?: Handlers;
}

const CLIPBOARD_EVENTS = ['copy', 'cut', 'paste'] as const;

/** Offers the grid's events to each receiver in turn, until one takes the event. */
export class Dispatcher {
  readonly #grid: Grid;
  readonly #types = new Set<string>();
  readonly #clipboardListeners = new Listeners();
  #receivers: readonly InputReceiver[] = [];
  #hearsClipboard = false;

  constructor(grid: Grid) {
    this.#grid = grid;
  }

  serve(receivers: readonly InputReceiver[]): void {
    this.#receivers = receivers;
    for (const type of receivers.flatMap(({ on, onWidget }) =>
      Object.keys({ ...on, ...onWidget }),
    )) {
      if (CLIPBOARD_EVENTS.some((name) => name === type)) this.#listenToClipboard();
      else if (!this.#types.has(type)) this.#grid.element.addEventListener(type, this);
      this.#types.add(type);
    }
  }

  /** Lets go of the document. The next `serve` takes up the one that the grid is in then. */
  disconnect(): void {
    this.#clipboardListeners.removeAll();
    this.#hearsClipboard = false;
  }

  handleEvent(event: Event): void {
    const path = event.composedPath();
    // An item is the child of a row, which is a child of the grid.
    const item = path[path.indexOf(this.#grid.element) - 2] as Element | undefined;
    this.#dispatch(event, item, this.#grid.viewOf(event));
  }

  /** While an item has the focus, browsers send these to the body or to the selected text. */
  #listenToClipboard(): void {
    if (this.#hearsClipboard) return;
    this.#hearsClipboard = true;
    const { ownerDocument } = this.#grid.element;
    for (const type of CLIPBOARD_EVENTS) {
      this.#clipboardListeners.add(ownerDocument, type, (event) => {
        const view = this.#focusedView();
        if (view) this.#dispatch(event, view.element, view);
      });
      // With no text selected, Safari enables a command only if its `before` event is cancelled.
      this.#clipboardListeners.add(ownerDocument, `before${type}` as typeof type, (event) => {
        if (this.#focusedView() && this.#receivers.some(({ on }) => on?.[type])) {
          event.preventDefault();
        }
      });
    }
  }

  #focusedView(): ItemView | undefined {
    const { active, element } = this.#grid;
    return active?.element === activeElementNear(element) ? active : undefined;
  }

  #dispatch(event: Event, item: Element | undefined, view: ItemView | undefined): void {
    if (event.defaultPrevented) return;
    if (event.type === 'focusin') this.#grid.activate(view);
    const owner = item ? ownerOf(event, item) : 'grid';
    if (owner === 'overlay') return;
    try {
      for (const receiver of this.#receivers) {
        const handlers = owner === 'grid' ? receiver.on : receiver.onWidget;
        const isTaken = handlers?.[event.type as keyof Handlers]?.(event as never, view);
        if (!isTaken) continue;
        // A dialog around the matrix may close on any Escape that it hears.
        if ((event as KeyboardEvent).key === 'Escape') event.stopPropagation();
        return event.preventDefault();
      }
    } catch (error) {
      this.#grid.host.report(error);
    }
  }
}
