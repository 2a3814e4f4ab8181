import { textOf } from '../model/text.js';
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
    const value = lines.at(index);
    line.assign(lines, index, value, lines.keyOf(value));
    this.#onChange();
  }

  /** Draws the lines from `start` to `end`. When `lines` is new, they are matched by key. */
  update(lines: ShownLines, start: number, end: number): Rearrangement {
    const byKey = lines !== this.#lines;
    this.#lines = lines;
    if (byKey) this.#followActive(lines);
    const active = this.active === this.header ? undefined : this.active;

    const indexes = Array.from({ length: end - start }, (_, at) => start + at);
    if (active && active.index < start) indexes.unshift(active.index);
    if (active && active.index >= end) indexes.push(active.index);

    const others = this.list.filter((line) => line !== active);
    const matched = byKey
      ? matchByKey(others, lines, indexes, active)
      : indexes.map((index) => this.#byIndex.get(index));
    const kept = new Set(matched);
    const free = others.filter((line) => !kept.has(line));
    const keepsOthers = free.length < others.length;

    const list = matched.map((found, at) => {
      if (found) return found;
      const line = free.shift() ?? new Line(this.#onChange);
      const value = lines.at(indexes[at]);
      line.assign(lines, indexes[at], value, lines.keyOf(value));
      line.generation++;
      // Among kept lines a recycled one moves; when all are recycled they are rewritten in place.
      if (keepsOthers) line.order = -1;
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
    const found = lines.locate(line.key, line.sourceIndex);
    const index = found < 0 ? Math.min(line.index, lines.length - 1) : found;
    const value = lines.at(index);
    if (found < 0 && !isRemade(line, index, value)) line.generation++;
    line.assign(lines, index, value, lines.keyOf(value));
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

/** Frameworks make header objects anew on each render: same place and label, no key of its own. */
function isRemade(line: Line, index: number, value: unknown): boolean {
  return line.key === line.value && line.index === index && textOf(line.value) === textOf(value);
}

/** Finds, and assigns, the drawn line for each index. Equal keys are handed out in order. */
function matchByKey(
  drawn: readonly Line[],
  lines: ShownLines,
  indexes: readonly number[],
  active: Line | undefined,
): (Line | undefined)[] {
  if (!drawn.length) return indexes.map((index) => (index === active?.index ? active : undefined));
  const byKey = new Map<unknown, Line[]>();
  for (const line of drawn) {
    if (!byKey.get(line.key)?.push(line)) byKey.set(line.key, [line]);
  }
  const values = indexes.map((index) => lines.at(index));
  const found = indexes.map((index, at) =>
    index === active?.index ? active : byKey.get(lines.keyOf(values[at]))?.shift(),
  );
  const spare = new Map([...byKey.values()].flat().map((line) => [line.index, line]));
  return indexes.map((index, at) => {
    const old = spare.get(index);
    const line = found[at] ?? (old && isRemade(old, index, values[at]) ? old : undefined);
    line?.assign(lines, index, values[at], lines.keyOf(values[at]));
    return line;
  });
}
