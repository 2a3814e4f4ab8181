import { AxisLayout } from '../layout/axis-layout.js';
import { TOLERANCE } from '../layout/track-sizes.js';
import type { AxisName } from '../model/source.js';

const AXIS = {
  rows: { property: 'gridTemplateRows', guess: 34 },
  columns: { property: 'gridTemplateColumns', guess: 100 },
} as const;

/** Up to this many columns wrap their text to fit, as a table's do. More would rather scroll. */
const MAX_SQUEEZED = 8;

/** How the user sizes one axis, in px. What is left out fits its content. */
export interface Sizing {
  readonly cell?: number;
  readonly header?: number;
  /** Single tracks, by index. */
  readonly chosen?: ReadonlyMap<number, number>;
  /** The header tracks that come before the ordinary one. */
  readonly bands?: number;
}

/** The gaps around the window, and what each column gains when all are narrower than the view. */
const SPACES = ['before', 'after', 'share'] as const;
type Space = Readonly<Record<(typeof SPACES)[number], number>>;
const NO_SPACE: Space = { before: 0, after: 0, share: 0 };

const sum = (sizes: readonly number[]): number => sizes.reduce((a, b) => a + b, 0);

/** A track that grows to its content, but not back: what made it large may have scrolled away. */
const atLeast = (size: number | undefined): string =>
  size ? `minmax(${size}px,max-content)` : 'max-content';

/** One axis of the CSS grid: writes a layout as its track list, and reads back the real sizes. */
export class Tracks {
  readonly layout: AxisLayout;
  /** The header tracks, as last measured. */
  headerSizes: readonly number[] = [];
  readonly #grid: HTMLElement;
  readonly #axis: AxisName;
  #sizing: Sizing = {};
  #indexes: readonly number[] = [];
  #written = '';
  #space = NO_SPACE;

  constructor(grid: HTMLElement, axis: AxisName) {
    this.#grid = grid;
    this.#axis = axis;
    this.layout = new AxisLayout(AXIS[axis].guess);
  }

  get headerCount(): number {
    return 1 + (this.#sizing.bands ?? 0);
  }

  get fitsContent(): boolean {
    return !this.#sizing.cell || !this.#sizing.header || this.headerCount > 1;
  }

  /** Whether what has been measured since the last write puts the window in another place. */
  get misplaced(): boolean {
    const now = this.#currentSpace();
    return SPACES.some((name) => Math.abs(now[name] - this.#space[name]) > TOLERANCE);
  }

  get #squeezes(): boolean {
    return !this.layout.windowed && this.layout.sizes.count <= MAX_SQUEEZED;
  }

  configure(sizing: Sizing): void {
    const { header, bands } = this.#sizing;
    if (sizing.header !== header || sizing.bands !== bands) this.headerSizes = [];
    this.#sizing = sizing;
    this.layout.sizes.fix(sizing.cell, sizing.chosen);
    this.layout.header = sum(this.headerSizes) || (sizing.header ?? AXIS[this.#axis].guess);
    this.#grid.classList.toggle(`dm-fixed-${this.#axis}`, !!sizing.cell);
    this.#grid.classList.toggle(`dm-capped-${this.#axis}`, !sizing.cell && !this.#squeezes);
    this.#grid.classList.toggle(`dm-fixed-header-${this.#axis}`, !!sizing.header);
  }

  forget(): void {
    this.headerSizes = [];
    this.layout.sizes.forget();
  }

  /** Gives a track to each of `indexes`: the window, and perhaps one line beside it. */
  write(indexes: readonly number[]): void {
    const { windowed } = this.layout;
    const { header } = this.#sizing;
    this.#indexes = indexes;
    const { before, after } = (this.#space = this.#currentSpace());

    const list = Array.from({ length: this.headerCount }, (_, at) =>
      atLeast(windowed ? this.headerSizes[at] : undefined),
    );
    if (header) list[list.length - 1] = `${header}px`;
    if (windowed) list.push(`[gap] ${before}px`);
    for (const index of indexes) list.push(this.#trackFor(index));
    if (windowed) list.push(`${after}px`);

    const text = list.join(' ');
    if (text !== this.#written) this.#grid.style[AXIS[this.#axis].property] = text;
    this.#written = text;
  }

  /** Resolved track sizes are exact under zoom and transforms, which bounding boxes are not. */
  measure(style: CSSStyleDeclaration): void {
    const { layout, headerCount } = this;
    const { sizes, windowed } = layout;
    const all = (style[AXIS[this.#axis].property].match(/[\d.e+]+(?=px)/g) ?? []).map(Number);
    this.headerSizes = all.slice(0, headerCount);
    layout.header = sum(this.headerSizes);
    if (sizes.fixed) return;
    const first = headerCount + (windowed ? 1 : 0);
    const measured = this.#indexes.map((index, at) => {
      const known = sizes.measuredAt(index);
      const size = all[first + at];
      return windowed && known && size <= known + this.#space.share + TOLERANCE ? known : size;
    });
    sizes.measure(this.#indexes, measured);
  }

  #trackFor(index: number): string {
    const { sizes, windowed } = this.layout;
    const fixed = sizes.fixedAt(index);
    if (fixed) return `${fixed}px`;
    if (!windowed && this.#axis === 'columns') {
      return `minmax(${this.#squeezes ? 'min' : 'max'}-content,1fr)`;
    }
    if (!windowed) return 'max-content';
    const known = sizes.measuredAt(index);
    return atLeast(known && known + this.#space.share);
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
      after: Math.max(0, layout.extent - before - drawn),
      share: stretches ? Math.max(0, (body - sizes.total - 0.5) / sizes.count) : 0,
    };
  }
}
