import { isLineName, isOptional, readByAxis, writeByAxis } from '../../api/slices.js';
import type { SavedSize } from '../../api/state.js';
import { pair } from '../../model/pair.js';
import { SavedLine } from '../../model/saved-line.js';
import type { AxisName } from '../../model/source.js';
import type { FeatureHost, StateSlice } from '../feature.js';

/** In px. */
const MIN_SIZE = 24;

/** A width is not a height, so a size holds only for the way round that it was chosen in. */
const DIMENSION = { rows: 'height', columns: 'width' } as const;

interface Choice {
  readonly line: SavedLine;
  readonly width?: number;
  readonly height?: number;
}

const isSize = (value: unknown): boolean => Number.isFinite(value) && (value as number) > 0;

/** The sizes that have been chosen for single lines. */
export class Sizes implements StateSlice {
  readonly name = 'sizes';
  /** By the source's axes. It is replaced on each change, so an old one can be put back. */
  choices = pair((): readonly Choice[] => []);
  readonly #host: FeatureHost;

  constructor(host: FeatureHost) {
    this.#host = host;
  }

  /** Gives the size that the line now has. */
  choose(shownAs: AxisName, sourceIndex: number, wanted: number): number {
    const axis = this.#host.sourceAxis(shownAs);
    const lines = this.#host.base.lines[axis];
    const size = Math.max(MIN_SIZE, Math.round(wanted));
    const old = this.choices[axis].find(({ line }) => line.find(lines) === sourceIndex);
    const choice = { ...old, line: SavedLine.at(lines, sourceIndex), [DIMENSION[shownAs]]: size };
    const others = this.choices[axis].filter((one) => one !== old);
    this.choices = { ...this.choices, [axis]: [...others, choice] };
    return size;
  }

  /** The sizes on one axis, by index as shown. */
  shown(shownAs: AxisName): Map<number, number> {
    const host = this.#host;
    const axis = host.sourceAxis(shownAs);
    const sizes = new Map<number, number>();
    for (const { line, [DIMENSION[shownAs]]: size } of this.choices[axis]) {
      const index = host.shownIndex(axis, line.find(host.base.lines[axis]));
      if (size && index >= 0) sizes.set(index, Math.max(MIN_SIZE, size));
    }
    return sizes;
  }

  save(): unknown {
    return writeByAxis(
      pair((axis) => this.choices[axis].map(({ line, ...size }) => ({ ...line.name, ...size }))),
    );
  }

  restore(saved: unknown): void {
    const lists = readByAxis<SavedSize>(
      saved,
      (entry) =>
        isLineName(entry) && isOptional(entry.width, isSize) && isOptional(entry.height, isSize),
    );
    this.choices = pair((axis) =>
      lists[axis].map(({ key, index, ...size }) => ({
        line: new SavedLine({ key, index }),
        ...size,
      })),
    );
  }
}
