import { pairUp, type Bookmark } from '../model/bookmark.js';
import { isPartlyLoaded } from '../model/lines.js';
import { countWhile } from '../model/search.js';
import { Line } from './line.js';
import type { ShownLines } from './shown.js';

/** What the DOM must do to follow an update. */
export interface Rearrangement {
  readonly dropped: readonly Line[];
  /** In order: each line that is new or out of place, and the line it now follows. */
  readonly moves: readonly (readonly [line: Line, after: Line])[];
}

/** The lines of one axis that are drawn. Decides which are kept, recycled, moved and dropped. */
export class DrawnLines {
  readonly header: Line;
  /** In visual order, without the header. */
  list: readonly Line[] = [];
  /** The line with the focus. It stays drawn outside the window, and its nodes never move. */
  active: Line | undefined;
  readonly #byIndex = new Map<number, Line>();
  readonly #onChange: () => void;
  #lines: ShownLines | undefined;

  constructor(onChange: () => void) {
    this.#onChange = onChange;
    this.header = new Line(onChange);
  }

  at(index: number): Line | undefined {
    return index === this.header.index ? this.header : this.#byIndex.get(index);
  }

  /** Reads a line's header again, if it is drawn. It stays the same line. */
  reread(index: number): void {
    const line = this.#byIndex.get(index);
    const lines = this.#lines;
    if (!line || !lines) return;
    line.assign(lines, index);
    this.#onChange();
  }

  /** Draws the lines at these `indexes`, which it may add to. When `lines` is new, they are matched by identity. */
  update(lines: ShownLines, indexes: number[]): Rearrangement {
    const isNew = lines !== this.#lines;
    this.#lines = lines;
    if (isNew) this.#followActive(lines);
    const active = this.active === this.header ? undefined : this.active;

    const place = active ? countWhile(indexes.length, (at) => indexes[at] < active.index) : 0;
    if (active && indexes[place] !== active.index) indexes.splice(place, 0, active.index);

    const others = this.list.filter((line) => line !== active);
    const matched = isNew
      ? matchLines(others, lines, indexes, active)
      : indexes.map((index) => this.#byIndex.get(index));
    const kept = new Set(matched);
    const free = others.filter((line) => !kept.has(line));
    const shifts = matched.some((line, at) => line && line !== active && line.order !== at);

    const list = matched.map((found, at) => {
      if (found) return found;
      const line = free.shift() ?? new Line(this.#onChange);
      line.assign(lines, indexes[at]);
      line.generation++;
      // Where kept lines shift, a recycled one moves. Between pinned ones it is rewritten in place.
      if (shifts) line.order = -1;
      return line;
    });

    const moves = this.#movesFor(list, active);
    for (const line of free) line.listen(false);
    this.list = list;
    this.#byIndex.clear();
    list.forEach((line, order) => {
      line.order = order;
      this.#byIndex.set(line.index, line);
    });
    return { dropped: free, moves };
  }

  /** The active line goes where its data went. If that is gone, it takes the nearest place. */
  #followActive(lines: ShownLines): void {
    const line = this.active;
    if (!line || line === this.header) return;
    if (!lines.length) {
      this.active = undefined;
      return;
    }
    const found = lines.locate(line.bookmark);
    const index = found < 0 ? Math.min(line.index, lines.length - 1) : found;
    const bookmark = lines.bookmark(index);
    if (found < 0 && !isStillLoading(lines, line.bookmark, bookmark)) line.generation++;
    line.assign(lines, index, bookmark);
  }

  /** Lines stay where they are if they are in order, working outward from the one that must. */
  #movesFor(list: readonly Line[], active: Line | undefined): Rearrangement['moves'] {
    const moves: [Line, Line][] = [];
    let ceiling = active?.order ?? Infinity;
    let floor = -1;
    list.forEach((line, at) => {
      if (line === active) ceiling = Infinity;
      if (line.order > floor && line.order < ceiling) floor = line.order;
      else moves.push([line, list[at - 1] ?? this.header]);
    });
    return moves;
  }
}

/** A remote line whose id is not known yet stays the same line for as long as it looks the same. */
const isStillLoading = (lines: ShownLines, old: Bookmark, now: Bookmark): boolean =>
  isPartlyLoaded(lines) && old.isRemadeAs(now);

/** Finds, and assigns, the drawn line for each index. */
function matchLines(
  drawn: readonly Line[],
  lines: ShownLines,
  indexes: readonly number[],
  active: Line | undefined,
): (Line | undefined)[] {
  const wanted = drawn.length ? indexes.filter((index) => index !== active?.index) : [];
  const bookmarks = wanted.map((index) => lines.bookmark(index));
  const byIndex = new Map(active && [[active.index, active]]);
  pairUp(drawn, bookmarks).forEach((line, at) => {
    line?.assign(lines, wanted[at], bookmarks[at]);
    if (line) byIndex.set(wanted[at], line);
  });
  return indexes.map((index) => byIndex.get(index));
}
