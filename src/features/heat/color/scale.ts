import { clamp } from '../../../layout/axis-layout.js';
import { countWhile } from '../../../model/search.js';
import type { Settings } from '../settings.js';
import type { Extent } from './extent.js';
import type { Values } from './field.js';
import { OFF_SCALE, SHADES } from './ramp.js';

const TRANSFORMS = {
  linear: (value: number): number => value,
  log: Math.log,
  sqrt: (value: number): number => Math.sign(value) * Math.sqrt(Math.abs(value)),
};

/** The range that the data asks for. Both sides of zero get the same strength of colour. */
function rangeOf({ min, max, leastPositive }: Extent, { scale, by }: Settings): number[] {
  if (scale === 'log') return [leastPositive, max];
  const reach = Math.max(-min, max);
  // Ranks have no zero, and lines that share a legend cannot each have a centre of their own.
  return min < 0 && max > 0 && scale !== 'quantile' && !by ? [-reach, 0, reach] : [min, max];
}

/** Places values between 0 and 1. */
export class Scale {
  readonly kind: Settings['scale'];
  /** The two ends, with the centre between them if it diverges. */
  readonly range: readonly number[];
  /** Whether some of the values have no place on it. */
  readonly hasOutsiders: boolean;
  /** The values that a quantile scale ranks among, in order. */
  readonly ranked: readonly number[];
  readonly #transform: (value: number) => number;
  readonly #low: number;
  readonly #centre: number;
  readonly #high: number;

  constructor(extent: Extent, settings: Settings) {
    const { scale, range } = settings;
    this.kind = scale;
    this.range = range ?? rangeOf(extent, settings);
    this.hasOutsiders = scale === 'log' && extent.min <= 0;
    const [min, max] = [this.range[0], this.range[this.range.length - 1]];
    const sample = extent.sample?.filter((value) => value > min && value < max) ?? [];
    const repeats = extent.sample?.filter((value) => value === min || value === max) ?? [];
    const missing = [min, max].filter((end) => !repeats.includes(end));
    this.ranked = [...sample, ...repeats, ...missing].sort((a, b) => a - b);
    this.#transform = scale === 'quantile' ? (value) => this.#rankOf(value) : TRANSFORMS[scale];
    this.#low = this.#transform(min);
    this.#high = this.#transform(max);
    this.#centre = this.isDiverging ? this.#transform(this.range[1]) : (this.#low + this.#high) / 2;
  }

  get isDiverging(): boolean {
    return this.range.length === 3;
  }

  get isEmpty(): boolean {
    return !(this.#low <= this.#high);
  }

  /** Whether 32-bit numbers are exact enough to tell its shades apart. */
  get allowsRounding(): boolean {
    const size = Math.max(Math.abs(this.#low), Math.abs(this.#high));
    const isWide = size > 1e-30 && size < 1e38 && this.#high - this.#low > size * 1e-4;
    return this.kind === 'linear' && (isWide || this.isEmpty);
  }

  /** From 0 to 1, or -1 for a value that it cannot take. */
  place(value: number): number {
    if (value <= 0 && this.kind === 'log') return -1;
    const distance = this.#transform(value) - this.#centre;
    const reach = distance < 0 ? this.#centre - this.#low : this.#high - this.#centre;
    return reach > 0 ? clamp(0.5 + distance / reach / 2, 0, 1) : 0.5;
  }

  /** Writes the colour of each value into `pixels`, and leaves those of NaN as they are. */
  paint(values: Values, colors: Uint32Array, pixels: Uint32Array): void {
    const low = this.#low;
    const perUnit = (SHADES - 1) / (this.#high - low);
    const isEven = !this.isDiverging || this.#centre - low === this.#high - this.#centre;
    if (this.kind === 'linear' && isEven && perUnit > 0 && perUnit < Infinity) {
      return paintEvenly(values, low, perUnit, colors, pixels);
    }
    for (let at = 0; at < values.length; at++) {
      if (!Number.isNaN(values[at])) pixels[at] = colors[shadeAt(this.place(values[at]))];
    }
  }

  isSameAs(other: Scale): boolean {
    const facts = ({ range, ranked, hasOutsiders }: Scale): string =>
      [range, ranked, hasOutsiders].join();
    return facts(this) === facts(other);
  }

  /** Equal values share the middle of their ranks. */
  #rankOf(value: number): number {
    const { ranked } = this;
    const below = countWhile(ranked.length, (at) => ranked[at] < value);
    return below + countWhile(ranked.length, (at) => ranked[at] <= value);
  }
}

/** A little over a half, so that a tie rounds up in whichever way it was worked out. */
const HALF = 0.5 + 1e-9;

export const shadeAt = (place: number): number =>
  place < 0 ? OFF_SCALE : Math.floor(place * (SHADES - 1) + HALF);

/**
 * `shadeAt` for the commonest scale, in the fewest steps. The first picture is done before the
 * browser has optimised this, and until then each step allocates a number.
 */
function paintEvenly(
  values: Values,
  low: number,
  perUnit: number,
  colors: Uint32Array,
  pixels: Uint32Array,
): void {
  const last = SHADES - 1;
  for (let at = 0; at < values.length; at++) {
    const shade = (values[at] - low) * perUnit + HALF;
    // NaN fails both tests.
    if (shade >= 0) pixels[at] = colors[Math.min(shade, last) | 0];
    else if (shade < 0) pixels[at] = colors[0];
  }
}
