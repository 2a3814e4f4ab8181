import { checkSource } from '../model/check.js';
import { readLines } from '../model/lines.js';
import { pair } from '../model/pair.js';
import type { Axis, MatrixChange, MatrixSource } from '../model/source.js';
import type { Shown, ShownLines } from '../render/shown.js';

export const NOTHING: MatrixSource = { rows: [], columns: [], cell: () => undefined };

/** The element's hold on its source: subscribes to it, and reads its axes. */
export class SourceLink {
  /** The axes that are set on the element, in place of the source's. */
  readonly axes = pair<Axis<unknown> | undefined>(() => undefined);
  source: MatrixSource | undefined;
  readonly #listener: (change: MatrixChange) => void;
  readonly #report: (error: unknown) => void;
  readonly #lengths = pair(() => 0);
  #checked: MatrixSource | undefined;
  #unsubscribe: unknown;

  constructor(report: (error: unknown) => void, onChange: (change: MatrixChange) => void) {
    this.#report = report;
    // A hand-written source may call its listener with nothing, or with its store's state.
    this.#listener = (change) =>
      onChange(change?.type === 'cell' || change?.type === 'line' ? change : { type: 'all' });
  }

  /** Listens to this source from now on. Throws if it is not one. */
  follow(given: unknown): MatrixSource {
    const source = given ?? NOTHING;
    if (source !== this.source) {
      this.release();
      // Before the check, so that a source whose axis throws can say when it has recovered.
      const { subscribe } = source as MatrixSource;
      if (typeof subscribe === 'function')
        this.#unsubscribe = subscribe.call(source, this.#listener);
      this.source = source as MatrixSource;
    }
    if (source !== this.#checked) checkSource(source);
    return (this.#checked = source as MatrixSource);
  }

  release(): void {
    try {
      if (typeof this.#unsubscribe === 'function') this.#unsubscribe();
    } catch (error) {
      this.#report(error);
    }
    this.source = this.#checked = this.#unsubscribe = undefined;
  }

  read(source: MatrixSource): Shown {
    const lines = pair((axis): ShownLines => {
      const now = readLines(source, axis);
      const growth = now.length - this.#lengths[axis];
      this.#lengths[axis] = now.length;
      return {
        ...now,
        sourceIndex: (index) => index,
        locate: (key, sourceIndex) => now.find(key, sourceIndex, growth),
      };
    });
    return { source, lines, transposed: false };
  }
}
