import { styleOf, windowOf } from '../../dom/window.js';
import { clamp } from '../../layout/axis-layout.js';
import type { AxisScroller } from '../../render/window/scroller.js';
import { scrollParentOf, type ScrollParent } from './scroll-parent.js';

/** The rows' scroller when the page, or a box around the matrix, scrolls them. */
export class PageScroller implements AxisScroller {
  readonly #viewport: HTMLElement;
  readonly #onRefused: () => void;
  #parent: ScrollParent | undefined;
  /** Whether the matrix filled the view when the page last moved. */
  #fillsView = false;

  /** `onRefused` hears that the page was not moved to where the layout wanted it. */
  constructor(viewport: HTMLElement, onRefused: () => void) {
    this.#viewport = viewport;
    this.#onRefused = onRefused;
  }

  get parent(): ScrollParent {
    return (this.#parent ??= scrollParentOf(this.#viewport));
  }

  /** Call it when the page's layout may have changed. */
  forgetParent(): void {
    this.#parent = undefined;
  }

  notePageMove(): void {
    const { above, below } = this.hidden();
    this.#fillsView = above > 0 && below > 0;
  }

  /** The px of the matrix that lie above and below the view. Less than 0 is room to spare. */
  hidden(): { above: number; below: number } {
    const { top, height } = this.#view();
    const above = (top - this.#viewport.getBoundingClientRect().top) / this.#scale;
    return { above, below: this.#viewport.clientHeight - above - height / this.#scale };
  }

  size(): number {
    return Math.min(this.#view().height / this.#scale, this.#viewport.clientHeight);
  }

  limit(): number {
    return this.#viewport.clientHeight - this.size();
  }

  offset(): number {
    return Math.round(clamp(this.hidden().above, 0, this.limit()));
  }

  scrollTo(offset: number, isReveal = false): void {
    // Somebody who reads the page above or below the matrix must not be pulled to it.
    if (!isReveal && !this.#fillsView) return this.#onRefused();
    const { element } = this.parent;
    const top = ((offset - this.hidden().above) * this.#scale) / (element?.currentCSSZoom ?? 1);
    (element ?? windowOf(this.#viewport)).scrollBy({ top, behavior: 'instant' });
    this.notePageMove();
  }

  get #scale(): number {
    return this.#viewport.currentCSSZoom ?? 1;
  }

  /** The part of the scroller in which the matrix can show, in the window's coordinates. */
  #view(): { top: number; height: number } {
    const { element } = this.parent;
    const { scrollingElement, documentElement } = this.#viewport.ownerDocument;
    // As a used value, which turns whatever unit the page has given into px.
    const stickyTop = (parseFloat(styleOf(this.#viewport).scrollMarginTop) || 0) * this.#scale;
    if (!element) {
      const { clientHeight } = scrollingElement ?? documentElement;
      return { top: stickyTop, height: clientHeight - stickyTop };
    }
    const zoom = element.currentCSSZoom ?? 1;
    const top = element.getBoundingClientRect().top + element.clientTop * zoom;
    return { top: top + stickyTop, height: element.clientHeight * zoom - stickyTop };
  }
}
