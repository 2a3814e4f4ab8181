import { countWhile } from '../model/search.js';

/** Past this many measured tracks, those far from the latest are forgotten. */
const MAX_MEASURED = 4096;

/** Sizes that differ by less are the same size, rounded another way. */
export const TOLERANCE = 0.1;

/** The tracks that are not of the usual size, and the px that the first n of them add. */
interface Exceptions {
  readonly indexes: Float64Array;
  readonly excess: readonly number[];
}

/** The sizes and offsets of one axis's tracks: a usual size, and a few exceptions to it. */
export class TrackSizes {
  count = 0;
  #fixed: number | undefined;
  #chosen: ReadonlyMap<number, number> | undefined;
  #estimate: number;
  #sampled = false;
  readonly #measured = new Map<number, number>();
  #exceptions: Exceptions | undefined;

  /** `guess` stands for every track until some are measured. */
  constructor(guess: number) {
    this.#estimate = guess;
  }

  get fixed(): number | undefined {
    return this.#fixed;
  }

  get usual(): number {
    return this.#fixed ?? this.#estimate;
  }

  get total(): number {
    return this.offsetOf(this.count);
  }

  /** Sets the size of all tracks, and of single ones. The others are left to be measured. */
  fix(all: number | undefined, single?: ReadonlyMap<number, number>): void {
    if (all !== this.#fixed) this.forget();
    this.#fixed = all;
    this.#chosen = single;
    this.#exceptions = undefined;
  }

  fixedAt(index: number): number | undefined {
    return this.#chosen?.get(index) ?? this.#fixed;
  }

  measuredAt(index: number): number | undefined {
    return this.#measured.get(index);
  }

  sizeOf(index: number): number {
    return this.fixedAt(index) ?? this.#measured.get(index) ?? this.#estimate;
  }

  /** Records the sizes of the tracks at `indexes`. The first batch sets the estimate. */
  measure(indexes: readonly number[], sizes: readonly number[]): void {
    if (!this.#sampled && sizes.length) {
      this.#estimate = Math.max(1, [...sizes].sort((a, b) => a - b)[sizes.length >> 1]);
      this.#sampled = true;
      this.#exceptions = undefined;
    }
    if (this.#measured.size > MAX_MEASURED) this.#forgetFarFrom(indexes[indexes.length >> 1]);
    indexes.forEach((index, at) => {
      if (this.fixedAt(index) !== undefined) return;
      const known = this.sizeOf(index);
      const differs = Math.abs(sizes[at] - known) > TOLERANCE;
      this.#measured.set(index, differs ? sizes[at] : known);
      if (differs) this.#exceptions = undefined;
    });
  }

  forget(): void {
    this.#measured.clear();
    this.#sampled = false;
    this.#exceptions = undefined;
  }

  offsetOf(index: number): number {
    const { indexes, excess } = (this.#exceptions ??= this.#listExceptions());
    return index * this.usual + excess[countWhile(indexes.length, (at) => indexes[at] < index)];
  }

  /** The track that holds `offset`; the first or last for an offset outside them all. */
  indexAt(offset: number): number {
    return countWhile(this.count - 1, (index) => this.offsetOf(index + 1) <= offset);
  }

  #listExceptions(): Exceptions {
    const known = new Set([...this.#measured.keys(), ...(this.#chosen?.keys() ?? [])]);
    const indexes = new Float64Array([...known].filter((at) => this.sizeOf(at) !== this.usual));
    const excess = [0];
    indexes.sort().forEach((index, at) => {
      excess.push(excess[at] + this.sizeOf(index) - this.usual);
    });
    return { indexes, excess };
  }

  #forgetFarFrom(centre: number): void {
    for (const index of this.#measured.keys()) {
      if (Math.abs(index - centre) > MAX_MEASURED / 4) this.#measured.delete(index);
    }
    this.#exceptions = undefined;
  }
}
