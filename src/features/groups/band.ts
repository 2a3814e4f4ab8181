import { createElement, setAttribute } from '../../dom/attributes.js';
import { activeElementNear } from '../../dom/window.js';
import { NO_ENDS, type Ends } from '../../layout/axis-layout.js';
import { across } from '../../model/pair.js';
import type { AxisName } from '../../model/source.js';
import type { ItemView } from '../../render/item-view.js';
import type { Line } from '../../render/line.js';
import { ariaIndexOf, countHeaderTracks, pinProperty } from '../../render/track-list.js';
import type { FeatureHost } from '../feature.js';
import type { CollapsedGroups } from './collapsed.js';
import { fillHeader, type GroupDisplay } from './display.js';
import { GroupHeader } from './header.js';
import { focusHeader, navigate } from './keys.js';
import { isSamePath, type Group, type Outline } from './outline.js';
import { Fillers } from './fillers.js';

/** The names that go with placing something along an axis. */
export const ALONG = {
  rows: { area: 'gridRow', start: 'top', end: 'bottom', span: 'aria-rowspan' },
  columns: {
    area: 'gridColumn',
    start: 'insetInlineStart',
    end: 'insetInlineEnd',
    span: 'aria-colspan',
  },
} as const;

/** The drawn lines of one group. Those that are pinned have a header of their own. */
interface Run {
  readonly group: Group;
  readonly pinnedAt: keyof Ends | undefined;
  readonly lines: Line[];
}

/**
 * The group headers of one axis, as it is shown. Here the columns', two levels deep:
 *
 *     | corner |      2025       |       |
 *     |        |   Q1   |   Q2   | Total |
 *     |        | a  | b | a  | b |       |
 */
export class Band implements GroupDisplay {
  readonly axis: AxisName;
  readonly depth: number;
  headers: GroupHeader[] = [];
  outline: Outline | undefined;
  readonly #host: FeatureHost;
  /** Column groups have rows of their own. Row groups lead the first row that they span. */
  readonly #rows: HTMLElement[] = [];
  readonly #fillers = new Fillers();
  readonly #leaves = new Set<HTMLElement>();

