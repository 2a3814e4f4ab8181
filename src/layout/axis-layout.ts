import { indexesIn } from '../model/span.js';
import { MAX_SCROLL_SIZE, rescale } from './scroll-scale.js';
import { TrackSizes } from './track-sizes.js';

/** The px drawn ahead of a smooth scroll, so that most frames move nothing. */
const OVERSCAN = 112;

/** Bounds the work of a draw however small the tracks are. */
const MAX_WINDOW = 500;

/** Something for each end of an axis. */
export interface Ends {
  readonly start: number;
  readonly end: number;
}

export const NO_ENDS: Ends = { start: 0, end: 0 };

export const clamp = (value: number, low: number, high: number): number =>
  Math.max(low, Math.min(value, high));

/**
 * One axis's geometry: where the user is in the data, and which tracks that shows.
 *
 *     | header | pinned |   gap   | start ... end |   gap   | pinned |
 *
 * The place is held as a distance from an anchor track, so it stays put while sizes change.
 * The scroller's own offset may drift from it: the gaps take up the difference, which lets a
 * scaled scrollbar still move by true pixels. `align` ends the drift.
 */
export class AxisLayout {
  readonly sizes: TrackSizes;
  /** False when every track is drawn. */
  windowed = false;
  /** The scroller's inner size, and the part of it that headers cover. */
  viewport = 0;
  header = 0;
  /** How many tracks at each end are always drawn, and the px that stick over the others there. */
  pinned = NO_ENDS;
  cover = NO_ENDS;
  /** More px that a revealed track keeps clear of, since something may stick there. */
  clearance = NO_ENDS;
  /** The px after the last track. */
  tail = 0;
  /** The scroller's CSS zoom, which browsers count against their limits. */
  zoom = 1;
  /** The scroller's offset. */
  scroll = 0;
  /** The window: tracks from `start` up to, but without, `end`. */
  start = 0;
  end = 0;
  /** If set, the window is this one track, wherever it is. `reveal` moves it. */
  spot: number | undefined;
  #anchor = 0;
  #pastAnchor = 0;
  #anchoredAtFarEdge = false;

  constructor(guess: number) {
    this.sizes = new TrackSizes(guess);
  }

  /** The px in which cells show. */
  get body(): number {
    return Math.max(1, this.viewport - this.header);
  }

