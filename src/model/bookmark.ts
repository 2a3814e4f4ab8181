import { GONE, type LineIndex } from './identity.js';
import { sameKey } from './key-index.js';
import { isPartlyLoaded, type Lines } from './lines.js';
import { countWhile } from './search.js';
import { textOf } from './text.js';

/** After a change of up to this many lines, a line is looked for nearby before anywhere else. */
const NEARBY = 16;

/**
 * One line of a source, remembered through changes. Everything that follows a line uses this: the
 * focus, the selection, edits and their undo, a form, and the sizes and order that a user chose.
 *
 * A line is known by its id. An object with no key of its own is also known by its label, since
 * frameworks make such objects again on each render. Where the line cannot be told from another,
 * it counts as gone, so that nothing is ever written to the wrong one.
 */
export class Bookmark {
  /** These three are as they were when the line was last found. */
  header: unknown;
  index!: number;
  id: unknown;
  #isKeyless!: boolean;
  #length!: number;
  /** The whole axis as it was then, if it was in memory. */
  #before: LineIndex | undefined;

  constructor(lines: Lines, index: number, header: unknown = lines.at(index)) {
    this.#moveTo(lines, index, header);
  }

  /** Where the line is among these lines: an index, `GONE` or `NOT_LOADED`. */
  find(lines: Lines): number {
    const index = this.#search(lines);
    if (index >= 0) this.#moveTo(lines, index, lines.at(index));
    return index;
  }

  /** Whether `other`, a bookmark of the present lines, holds this line's header made again. */
  isRemadeAs(other: Bookmark): boolean {
    return (
      other.index === this.index &&
      (this.#isKeyless || other.#isKeyless) &&
      textOf(other.header) === textOf(this.header) &&
      !this.#before?.byId.indexesOf(other.id).length
    );
  }

  #moveTo(lines: Lines, index: number, header: unknown): void {
    this.header = header;
    this.index = index;
    this.id = lines.idAt(index, header);
    const isObject = typeof this.id === 'object' && this.id !== null;
    // The id of a line that is still loading is not final, so its label counts too.
    this.#isKeyless = (isObject && !lines.hasKeys) || isPartlyLoaded(lines);
    this.#length = lines.length;
    this.#before = lines.snapshot?.();
  }

  #search(lines: Lines): number {
    const { id, index } = this;
    const { byId } = lines.index;
    const shift = lines.length - this.#length;
    if (lines.identities?.indexOf) {
      return byId.holds(index, id) ? index : lines.identities.indexOf(id);
    }
    if (!shift && byId.holds(index, id)) return index;

    if (!lines.searchable || !this.#mayHaveTwin(Math.abs(shift))) {
      if (shift && byId.holds(index, id)) return index;
      if (shift && byId.holds(index + shift, id)) return index + shift;
    }
    const found = lines.searchable ? byId.indexesOf(id) : [];
    return found.length ? this.#pick(found, lines) : this.#findRemade(lines, shift);
  }

  /** Whether a line with the same id may have been near enough to slide into this one's place. */
  #mayHaveTwin(distance: number): boolean {
    if (distance > NEARBY) return true;
    for (let at = this.index - distance; at <= this.index + distance; at++) {
      if (at !== this.index && this.#before?.byId.holds(at, this.id)) return true;
    }
    return false;
  }

  /** Which of the lines that have this id is this one. */
  #pick(found: readonly number[], lines: Lines): number {
    const before = this.#before;
    const twins = before?.byId.indexesOf(this.id) ?? [this.index];
    const rank = countWhile(twins.length, (at) => twins[at] < this.index);
    if (!before || twins.length === found.length) return found[rank] ?? GONE;

    // Equal lines have come or gone, so only those outside the changed stretch are certain.
    const shift = lines.length - before.length;
    const { head, tail } = unchangedEnds(before, lines.index);
    const inHead = this.index < head;
    const inTail = this.index >= before.length - tail;
    if (shift >= 0) return inHead ? this.index : inTail ? this.index + shift : GONE;
    if (this.index < Math.min(head, lines.length - tail)) return this.index;
    return inTail && this.index + shift >= head ? this.index + shift : GONE;
  }

  #findRemade(lines: Lines, shift: number): number {
    const place = Math.min(this.index, lines.length - 1);
    if (place < 0) return GONE;
    const occupant = new Bookmark(lines, place);
    if (!shift && this.isRemadeAs(occupant)) return place;
    if (!this.#isKeyless && !occupant.#isKeyless) return GONE;

    const label = textOf(this.header);
    const { byLabel, idAt } = lines.index;
    const before = this.#before;
    if (!before || !lines.searchable) {
      // After a removal, a label that still matches may be that of the next line.
      const places = [place, place + shift].filter((at) => shift > 0 && byLabel.holds(at, label));
      return places.length === 1 ? places[0] : GONE;
    }
    const isNew = (index: number): boolean => !before.byId.indexesOf(idAt(index)).length;
    // An old line in its place means that this one was removed, so there is no need to search.
    if (!isNew(place)) return GONE;
    const found = byLabel.indexesOf(label);
    const isUnique = found.length === 1 && before.byLabel.indexesOf(label).length === 1;
    return isUnique && isNew(found[0]) ? found[0] : GONE;
  }
}

/** Where a line is now, for a caller who has only its header and the index that it once had. */
export function findHeader(lines: Lines, header: unknown, index: number): number {
  const found = lines.find(lines.keyOf(header), index);
  if (found >= 0 || index >= lines.length) return found;
  const occupant = lines.at(index);
  // A header that is made again on each read is known only by its place and its label.
  const isMadeOnRead = !sameKey(lines.keyOf(occupant), lines.keyOf(lines.at(index)));
  return isMadeOnRead && textOf(occupant) === textOf(header) ? index : GONE;
}

interface Ends {
  readonly head: number;
  readonly tail: number;
}

const knownEnds = /* @__PURE__ */ new WeakMap<LineIndex, WeakMap<LineIndex, Ends>>();

/** How many lines at the start, and at the end, are as they were. The two may overlap. */
function unchangedEnds(before: LineIndex, now: LineIndex): Ends {
  const byBefore = knownEnds.get(now) ?? new WeakMap<LineIndex, Ends>();
  const known = byBefore.get(before);
  if (known) return known;

  const most = Math.min(before.length, now.length);
  let head = 0;
  let tail = 0;
  while (head < most && sameKey(before.idAt(head), now.idAt(head))) head++;
  while (
    tail < most &&
    now.byId.holds(now.length - 1 - tail, before.idAt(before.length - 1 - tail))
  )
    tail++;
  knownEnds.set(now, byBefore.set(before, { head, tail }));
  return { head, tail };
}

/**
 * Pairs each of `wanted` with the one of `known` that marks the same line, if there is one. It
 * compares only the two lists, so it suits a few lines of a long axis.
 */
export function pairUp<T extends { readonly bookmark: Bookmark }>(
  known: readonly T[],
  wanted: readonly Bookmark[],
): (T | undefined)[] {
  const byId = new Map<unknown, T[]>();
  for (const one of known) {
    if (!byId.get(one.bookmark.id)?.push(one)) byId.set(one.bookmark.id, [one]);
  }
  const paired = wanted.map(({ id }) => byId.get(id)?.shift());
  const spare = new Map([...byId.values()].flat().map((one) => [one.bookmark.index, one]));
  return wanted.map((bookmark, at) => {
    const old = spare.get(bookmark.index);
    return paired[at] ?? (old?.bookmark.isRemadeAs(bookmark) ? old : undefined);
  });
}
