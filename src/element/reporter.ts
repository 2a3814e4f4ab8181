import { emit } from '../api/events.js';
import { textOf } from '../model/text.js';

/** Tells the page of errors. One that a whole window of cells shares is told once. */
export class Reporter {
  readonly #element: HTMLElement;
  readonly #announce: (text: string) => void;
  readonly #pending = new Map<string, Error>();

  constructor(element: HTMLElement, announce: (text: string) => void) {
    this.#announce = announce;
    this.#element = element;
  }

  /** Listeners run after the draw, so they cannot change the matrix in the middle of it. */
  report(thrown: unknown): void {
    const message = textOf(thrown);
    if (!this.#pending.size) queueMicrotask(() => this.flush());
    if (this.#pending.has(message)) return;
    const error = thrown instanceof Error ? thrown : new Error(message, { cause: thrown });
    this.#pending.set(message, error);
  }

  flush(): void {
    const errors = [...this.#pending.values()];
    this.#pending.clear();
    for (const error of errors) {
      this.#announce(error.message);
      if (emit(this.#element, 'matrix-error', { error }, true)) console.error(error);
    }
  }
}
