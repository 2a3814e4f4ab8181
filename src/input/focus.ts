import { overlap } from '../dom/rectangles.js';
import { activeElementNear } from '../dom/window.js';
import { createNotifier, type Listener } from '../model/notifier.js';
import { across, AXES, pair, type Pair } from '../model/pair.js';
import type { AxisName } from '../model/source.js';
import type { DrawnGrid } from '../render/drawn-grid.js';
import type { ItemView } from '../render/item-view.js';
import { HEADER } from '../render/line.js';
import type { Scrolling } from '../render/scrolling.js';
import type { TabStop } from './tab-stop.js';

export interface FocusMove {
  readonly view: ItemView;
  /** The key that moved it, if one did. */
  readonly cause: Event | undefined;
}

/** The focus, as features use it. */
export interface FocusService {
  readonly isInside: boolean;
  /** Focuses an item and scrolls it into view. Indexes are as shown; past an end means that end. */
  moveTo(at: Pair<number>, cause?: Event): void;
  /** The place from which keys go on in an item. In a merged one, it is where they entered. */
  placeIn(view: ItemView): Pair<number>;
  /** Hears of each `moveTo`. Returns the function that ends this. */
  subscribe(listener: Listener<FocusMove>): () => void;
}

/** The item that had the focus when a draw began. */
interface Saved {
  readonly view: ItemView | undefined;
  readonly generation: number | undefined;
  readonly transposed: boolean;
}

/** Moves the focus, keeps it through draws, and scrolls to it only when the user asked. */
export class Focus implements FocusService {
  readonly #grid: DrawnGrid;
  readonly #scrolling: Scrolling;
  readonly #tabStop: TabStop;
  readonly #moves = createNotifier<FocusMove>();
  #saved: Saved | undefined;
  /** Where `moveTo` last went. */
  #lastPlace: Pair<number> | undefined;
  /** Nothing may scroll under a pointer that is down, or for a focus that is only put back. */
  #mustNotScroll = false;
  /** What kept the focus while the whole window lost it. */
  #suspended: Node | undefined;

  constructor(grid: DrawnGrid, scrolling: Scrolling, tabStop: TabStop) {
    this.#grid = grid;
    this.#scrolling = scrolling;
    this.#tabStop = tabStop;
  }

  get isInside(): boolean {
    const { element } = this.#grid;
    const { host } = element.getRootNode() as ShadowRoot;
    // A slotted widget is a child of the element, outside the grid.
    const outer = activeElementNear(host);
    return outer === host ? element.contains(activeElementNear(element)) : host.contains(outer);
  }

  subscribe(listener: Listener<FocusMove>): () => void {
    return this.#moves.subscribe(listener);
  }

  moveTo(at: Pair<number>, cause?: Event): void {
    const view = this.#focusAt(at);
    if (!view) return;
    this.#lastPlace = view.place;
    // The reveal has shown the right part of a merged cell, which may be larger than the window.
    if (!view.range) this.#scrolling.revealInPage(view.proxy ?? view.element);
    this.#moves.tell({ view, cause });
  }

  placeIn({ place, range }: ItemView): Pair<number> {
    const last = this.#lastPlace;
    const holds = (axis: AxisName): boolean =>
      !!range && !!last && range[axis].start <= last[axis] && last[axis] < range[axis].end;
    return last && AXES.every(holds) ? last : place;
  }

  /** Focuses the tab stop, as the element's own `focus()` does. */
  enter(options?: FocusOptions): void {
    this.#focusTabStop();
    const { active } = this.#grid;
    if (!active || options?.preventScroll) return;
    this.#scrolling.reveal(active.place);
    this.#scrolling.revealInPage(active.element);
  }

  /** Call it before a draw that may remove the focused node. The focus is then put back. */
  save(): void {
    if (this.#saved || !this.isInside) return;
    const view = this.#grid.active;
    const saved = (this.#saved = {
      view,
      generation: view?.generation,
      transposed: this.#grid.shown.transposed,
    });
    queueMicrotask(() => {
      this.#saved = undefined;
      this.#restore(saved);
    });
  }

  onPress(): void {
    this.#mustNotScroll = true;
    setTimeout(() => (this.#mustNotScroll = false));
  }

  onFocusOut({ target }: FocusEvent): void {
    const node = target as Node;
    this.#suspended = activeElementNear(node) === node ? node : undefined;
  }

  /** The browser scrolls what it focuses into view, but knows nothing of sticky headers. */
  onFocusIn({ target }: FocusEvent, view: ItemView | undefined): void {
    if (!view || this.#mustNotScroll || this.#saved || target === this.#suspended) return;
    const wasInView = this.#isInView(view);
    queueMicrotask(() => {
      // The script that moved the focus may have scrolled away on purpose since.
      if (view !== this.#grid.active || (wasInView && !this.#isInView(view))) return;
      this.#scrolling.reveal(view.place, { stayInLargeLines: true });
    });
  }

  #isInView({ element }: ItemView): boolean {
    return !!overlap(element.getBoundingClientRect(), this.#scrolling.bounds());
  }

  #restore({ view, generation, transposed }: Saved): void {
    const { active, element } = this.#grid;
    const { activeElement, body } = element.ownerDocument;
    // A widget that is recycled keeps the focus, and would act on data that the user never chose.
    const showsOtherData = view === active && view?.generation !== generation;
    const isOnGroup = activeElementNear(element)?.matches('.dm-group');
    if (showsOtherData && this.isInside && !isOnGroup) return this.#focusTabStop();
    if (activeElement !== body || !element.isConnected) return;
    if (active || !view) return this.#focusTabStop();

    // The item has gone with its last line, or by transposing. It is looked for where its data went.
    const isFlipped = transposed !== this.#grid.shown.transposed;
    const old = { rows: view.row, columns: view.column };
    this.#focusAt(
      pair((axis) => {
        const { index, bookmark } = old[isFlipped ? across(axis) : axis];
        return index === HEADER ? HEADER : this.#grid.shown.lines[axis].locate(bookmark);
      }),
    );
  }

  #focusAt(at: Pair<number>): ItemView | undefined {
    const { lines } = this.#grid.shown;
    const to = pair((axis) => Math.max(HEADER, Math.min(at[axis], lines[axis].length - 1)));
    this.#scrolling.reveal(to);
    const view = this.#grid.viewAt(to.rows, to.columns);
    this.#grid.activate(view);
    if (view) this.#focusTabStop();
    return view;
  }

  #focusTabStop(): void {
    const before = this.#mustNotScroll;
    this.#mustNotScroll = true;
    this.#tabStop.update();
    this.#tabStop.element?.focus({ preventScroll: true });
    this.#mustNotScroll = before;
  }
}
