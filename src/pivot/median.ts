import { finish, LIGHT_STEP, type Work } from '../model/work.js';
import type { Aggregator } from './aggregator.js';

/** Moves the number that sorts at `place` there, with none larger before it: Hoare's selection. */
function* select(numbers: Float64Array, place: number): Work<number> {
  let swaps = 0;
  for (let [low, high] = [0, numbers.length - 1]; low < high;) {
    const pivot = numbers[low + Math.floor(Math.random() * (high - low + 1))];
    let [left, right] = [low, high];
    while (left <= right) {
      while (numbers[left] < pivot) left++;
      while (numbers[right] > pivot) right--;
      if (left > right) break;
      const swapped = numbers[left];
      numbers[left++] = numbers[right];
      numbers[right--] = swapped;
      if (++swaps % LIGHT_STEP === 0) yield;
    }
    if (right < place) low = left;
    if (place < left) high = right;
  }
  return numbers[place];
}

function largestOf(numbers: Float64Array): number {
  let largest = -Infinity;
  for (let index = 0; index < numbers.length; index++) largest = Math.max(largest, numbers[index]);
  return largest;
}

export class Median implements Aggregator {
  /** The numbers, in short lists. A total shares those of its cells, so merging copies none. */
  readonly #lists: number[][] = [];
  #last: number[] | undefined;

  add(number: number): void {
    if (!this.#last || this.#last.length === LIGHT_STEP) this.#lists.push((this.#last = []));
    this.#last.push(number);
  }

  merge(other: Median): void {
    for (const list of other.#lists) this.#lists.push(list);
  }

  result(): number {
    return finish(this.resultInSteps());
  }

  *resultInSteps(): Work<number> {
    const numbers = new Float64Array(this.#lists.reduce((count, { length }) => count + length, 0));
    let filled = 0;
    for (const list of this.#lists) {
      numbers.set(list, filled);
      filled += list.length;
      if (filled % LIGHT_STEP < list.length) yield;
    }
    const middle = numbers.length >> 1;
    const upper = yield* select(numbers, middle);
    return numbers.length % 2 === 1 ? upper : (largestOf(numbers.subarray(0, middle)) + upper) / 2;
  }
}
