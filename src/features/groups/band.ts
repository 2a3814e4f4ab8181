import type { GroupItem } from '../../model/item.js';
import { across } from '../../model/pair.js';
import type { AxisName } from '../../model/source.js';
import { needsWindow } from '../../render/grid.js';
import { setNumber } from '../../render/item-table.js';
import type { ItemView } from '../../render/item-view.js';
import { HEADER, type Line } from '../../render/line.js';
import type { FeatureHost } from '../feature.js';
import { headerAt } from '../header-at.js';
import type { Folds } from './folds.js';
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
      const row = Object.assign(document.createElement('div'), { className: 'dm-row' });
      this.#rows.push(Object.assign(row, { role: 'row', ariaRowIndex: `${level + 1}` }));
    }
  }

  /** The line's own header. */
  viewOf(line: Line): ItemView | undefined {
    return headerAt(this.#host.grid, this.axis, line.index);
  }

  draw(folds: Folds): void {
    const { grid, element } = this.#host;
    const { activeElement } = element.renderRoot as ShadowRoot;
    const unused = new Set(this.headers);
    const parents = new Map<Element, HTMLElement[]>();
    this.headers = this.#runs(folds).map((run) => {
      const isIt = ({ group }: GroupHeader): boolean => isSamePath(group.path, run.group.path);
      const header = [...unused].find(isIt) ?? new GroupHeader(this.axis, run.group);
      unused.delete(header);
      header.group = run.group;
      this.#place(header, run);
      this.#fill(header, folds);
      const parent = this.#rows[header.level] ?? grid.table.rowElement(run.lines[0]);
      parents.set(parent, [...(parents.get(parent) ?? []), header.element]);
      return header;
    });
    for (const header of unused) header.remove();
    for (const [parent, children] of parents) lead(parent, children);
    lead(grid.element, this.#rows);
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
  #runs(folds: Folds): Run[] {
    const { outline, depth, axis } = this;
    const runs: Run[] = [];
    const open: Run[] = [];
    this.#releaseLeaves();
    if (!outline) return runs;
    for (const line of this.#host.grid.table.lines[axis].list) {
      let level = 0;
      for (let isOpen = true; isOpen && level < depth; level++) {
        const group = outline.groupAt(line.index, level);
        if (!group) break;
        isOpen = !folds.has(group.path);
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
    const { sizing, shown } = this.#host.grid;
    const headers = 1 + (sizing[axis].bands ?? 0);
    const gap = needsWindow(shown) ? 1 : 0;
    this.#stack(element, level, level + 1);
    element.style[ALONG[axis].area] =
      `${headers + gap + lines[0].order + 1} / span ${lines.length}`;
    element.classList.toggle('dm-cut', lines.length < group.end - group.start);
    // A row span counts from the row that holds the header, which is the first one drawn.
    const start = axis === 'rows' ? lines[0].index : group.start;
    setNumber(element, ALONG[axis].span, group.end - start);
    setNumber(element, 'aria-colindex', 1 + (axis === 'rows' ? level : headers + start));
  }

  #fill(header: GroupHeader, folds: Folds): void {
    const { path, start, end } = header.group;
    const { level } = header;
    const isRows = this.axis === 'rows';
    const item: GroupItem = {
      kind: this.#host.turn(this.axis) === 'rows' ? 'row-group' : 'column-group',
      value: path[level],
      row: undefined,
      column: undefined,
      rowIndex: HEADER,
      columnIndex: HEADER,
      gridRow: isRows ? start + 1 : 0,
      gridColumn: isRows ? 0 : start + 1,
      group: { path, level, span: end - start, collapsed: folds.has(path) },
    };
    header.fill(item, this.#host.grid.look, (error) => this.#host.report(error));
  }
}

/** Makes `children` the first of `parent`, moving none that is in place. */
function lead(parent: Element, children: readonly Element[]): void {
  children.forEach((child, at) => {
    if (parent.children[at] !== child) parent.insertBefore(child, parent.children[at] ?? null);
  });
}
