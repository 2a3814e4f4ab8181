import { AxisLayout } from '../../layout/axis-layout.js';
import { TOLERANCE } from '../../layout/track-sizes.js';
import type { AxisName } from '../../model/source.js';
import { atLeast, readTracks, wholeTracks, windowTracks, type Sizing } from '../track-list.js';

/** The size of a track, in px, until some are measured. */
const GUESS = { rows: 34, columns: 100 };

/** The gaps around the window, and what each column gains when all are narrower than the view. */
const SPACES = ['before', 'after', 'share'] as const;
type Space = Readonly<Record<(typeof SPACES)[number], number>>;
const NO_SPACE: Space = { before: 0, after: 0, share: 0 };

/** Huge gaps are rounded, so the last one stops this many px short of the sizer's end. */
const ROUNDING = 3;

const sum = (sizes: readonly number[]): number => sizes.reduce((a, b) => a + b, 0);

/** One axis of the CSS grid: gives its layout as a track list, and reads back the real sizes. */
export class Tracks {
  readonly layout: AxisLayout;
  readonly #axis: AxisName;
  #sizing: Sizing = {};
  #headerSizes: readonly number[] = [];
  #indexes: readonly number[] = [];
  #space = NO_SPACE;
  /** A track was listed before its size was known, and has since lost what made it large. */
  #shrunk = false;

  constructor(axis: AxisName) {
    this.#axis = axis;
    this.layout = new AxisLayout(GUESS[axis]);
  }

  get fitsContent(): boolean {
    const { cell, header, bands } = this.#sizing;
    return !cell || !header || !!bands;
  }

  /** Whether what has been measured since the last list puts the window in another place. */
  get misplaced(): boolean {
    const now = this.#currentSpace();
    return (
      this.#shrunk || SPACES.some((name) => Math.abs(now[name] - this.#space[name]) > TOLERANCE)
    );
  }

  /** Whether it has the same single sizes as `sizing`. */
  hasChosen({ chosen }: Sizing): boolean {
    return `${[...(chosen ?? [])]}` === `${[...(this.#sizing.chosen ?? [])]}`;
  }

  configure(sizing: Sizing, count: number): void {
    const { header, bands } = this.#sizing;
    if (sizing.header !== header || sizing.bands !== bands) this.#headerSizes = [];
    this.#sizing = sizing;
    this.layout.sizes.count = count;
    this.layout.sizes.fix(sizing.cell, sizing.chosen);
    this.layout.header = sum(this.#headerSizes) || (sizing.header ?? GUESS[this.#axis]);
  }

  forget(): void {
    this.#headerSizes = [];
    this.layout.sizes.forget();
  }

  /** Gives a track to each of `indexes`: the window, and perhaps one line beside it. */
  list(indexes: readonly number[]): string[] {
    this.#indexes = indexes;
    this.#shrunk = false;
    this.#space = this.#currentSpace();
    if (!this.layout.windowed) return wholeTracks(this.#axis, this.#sizing, indexes.length);
    const lines = indexes.map((index) => this.#trackFor(index));
    return windowTracks(this.#sizing, this.#headerSizes, lines, this.#space);
  }

  measure(style: CSSStyleDeclaration): void {
    const { layout } = this;
    const { sizes, windowed } = layout;
    const { headers, lines } = readTracks(style, this.#axis, this.#sizing, windowed);
    this.#headerSizes = headers;
    layout.header = sum(this.#headerSizes);
    if (sizes.fixed) return;
    const measured = this.#indexes.map((index, at) => {
      const size = lines[at];
      if (!windowed) return size;
      const known = sizes.measuredAt(index);
      if (known && size < known - TOLERANCE) this.#shrunk = true;
      return known && size <= known + this.#space.share + TOLERANCE ? known : size;
    });
    sizes.measure(this.#indexes, measured);
  }

  /** A measured track does not shrink: what made it large may only have scrolled away. */
  #trackFor(index: number): string {
    const { sizes } = this.layout;
    const fixed = sizes.fixedAt(index);
    const known = sizes.measuredAt(index);
    return fixed ? `${fixed}px` : atLeast(known && known + this.#space.share);
  }

  #currentSpace(): Space {
    const { layout } = this;
    const { sizes, start, body } = layout;
    if (!layout.windowed) return NO_SPACE;
    const first = this.#indexes[0];
    const before = Math.max(0, layout.placeOf(start) - (first < start ? sizes.sizeOf(first) : 0));
    const drawn = sum(this.#indexes.map((index) => sizes.sizeOf(index)));
    const stretches = this.#axis === 'columns' && !sizes.fixed && sizes.count;
    return {
      before,
      after: Math.max(0, layout.extent - before - drawn - ROUNDING),
      share: stretches ? Math.max(0, (body - sizes.total - 0.5) / sizes.count) : 0,
    };
  }
}
