import { AXES, type Pair } from '../../model/pair.js';
import type { AxisName } from '../../model/source.js';
import { needsWindow, type Grid, type Scene, type WindowKeeper } from '../grid.js';
import type { ItemView } from '../item-view.js';
import { isUnmoved, shiftOf } from './anchoring.js';
import { Clipper } from './clipper.js';
import { Geometry } from './geometry.js';
import { RowBoxes } from './row-boxes.js';

export { styles } from './styles.js';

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
  readonly reveal?: Pair<number>;
}

/** Keeps a grid's window under its viewport, and the user's place through every change. */
export class Keeper implements WindowKeeper {
  readonly geometry: Geometry;
  readonly #grid: Grid;
  readonly #rowBoxes: RowBoxes;
  readonly #clipper = new Clipper();
  readonly #resizes = new ResizeObserver(() => this.#settleSoon(true));
  /** A hidden matrix has no sizes to scroll by, so a target waits until it shows. */
  #target: Pair<number> | undefined;
  #resized = false;
  #frame = 0;
  #restTimer = 0;

  constructor(grid: Grid) {
    this.#grid = grid;
    this.#rowBoxes = new RowBoxes(grid);
    this.geometry = new Geometry(grid.viewport, grid.element, () => this.#onScroll());
    if (!grid.shown) return;
    // It joins a small matrix that is already drawn, and perhaps scrolled.
    for (const axis of AXES) {
      const tracks = this.geometry.tracks[axis];
      tracks.configure(grid.sizing[axis], grid.shown.lines[axis].length);
      tracks.layout.moveWindow();
      this.#writeTracks(axis);
    }
    this.geometry.follow();
    this.#observe();
  }

  willShow(): void {
    if (this.geometry.matters) this.geometry.catchUp();
  }

  show(scene: Scene): void {
    const { geometry } = this;
    geometry.windowed = needsWindow(scene.shown);
    for (const axis of AXES) this.#carryOver(axis, scene);
    this.#rowBoxes.configure(geometry.windowed && !geometry.growsUnseen);
    this.#clipper.configure(scene.sizing);
    this.#observe();
    if (geometry.windowed) geometry.measureViewport();
    this.#draw({ rebuild: true, measure: geometry.matters, align: geometry.matters });
  }

  painted(view: ItemView, late: boolean): void {
    if (this.geometry.windowed && this.#clipper.add(view) && late) this.#settleSoon(false);
  }

  /** Scrolls as little as shows an item. A header's index leaves that axis alone. */
  reveal(at: Pair<number>): void {
    this.#target = this.geometry.scroller.size('columns') ? undefined : at;
    if (this.#target) return;
    this.geometry.catchUp();
    this.#draw({ measure: true, align: true, reveal: at });
  }

  disconnect(): void {
    this.geometry.distrust();
    this.#resizes.disconnect();
    clearTimeout(this.#restTimer);
    cancelAnimationFrame(this.#frame);
    this.#frame = 0;
  }

  /** Takes one axis's sizes and place from the lines that are drawn to those of a new scene. */
  #carryOver(axis: AxisName, { shown, sizing, remeasure, anchor }: Scene): void {
    const tracks = this.geometry.tracks[axis];
    const { layout } = tracks;
    const { firstVisible, position } = layout;
    const lines = shown.lines[axis];
    const drawn = this.#grid.table.lines[axis].list;
    const unmoved = lines.length === layout.sizes.count && isUnmoved(drawn, lines);
    layout.hold();
    // Text wraps anew in a column of another width, so its rows may shrink.
    const rewraps = axis === 'rows' && !this.geometry.tracks.columns.hasChosen(sizing.columns);
    if (layout.windowed && (remeasure || rewraps || !unmoved)) tracks.forget();
    tracks.configure(sizing[axis], lines.length);
    // At the very start, as on a page, new lines come into view.
    const follows = anchor && position > 0 && !unmoved;
    const visible = drawn.filter((line) => follows && line.index >= firstVisible);
    layout.shift(shiftOf(visible, lines));
  }

  #observe(): void {
    this.#resizes.observe(this.#grid.viewport);
    this.#resizes[this.geometry.growsUnseen ? 'observe' : 'unobserve'](this.#grid.element);
  }

  #onScroll(): void {
    const { geometry } = this;
    geometry.follow();
    if (!geometry.windowed) return;
    this.#draw({});
    clearTimeout(this.#restTimer);
    if (!geometry.drifted) return;
    this.#restTimer = setTimeout(() => {
      geometry.follow();
      this.#draw({ align: true });
    }, SCROLL_REST);
  }

  /** In the next frame: drawing inside a ResizeObserver callback raises a loop error. */
  #settleSoon(resized: boolean): void {
    this.#resized ||= resized;
    this.#frame ||= requestAnimationFrame(() => {
      this.#frame = 0;
      if (this.#target) this.reveal(this.#target);
      else if (this.#resized && this.geometry.matters) {
        this.geometry.catchUp();
        this.#draw({ measure: true });
      }
      this.#resized = false;
      this.#clipper.check();
    });
  }

  #draw({ rebuild, measure, align, reveal }: DrawOptions): void {
    const { geometry } = this;
    const place = (force?: boolean): boolean => {
      geometry.aim(reveal, align);
      return this.#placeWindow(force);
    };
    try {
      let unsettled = (place(rebuild) && geometry.growsUnseen) || measure;
      for (let pass = 0; unsettled && pass < MAX_PASSES; pass++) {
        unsettled = geometry.measure() && place() && geometry.growsUnseen;
      }
      this.#clipper.check();
      geometry.lead(measure);
    } catch (error) {
      this.#grid.host.fail(error);
    }
  }

  /** Brings lines and tracks to where the layouts say. Returns whether anything was written. */
  #placeWindow(force?: boolean): boolean {
    let moved = false;
    let written = false;
    for (const axis of AXES) {
      const tracks = this.geometry.tracks[axis];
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
    const indexes = this.#grid.table.lines[axis].list.map((line) => line.index);
    this.#grid.setTracks(axis, this.geometry.tracks[axis].list(indexes));
  }
}
