import { css } from 'lit';
import { Listeners } from '../../dom/listeners.js';
import {
  createResizeObserver,
  isSimulated,
  nextFrame,
  styleOf,
  windowOf,
} from '../../dom/window.js';
import type { Pair } from '../../model/pair.js';
import type { RenderObserver } from '../../render/observer.js';
import type { Sizing } from '../../render/track-list.js';
import type { Feature, FeatureHost } from '../feature.js';
import { PageScroller } from './page-scroller.js';
import { rootsAround } from './scroll-parent.js';

export const styles = css`
  @layer data-matrix {
    .dm-viewport {
      --_rows-start-edge: var(--data-matrix-sticky-top, 0px);
      overflow: auto clip;
      max-height: none;
      min-height: 0;
      scroll-margin-top: var(--data-matrix-sticky-top, 0px);
    }

    /* With nothing to scroll sideways it is no scroller at all, so headers stick to the page. */
    .dm-viewport.dm-fits {
      overflow: clip;
    }

    /* The page scrolls a focused item clear of the rows that are pinned at the end. */
    .dm-row:not(.dm-pinned-row) > .dm-item {
      scroll-margin-bottom: var(--_end-cover, 0);
    }

    .dm-windowed {
      contain: inline-size layout paint;
      will-change: auto;
    }

    .dm-column-header,
    .dm-corner,
    .dm-boxed > .dm-row:first-child {
      top: var(--_rows-start-edge);
    }
  }
`;

const OVERRULED = '"page-scroll" has no effect on a zoomed matrix, which scrolls by itself.';

/** Makes the matrix as tall as its rows, and follows the page as that scrolls them. */
class PageScroll implements Feature, RenderObserver {
  readonly observer = this;
  readonly #host: FeatureHost;
  readonly #viewport: HTMLElement;
  readonly #scroller: PageScroller;
  #resizes: ResizeObserver | undefined;
  /** Whether zoom has given the rows back to the viewport's own scroller. */
  #isOverruled = false;

  constructor(host: FeatureHost) {
    this.#host = host;
    this.#viewport = host.grid.element.parentElement as HTMLElement;
    this.#scroller = new PageScroller(this.#viewport, () =>
      nextFrame(host.element, () => host.scrolling.followScroller(false)),
    );
  }

  size(sizing: Pair<Sizing>): Pair<Sizing> {
    if (isSimulated(this.#viewport)) return sizing;
    this.#scroller.forgetParent();
    return { ...sizing, rows: { ...sizing.rows, scroller: this.#scroller } };
  }

  connect(): () => void {
    const { element, grid } = this.#host;
    const listeners = new Listeners();
    for (const root of rootsAround(element)) {
      listeners.add(root, 'scroll', (event) => this.#onScroll(event), { capture: true });
    }
    listeners.add(windowOf(element), 'resize', () => this.#onResize());
    this.#resizes = createResizeObserver(element, () => this.#onResize());
    // The body grows with whatever comes before the matrix, which moves it with no scroll event.
    for (const box of [element, grid.element, element.ownerDocument.body])
      this.#resizes?.observe(box);
    return () => {
      listeners.removeAll();
      this.#resizes?.disconnect();
    };
  }

  windowDrawn(): void {
    const isOverruled = !this.#host.grid.sizing.rows.scroller && !isSimulated(this.#viewport);
    if (isOverruled && !this.#isOverruled) this.#host.report(new TypeError(OVERRULED));
    this.#isOverruled = isOverruled;
  }

  viewMoved(): void {
    const viewport = this.#viewport;
    if (isSimulated(viewport)) return;
    if (this.#isOverruled) return this.#clearEdges();
    // Most browsers cannot scroll a box sideways and stick its content to the page. The headers
    // then stick to the box, and are pushed down by as much as the page has scrolled it.
    const sticksToPage =
      styleOf(viewport).overflowY === 'clip' && !this.#scroller.parent.isScreened;
    const { above, below } = this.#scroller.hidden();
    const { style } = viewport;
    style.setProperty('--_end-cover', `${this.#host.scrolling.layoutOf('rows').cover.end}px`);
    style.setProperty('--_rows-start-edge', sticksToPage ? '' : `${Math.max(0, above)}px`);
    style.setProperty('--_rows-end-edge', sticksToPage ? '' : `${Math.max(0, below)}px`);
  }

  dispose(): void {
    this.#viewport.classList.remove('dm-fits');
    this.#clearEdges();
  }

  #clearEdges(): void {
    for (const name of ['--_rows-start-edge', '--_rows-end-edge', '--_end-cover']) {
      this.#viewport.style.removeProperty(name);
    }
  }

  #onScroll({ target }: Event): void {
    const scroller = this.#scroller;
    const isParent = (): boolean =>
      target === (scroller.parent.element ?? this.#viewport.ownerDocument);
    // A box around the matrix may have begun to scroll only since the last look.
    if (!isParent()) scroller.forgetParent();
    if (!isParent()) return;
    scroller.notePageMove();
    this.#host.scrolling.followScroller(false);
  }

  #onResize(): void {
    const viewport = this.#viewport;
    const grid = this.#host.grid.element;
    this.#scroller.forgetParent();
    viewport.classList.toggle('dm-fits', grid.offsetWidth <= viewport.clientWidth + 1);
    const { element } = this.#scroller.parent;
    // Observing a larger box from inside an observer's callback would raise a loop error.
    if (element) nextFrame(viewport, () => viewport.isConnected && this.#resizes?.observe(element));
    this.#host.scrolling.followScroller(true);
  }
}

export const create = (host: FeatureHost): Feature => new PageScroll(host);
