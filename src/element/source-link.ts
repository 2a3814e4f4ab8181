import { checkSource } from '../model/check.js';
import { readLines, type Lines } from '../model/lines.js';
import { pair, type Pair } from '../model/pair.js';
import type { Axis, MatrixChange, MatrixSource } from '../model/source.js';
import type { Shown, ShownLines } from '../render/shown.js';
import { withAxes } from './override.js';

const NOTHING: MatrixSource = { rows: [], columns: [], cell: () => undefined };

/** The element's hold on its source: subscribes to it, and reads it into what is shown. */
export class SourceLink {
  /** The axes that are set on the element, in place of the source's. */
  readonly axes = pair<Axis<unknown> | undefined>(() => undefined);
  readonly #onChange: (change: MatrixChange) => void;
  #subscribed: MatrixSource | undefined;
  #unsubscribe: (() => void) | undefined;
  #overridden = false;
  #lines: Pair<Lines> | undefined;

  constructor(onChange: (change: MatrixChange) => void) {
    this.#onChange = onChange;
  }

  /** Throws if the source is not one, or if an axis cannot be read. */
  read(given: unknown): Shown {
    const { axes } = this;
    const own = given ?? NOTHING;
    if (own !== this.#subscribed) this.release();
    checkSource(own);
    this.#subscribe(own);
    this.#overridden = !!(axes.rows ?? axes.columns);
    return this.#show(this.#overridden ? withAxes(own, axes) : own);
  }

  nothing(): Shown {
    return this.#show(NOTHING);
  }

  release(): void {
    if (typeof this.#unsubscribe === 'function') this.#unsubscribe();
    this.#subscribed = this.#unsubscribe = undefined;
  }

  #subscribe(source: MatrixSource): void {
    if (source === this.#subscribed) return;
    this.#unsubscribe = source.subscribe?.((change) => {
      // A hand-written source may call its listener with nothing, or with its store's state.
      const isExact = change?.type === 'cell' || change?.type === 'line';
      this.#onChange(isExact && !this.#overridden ? change : { type: 'all' });
    });
    this.#subscribed = source;
  }

  #show(source: MatrixSource): Shown {
    const before = this.#lines;
    const now = (this.#lines = pair((axis) => readLines(source, axis)));
    const lines = pair((axis): ShownLines => {
      const growth = now[axis].length - (before?.[axis].length ?? 0);
      return {
        ...now[axis],
        sourceIndex: (index) => index,
        locate: (key, sourceIndex) => now[axis].find(key, sourceIndex, growth),
      };
    });
    return { source, lines, transposed: false };
  }
}
