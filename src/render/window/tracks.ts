import { AxisLayout, NO_ENDS } from '../../layout/axis-layout.js';
import { TOLERANCE } from '../../layout/track-sizes.js';
import type { AxisName } from '../../model/source.js';
import {
  atLeast,
  countHeaderTracks,
  fixedSize,
  listTracks,
  MAX_SQUEEZED,
  readTracks,
  wholeTrack,
  type Sizing,
  type TrackList,
} from '../track-list.js';

/** The size of a track, in px, until some are measured. */
const GUESS = { rows: 34, columns: 100 };

/** The gaps around the window, and what each column gains when all are narrower than the view. */
const SPACES = ['start', 'end', 'share'] as const;
type Space = Readonly<Record<(typeof SPACES)[number], number>>;
const NO_SPACE: Space = { ...NO_ENDS, share: 0 };

/** Huge gaps are rounded, so the last one stops this many px short of the sizer's end. */
const ROUNDING = 3;

const sum = (sizes: readonly number[]): number => sizes.reduce((a, b) => a + b, 0);

/** One axis of the CSS grid: gives its layout as a track list, and reads back the real sizes. */
export class Tracks {
  readonly layout: AxisLayout;
  sizing: Sizing = {};
  headerSizes: readonly number[] = [];
  readonly #axis: AxisName;
  #indexes: readonly number[] = [];
  #starts: readonly number[] = [];
  #space = NO_SPACE;
  /** A track was listed before its size was known, and has since lost what made it large. */
  #shrunk = false;

  constructor(axis: AxisName) {
    this.#axis = axis;
    this.layout = new AxisLayout(GUESS[axis]);
  }

  /** Whether the axis has to be measured. If neither has, each row can be a box of its own. */
  get fitsContent(): boolean {
    const { cell, header, bands, headings, spans } = this.sizing;
    return !cell || !header || !!(bands || headings || spans);
  }

  /** Whether what has been measured since the last list puts the window in another place. */
  get misplaced(): boolean {
    const now = this.#currentSpace();
    return (
      this.#shrunk || SPACES.some((name) => Math.abs(now[name] - this.#space[name]) > TOLERANCE)
    );
  }

  /** The lines to draw, in order. */
  get wanted(): number[] {
    const { layout } = this;
    const needed = layout.end > layout.start && this.sizing.headings?.neededBy(layout.start);
    return needed ? [...new Set([...needed, ...layout.drawn])].sort((a, b) => a - b) : layout.drawn;
  }

  /** Whether it has the same single sizes as `sizing`. */
  hasChosen({ chosen }: Sizing): boolean {
    return `${[...(chosen ?? [])]}` === `${[...(this.sizing.chosen ?? [])]}`;
  }

  configure(sizing: Sizing, count: number): void {
    const { layout } = this;
    const { header, bands, band } = this.sizing;
    if (sizing.header !== header || sizing.bands !== bands || sizing.band !== band) {
      this.headerSizes = [];
    }
    this.sizing = sizing;
    layout.sizes.count = count;
    // A line's size includes its headings, so with those it is always measured.
    if (sizing.headings) layout.sizes.fix(undefined);
    else layout.sizes.fix(sizing.cell, sizing.chosen);
    layout.pinned = sizing.pinned ?? NO_ENDS;
    layout.spot = sizing.draws === 'spot' ? Math.min(layout.spot ?? 0, count - 1) : undefined;
    layout.tail = sizing.tail ?? 0;
    layout.header = sum(this.headerSizes) || (sizing.header ?? GUESS[this.#axis]);
    if (!sizing.stick) layout.cover = layout.clearance = NO_ENDS;
  }

  forget(): void {
    this.headerSizes = [];
    this.layout.sizes.forget();
  }

  /** Gives a track to each of `indexes`: those that are wanted, and perhaps the focused line. */
  list(indexes: readonly number[]): TrackList {
    const { windowed, sizes } = this.layout;
    this.#indexes = indexes;
    this.#shrunk = false;
    this.#space = this.#currentSpace();
    // Beside a few columns, the row headers wrap too before anything scrolls.
    const wraps =
      this.#axis === 'columns' && !windowed && sizes.count <= MAX_SQUEEZED && !sizes.fixed;
    const list = listTracks(this.sizing, {
      count: sizes.count,
      indexes,
      header: (level) =>
        wraps ? 'minmax(min-content,max-content)' : atLeast(windowed ? this.headerSizes[level] : 0),
      gaps: windowed ? this.#space : undefined,
      flexible: (index) => (windowed ? this.#trackFor(index) : wholeTrack(this.#axis, sizes.count)),
    });
    this.#starts = list.starts;
    return list;
  }

  measure(style: CSSStyleDeclaration): void {
    const { layout, sizing } = this;
    const { sizes, windowed } = layout;
    const all = readTracks(style, this.#axis);
    this.headerSizes = all.slice(0, countHeaderTracks(sizing));
    layout.header = sum(this.headerSizes);
    if (sizes.fixed) return;
    const measured = this.#indexes.map((index, at) => {
      const headings = sizing.headings?.countAt(index) ?? 0;
      const size = sum(all.slice(this.#starts[at] - 1 - headings, this.#starts[at]));
      if (!windowed || headings || fixedSize(sizing, index) !== undefined) return size;
      const known = sizes.measuredAt(index);
      if (known && size < known - TOLERANCE) this.#shrunk = true;
      return known && size <= known + this.#space.share + TOLERANCE ? known : size;
    });
    sizes.measure(this.#indexes, measured);
  }

  /** A measured track does not shrink: what made it large may only have scrolled away. */
  #trackFor(index: number): string {
    const known = !this.sizing.headings?.countAt(index) && this.layout.sizes.measuredAt(index);
    return atLeast(known ? known + this.#space.share : undefined);
  }

  #currentSpace(): Space {
    const { layout } = this;
    const { sizes, start, body } = layout;
    if (!layout.windowed) return NO_SPACE;
    let before = 0;
    let drawn = 0;
    for (const index of this.#indexes) {
      drawn += sizes.sizeOf(index);
      if (index < start) before = drawn;
    }
    const gap = Math.max(0, layout.placeOf(start) - before);
    const stretches = this.#axis === 'columns' && !sizes.fixed && sizes.count;
    return {
      start: gap,
      end: Math.max(0, layout.extent - layout.tail - gap - drawn - ROUNDING),
      share: stretches ? Math.max(0, (body - layout.total - 0.5) / sizes.count) : 0,
    };
  }
}
