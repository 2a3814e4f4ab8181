import { createElement } from '../../dom/attributes.js';
import { styleOf } from '../../dom/window.js';
import { AXES, pair, type Pair } from '../../model/pair.js';
import type { RevealOptions } from '../scrolling.js';
import { Scroller } from './scroller.js';
import { Tracks } from './tracks.js';

/** The most px that a matrix with no size of its own asks for. Its styles cap this further. */
const MAX_NATURAL_SIZE = 4000;

/** An item to bring into view. */
export interface Target extends RevealOptions {
  readonly at: Pair<number>;
}

/** Keeps both axes' layouts and the real scroller in step. Every read of layout is here. */
export class Geometry {
  readonly tracks: Pair<Tracks>;
  readonly scroller: Scroller;
  readonly #viewport: HTMLElement;
  readonly #grid: HTMLElement;
  /** Holds the scroll size exactly: Chromium drops a move of the thumb each time it changes. */
  readonly #sizer = createElement('div', { class: 'dm-sizer' });
  /** False while the scroller is hidden or just reconnected: it has lost its offsets then. */
  #hasOffsets = false;
  /** The layouts have moved, and the scroller has yet to follow. */
  #mustScroll = false;
  #naturalSize = '';

  constructor(viewport: HTMLElement, grid: HTMLElement, onScroll: () => void) {
    this.#viewport = viewport;
    this.#grid = grid;
    this.scroller = new Scroller(viewport, onScroll);
    this.tracks = pair((axis) => new Tracks(axis));
  }

  get windowed(): boolean {
    return this.tracks.rows.layout.windowed;
  }

  set windowed(windowed: boolean) {
    if (windowed === this.windowed) return;
    this.#viewport.classList.toggle('dm-windowed', windowed);
    if (windowed) this.#viewport.append(this.#sizer);
    else this.#sizer.remove();
    for (const axis of AXES) {
      this.tracks[axis].layout.windowed = windowed;
      this.tracks[axis].forget();
    }
  }

  /** A small matrix at rest is left to the browser, so that many can mount without thrash. */
  get needsMeasuring(): boolean {
    return this.windowed || AXES.some((axis) => this.tracks[axis].layout.scroll > 0);
  }

  get drifted(): boolean {
    return AXES.some((axis) => this.tracks[axis].layout.drifted);
  }

  /** Whether content can change the sizes that the window was chosen by. */
  get fitsContent(): boolean {
    return this.windowed && AXES.some((axis) => this.tracks[axis].fitsContent);
  }

  /** The scroller may have gone back to its start, which is then no move by the user. */
  offsetsLost(): void {
    this.#hasOffsets = false;
  }

  /** Takes in where the user has scrolled to. */
  readScroll(): void {
    const { scroller } = this;
    if (!scroller.isRendered) return this.offsetsLost();
    if (this.#mustScroll) return;
    let lost = false;
    for (const axis of AXES) {
      const { layout } = this.tracks[axis];
      const offset = scroller.offset(axis);
      if (offset === layout.scroll) continue;
      if (!this.#hasOffsets && !offset) lost = true;
      else layout.scrolledTo(offset, scroller.limit(axis), scroller.inGesture);
    }
    this.#hasOffsets = !lost;
  }

  /** Learns what the browser did on its own: scrolling, and all layout of a small matrix. */
  readLayout(): void {
    if (this.windowed) this.measureViewport();
    else if (this.measure()) for (const axis of AXES) this.tracks[axis].layout.rest();
    this.readScroll();
  }

  /** Reads the viewport's size. Returns false if the matrix is hidden. */
  measureViewport(): boolean {
    if (this.windowed) this.#writeContentSize();
    const visible = this.scroller.isRendered;
    if (!visible) this.offsetsLost();
    else for (const axis of AXES) this.tracks[axis].layout.viewport = this.scroller.size(axis);
    return visible;
  }

  /** Reads the viewport and the tracks. Returns false if the matrix is hidden. */
  measure(): boolean {
    if (!this.scroller.isRendered) return false;
    if (this.scroller.isSimulated) return this.measureViewport();
    const style = styleOf(this.#grid);
    for (const axis of AXES) if (this.tracks[axis].fitsContent) this.tracks[axis].measure(style);
    return this.measureViewport();
  }

  /** Moves the layouts to show `target`, and puts a scrollbar that has drifted right. */
  moveLayouts(target: Target | undefined, align: boolean | undefined): void {
    for (const axis of AXES) {
      const { layout } = this.tracks[axis];
      if (target && target.at[axis] >= 0) layout.reveal(target.at[axis], target.stayInLargeLines);
      if (align ? layout.drifted : layout.windowed && layout.mustAlign) {
        layout.align();
        this.#mustScroll = true;
      }
    }
  }

  /** Puts the scroller where the layouts say it is, if they moved or if `always`. */
  writeScroll(always: boolean | undefined): void {
    const { scroller } = this;
    if (!(always || this.#mustScroll) || !scroller.isRendered) return;
    for (const axis of AXES) {
      const { scroll } = this.tracks[axis].layout;
      // Setting an offset, even the same one, would stop a fling.
      if (Math.abs(scroller.offset(axis) - scroll) >= 1) scroller.scrollTo(axis, scroll);
    }
    this.#hasOffsets = true;
    this.#mustScroll = false;
  }

  /** A windowed viewport is size-contained, so it must be told how large its content is. */
  #writeContentSize(): void {
    const [height, width] = AXES.map((axis) => {
      const { layout } = this.tracks[axis];
      layout.zoom = this.#viewport.currentCSSZoom ?? 1;
      const { header, extent } = layout;
      this.#sizer.style[axis === 'rows' ? 'height' : 'width'] = `${Math.floor(header + extent)}px`;
      return Math.min(Math.ceil(header + extent), MAX_NATURAL_SIZE);
    });
    const size = `min(${width}px,90vw) ${height}px`;
    if (size !== this.#naturalSize) this.#viewport.style.containIntrinsicSize = size;
    this.#naturalSize = size;
  }
}
