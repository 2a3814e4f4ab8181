import { createResizeObserver, isRightToLeft, nextFrame } from '../../dom/window.js';
import type { AxisLayout } from '../../layout/axis-layout.js';
import { AXES, pair, type Pair } from '../../model/pair.js';
import type { AxisName } from '../../model/source.js';
import type { Grid, Scene } from '../grid.js';
import { HEADER } from '../line.js';
import type { RevealOptions, Scrolling } from '../scrolling.js';
import { isUnmoved, shiftOf } from './anchoring.js';
import { Clipper } from './clipper.js';
import { Geometry, type Target } from './geometry.js';
import { RowBoxes } from './row-boxes.js';
import { scrollPageTo } from './scroller.js';

/** Measuring can change the window, which then needs measuring. It settles in two or three. */
const MAX_PASSES = 6;

/** The ms without scrolling after which the scrollbar is put right. */
const SCROLL_REST = 200;

/** The share of the width that headers and pinned lines may take. */
export const STICKY_SHARE = 0.55;

/** More cells than this in view, each of fewer square px than this, are too many for the DOM. */
export const MAX_TINY_CELLS = 10_000;
export const TINY_AREA = 200;

export interface VirtualizerHost {
  /** Takes an error that leaves nothing to draw, such as from an axis that throws. */
  fail(error: unknown): void;
  /** Hears that the row headers take more than their share of the width. */
  cramped(): void;
  /** Hears that the cells are too many and too small. Returns whether another draw is coming. */
  crowded(cell: Pair<number>): boolean;
}

interface DrawOptions {
  /** The lines have changed, even if the window has not. */
  readonly rebuild?: boolean;
  /** Read sizes even if no track fits its content. */
  readonly measure?: boolean;
  /** Put the scrollbar right now, rather than when scrolling rests. */
  readonly align?: boolean;
  readonly target?: Target;
}

/** Decides which lines of a grid are drawn, and keeps the user's place through every change. */
export class Virtualizer implements Scrolling {
  readonly #viewport: HTMLElement;
  readonly #grid: Grid;
  readonly #host: VirtualizerHost;
  readonly #geometry: Geometry;
  readonly #rowBoxes: RowBoxes;
  readonly #clipper = new Clipper();
  #resizes: ResizeObserver | undefined;
  /** A hidden matrix has no sizes to scroll by, so a target waits until it shows. */
  #target: Target | undefined;
  #corner: Element | undefined;
  #resized = false;
  #cancelFrame: (() => void) | undefined;
  #restTimer = 0;

