import type { AxisLayout } from '../layout/axis-layout.js';
import type { Pair } from '../model/pair.js';
import type { AxisName } from '../model/source.js';

export interface RevealOptions {
  /** Leaves the view alone along a line that is too large for it, as after a click in one. */
  readonly stayInLargeLines?: boolean;
}

/** Every way in which the matrix is scrolled. Axes and indexes are as shown. */
export interface Scrolling {
  /** Scrolls as little as shows an item. The index -1 leaves that axis alone. */
  reveal(at: Pair<number>, options?: RevealOptions): void;
  /** Scrolls the page, and whatever else is around the matrix, to show an item. */
  revealInPage(item: Element): void;
  /** Scrolls by some px, which count in the reading direction. */
  scrollBy(axis: AxisName, distance: number): void;
  scrollToStart(axis: AxisName): void;
  /** The line that is one screenful before (-1) or after (1) this one. */
  pageFrom(axis: AxisName, index: number, direction: number): number;
  /** Takes in a move, or a new size, of a scroller that a feature has supplied. */
  followScroller(isResized: boolean): void;
  /** Where the lines are. It is true only while the matrix is windowed. */
  layoutOf(axis: AxisName): AxisLayout;
  overflows(axis: AxisName): boolean;
  /** The box of the whole view, in the window's coordinates. */
  bounds(): DOMRect;
  /** The part of it in which cells show, clear of the headers. */
  cellBounds(): DOMRect;
}
