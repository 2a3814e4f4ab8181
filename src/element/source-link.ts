import { isExact } from '../model/change.js';
import { checkSource } from '../model/check.js';
import type { MatrixChange, MatrixSource } from '../model/source.js';
import { EMPTY_SOURCE } from '../render/shown.js';

/** The element's subscription to its source. */
export class SourceLink {
  source: MatrixSource | undefined;
  readonly #listener: (change: MatrixChange) => void;
  readonly #report: (error: unknown) => void;
  #checked: MatrixSource | undefined;
  #unsubscribe: unknown;

  constructor(report: (error: unknown) => void, onChange: (change: MatrixChange) => void) {
    this.#report = report;
    this.#listener = (change) => onChange(isExact(change) ? change : { type: 'all' });
  }

  /** Listens to this source from now on. Throws if it is not one. */
  follow(given: unknown): MatrixSource {
    const source = given ?? EMPTY_SOURCE;
    if (source !== this.source) {
      this.release();
      // Before the check, so that a source whose axis throws can say when it has recovered.
      const { subscribe } = source as MatrixSource;
      if (typeof subscribe === 'function') {
        this.#unsubscribe = subscribe.call(source, this.#listener);
      }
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
}
