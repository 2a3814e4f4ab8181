import { changedLine, isExact } from '../model/change.js';
import { AXES, pair } from '../model/pair.js';
import type { MatrixChange } from '../model/source.js';
import { mapped } from './mapped.js';
import { shownChange, type Mappings, type Snapshot } from './mapping.js';

/** A source seen through mappings, and what has changed since the mappings were made. */
export class Arrangement {
  readonly input: Snapshot;
  readonly mappings: Mappings;
  readonly output: Snapshot;
  /** The lines that must take new places. */
  readonly #moved = pair(() => new Set<number>());
  #isBeyondRepair = false;

  constructor(input: Snapshot, mappings: Mappings) {
    this.input = input;
    this.mappings = mappings;
    this.output = mapped(input, mappings);
  }

  get isOutdated(): boolean {
    return this.#isBeyondRepair || AXES.some((axis) => this.#moved[axis].size > 0);
  }

  /** Takes in a change of the input. Gives it as a change of the output, unless it is hidden. */
  hear(change: MatrixChange): MatrixChange | undefined {
    if (!isExact(change)) this.#isBeyondRepair = true;
    if (!isExact(change) || this.#isBeyondRepair) return { type: 'all' };

    for (const axis of AXES) {
      const mapping = this.mappings[axis];
      const index = changedLine(change, axis);
      try {
        if (!mapping?.isOutdatedBy?.(change)) continue;
        if (index !== undefined && mapping.withLinesMoved) this.#moved[axis].add(index);
        else this.#isBeyondRepair = true;
      } catch {
        // Making the mappings again meets the same error, and has a caller to give it to.
        this.#isBeyondRepair = true;
      }
    }
    return this.isOutdated ? { type: 'all' } : shownChange(change, this.mappings);
  }

  /** Up to date, if moving single lines is enough. Otherwise it must be made again. */
  repaired(): Arrangement | undefined {
    if (this.#isBeyondRepair) return undefined;
    if (!this.isOutdated) return this;
    const mappings = { ...this.mappings };
    for (const axis of AXES.filter((one) => this.#moved[one].size > 0)) {
      mappings[axis] = mappings[axis]?.withLinesMoved?.(this.#moved[axis]);
      if (!mappings[axis]) return undefined;
    }
    return new Arrangement(this.input, mappings);
  }
}
