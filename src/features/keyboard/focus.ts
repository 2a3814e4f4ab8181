import { pair, type Pair } from '../../model/pair.js';
import type { ItemView } from '../../render/item-view.js';
import { HEADER } from '../../render/line.js';
import type { FeatureHost } from '../feature.js';
import type { TabStop } from './tab-stop.js';

/** Moves the focus, keeps it through redraws, and scrolls to it only when the user asked. */
export class Focus {
  readonly #host: FeatureHost;
  readonly #stop: TabStop;
  /** The focus was inside when a draw began that may remove its node. */
  #held = false;
  /** The item that had it then. */
  #holder: ItemView | undefined;
  #generation: number | undefined;
  /** Nothing may scroll under a pointer that is down, or for focus that is only put back. */
  #quiet = false;
  /** What kept the focus while the whole window lost it. */
  #suspended: Node | undefined;

  constructor(host: FeatureHost, stop: TabStop) {
    this.#host = host;
    this.#stop = stop;
  }

  get isInside(): boolean {
    const { element } = this.#host.grid;
    // The selector sees slotted widgets, but fails in a window that is in the background.
    return element.contains(focusedNear(element)) || element.matches(':focus-within');
  }

  moveTo(at: Pair<number>, cause?: Event): ItemView | undefined {
    const { grid } = this.#host;
    const to = this.#nearest(at);
    const isPointer = cause instanceof MouseEvent;
    const isPress = isPointer && cause.type.endsWith('down');
    if (!isPress || !grid.viewAt(to.rows, to.columns)) this.#host.reveal(to);
    const view = grid.viewAt(to.rows, to.columns);
    if (!view) return undefined;
    grid.activate(view);
    this.#focusStop();
    if (!isPointer) showInPage(view.element, grid.viewport);
    return view;
  }

  /** A draw begins. */
  hold(): void {
    if (this.#held || !this.isInside) return;
    this.#held = true;
    this.#holder = this.#host.grid.active;
    this.#generation = this.#holder?.generation;
    queueMicrotask(() => this.#restore());
  }

  pressed(): void {
    this.#quiet = true;
    setTimeout(() => (this.#quiet = false));
  }

  left({ target }: FocusEvent): void {
    const node = target as Node;
    this.#suspended = focusedNear(node) === node ? node : undefined;
  }

  /** The browser scrolls what it focuses into view, but knows nothing of sticky headers. */
  entered({ target }: FocusEvent, view: ItemView | undefined): void {
    if (!view || this.#quiet || this.#held || target === this.#suspended) return;
    queueMicrotask(() => view === this.#host.grid.active && this.#host.reveal(view.place));
  }

  /** A draw may take away the focused node, such as a button whose row is deleted. */
  #restore(): void {
    const host = this.#host;
    const { activeElement, body } = host.element.ownerDocument;
    const item = this.#holder?.item;
    // A widget that is recycled keeps the focus, and would act on data that the user never chose.
    const isOther =
      this.#holder === host.grid.active && this.#holder?.generation !== this.#generation;
    this.#held = false;
    this.#holder = undefined;
    if (isOther && this.isInside) return this.#focusStop();
    if (activeElement !== body || !host.element.isConnected) return;
    if (host.grid.active || !item) return this.#focusStop();
    // Transposing makes every node anew, so the item is looked for where its data went.
    const inSource = { rows: item.rowIndex, columns: item.columnIndex };
    const at = this.#nearest(
      pair((axis) => host.shownIndex(host.turn(axis), inSource[host.turn(axis)])),
    );
    host.reveal(at);
    host.grid.activate(host.grid.viewAt(at.rows, at.columns));
    this.#focusStop();
  }

  #nearest(at: Pair<number>): Pair<number> {
    const { lines } = this.#host.grid.shown;
    return pair((axis) => Math.max(HEADER, Math.min(at[axis], lines[axis].length - 1)));
  }

  #focusStop(): void {
    const wasQuiet = this.#quiet;
    this.#quiet = true;
    this.#stop.update();
    this.#stop.element?.focus({ preventScroll: true });
    this.#quiet = wasQuiet;
  }
}

const focusedNear = (node: Node): Element | null =>
  (node.getRootNode() as Document | ShadowRoot).activeElement;

/** Scrolls what is around the viewport, which itself is already where it should be. */
function showInPage(item: Element, viewport: Element): void {
  const { scrollLeft, scrollTop } = viewport;
  item.scrollIntoView({ block: 'nearest', inline: 'nearest' });
  viewport.scrollTo(scrollLeft, scrollTop);
}
