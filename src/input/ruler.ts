import { isRightToLeft } from '../dom/window.js';
import type { AxisName } from '../model/source.js';
import type { DrawnGrid } from '../render/drawn-grid.js';
import type { Line } from '../render/line.js';
import type { Scrolling } from '../render/scrolling.js';

type Edges = readonly [start: number, end: number];

/** A pointer within this many px of an end of the view scrolls it, the faster the further out. */
const SCROLL_MARGIN = 12;

/** Measures along one axis as shown, in the element's own px, which grow in the reading direction. */
export class Ruler {
  readonly #grid: DrawnGrid;
  readonly #scrolling: Scrolling;
  readonly #axis: AxisName;
  /** Negative where the reading direction is against the screen's. */
  readonly #scale: number;

  constructor({ grid, scrolling }: { grid: DrawnGrid; scrolling: Scrolling }, axis: AxisName) {
    const { element } = grid;
    const sign = axis === 'columns' && isRightToLeft(element) ? -1 : 1;
    // Zoom and transforms make the element's px differ from those of the pointer.
    const viewport = element.parentElement as HTMLElement;
    this.#grid = grid;
    this.#scrolling = scrolling;
    this.#axis = axis;
    this.#scale = sign * (viewport.offsetWidth / scrolling.bounds().width || 1);
  }

  /** Where the whole view starts and ends. */
  get view(): Edges {
    return this.#edges(this.#scrolling.bounds());
  }

  /** Where the cells start and end, clear of the headers. */
  get cells(): Edges {
    return this.#edges(this.#scrolling.cellBounds());
  }

  point(event: MouseEvent): number {
    return this.#scale * (this.#axis === 'rows' ? event.clientY : event.clientX);
  }

  edgesOf(box: Element): Edges {
    return this.#edges(box.getBoundingClientRect());
  }

  /** Undefined for a line that is not drawn. */
  edgesOfLine(index: number): Edges | undefined {
    const header = this.#grid.headerAt(this.#axis, index);
    return header && this.edgesOf(header.element);
  }

  /** The visible line that is nearest to the pointer. */
  lineAt(pointer: MouseEvent): Line | undefined {
    const [start, end] = this.cells;
    const point = Math.max(start + 1, Math.min(this.point(pointer), end - 1));
    const lines = this.#grid.lines(this.#axis);
    const reaches = ({ index }: Line): boolean => (this.edgesOfLine(index)?.[1] ?? 0) > point;
    // A line that is pinned at the end lies over those that come before it.
    const firstAtEnd = lines.length - (this.#grid.sizing[this.#axis].pinned?.end ?? 0);
    const over = lines
      .slice(firstAtEnd)
      .findLast(({ index }) => (this.edgesOfLine(index)?.[0] ?? Infinity) <= point);
    return over ?? lines.find(reaches) ?? lines.at(-1);
  }

  /** Whether the pointer is near an end of the cells, or past it. */
  isAtEdge(pointer: MouseEvent): boolean {
    return this.#overshoot(pointer) !== 0;
  }

  /** Scrolls one step if the pointer is at an edge. */
  scrollTowards(pointer: MouseEvent): void {
    const distance = this.#overshoot(pointer);
    if (distance) this.#scrolling.scrollBy(this.#axis, distance / 2);
  }

  #overshoot(pointer: MouseEvent): number {
    const [start, end] = this.cells;
    const point = this.point(pointer);
    return Math.min(0, point - start - SCROLL_MARGIN) + Math.max(0, point - end + SCROLL_MARGIN);
  }

  #edges({ top, bottom, left, right }: DOMRect): Edges {
    const scale = this.#scale;
    if (this.#axis === 'rows') return [scale * top, scale * bottom];
    return scale > 0 ? [scale * left, scale * right] : [scale * right, scale * left];
  }
}
