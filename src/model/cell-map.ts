import type { Bookmark } from './bookmark.js';
import { GONE } from './identity.js';
import { isPartlyLoaded, type Lines } from './lines.js';
import { pair, type Pair } from './pair.js';

/** Something that belongs to one cell of a source. */
export interface AtCell {
  readonly bookmarks: Pair<Bookmark>;
}

const join = ({ rows, columns }: Pair<unknown>): string => `${rows}\n${columns}`;

/** At most one entry for each cell. The entries follow their cells when the lines change. */
export class CellMap<T extends AtCell> {
  readonly #currentLines: () => Pair<Lines>;
  /** Each entry, and the name of its cell; undefined while the source lacks that cell. */
  readonly #names = new Map<T, string | undefined>();
  readonly #byName = new Map<string, T>();
  #lines: Pair<Lines> | undefined;

  constructor(currentLines: () => Pair<Lines>) {
    this.#currentLines = currentLines;
  }

  get size(): number {
    return this.#names.size;
  }

  /** Every entry, also of cells that have left the source and may come back. */
  all(): T[] {
    return [...this.#names.keys()];
  }

  /** The entries of the cells that the source still has. */
  present(): T[] {
    this.#follow();
    return [...this.#byName.values()];
  }

  /** The entry of the cell at these indexes of the source. */
  at(indexes: Pair<number>): T | undefined {
    if (!this.size) return undefined;
    const lines = this.#follow();
    const names = pair((axis) =>
      isPartlyLoaded(lines[axis]) ? lines[axis].idAt(indexes[axis]) : indexes[axis],
    );
    return this.#byName.get(join(names));
  }

  get(cell: AtCell): T | undefined {
    if (!this.size) return undefined;
    const name = nameOf(cell, this.#follow());
    return name === undefined ? undefined : this.#byName.get(name);
  }

  /** Adds an entry. For one that is there, takes in an id that has loaded since. */
  set(entry: T): void {
    const lines = this.#follow();
    this.delete(entry);
    this.#file(entry, lines);
  }

  delete(entry: T): void {
    const name = this.#names.get(entry);
    if (name !== undefined && this.#byName.get(name) === entry) this.#byName.delete(name);
    this.#names.delete(entry);
  }

  #file(entry: T, lines: Pair<Lines>): void {
    const name = nameOf(entry, lines);
    this.#names.set(entry, name);
    if (name !== undefined) this.#byName.set(name, entry);
  }

  #follow(): Pair<Lines> {
    const lines = this.#currentLines();
    if (lines === this.#lines) return lines;
    this.#byName.clear();
    for (const entry of this.#names.keys()) this.#file(entry, lines);
    return (this.#lines = lines);
  }
}

/** A line's index names it. On a partly loaded axis that may be unknown, so there its id does. */
function nameOf({ bookmarks }: AtCell, lines: Pair<Lines>): string | undefined {
  const found = pair((axis) => bookmarks[axis].find(lines[axis]));
  if (found.rows === GONE || found.columns === GONE) return undefined;
  return join(pair((axis) => (isPartlyLoaded(lines[axis]) ? bookmarks[axis].id : found[axis])));
}