  constructor(host: FeatureHost, axis: AxisName, depth: number) {
    this.#host = host;
    this.axis = axis;
    this.depth = depth;
    for (let level = 0; axis === 'columns' && level < depth; level++) {
      this.#rows.push(
        createElement('div', { class: 'dm-row', role: 'row', 'aria-rowindex': level + 1 }),
      );
    }
  }

  /** The line of the item that last had the focus. */
  get activeLine(): Line | undefined {
    return this.#host.grid.active?.[this.axis === 'rows' ? 'row' : 'column'];
  }

  /** The line's own header. */
  viewOf(line: Line): ItemView | undefined {
    return this.#host.grid.headerAt(this.axis, line.index);
  }

  draw(collapsed: CollapsedGroups): void {
    const { grid } = this.#host;
    const activeElement = activeElementNear(grid.element);
    const unused = new Set(this.headers);
    const headersAt = Array.from({ length: this.depth }, () => new Map<Line, GroupHeader>());
    this.headers = this.#runs(collapsed).map((run) => {
      const isIt = ({ group }: GroupHeader): boolean => isSamePath(group.path, run.group.path);
      const header = [...unused].find(isIt) ?? new GroupHeader(this.axis, run.group);
      unused.delete(header);
      header.group = run.group;
      this.#place(header, run);
      fillHeader(this.#host, this.axis, header, collapsed);
      for (const line of run.lines) headersAt[header.level].set(line, header);
      return header;
    });
    for (const header of unused) header.remove();
    const parents = this.#lineUp(headersAt);
    this.#fillers.sweep();
    for (const [parent, children] of parents) putFirst(parent, children);
    putFirst(grid.element, this.#rows);
    this.#rows.forEach((row, level) => {
      row.hidden = !this.headers.some((header) => header.level === level);
    });
    // A header that moves to another row loses the focus.
    this.headers
      .find((header) => header.element === activeElement)
      ?.element.focus({ preventScroll: true });
  }

  remove(): void {
    for (const node of [...this.headers, ...this.#rows]) node.remove();
    this.#fillers.sweep();
    this.#releaseLeaves();
  }

  navigate(from: GroupHeader | undefined, event: KeyboardEvent): boolean {
    return navigate(this.#host, this, from, event);
  }

  focus(index: number, level: number): void {
    focusHeader(this.#host, this, [index, level]);
  }

  /** The items that lead each row: one for every level and line, a header or a filler. */
  #lineUp(headersAt: readonly Map<Line, GroupHeader>[]): Map<Element, HTMLElement[]> {
    const { grid } = this.#host;
    const parents = new Map<Element, HTMLElement[]>();
    const cornerSize = countHeaderTracks(grid.sizing.columns);
    for (const [level, headers] of headersAt.entries()) {
      const add = (line: Line, item: HTMLElement): void => {
        const parent = this.#rows[level] ?? grid.rowElement(line);
        if (!parents.has(parent)) parents.set(parent, []);
        parents.get(parent)?.push(item);
      };
      if (this.axis === 'columns') {
        const overCorner = (_: unknown, at: number): HTMLElement =>
          this.#fillers.at(-1 - at, level);
        parents.set(this.#rows[level], Array.from({ length: cornerSize }, overCorner));
      }
      let previous: GroupHeader | undefined;
      for (const line of grid.lines(this.axis)) {
        const header = headers.get(line);
        const isFirst = header && header !== previous;
        add(line, isFirst ? header.element : this.#fillers.at(line.index, level, header));
        previous = header;
      }
    }
    return parents;
  }

  /** Also stretches each line's own header over the levels at which it is in no group. */
  #runs(collapsed: CollapsedGroups): Run[] {
    const { outline, depth, axis } = this;
    const runs: Run[] = [];
    const open: Run[] = [];
    this.#releaseLeaves();
    if (!outline) return runs;
    const { grid } = this.#host;
    const { start, end } = grid.sizing[axis].pinned ?? NO_ENDS;
    for (const line of grid.lines(axis)) {
      const isAtEnd = line.index >= outline.lines.length - end;
      const pinnedAt = line.index < start ? 'start' : isAtEnd ? 'end' : undefined;
      let level = 0;
      for (let isOpen = true; isOpen && level < depth; level++) {
        const group = outline.groupAt(line.index, level);
        if (!group) break;
        isOpen = !collapsed.has(group.path);
        const run = open[level]?.group.start === group.start ? open[level] : undefined;
        if (run && run.pinnedAt === pinnedAt) run.lines.push(line);
        else runs.push((open[level] = { group, pinnedAt, lines: [line] }));
      }
      const leaf = (this.viewOf(line) as ItemView).element;
      this.#leaves.add(leaf);
      this.#stack(leaf, level, depth + 1);
    }
    return runs;
  }

  /** Puts a header on the header tracks from `level` up to `end`, and sticks it there. */
  #stack({ style }: HTMLElement, level: number, end: number): void {
    const tracks = across(this.axis);
    style[ALONG[tracks].area] = `${level + 1} / ${end + 1}`;
    style[ALONG[tracks].start] = `var(--_${tracks}-${level}, 0)`;
  }

  #releaseLeaves(): void {
    const { area, start } = ALONG[across(this.axis)];
    for (const { style } of this.#leaves) style[area] = style[start] = '';
    this.#leaves.clear();
  }

  #place({ element, level }: GroupHeader, { group, pinnedAt, lines }: Run): void {
    const { axis } = this;
    const { grid } = this.#host;
    this.#stack(element, level, level + 1);
    const [first, last] = [lines[0], lines[lines.length - 1]];
    const [from, to] = [first, last].map((line) => grid.gridLineOf(axis, line));
    element.style[ALONG[axis].area] = `${from} / ${to + 1}`;
    for (const [end, { index }] of [
      ['start', first],
      ['end', last],
    ] as const) {
      element.style[ALONG[axis][end]] = pinnedAt === end ? `var(${pinProperty(axis, index)})` : '';
    }
    element.classList.toggle('dm-pinned-group', !!pinnedAt);
    element.classList.toggle('dm-cut', lines.length < group.end - group.start);
    // A row span counts from the row that holds the header, which is the first one drawn.
    const pinned = grid.sizing[axis].pinned ?? NO_ENDS;
    const scrollingEnd = grid.shown.lines[axis].length - pinned.end;
    const start = axis === 'rows' || pinnedAt ? first.index : Math.max(group.start, pinned.start);
    const end = pinnedAt ? last.index + 1 : Math.min(group.end, scrollingEnd);
    setAttribute(element, ALONG[axis].span, end - start);
    setAttribute(
      element,
      'aria-colindex',
      axis === 'rows' ? level + 1 : ariaIndexOf(grid.sizing.columns, start),
    );
  }
}

/** Makes `children` the first of `parent`, moving none that is in place. */
function putFirst(parent: Element, children: readonly Element[]): void {
  children.forEach((child, at) => {
    if (parent.children[at] !== child) parent.insertBefore(child, parent.children[at] ?? null);
  });
}
