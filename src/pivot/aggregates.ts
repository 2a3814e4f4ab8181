import type { Aggregator } from './aggregator.js';
import { Median } from './median.js';

/** What an aggregate may need to know of all the values. */
export interface Context {
  /** A power of ten that makes every value whole, or 0 if there is none. */
  readonly scale: number;
  /** What a record's number stands for: itself, or a date. */
  valueOf(number: number, record: number): unknown;
}

class Count implements Aggregator {
  #count = 0;
  add(): void {
    this.#count++;
  }
  merge(other: Count): void {
    this.#count += other.#count;
  }
  result(): number {
    return this.#count;
  }
}

/** Keeps what each addition rounds off, so that errors do not pile up over many values. */
class Sum implements Aggregator {
  #total = 0;
  #lost = 0;
  #count = 0;
  readonly #scale: number;
  readonly #isMean: boolean;

  constructor(scale: number, isMean: boolean) {
    this.#scale = scale;
    this.#isMean = isMean;
  }

  add(number: number): void {
    const total = this.#total;
    const next = total + number;
    const added = next - total;
    this.#lost += total - (next - added) + (number - added);
    this.#total = next;
    this.#count++;
  }

  merge(other: Sum): void {
    this.add(other.#total);
    this.#lost += other.#lost || 0;
    this.#count += other.#count - 1;
  }

  result(): number {
    // An infinite value makes `lost` NaN.
    let sum = this.#total + (this.#lost || 0);
    // A sum has no more decimals than its terms, so 0.1 + 0.2 - 0.3 is 0.
    const scale = this.#scale;
    if (scale > 1 && Math.abs(sum * scale) < 1e15) sum = Math.round(sum * scale) / scale + 0;
    return this.#isMean ? sum / this.#count : sum;
  }
}

class Extreme implements Aggregator {
  #best = 0;
  #record = -1;
  readonly #sign: number;
  readonly #context: Context;

  constructor(sign: number, context: Context) {
    this.#sign = sign;
    this.#context = context;
  }

  add(number: number, record: number): void {
    if (this.#record >= 0 && number * this.#sign <= this.#best * this.#sign) return;
    this.#best = number;
    this.#record = record;
  }

  merge(other: Extreme): void {
    this.add(other.#best, other.#record);
  }

  result(): unknown {
    return this.#context.valueOf(this.#best, this.#record);
  }
}

class Distinct implements Aggregator {
  readonly #seen = new Set<number>();
  add(number: number): void {
    this.#seen.add(number);
  }
  merge(other: Distinct): void {
    for (const number of other.#seen) this.#seen.add(number);
  }
  result(): number {
    return this.#seen.size;
  }
}

/** Hands the indexes of a cell's records, in their original order, to a function. */
export class Collector implements Aggregator {
  readonly #records: number[] = [];
  readonly #summarise: (records: number[]) => unknown;

  constructor(summarise: (records: number[]) => unknown) {
    this.#summarise = summarise;
  }

  add(_: number, record: number): void {
    this.#records.push(record);
  }

  merge(other: Collector): void {
    for (const record of other.#records) this.#records.push(record);
  }

  result(): unknown {
    return this.#summarise(this.#records.sort((a, b) => a - b));
  }
}

export const AGGREGATES = {
  count: () => new Count(),
  sum: ({ scale }) => new Sum(scale, false),
  mean: ({ scale }) => new Sum(scale, true),
  median: () => new Median(),
  min: (context) => new Extreme(-1, context),
  max: (context) => new Extreme(1, context),
  distinct: () => new Distinct(),
} satisfies Record<string, (context: Context) => Aggregator>;

export type AggregateName = keyof typeof AGGREGATES;
