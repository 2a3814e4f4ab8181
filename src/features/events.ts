import type { MatrixItem } from '../model/item.js';

export interface MatrixCommandDetail<R = unknown, C = unknown, V = unknown> {
  readonly command: string;
  /** Missing when the command comes from the empty, loading or error state of the whole matrix. */
  readonly item: MatrixItem<R, C, V> | undefined;
  readonly originalEvent: Event;
}

export interface MatrixErrorDetail {
  readonly error: Error;
}

/** The element's events. All bubble and are composed. */
export interface MatrixEventMap<R = unknown, C = unknown, V = unknown> {
  'matrix-command': CustomEvent<MatrixCommandDetail<R, C, V>>;
  /** Cancel it to keep the error out of the console. */
  'matrix-error': CustomEvent<MatrixErrorDetail>;
}

/** Returns false if a listener cancelled the event. */
export function emit<Type extends keyof MatrixEventMap>(
  target: EventTarget,
  type: Type,
  detail: MatrixEventMap[Type]['detail'],
  cancelable = false,
): boolean {
  return target.dispatchEvent(
    new CustomEvent(type, { detail, bubbles: true, composed: true, cancelable }),
  );
}
