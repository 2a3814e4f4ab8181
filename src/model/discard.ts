import type { Abandonable } from './promise.js';

/** Lets go of a cell's promise that nobody will wait for. Its failure is nobody's to report. */
export function discard(promise: PromiseLike<unknown>): void {
  promise.then(undefined, () => {});
  (promise as Abandonable).abandon?.();
}
