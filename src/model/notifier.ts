import type { MatrixChange } from './source.js';

export type Listener = (change: MatrixChange) => void;

export interface Notifier {
  subscribe(listener: Listener): () => void;
  tell(change: MatrixChange): void;
}

/** A list of listeners. It is frozen, so frameworks leave it out of their reactivity. */
export function createNotifier(): Notifier {
  // Replaced, never changed, so that telling needs no copy.
  let subscriptions: readonly { listener: Listener | undefined }[] = [];

  return Object.freeze({
    subscribe(listener: Listener): () => void {
      const subscription: { listener: Listener | undefined } = { listener };
      subscriptions = [...subscriptions, subscription];
      return () => {
        subscription.listener = undefined;
        subscriptions = subscriptions.filter((other) => other !== subscription);
      };
    },

    tell(change: MatrixChange): void {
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
