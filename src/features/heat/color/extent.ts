import type { Values } from './field.js';

/** How many values a quantile scale ranks among, at most. */
export const QUANTILE_SAMPLE = 4096;

/** What is known of the values that share a scale. */
export class Extent {
  min = Infinity;
  max = -Infinity;
  leastPositive = Infinity;
  /** An even sample of the values, if one is wanted. */
  readonly sample: number[] | undefined;
  #seen = 0;
  #random = 1;

  constructor(keepsSample: boolean) {
    this.sample = keepsSample ? [] : undefined;
  }

  add(value: number): void {
    if (value < this.min) this.min = value;
    if (value > this.max) this.max = value;
    if (value > 0 && value < this.leastPositive) this.leastPositive = value;
    if (!this.sample) return;
    // Reservoir sampling, with a generator that gives the same data the same colours each time.
    this.#random = (this.#random * 48_271) % 2_147_483_647;
    const place = this.#seen < QUANTILE_SAMPLE ? this.#seen : this.#random % (this.#seen + 1);
    if (place < QUANTILE_SAMPLE) this.sample[place] = value;
    this.#seen++;
  }

  /** Adds many values, quicker than one by one. Returns whether any was NaN. */
  addAll(values: Values): boolean {
    let { min, max, leastPositive } = this;
    let hasGaps = false;
    for (let at = 0; at < values.length; at++) {
      const value = values[at];
      if (value >= leastPositive && value <= max) continue;
      if (value < min) min = value;
      if (value > max) max = value;
      if (value < leastPositive && value > 0) leastPositive = value;
      if (Number.isNaN(value)) hasGaps = true;
    }
    this.min = min;
    this.max = max;
    this.leastPositive = leastPositive;
    return hasGaps;
  }

  /** Whether adding this value would move none of the ends. */
  holds(value: number): boolean {
    return value >= this.min && value <= this.max && (value <= 0 || value >= this.leastPositive);
  }

  isEnd(value: number): boolean {
    return value === this.min || value === this.max || value === this.leastPositive;
  }
}
