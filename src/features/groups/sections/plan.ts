import { isOneOfMeasures } from '../../../model/measures.js';
import { isTotal } from '../../../model/total.js';
import type { Headings } from '../../../render/track-list.js';
import type { CollapsedGroups } from '../collapsed.js';
import { sharedDepth, type Group, type Outline, type Path } from '../outline.js';

/** What one row is among the sections. */
export interface RowPlan {
  readonly path: Path;
  /** The levels from `first` up to `end` have a heading in a row of its own before it. */
  readonly first: number;
  readonly end: number;
  /** A total that begins its group is the heading of level `end` itself. */
  readonly role: 'line' | 'heading' | 'placeholder';
}

/** Where the up and down arrows stop: on the heading of this level before a row, or on the row. */
export interface Stop {
  readonly index: number;
  readonly level: number | undefined;
}

/** Counting walks the axis, so it is done once for each reading of it, not for each draw. */
const countsByReader = new WeakMap<object, Int32Array>();

/** Says where the headings of an outline go. A lazy axis is only ever asked about drawn rows. */
export class SectionPlan implements Headings {
  readonly outline: Outline;
  readonly #collapsed: CollapsedGroups;

  constructor(outline: Outline, collapsed: CollapsedGroups) {
    this.outline = outline;
    this.#collapsed = collapsed;
  }

  at(index: number): RowPlan {
    const { outline } = this;
    if (index < 0 || index >= outline.lines.length) {
      return { path: [], first: 0, end: 0, role: 'line' };
    }
    const path = outline.pathAt(index);
    const first = index ? sharedDepth(path, outline.pathAt(index - 1)) : 0;
    // Every measure is shown, under its headings, in a collapsed group too.
    if (isOneOfMeasures(outline.lines.at(index)))
      return { path, first, end: path.length, role: 'line' };
    let end = first;
    let isCollapsed = false;
    while (end < path.length && !isCollapsed) {
      isCollapsed = this.#collapsed.has(path.slice(0, ++end));
    }
    const isHeading = end > first && end === path.length && isTotal(outline.lines.at(index));
    if (isHeading) return { path, first, end: end - 1, role: 'heading' };
    return { path, first, end, role: isCollapsed ? 'placeholder' : 'line' };
  }

  /** The groups whose headings come with this row, outermost first. */
  groupsAt(index: number): Group[] {
    const { first, end, role } = this.at(index);
    const length = end - first + (role === 'heading' ? 1 : 0);
    return Array.from({ length }, (_, at) => this.outline.groupAt(index, first + at) as Group);
  }

  /** The next stop downwards (1) or upwards (-1). */
  stopAfter({ index, level }: Stop, direction: number): Stop {
    const stops = this.#stopsAt(index);
    const from = stops.findIndex((stop) => stop.level === level);
    const inNextRow = this.#stopsAt(index + direction).at(direction > 0 ? 0 : -1);
    return stops[(from < 0 ? stops.length - 1 : from) + direction] ?? inNextRow;
  }

  countAt(index: number): number {
    const { first, end } = this.at(index);
    return end - first;
  }

  /** Screen readers do not meet a placeholder, so its heading takes its number. */
  countUpTo(index: number): number {
    const { length, searchable, at: reader } = this.outline.lines;
    if (!searchable || index < 0) return 0;
    let counts = countsByReader.get(reader);
    if (!counts) {
      countsByReader.set(reader, (counts = new Int32Array(length)));
      for (let at = 0, count = 0; at < length; at++) {
        const { first, end, role } = this.at(at);
        counts[at] = count += end - first - (role === 'placeholder' ? 1 : 0);
      }
    }
    return counts[index] ?? 0;
  }

  hides(index: number): boolean {
    return this.at(index).role === 'placeholder';
  }

  neededBy(index: number): number[] {
    const { outline } = this;
    return outline.pathAt(index).map((_, level) => (outline.groupAt(index, level) as Group).start);
  }

  #stopsAt(index: number): Stop[] {
    const { first, end, role } = this.at(index);
    const headings = Array.from({ length: end - first }, (_, at) => ({ index, level: first + at }));
    return role === 'placeholder' ? headings : [...headings, { index, level: undefined }];
  }
}