  constructor(viewport: HTMLElement, grid: Grid, host: VirtualizerHost) {
    this.#viewport = viewport;
    this.#grid = grid;
    this.#host = host;
    this.#rowBoxes = new RowBoxes(grid);
    this.#geometry = new Geometry(viewport, grid.element);
    viewport.addEventListener('scroll', () => this.#onScroll());
    grid.onPainted = (view, late) => {
      if (this.#geometry.windowed && this.#clipper.add(view) && late) this.#settleSoon(false);
    };
  }

  show(scene: Scene): void {
    const geometry = this.#geometry;
    const grid = this.#grid;
    this.#viewport.hidden = AXES.every((axis) => !scene.shown.lines[axis].length);
    for (const observer of grid.host.observers) observer.willShow?.();
    if (geometry.needsMeasuring) geometry.readLayout();
    grid.setScene(scene);
    geometry.windowed = grid.windowed;
    for (const axis of AXES) this.#carryOver(axis, scene);
    this.#rowBoxes.configure(geometry.windowed && !geometry.fitsContent);
    this.#clipper.configure(scene.sizing);
    this.#observe();
    if (geometry.windowed) geometry.measureViewport();
    this.#draw({ rebuild: true, measure: geometry.needsMeasuring, align: geometry.needsMeasuring });
  }

  reveal(at: Pair<number>, options?: RevealOptions): void {
    const target = { ...options, at };
    this.#target = this.#geometry.isRendered ? undefined : target;
    if (this.#target) return;
    this.#geometry.readLayout();
    this.#draw({ measure: true, align: true, target });
    // Where the page scrolls the rows, the matrix may have been out of sight altogether.
    const item = this.#grid.sizing.rows.scroller && this.#grid.viewAt(at.rows, at.columns);
    if (item && !options?.stayInLargeLines) this.revealInPage(item.proxy ?? item.element);
  }

  revealInPage(item: Element): void {
    scrollPageTo(item, this.#viewport);
  }

  scrollBy(axis: AxisName, distance: number): void {
    const scroller = this.#geometry.scroller(axis);
    scroller.scrollTo(scroller.offset() + distance, true);
  }

  scrollToStart(axis: AxisName): void {
    const scroller = this.#geometry.scroller(axis);
    if (scroller.offset()) scroller.scrollTo(0, true);
  }

  pageFrom(axis: AxisName, index: number, direction: number): number {
    this.#geometry.readLayout();
    return this.#geometry.tracks[axis].layout.pageFrom(index, direction);
  }

  followScroller(isResized: boolean): void {
    if (isResized) this.#onResize();
    else this.#onScroll();
  }

  layoutOf(axis: AxisName): AxisLayout {
    return this.#geometry.tracks[axis].layout;
  }

  overflows(axis: AxisName): boolean {
    return this.#geometry.scroller(axis).limit() > 0;
  }

  bounds(): DOMRect {
    return this.#viewport.getBoundingClientRect();
  }

  cellBounds(): DOMRect {
    const view = this.bounds();
    const corner = this.#grid.viewAt(HEADER, HEADER)?.element.getBoundingClientRect() ?? view;
    const [left, right] = isRightToLeft(this.#viewport)
      ? [view.left, corner.left]
      : [corner.right, view.right];
    const pageBottom = corner.top + (this.#grid.sizing.rows.scroller?.size() ?? Infinity);
    const bottom = Math.min(view.bottom, pageBottom);
    return new DOMRect(left, corner.bottom, right - left, bottom - corner.bottom);
  }

  /** Call it when the browser is about to reset the scroll position, as for a change of `dir`. */
  offsetsLost(): void {
    this.#geometry.offsetsLost();
  }

  disconnect(): void {
    this.offsetsLost();
    this.#resizes?.disconnect();
    this.#cancelFrame?.();
    this.#resizes = this.#cancelFrame = undefined;
    clearTimeout(this.#restTimer);
  }

  /** Takes one axis's sizes and place from the lines that are drawn to those of a new scene. */
  #carryOver(axis: AxisName, { shown, sizing, remeasure, anchor }: Scene): void {
    const tracks = this.#geometry.tracks[axis];
    const { layout } = tracks;
    const { firstVisible, position, start, end } = layout;
    const lines = shown.lines[axis];
    const drawn = this.#grid.lines(axis);
    const unmoved = lines.length === layout.sizes.count && isUnmoved(drawn, lines);
    layout.hold();
    // Text wraps anew in a column of another width, so its rows may shrink.
    const rewraps = axis === 'rows' && !this.#geometry.tracks.columns.hasChosen(sizing.columns);
    if (layout.windowed && (remeasure || rewraps || !unmoved)) tracks.forget();
    tracks.configure(sizing[axis], lines.length);
    // At the very start, as on a page, new lines come into view.
    const follows = anchor && position > 0 && !unmoved;
    const visible = drawn.filter(
      ({ index }) => follows && index >= Math.max(firstVisible, start) && index < end,
    );
    layout.shift(shiftOf(visible, lines));
    if (sizing[axis].position !== undefined) layout.moveTo(sizing[axis].position);
  }

  #observe(): void {
    const geometry = this.#geometry;
    const corner = this.#grid.viewAt(HEADER, HEADER)?.element as Element;
    // Observing again makes the observer report once more, whether or not a size has changed.
    if (geometry.sticks || corner !== this.#corner) this.#resizes?.disconnect();
    this.#corner = corner;
    this.#resizes ??= createResizeObserver(this.#viewport, () => this.#onResize());
    this.#resizes?.observe(this.#viewport);
    this.#resizes?.observe(corner);
    const watchesContent = geometry.fitsContent || geometry.sticks;
    this.#resizes?.[watchesContent ? 'observe' : 'unobserve'](this.#grid.element);
  }

  #onResize(): void {
    const geometry = this.#geometry;
    // Offsets change no sizes, so they can be put right before the frame is painted.
    if (geometry.sticks && !geometry.windowed) geometry.measure();
    this.#tellMoved();
    // The observer's first report mostly has the sizes that the draw has just used.
    if (!geometry.isUpToDate || this.#target || this.#isCramped) this.#settleSoon(true);
  }

  #tellMoved(): void {
    for (const observer of this.#grid.host.observers) observer.viewMoved?.();
  }

  #onScroll(): void {
    const geometry = this.#geometry;
    geometry.readScroll();
    if (!geometry.windowed) return this.#tellMoved();
    this.#draw({});
    clearTimeout(this.#restTimer);
    if (!geometry.drifted) return;
    this.#restTimer = setTimeout(() => {
      geometry.readScroll();
      this.#draw({ align: true });
    }, SCROLL_REST);
  }

  /** In the next frame: drawing inside a ResizeObserver callback raises a loop error. */
  #settleSoon(resized: boolean): void {
    this.#resized ||= resized;
    this.#cancelFrame ??= nextFrame(this.#viewport, () => {
      this.#cancelFrame = undefined;
      if (this.#target) this.reveal(this.#target.at, this.#target);
      else if (this.#resized && this.#geometry.needsMeasuring) {
        this.#geometry.readLayout();
        this.#draw({ measure: true });
      }
      if (this.#resized && this.#isCramped) this.#host.cramped();
      this.#resized = false;
      this.#clipper.check();
    });
  }

  get #isCramped(): boolean {
    const headers = (this.#corner as HTMLElement).offsetWidth;
    const room = this.#geometry.scroller('columns').size() * STICKY_SHARE;
    return headers > room && this.overflows('columns');
  }

  #draw({ rebuild, measure, align, target }: DrawOptions): void {
    const geometry = this.#geometry;
    const place = (force?: boolean): boolean => {
      geometry.moveLayouts(target, align);
      return this.#placeWindow(force);
    };
    try {
      let unsettled = (place(rebuild) && geometry.fitsContent) || measure;
      for (let pass = 0; unsettled && pass < MAX_PASSES; pass++) {
        unsettled = geometry.measure() && place() && geometry.fitsContent;
      }
      this.#clipper.check();
      geometry.writeScroll(measure, !!target);
      if (measure || geometry.windowed) this.#tellMoved();
    } catch (error) {
      this.#host.fail(error);
    }
  }

  #isCrowded(): boolean {
    const cell = pair((axis) => this.layoutOf(axis).sizes.usual);
    if (cell.rows * cell.columns >= TINY_AREA || this.#grid.sizing.rows.draws) return false;
    const { rows, columns } = pair((axis) => {
      const { body, total } = this.layoutOf(axis);
      return Math.min(body, total) / cell[axis];
    });
    return rows * columns > MAX_TINY_CELLS && this.#host.crowded(cell);
  }

  /** Brings lines and tracks to where the layouts say. Returns whether anything was written. */
  #placeWindow(force?: boolean): boolean {
    if (!force && this.#isCrowded()) return false;
    let moved = false;
    let written = false;
    const isJump = AXES.some((axis) => this.#geometry.tracks[axis].layout.hasJumped);
    // Columns go first, so that a new row is made whole.
    for (const axis of ['columns', 'rows'] as const) {
      const tracks = this.#geometry.tracks[axis];
      const { layout } = tracks;
      if (layout.moveWindow(isJump) || force) {
        this.#grid.setLines(axis, tracks.wanted);
        moved = true;
      } else if (!tracks.misplaced) continue;
      this.#writeTracks(axis);
      written = true;
    }
    if (written) this.#rowBoxes.update();
    if (moved) this.#grid.paintWindow();
    return written;
  }

  #writeTracks(axis: AxisName): void {
    const indexes = this.#grid.lines(axis).map((line) => line.index);
    this.#grid.setTracks(axis, this.#geometry.tracks[axis].list(indexes));
  }
}