  /** The true px of data that are scrolled out before the first visible one. */
  get position(): number {
    const edge = this.#anchoredAtFarEdge ? this.body : 0;
    return clamp(this.sizes.offsetOf(this.#anchor) + this.#pastAnchor - edge, 0, this.#range);
  }

  get firstVisible(): number {
    return this.sizes.indexAt(this.position);
  }

  get total(): number {
    return this.sizes.total + this.tail;
  }

  /** The tracks of the window and those that are pinned, in order. */
  get drawn(): number[] {
    const { start, end, pinned } = this;
    const { count } = this.sizes;
    if (!this.windowed) return indexesIn([{ start, end }]);
    return indexesIn([
      { start: 0, end: pinned.start },
      { start, end },
      { start: count - pinned.end, end: count },
    ]);
  }

  /** The size that the scroller is given for the cell tracks. */
  get extent(): number {
    return Math.min(this.total, MAX_SCROLL_SIZE / Math.max(1, this.zoom));
  }

  get drifted(): boolean {
    return Math.abs(this.scroll - this.#alignedScroll) >= 1;
  }

  /** Whether the scroller is about to run out of room before the data does, or after. */
  get mustAlign(): boolean {
    const { position, scroll } = this;
    const room = Math.min(position, scroll, this.#range - position, this.#scrollRange - scroll);
    return room < 2 * this.viewport && this.drifted;
  }

  get #range(): number {
    return Math.max(0, this.total - this.body);
  }

  get #scrollRange(): number {
    return Math.max(0, this.extent - this.body);
  }

  get #alignedScroll(): number {
    return rescale(this.position, this.#range, this.#scrollRange);
  }

  /** Where a track starts in the scroller, counted from the end of the headers. */
  placeOf(index: number): number {
    return this.sizes.offsetOf(index) - this.position + this.scroll;
  }

  /**
   * Follows the scroller, whose offsets end at `limit`. A short move or a `gesture` goes by true
   * pixels; a long one is the scrollbar being dragged, and goes to that share of the data.
   */
  scrolledTo(scroll: number, limit: number, gesture: boolean): void {
    const distance = scroll - this.scroll;
    if (!distance) return;
    const thumbStep = this.#scrollRange / this.viewport;
    const isScaled = this.total > this.extent;
    const isShort = Math.abs(distance) <= Math.max(2 * this.viewport, isScaled ? thumbStep / 4 : 0);
    if (scroll <= 0) this.#anchorAt(0);
    else if (scroll >= limit - 1) this.#anchorAt(this.sizes.count, this.tail, true);
    else if (isShort || gesture) {
      // The anchor is a track already measured, so those that enter before it push nothing.
      this.moveTo(this.position);
      this.#pastAnchor += distance;
    } else this.moveTo(rescale(scroll, this.#scrollRange, this.#range));
    this.scroll = scroll;
  }

  /** Moves as little as shows the whole track, or its start if it does not fit. */
  reveal(wanted: number, stayIfLarge = false): void {
    const { sizes, cover, clearance } = this;
    const index = clamp(wanted, 0, sizes.count - 1);
    if (this.spot !== undefined) this.spot = index;
    const [offset, size] = [sizes.offsetOf(index), sizes.sizeOf(index)];
    const isStuck = offset + size / 2 < cover.start || offset + size / 2 > sizes.total - cover.end;
    const margin = cover.start + clearance.start;
    const room = this.body - margin - cover.end;
    const start = offset - this.position - margin;
    const isInView = start < room && start + size > 0;
    if (isStuck || (stayIfLarge && isInView && size > room)) return;
    if (start < 0 || size > room) this.#anchorAt(index, -margin);
    else if (start + size > room) this.#anchorAt(index + 1, cover.end, true);
  }

  /** The track that is one screenful before (-1) or after (1) this one. */
  pageFrom(index: number, direction: number): number {
    const { sizes, cover } = this;
    const body = this.body - cover.start - cover.end - this.clearance.start;
    const offset = direction > 0 ? sizes.offsetOf(index) + body : sizes.offsetOf(index + 1) - body;
    const screenful = Math.max(1, direction * (sizes.indexAt(offset) - index));
    return Math.max(0, index + direction * screenful);
  }

  /** Anchors to the first visible track. Call it before the tracks change, then `shift`. */
  hold(): void {
    this.moveTo(this.position);
  }

  /** Takes the scroller's offset as the truth, as it is when every track is drawn. */
  rest(): void {
    this.moveTo(this.scroll);
  }

  /** Follows the anchor track after `by` tracks came, or went, before it. */
  shift(by: number): void {
    this.#anchor = clamp(this.#anchor + by, 0, this.sizes.count);
  }

  align(): void {
    this.scroll = Math.round(this.#alignedScroll);
  }

  /** Whether none of the visible tracks is in the window. */
  get hasJumped(): boolean {
    if (!this.windowed) return false;
    const [first, last] = this.#visible();
    return first < last && (first >= this.end || last <= this.start);
  }

  /**
   * Makes the window cover what is visible, and returns whether it moved. A jump of either axis
   * redraws every cell, so the window then holds nothing extra.
   */
  moveWindow(isJump = this.hasJumped): boolean {
    const [start, end] = this.windowed ? this.#nextWindow(isJump) : [0, this.sizes.count];
    const moved = start !== this.start || end !== this.end;
    this.start = start;
    this.end = end;
    return moved;
  }

  /** The tracks in view between the pinned ones. */
  #visible(): [first: number, last: number] {
    if (this.spot !== undefined) return [this.spot, this.spot + 1];
    const { sizes, position, cover } = this;
    const high = sizes.count - this.pinned.end;
    const first = clamp(sizes.indexAt(position + cover.start), this.pinned.start, high);
    return [first, clamp(sizes.indexAt(position + this.body - cover.end - 0.5) + 1, first, high)];
  }

  #nextWindow(isJump: boolean): [start: number, end: number] {
    const { sizes, start, end } = this;
    const [first, last] = this.#visible();
    if (this.spot !== undefined) return [first, last];
    const [low, high] = [this.pinned.start, sizes.count - this.pinned.end];
    const needed = last - first;
    const overscan = Math.ceil(OVERSCAN / sizes.usual);
    const drawn = end - start;
    const covers = first >= start && last <= end && start >= low && end <= high;
    if (covers && isJump) return [first, last];
    if (covers && drawn <= needed + 2 * overscan + 1) return [start, end];

    const wanted = needed + (isJump ? 0 : overscan);
    // Keeping the length lets every line be recycled, and none be made or dropped.
    const keeps = drawn >= needed && Math.abs(drawn - wanted) <= 1;
    const length = Math.min(keeps ? drawn : wanted, high - low, MAX_WINDOW);
    const from = first < start ? Math.min(first, last - length) : first;
    const next = clamp(from, low, high - length);
    return [next, next + length];
  }

  /** Puts this many px of data before the first visible one. */
  moveTo(position: number): void {
    const index = this.sizes.indexAt(position);
    this.#anchorAt(index, position - this.sizes.offsetOf(index));
  }

  #anchorAt(index: number, past = 0, atFarEdge = false): void {
    this.#anchor = index;
    this.#pastAnchor = past;
    this.#anchoredAtFarEdge = atFarEdge;
  }
}
