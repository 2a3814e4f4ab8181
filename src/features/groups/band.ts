import { createElement, setAttribute } from '../../dom/attributes.js';
import { activeElementNear } from '../../dom/window.js';
import type { GroupItem } from '../../model/item.js';
import { across } from '../../model/pair.js';
import type { AxisName } from '../../model/source.js';
import type { ItemView } from '../../render/item-view.js';
import { HEADER, type Line } from '../../render/line.js';
import { ariaIndexOf } from '../../render/track-list.js';
import type { FeatureHost } from '../feature.js';
import type { CollapsedGroups } from './collapsed.js';
import { GroupHeader } from './header.js';
import { isSamePath, type Group, type Outline } from './outline.js';

/** The names that go with placing something along an axis. */
export const ALONG = {
  rows: { area: 'gridRow', inset: 'top', span: 'aria-rowspan' },
  columns: { area: 'gridColumn', inset: 'insetInlineStart', span: 'aria-colspan' },
} as const;

/** The drawn lines of one group. */
interface Run {
  readonly group: Group;
  readonly lines: Line[];
}

/**
 * The group headers of one axis, as it is shown. Here the columns', two levels deep:
 *
 *     | corner |      2025       |       |
 *     |        |   Q1   |   Q2   | Total |
 *     |        | a  | b | a  | b |       |
 */
export class Band {
  readonly axis: AxisName;
  readonly depth: number;
  headers: GroupHeader[] = [];
  outline: Outline | undefined;
  readonly #host: FeatureHost;
  /** Column groups have rows of their own. Row groups lead the first row that they span. */
  readonly #rows: HTMLElement[] = [];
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
    const parents = new Map<Element, HTMLElement[]>();
    this.headers = this.#runs(collapsed).map((run) => {
      const isIt = ({ group }: GroupHeader): boolean => isSamePath(group.path, run.group.path);
      const header = [...unused].find(isIt) ?? new GroupHeader(this.axis, run.group);
      unused.delete(header);
      header.group = run.group;
      this.#place(header, run);
      this.#fill(header, collapsed);
      const parent = this.#rows[header.level] ?? grid.rowElement(run.lines[0]);
      parents.set(parent, [...(parents.get(parent) ?? []), header.element]);
      return header;
    });
    for (const header of unused) header.remove();
    for (const [parent, children] of parents) putFirst(parent, children);
    putFirst(grid.element, this.#rows);
    for (const row of this.#rows) row.hidden = !row.firstChild;
    // A header that moves to another row loses the focus.
    this.headers
      .find((header) => header.element === activeElement)
      ?.element.focus({ preventScroll: true });
  }

  remove(): void {
    for (const node of [...this.headers, ...this.#rows]) node.remove();
    this.#releaseLeaves();
  }

  /** Also stretches each line's own header over the levels at which it is in no group. */
  #runs(collapsed: CollapsedGroups): Run[] {
    const { outline, depth, axis } = this;
    const runs: Run[] = [];
    const open: Run[] = [];
    this.#releaseLeaves();
    if (!outline) return runs;
    for (const line of this.#host.grid.lines(axis)) {
      let level = 0;
      for (let isOpen = true; isOpen && level < depth; level++) {
        const group = outline.groupAt(line.index, level);
        if (!group) break;
        isOpen = !collapsed.has(group.path);
        if (open[level]?.group.start === group.start) open[level].lines.push(line);
        else runs.push((open[level] = { group, lines: [line] }));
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
    style[ALONG[tracks].inset] = `var(--_${tracks}-${level}, 0)`;
  }

  #releaseLeaves(): void {
    const { area, inset } = ALONG[across(this.axis)];
    for (const { style } of this.#leaves) style[area] = style[inset] = '';
    this.#leaves.clear();
  }

  #place({ element, level }: GroupHeader, { group, lines }: Run): void {
    const { axis } = this;
    const { grid } = this.#host;
    this.#stack(element, level, level + 1);
    element.style[ALONG[axis].area] = `${grid.gridLineOf(axis, lines[0])} / span ${lines.length}`;
    element.classList.toggle('dm-cut', lines.length < group.end - group.start);
    // A row span counts from the row that holds the header, which is the first one drawn.
    const start = axis === 'rows' ? lines[0].index : group.start;
    setAttribute(element, ALONG[axis].span, group.end - start);
    setAttribute(
      element,
      'aria-colindex',
      axis === 'rows' ? level + 1 : ariaIndexOf(grid.sizing.columns, start),
    );
  }

  #fill(header: GroupHeader, collapsed: CollapsedGroups): void {
    const { path, start, end } = header.group;
    const { level } = header;
    const isRows = this.axis === 'rows';
    const item: GroupItem = {
      kind: this.#host.sourceAxis(this.axis) === 'rows' ? 'row-group' : 'column-group',
      value: path[level],
      row: undefined,
      column: undefined,
      rowIndex: HEADER,
      columnIndex: HEADER,
      gridRow: isRows ? start + 1 : 0,
      gridColumn: isRows ? 0 : start + 1,
      group: { path, level, span: end - start, collapsed: collapsed.has(path) },
    };
    header.fill(item, this.#host.grid.appearance, (error) => this.#host.report(error));
  }
}

/** Makes `children` the first of `parent`, moving none that is in place. */
function putFirst(parent: Element, children: readonly Element[]): void {
  children.forEach((child, at) => {
    if (parent.children[at] !== child) parent.insertBefore(child, parent.children[at] ?? null);
  });
}
