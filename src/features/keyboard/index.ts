import { css } from 'lit';
import type { Pair } from '../../model/pair.js';
import type { ItemView } from '../../render/item-view.js';
import { HEADER } from '../../render/line.js';
import type { Feature, FeatureHost, Handlers } from '../feature.js';
import { isInWidget, widgetsIn } from '../widgets.js';
import { Marks } from './marks.js';
import { destination } from './moves.js';

export const styles = css`
  @layer data-matrix {
    .dm-current {
      background: color-mix(in srgb, var(--_accent) 12%, var(--_head));
    }

    @media (forced-colors: active) {
      .dm-current {
        text-decoration: underline;
      }
    }
  }
`;

/** Widgets that have no use for arrow keys, so those keep moving through the grid. */
const PRESSABLE = 'a, button, summary, [type=checkbox], [type=button]';

/** The WAI-ARIA grid pattern: one tab stop, keys that move it, and a way into widgets. */
class Keyboard implements Feature {
  readonly #host: FeatureHost;
  readonly #marks = new Marks();
  /** Lies after the grid, for Tab to go on from. */
  readonly #exit = Object.assign(document.createElement('span'), { tabIndex: -1 });
  #stop: HTMLElement | undefined;
  #hovered: ItemView | undefined;
  #pressed = false;
  /** The focus was inside when a draw began that may remove its node. */
  #hadFocus = false;
  /** What kept the focus while the whole window lost it. */
  #suspended: EventTarget | null = null;

  readonly on: Handlers = {
    keydown: (event, view) => this.#onKey(event, view),
    focusin: (event, view) => this.#onFocus(event, view),
    focusout: ({ target }) => {
      this.#suspended = this.#focused === target ? target : null;
      queueMicrotask(() => this.#mark());
    },
    pointerover: (_, view) => this.#hover(view),
    pointerleave: () => this.#hover(undefined),
    mousedown: (_, view) => {
      // Items get a tabindex only when they need one, so that scrolling does not pay for it.
      if (view && view.element !== this.#stop) view.element.tabIndex = -1;
      this.#pressed = true;
      setTimeout(() => (this.#pressed = false));
    },
    click: (event, view) => {
      if (view && view === this.#host.grid.active && event.detail) this.#host.reveal(view.place);
    },
  };

  constructor(host: FeatureHost) {
    const { grid, element } = host;
    this.#host = host;
    this.#exit.className = 'dm-announcer';
    grid.viewport.after(this.#exit);
    element.addEventListener('matrix-error', (event) => {
      if (event.target === element) host.announce((event as CustomEvent).detail.error.message);
    });
    if (!grid.table) return;
    for (const view of grid.table.views()) this.itemFilled(view);
    this.#stop = grid.viewAt(HEADER, HEADER)?.element;
    this.windowDrawn();
  }

  get #focused(): Element | null {
    return (this.#host.element.renderRoot as ShadowRoot).activeElement;
  }

  get #hasFocus(): boolean {
    return (
      this.#host.grid.element.matches(':focus-within') ||
      this.#host.grid.element.contains(this.#focused)
    );
  }

  focusItem(at: Pair<number>, cause?: Event): void {
    const { grid } = this.#host;
    const within = (index: number, length: number): number =>
      Math.max(HEADER, Math.min(index, length - 1));
    const rows = within(at.rows, grid.shown.lines.rows.length);
    const columns = within(at.columns, grid.shown.lines.columns.length);
    this.#host.reveal({ rows, columns });
    const view = grid.viewAt(rows, columns);
    if (!view) return;
    grid.activate(view);
    this.#moveStop();
    view.element.focus({ preventScroll: true });
    this.#host.each('focusMoved', view, cause);
  }

  willShow(): void {
    this.#hadFocus = this.#hasFocus;
  }

  fillItem(view: ItemView): undefined {
    if (view.row === this.#host.grid.table.lines.rows.active) this.#hadFocus ||= this.#hasFocus;
  }

  itemFilled(view: ItemView): void {
    if (view.content.text === undefined) {
      for (const widget of widgetsIn(view.element)) if (widget.tabIndex >= 0) widget.tabIndex = -1;
    }
    if (this.#hadFocus) queueMicrotask(() => this.#keepFocus());
  }

  windowDrawn(): void {
    this.#moveStop();
    this.#keepFocus();
    this.#mark();
  }

  /** A redraw may take away the focused node, such as a button whose row is deleted. */
  #keepFocus(): void {
    if (this.#hadFocus && !this.#focused && document.activeElement === document.body) {
      this.#stop?.focus({ preventScroll: true });
    }
    this.#hadFocus = false;
  }

  #moveStop(): void {
    const { grid } = this.#host;
    const stop = (grid.active ?? grid.viewAt(HEADER, HEADER))?.element;
    const corner = grid.viewAt(HEADER, HEADER)?.element;
    for (const old of [this.#stop, corner])
      if (old && old !== stop && old.tabIndex >= 0) old.tabIndex = -1;
    if (stop && stop.tabIndex) stop.tabIndex = 0;
    this.#stop = stop;
  }

  #hover(view: ItemView | undefined): undefined {
    this.#hovered = view;
    this.#mark();
  }

  #mark(): void {
    const { grid } = this.#host;
    this.#marks.show(grid, [this.#hovered, this.#hasFocus ? grid.active : undefined]);
  }

  #onFocus({ target, relatedTarget }: FocusEvent, view: ItemView | undefined): undefined {
    this.#moveStop();
    this.#mark();
    const comesFromOutside = !this.#host.grid.element.contains(relatedTarget as Node | null);
    const isWidget = target !== view?.element;
    // The browser scrolls a focused item into view, but knows nothing of sticky headers.
    if (view && !this.#pressed && target !== this.#suspended && (comesFromOutside || isWidget)) {
      if (!this.#hadFocus) queueMicrotask(() => this.#host.reveal(view.place));
    }
  }

  #onKey(event: KeyboardEvent, view: ItemView | undefined): boolean {
    const { key, shiftKey } = event;
    if (event.isComposing) return false;
    const widgets = view ? widgetsIn(view.element) : [];
    const path = event.composedPath();
    const widget = view && isInWidget(event, view.element) ? (path[0] as HTMLElement) : undefined;

    if (key === 'Tab') {
      const at = widgets.findIndex((one) => path.includes(one));
      const next = at < 0 ? undefined : widgets[at + (shiftKey ? -1 : 1)];
      // The browser's own Tab then goes on from just outside the grid.
      (next ?? (shiftKey ? this.#host.grid.viewport : this.#exit)).focus({ preventScroll: !next });
      return !!next;
    }
    if (!view) return false;
    if (widget && (key === 'Escape' || key === 'F2')) {
      view.element.focus({ preventScroll: true });
      return true;
    }
    if (widget && !widget.matches(PRESSABLE)) return false;
    if (!widget && widgets.length && (key === 'Enter' || key === 'F2')) {
      widgets[0].focus();
      return true;
    }
    if (!widget && key === ' ') {
      if (widgets.length === 1 && widgets[0].matches(PRESSABLE)) widgets[0].click();
      return true;
    }
    const to = destination(this.#host, view.place, event);
    if (to) this.focusItem(to, event);
    return !!to;
  }
}

export const create = (host: FeatureHost): Feature => new Keyboard(host);
