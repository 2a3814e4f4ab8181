import { createResizeObserver, isRightToLeft, nextFrame } from '../../dom/window.js';
import { AXES, type Pair } from '../../model/pair.js';
import type { AxisName } from '../../model/source.js';
import type { Grid, Scene } from '../grid.js';
import { HEADER } from '../line.js';
import type { RevealOptions, Scrolling } from '../scrolling.js';
import { isUnmoved, shiftOf } from './anchoring.js';
import { Clipper } from './clipper.js';
import { Geometry, type Target } from './geometry.js';
import { RowBoxes } from './row-boxes.js';

/** Measuring can change the window, which then needs measuring. It settles in two or three. */
const MAX_PASSES = 6;

/** The ms without scrolling after which the scrollbar is put right. */
const SCROLL_REST = 200;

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
  readonly #fail: (error: unknown) => void;
  readonly #geometry: Geometry;
  readonly #rowBoxes: RowBoxes;
  readonly #clipper = new Clipper();
  #resizes: ResizeObserver | undefined;
  /** A hidden matrix has no sizes to scroll by, so a target waits until it shows. */
  #target: Target | undefined;
  #resized = false;
  #cancelFrame: (() => void) | undefined;
  #restTimer = 0;

  /** `fail` takes an error that leaves nothing to draw, such as from an axis that throws. */
  constructor(viewport: HTMLElement, grid: Grid, fail: (error: unknown) => void) {
    this.#viewport = viewport;
    this.#grid = grid;
    this.#fail = fail;
    this.#rowBoxes = new RowBoxes(grid);
    this.#geometry = new Geometry(viewport, grid.element, () => this.#onScroll());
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
    this.#target = this.#geometry.scroller.isRendered ? undefined : target;
    if (this.#target) return;
    this.#geometry.readLayout();
    this.#draw({ measure: true, align: true, target });
  }

  revealInPage(item: Element): void {
    this.#geometry.scroller.scrollPageTo(item);
  }

  scrollBy(axis: AxisName, distance: number): void {
    const { scroller } = this.#geometry;
    scroller.scrollTo(axis, scroller.offset(axis) + distance);
  }

  scrollToStart(axis: AxisName): void {
    this.#geometry.scroller.scrollTo(axis, 0);
  }

  pageFrom(axis: AxisName, index: number, direction: number): number {
    this.#geometry.readLayout();
    return this.#geometry.tracks[axis].layout.pageFrom(index, direction);
  }

  overflows(axis: AxisName): boolean {
    return this.#geometry.scroller.limit(axis) > 0;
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
    return new DOMRect(left, corner.bottom, right - left, view.bottom - corner.bottom);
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
    const { firstVisible, position } = layout;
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
    const visible = drawn.filter((line) => follows && line.index >= firstVisible);
    layout.shift(shiftOf(visible, lines));
  }

  #observe(): void {
    this.#resizes ??= createResizeObserver(this.#viewport, () => this.#settleSoon(true));
    this.#resizes?.observe(this.#viewport);
    this.#resizes?.[this.#geometry.fitsContent ? 'observe' : 'unobserve'](this.#grid.element);
  }

  #onScroll(): void {
    const geometry = this.#geometry;
    geometry.readScroll();
    if (!geometry.windowed) return;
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
      this.#resized = false;
      this.#clipper.check();
    });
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
      geometry.writeScroll(measure);
    } catch (error) {
      this.#fail(error);
    }
  }

  /** Brings lines and tracks to where the layouts say. Returns whether anything was written. */
  #placeWindow(force?: boolean): boolean {
    let moved = false;
    let written = false;
    for (const axis of AXES) {
      const tracks = this.#geometry.tracks[axis];
      const { layout } = tracks;
      if (layout.moveWindow() || force) {
        this.#grid.setLines(axis, layout.start, layout.end);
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
