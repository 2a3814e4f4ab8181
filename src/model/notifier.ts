import type { MatrixChange } from './source.js';

export type Listener<T = MatrixChange> = (change: T) => void;

export interface Notifier<T = MatrixChange> {
  subscribe(listener: Listener<T>): () => void;
  tell(change: T): void;
}

/** A list of listeners. It is frozen, so frameworks leave it out of their reactivity. */
export function createNotifier<T = MatrixChange>(): Notifier<T> {
  // Replaced, never changed, so that telling needs no copy.
  let subscriptions: readonly { listener: Listener<T> | undefined }[] = [];

  return Object.freeze({
    subscribe(listener: Listener<T>): () => void {
      const subscription: { listener: Listener<T> | undefined } = { listener };
      subscriptions = [...subscriptions, subscription];
      return () => {
        subscription.listener = undefined;
        subscriptions = subscriptions.filter((other) => other !== subscription);
      };
    },

    tell(change: T): void {
      for (const { listener } of subscriptions) {
        try {
          listener?.(change);
        } catch (error) {
          // As with DOM events: reported as uncaught, while the writer and the others carry on.
          queueMicrotask(() => {
            throw error;
          });
        }
      }
    },
  });
}
