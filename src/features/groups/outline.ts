import type { GroupsOf } from '../../model/groups.js';
import type { Lines } from '../../model/lines.js';
import { isOneOfMeasures } from '../../model/measures.js';
import { textOf } from '../../model/text.js';

type Headers = Pick<Lines, 'length' | 'searchable' | 'at'>;

export type Path = readonly unknown[];

/** Neighbouring lines, from `start` up to `end`, that are in the group at the end of `path`. */
export interface Group {
  readonly path: Path;
  readonly start: number;
  readonly end: number;
  /** Whether it holds only the measures of one line of a pivot, and so has nothing to fold. */
  readonly isFixed?: boolean;
}

/** Groups such as dates are made anew for each line, and are saved as text, so objects go by their text. */
const isSameGroup = (a: unknown, b: unknown): boolean =>
  Object.is(a ?? null, b ?? null) ||
  ((a instanceof Object || b instanceof Object) && textOf(a) === textOf(b));

export const startsWith = (path: Path, prefix: Path): boolean =>
  prefix.length <= path.length && prefix.every((group, level) => isSameGroup(group, path[level]));

/** How many groups two paths share, from the outermost. */
export function sharedDepth(a: Path, b: Path): number {
  let depth = 0;
  while (depth < a.length && depth < b.length && isSameGroup(a[depth], b[depth])) depth++;
  return depth;
}

export const isSamePath = (a: Path, b: Path): boolean => a.length === b.length && startsWith(a, b);

/** The groups of one axis, found from its lines as they are needed. */
export class Outline {
  readonly lines: Headers;
  readonly #groupsOf: GroupsOf;
  /** For each level, the groups found last. A window meets the same few again and again. */
  readonly #recent: Group[][] = [];

  constructor(lines: Headers, groupsOf: GroupsOf) {
    this.lines = lines;
    this.#groupsOf = groupsOf;
  }

  /** The longest path. A lazy axis is judged by its two ends. */
  depth(): number {
    const { length, searchable } = this.lines;
    let depth = 0;
    for (let index = 0; index < length; index += searchable ? 1 : Math.max(1, length - 1)) {
      depth = Math.max(depth, this.pathAt(index).length);
    }
    return depth;
  }

  /** The outline of the same lines in another order. */
  inOrder(order: ArrayLike<number>): Outline {
    const { length, searchable } = this.lines;
    const at = (index: number): unknown => this.lines.at(order[index]);
    return new Outline({ length, searchable, at }, this.#groupsOf);
  }

  pathAt(index: number): Path {
    return this.#groupsOf(this.lines.at(index)) ?? [];
  }

  groupAt(index: number, level: number): Group | undefined {
    const recent = (this.#recent[level] ??= []);
    const known = recent.find(({ start, end }) => start <= index && index < end);
    if (known) return known;
    const path = this.pathAt(index).slice(0, level + 1);
    if (path.length <= level) return undefined;
    const group = {
      path,
      start: this.#edge(index, -1, path),
      end: this.#edge(index, 1, path) + 1,
      isFixed: isOneOfMeasures(this.lines.at(index)) && this.pathAt(index).length === path.length,
    };
    if (recent.unshift(group) > 64) recent.pop();
    return group;
  }

  /** The first group with this path: the one at `hint` if it is there. */
  find(path: Path, hint: number): Group | undefined {
    const { length, searchable } = this.lines;
    let index = hint;
    if (!this.#holds(index, path)) {
      if (!searchable) return undefined;
      for (index = 0; index < length && !this.#holds(index, path);) index++;
    }
    return index < length ? this.groupAt(index, path.length - 1) : undefined;
  }

  #holds(index: number, path: Path): boolean {
    return index >= 0 && index < this.lines.length && startsWith(this.pathAt(index), path);
  }

  /** The group's last line in one direction. On a lazy axis the stride doubles, then halves. */
  #edge(from: number, direction: 1 | -1, path: Path): number {
    let index = from;
    for (let stride = 1, grows = !this.lines.searchable; stride >= 1;) {
      if (this.#holds(index + direction * stride, path)) {
        index += direction * stride;
        if (grows) stride *= 2;
      } else {
        grows = false;
        stride /= 2;
      }
    }
    return index;
  }
}
