import { createElement } from '../../dom/attributes.js';
import { isSimulated, styleOf } from '../../dom/window.js';
import { AXES, pair, type Pair } from '../../model/pair.js';
import type { AxisName } from '../../model/source.js';
import type { RevealOptions } from '../scrolling.js';
import { viewportScroller, type AxisScroller } from './scroller.js';
import { Tracks } from './tracks.js';

/** The most px that a matrix with no size of its own asks for. Its styles cap this further. */
const MAX_NATURAL_SIZE = 4000;

/** Scrolling this soon after a wheel or a finger, in ms, is taken to come from it. */
const GESTURE_TIME = 150;

/** An item to bring into view. */
export interface Target extends RevealOptions {
  readonly at: Pair<number>;
}

/** Keeps both axes' layouts and the real scrollers in step. Every read of layout is here. */
export class Geometry {
  readonly tracks = pair((axis) => new Tracks(axis));
  readonly #viewport: HTMLElement;
  readonly #grid: HTMLElement;
  readonly #ownScrollers: Pair<AxisScroller>;
  /** Holds the scroll size exactly: Chromium drops a move of the thumb each time it changes. */
  readonly #sizer = createElement('div', { class: 'dm-sizer' });
  /** False while the scroller is hidden or just reconnected: it has lost its offsets then. */
  #hasOffsets = false;
  /** The layouts have moved, and the scroller has yet to follow. */
  #mustScroll = false;
  #naturalSize = '';
  #lastGesture = -Infinity;

  constructor(viewport: HTMLElement, grid: HTMLElement) {
    this.#viewport = viewport;
    this.#grid = grid;
    this.#ownScrollers = pair((axis) => viewportScroller(viewport, axis));
    for (const type of ['wheel', 'touchmove']) {
      viewport.addEventListener(type, () => (this.#lastGesture = performance.now()), {
        passive: true,
      });
    }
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

  /** False while the matrix is hidden. */
  get isRendered(): boolean {
    return this.scroller('columns').size() > 0;
  }

  /** A small matrix at rest is left to the browser, so that many can mount without thrash. */
  get needsMeasuring(): boolean {
    return this.windowed || AXES.some((axis) => this.tracks[axis].layout.scroll > 0);
  }

  /** Whether more than one header track sticks, so that offsets have to be measured. */
  get sticks(): boolean {
    return AXES.some((axis) => {
      const { bands, stick, spans } = this.tracks[axis].sizing;
      return bands || stick || spans;
    });
  }

  get drifted(): boolean {
    return AXES.some((axis) => this.tracks[axis].layout.drifted);
  }

  /** Whether content can change the sizes that the window was chosen by. */
  get fitsContent(): boolean {
    return this.windowed && AXES.some((axis) => this.tracks[axis].fitsContent);
  }

  /** Whether measuring again would change nothing. */
  get isUpToDate(): boolean {
    if (!this.windowed || this.fitsContent || this.sticks || !this.#hasOffsets) return false;
    return AXES.every((axis) => this.tracks[axis].layout.viewport === this.scroller(axis).size());
  }

  scroller(axis: AxisName): AxisScroller {
    return this.tracks[axis].sizing.scroller ?? this.#ownScrollers[axis];
  }

  /** The scroller may have gone back to its start, which is then no move by the user. */
  offsetsLost(): void {
    this.#hasOffsets = false;
  }

  /** Takes in where the user has scrolled to. */
  readScroll(): void {
    if (!this.isRendered) return this.offsetsLost();
    if (this.#mustScroll) return;
    const inGesture = performance.now() - this.#lastGesture < GESTURE_TIME;
    let lost = false;
    for (const axis of AXES) {
      const { layout } = this.tracks[axis];
      const scroller = this.scroller(axis);
      const offset = scroller.offset();
      if (offset === layout.scroll) continue;
      if (!this.#hasOffsets && !offset) lost = true;
      else layout.scrolledTo(offset, scroller.limit(), inGesture);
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
    if (!this.isRendered) {
      this.offsetsLost();
      return false;
    }
    for (const axis of AXES) this.tracks[axis].layout.viewport = this.scroller(axis).size();
    if (this.sticks) for (const axis of AXES) this.#stick(axis);
    return true;
  }

  /** Reads the viewport and the tracks. Returns false if the matrix is hidden. */
  measure(): boolean {
    if (!this.isRendered) return false;
    const style = styleOf(this.#grid);
    for (const axis of isSimulated(this.#grid) ? [] : AXES) {
      if (this.tracks[axis].fitsContent) this.tracks[axis].measure(style);
    }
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

  /** Puts the scrollers where the layouts say they are, if those moved or if `always`. */
  writeScroll(always: boolean | undefined, isReveal: boolean): void {
    if (!(always || this.#mustScroll) || !this.isRendered) return;
    for (const axis of AXES) {
      const { scroll } = this.tracks[axis].layout;
      const scroller = this.scroller(axis);
      // Setting an offset, even the same one, would stop a fling.
      if (Math.abs(scroller.offset() - scroll) >= 1) scroller.scrollTo(scroll, isReveal);
    }
    this.#hasOffsets = true;
    this.#mustScroll = false;
  }

  /**
   * Tells the styles where things stick: `--_rows-0` and so on for each header track, and
   * `--_rows-start` and `--_rows-end` for the edges of the part in which cells scroll.
   */
  #stick(axis: AxisName): void {
    const { layout, sizing, headerSizes } = this.tracks[axis];
    const { style } = this.#grid;
    const write = (name: string | number, size: number, edge = 'start'): void => {
      const value = `calc(var(--_${axis}-${edge}-edge, 0px) + ${size}px)`;
      // Each change of an inherited property restyles every item.
      const property = `--_${axis}-${name}`;
      if (style.getPropertyValue(property) !== value) style.setProperty(property, value);
    };
    sizing.stick?.(layout);
    let offset = 0;
    headerSizes.forEach((size, level) => {
      write(level, offset);
      offset += size;
    });
    write('start', layout.header + layout.cover.start);
    write('end', layout.cover.end, 'end');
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
