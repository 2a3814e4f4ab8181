import { createElement, setAttribute } from '../../../dom/attributes.js';
import { activeElementNear } from '../../../dom/window.js';
import { stepOf } from '../../../input/keys.js';
import { spanOf } from '../../../model/span.js';
import { textOf } from '../../../model/text.js';
import { HEADER, type Line } from '../../../render/line.js';
import { ariaIndexOf } from '../../../render/track-list.js';
import type { FeatureHost } from '../../feature.js';
import type { CollapsedGroups } from '../collapsed.js';
import { fillHeader, type GroupDisplay } from '../display.js';
import { GroupHeader } from '../header.js';
import { isSamePath, type Group } from '../outline.js';
import type { RowPlan, SectionPlan } from './plan.js';
import { StickyHeadings, type Heading } from './sticky.js';

/**
 * The groups of the rows, as headings above them:
 *
 *     | 2025           |  9 | 12 |     a total that is its group's heading
 *     |   Q1                     |     a heading in a row of its own
 *     |     a          |  4 |  7 |
 */
export class Sections implements GroupDisplay {
  readonly axis = 'rows';
  readonly sticky = new StickyHeadings();
  headers: GroupHeader[] = [];
  plan: SectionPlan;
  readonly #host: FeatureHost;
  readonly #ownRows = new WeakMap<GroupHeader, HTMLElement>();
  /** The column from which keys came to a heading, and in which they go on. */
  #column = HEADER;

  constructor(host: FeatureHost, plan: SectionPlan) {
    this.#host = host;
    this.plan = plan;
  }

  draw(collapsed: CollapsedGroups): void {
    const { grid } = this.#host;
    const focused = activeElementNear(grid.element);
    const unused = new Map<unknown, GroupHeader[]>();
    for (const header of this.headers) {
      const key = textOf(header.group.path.at(-1));
      unused.set(key, [...(unused.get(key) ?? []), header]);
    }
    const headerFor = (group: Group): GroupHeader => {
      const alike = unused.get(textOf(group.path.at(-1))) ?? [];
      const at = alike.findIndex((header) => isSamePath(header.group.path, group.path));
      const header = at < 0 ? new GroupHeader('rows', group) : alike.splice(at, 1)[0];
      header.group = group;
      fillHeader(this.#host, 'rows', header, collapsed);
      return header;
    };
    const headings = grid
      .lines('rows')
      .flatMap((line) => this.#drawRow(line, this.plan.groupsAt(line.index).map(headerFor)));
    for (const header of [...unused.values()].flat()) this.#remove(header);
    this.headers = headings.map(({ header }) => header);
    this.sticky.headings = headings;
    // A heading that has been moved in the DOM has lost the focus.
    this.headers.find(({ element }) => element === focused)?.element.focus({ preventScroll: true });
  }

  remove(): void {
    for (const header of this.headers) this.#remove(header);
    for (const line of this.#host.grid.lines('rows')) this.#markRow(line, undefined, undefined);
  }

  navigate(from: GroupHeader | undefined, event: KeyboardEvent): boolean {
    const { grid, element, focus } = this.#host;
    const step = stepOf(event, element);
    const { active } = grid;
    const hasModifier = event.altKey || event.ctrlKey || event.metaKey || event.shiftKey;
    if (!step || !active || hasModifier) return false;
    const isInOwnRow = !!from && from.level < this.plan.at(from.group.start).end;
    if (step.axis === 'columns') return isInOwnRow;
    if (!isInOwnRow) this.#column = focus.placeIn(active).columns;

    const { start, end } = active.range?.rows ?? spanOf(active.row.index);
    const index = from?.group.start ?? (step.by > 0 ? end - 1 : start);
    const to = this.plan.stopAfter({ index, level: isInOwnRow ? from.level : undefined }, step.by);
    if (to.index >= this.plan.outline.lines.length) return true;
    if (to.level !== undefined) this.focus(to.index, to.level);
    else if (isInOwnRow) focus.moveTo({ rows: to.index, columns: this.#column }, event);
    else return false;
    return true;
  }

  focus(index: number, level: number): void {
    const { grid, scrolling } = this.#host;
    scrolling.reveal({ rows: index, columns: HEADER });
    grid.activate(grid.headerAt('rows', index));
    const header = this.headers.find((one) => one.level === level && one.holds(index));
    header?.element.focus({ preventScroll: true });
  }

  #drawRow(line: Line, headers: readonly GroupHeader[]): Heading[] {
    const { grid } = this.#host;
    const plan = this.plan.at(line.index);
    const lineRow = grid.rowElement(line) as HTMLElement;
    this.#markRow(line, plan, headers.at(-1));

    let next: Element = lineRow;
    const place = (header: GroupHeader): Heading => {
      const distance = plan.end - header.level;
      const row = distance ? this.#ownRowOf(header) : lineRow;
      const { element } = header;
      if (!distance) this.#ownRows.get(header)?.remove();
      else if (row.nextSibling !== next) next.before(row);
      if (row.firstChild !== element) row.prepend(element);
      next = row;

      element.classList.add('dm-heading');
      element.classList.toggle('dm-full-width', distance > 0);
      element.style.gridRow = distance ? `${grid.gridLineOf('rows', line) - distance}` : '';
      setAttribute(element, 'aria-colindex', 1);
      const columns = distance ? grid.element.getAttribute('aria-colcount') : null;
      setAttribute(element, 'aria-colspan', columns);
      row.style.setProperty('--_level', `${header.level}`);
      const ariaIndex = ariaIndexOf(grid.sizing.rows, line.index) - distance;
      // The headings before a row of a lazy axis cannot be counted.
      if (distance && this.plan.outline.lines.searchable) {
        setAttribute(row, 'aria-rowindex', ariaIndex + (plan.role === 'placeholder' ? 1 : 0));
      }
      return { header, row, lineRow };
    };
    return [...headers].reverse().map(place).reverse();
  }

  /** `heading` is the last of those that come with the row. */
  #markRow(line: Line, plan: RowPlan | undefined, heading: GroupHeader | undefined): void {
    const { grid } = this.#host;
    const row = grid.rowElement(line) as HTMLElement;
    const role = plan?.role ?? 'line';
    row.style.setProperty('--_level', plan?.path.length ? `${plan.path.length}` : '');
    row.classList.toggle('dm-in-section', !!plan?.path.length && role === 'line');
    this.sticky.release(row);
    if (role === 'line' && !row.matches('.dm-heading-row, .dm-placeholder')) return;
    row.classList.toggle('dm-heading-row', role === 'heading');
    row.classList.toggle('dm-placeholder', role === 'placeholder');
    for (const index of [HEADER, ...grid.lines('columns').map((column) => column.index)]) {
      const view = grid.viewAt(line.index, index);
      const isHidden = role === 'placeholder' || (role === 'heading' && index === HEADER);
      if (view && !view.range) view.proxy = isHidden ? heading?.element : undefined;
    }
  }

  #ownRowOf(header: GroupHeader): HTMLElement {
    let row = this.#ownRows.get(header);
    row ??= createElement('div', { class: 'dm-row dm-heading-row', role: 'row' });
    this.#ownRows.set(header, row);
    return row;
  }

  #remove(header: GroupHeader): void {
    this.#ownRows.get(header)?.remove();
    header.remove();
  }
}
