export const isPromiseLike = <T>(value: T | PromiseLike<T>): value is PromiseLike<T> =>
  typeof value === 'object' &&
  value !== null &&
  typeof (value as PromiseLike<T>).then === 'function';

/** A cell's promise whose source wants to know when nobody waits for it any more. */
export interface Abandonable {
  abandon?(): void;
}

/** An error whose cause can be tried again. The element shows a button for it. */
export interface Retryable {
  retry?(): void;
}
