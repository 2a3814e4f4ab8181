// Long work is a generator that pauses often. The same code can then run at once, or in slices
// between which the page answers input. A worker would not start under a strict security policy.

/** It yields how much of it is done, from 0 to 1, or nothing if it cannot tell. */
export type Work<T = void> = Generator<number | undefined, T, undefined>;

export interface Pacing {
  readonly signal?: AbortSignal;
  /** Is told how much is done, from 0 to 1. */
  readonly onProgress?: (fraction: number) => void;
}

const SLICE_MS = 10;

/** The size of a step in which each item takes a few nanoseconds, and in which it takes far more. */
export const LIGHT_STEP = 32_768;
export const HEAVY_STEP = 1024;

/** Work on no more records or lines than this is done at once, within the same update. */
export const FEW_ITEMS = 5000;

/** Calls `step` for consecutive ranges of indexes, and pauses after each. */
export function* inSteps(
  count: number,
  size: number,
  step: (from: number, to: number) => void,
): Work {
  for (let from = 0; from < count; from += size) {
    const to = Math.min(count, from + size);
    step(from, to);
    yield to / count;
  }
}

/** As `Array.prototype.map`, for a function that may be slow. */
export function* mapInSteps<T, U>(
  items: ArrayLike<T>,
  map: (item: T, index: number) => U,
): Work<U[]> {
  const mapped = new Array<U>(items.length);
  yield* inSteps(items.length, HEAVY_STEP, (from, to) => {
    for (let index = from; index < to; index++) mapped[index] = map(items[index], index);
  });
  return mapped;
}

/** Runs a part of some larger work, of which it is the stretch between two fractions. */
export function* asPart<T>(work: Work<T>, from: number, to: number): Work<T> {
  for (;;) {
    const step = work.next();
    if (step.done) return step.value;
    yield from + (step.value ?? 0) * (to - from);
  }
}

/** Does all of the work now. */
export function finish<T>(work: Work<T>): T {
  for (;;) {
    const step = work.next();
    if (step.done) return step.value;
  }
}

/** Resolves in a new task. A timer would be held back by 4 ms, and by a second in a hidden tab. */
function nextTask(): Promise<void> {
  return new Promise((resolve) => {
    const { setImmediate } = globalThis as { setImmediate?(run: () => void): void };
    if (setImmediate) return setImmediate(resolve);
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = (): void => {
      port1.close();
      resolve();
    };
    port2.postMessage(null);
  });
}

/** Shares the thread with the page, for one job. */
export class Pacer {
  readonly #pacing: Pacing;
  #sliceStart = performance.now();
  #done = 0;

  constructor(pacing: Pacing) {
    this.#pacing = pacing;
  }

  get signal(): AbortSignal | undefined {
    return this.#pacing.signal;
  }

  /** Progress never goes back, even where a later step counts from 0 again. */
  report(fraction: number): void {
    if (fraction > this.#done) this.#pacing.onProgress?.((this.#done = Math.min(1, fraction)));
  }

  /** Ends the slice if its time is up. Throws if the job is aborted. */
  async pause(fraction: number): Promise<void> {
    if (performance.now() - this.#sliceStart > SLICE_MS) {
      this.report(fraction);
      await nextTask();
      this.#sliceStart = performance.now();
    }
    this.signal?.throwIfAborted();
  }

  /** Does the work in slices, as the stretch of the job between two fractions. */
  async run<T>(work: Work<T>, from = 0, to = 1): Promise<T> {
    for (this.signal?.throwIfAborted(); ;) {
      const step = work.next();
      if (step.done) return step.value;
      await this.pause(from + (step.value ?? 0) * (to - from));
    }
  }
}

/** Does the work at once if it is on few items, and otherwise in slices. */
export const doWork = <T>(work: Work<T>, items: number, signal?: AbortSignal): T | Promise<T> =>
  items <= FEW_ITEMS ? finish(work) : new Pacer({ signal }).run(work);

/** A stable merge sort, for when comparing is slow and the items may be many. */
export function* sortInSteps<T>(items: readonly T[], compare: (a: T, b: T) => number): Work<T[]> {
  if (items.length <= HEAVY_STEP) return items.toSorted(compare);
  const middle = items.length >> 1;
  const left = yield* sortInSteps(items.slice(0, middle), compare);
  yield;
  const right = yield* sortInSteps(items.slice(middle), compare);
  let [inLeft, inRight] = [0, 0];
  return yield* mapInSteps(items, () => {
    const takesLeft =
      inRight === right.length ||
      (inLeft < left.length && compare(left[inLeft], right[inRight]) <= 0);
    return takesLeft ? left[inLeft++] : right[inRight++];
  });
}
