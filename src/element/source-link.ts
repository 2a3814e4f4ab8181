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
  readonly #onChange: (change: MatrixChange) => void;
  readonly #lengths = pair(() => 0);
  #unsubscribe: unknown;

  constructor(onChange: (change: MatrixChange) => void) {
    this.#onChange = onChange;
  }

  /** Listens to this source from now on. Throws if it is not one. */
  follow(given: unknown): MatrixSource {
    const source = given ?? NOTHING;
    if (source === this.source) return this.source;
    this.release();
    checkSource(source);
    this.#unsubscribe = source.subscribe?.((change) => {
      // A hand-written source may call its listener with nothing, or with its store's state.
      const isExact = change?.type === 'cell' || change?.type === 'line';
      this.#onChange(isExact ? change : { type: 'all' });
    });
    return (this.source = source);
  }

  release(): void {
    if (typeof this.#unsubscribe === 'function') this.#unsubscribe();
    this.source = this.#unsubscribe = undefined;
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
