import type { Pair } from '../../model/pair.js';
import type { ItemView } from '../../render/item-view.js';
import type { MatrixEventMap } from '../events.js';
import type { Feature, FeatureHost, Handlers } from '../feature.js';
import { isTab } from '../keys.js';
import { Focus } from './focus.js';
import { Marks } from './marks.js';
import { destination } from './moves.js';
import { TabStop } from './tab-stop.js';
import { belongsToWidget, takeWidgetKey } from './widget-keys.js';

export { styles } from './marks.js';

/** The WAI-ARIA grid pattern: one tab stop, keys that move it, and a way into widgets. */
class Keyboard implements Feature {
  readonly #host: FeatureHost;
  readonly #marks = new Marks();
  readonly #stop: TabStop;
  readonly #focus: Focus;
  #hovered: ItemView | undefined;

  readonly on: Handlers = {
    keydown: (event, view) => this.#onKey(event, view),
    focusin: (event, view) => {
      this.#stop.update();
      this.#focus.entered(event, view);
      this.#mark();
    },
    focusout: (event) => {
      this.#focus.left(event);
      queueMicrotask(() => this.#mark());
    },
    pointerover: (_, view) => this.#hover(view),
    pointerleave: () => this.#hover(undefined),
    mousedown: (_, view) => {
      // Items get a tabindex only when they need one, so that scrolling does not pay for it.
      if (view && view.element !== this.#stop.element) view.element.tabIndex = -1;
      this.#focus.pressed();
    },
    click: (event, view) => {
      if (view && view === this.#host.grid.active && event.detail) this.#host.reveal(view.place);
    },
  };

  constructor(host: FeatureHost) {
    const { grid, element } = host;
    this.#host = host;
    this.#stop = new TabStop(grid);
    this.#focus = new Focus(host, this.#stop);
    element.addEventListener('matrix-error', (event) => {
      const { detail, target } = event as MatrixEventMap['matrix-error'];
      if (target === element) host.announce(detail.error.message);
    });
    if (!grid.table) return;
    for (const view of grid.table.views()) this.itemFilled(view);
    this.windowDrawn();
  }

  focusItem(at: Pair<number>, cause?: Event): void {
    const view = this.#focus.moveTo(at, cause);
    if (view) this.#host.each('focusMoved', view, cause);
  }

  willShow(): void {
    this.#focus.hold();
  }

  fillItem(view: ItemView): undefined {
    const { rows, columns } = this.#host.grid.table.lines;
    if (view.row === rows.active && view.column === columns.active) this.#focus.hold();
  }

  itemFilled(view: ItemView): void {
    if (view.content.text === undefined) this.#stop.exclude(view.element);
  }

  windowDrawn(): void {
    const { element, sizing } = this.#host.grid;
    if (sizing.rows.bands || sizing.columns.bands) {
      for (const group of element.querySelectorAll('.dm-group')) this.#stop.exclude(group);
    }
    this.#stop.update();
    this.#mark();
  }

  #hover(view: ItemView | undefined): void {
    this.#hovered = view;
    this.#mark();
  }

  #mark(): void {
    const { grid } = this.#host;
    this.#marks.show(grid, [this.#hovered, this.#focus.isInside ? grid.active : undefined]);
  }

  #onKey(event: KeyboardEvent, view: ItemView | undefined): boolean {
    // A group's header is no view. Keys move on from the line that is active under it.
    const item = view?.element ?? (event.target as Element).closest<HTMLElement>('.dm-item');
    const from = view ?? this.#host.grid.active;
    // With a modifier, Tab switches the browser's tabs or windows.
    const isSystemKey = isTab(event) && (event.ctrlKey || event.metaKey || event.altKey);
    if (!item || event.isComposing || isSystemKey) return false;
    if (takeWidgetKey(event, item)) return true;
    if (isTab(event)) this.#stop.leave(event.shiftKey);
    if (!from || belongsToWidget(event, item)) return false;
    const to = destination(this.#host, from.place, event);
    if (to) this.focusItem(to, event);
    return !!to;
  }
}

export const create = (host: FeatureHost): Feature => new Keyboard(host);
