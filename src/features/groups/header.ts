import { createElement, setAttribute } from '../../dom/attributes.js';
import type { GroupItem, MatrixItem } from '../../model/item.js';
import type { AxisName } from '../../model/source.js';
import type { Appearance } from '../../render/appearance.js';
import { Content } from '../../render/content.js';
import type { Scope } from '../../template/contract.js';
import { fillGroup } from './content.js';
import type { Group } from './outline.js';

/** The box that spans a group's drawn lines. */
export class GroupHeader implements Scope {
  readonly element: HTMLElement;
  readonly selected = false;
  readonly error = undefined;
  item: MatrixItem | undefined;
  context: unknown;
  group: Group;
  readonly #content: Content;

  constructor(axis: AxisName, group: Group) {
    const line = axis === 'rows' ? 'row' : 'column';
    this.group = group;
    const element = (this.element = createElement('div', {
      class: `dm-item dm-${line}-header dm-group`,
      role: `${line}header`,
      tabindex: -1,
    }));
    // The label sticks inside the box, so that it stays in view while the group scrolls by.
    const label = element.appendChild(document.createElement('div'));
    label.className = 'dm-group-label';
    this.#content = new Content(label.appendChild(document.createElement('div')));
  }

  get level(): number {
    return this.group.path.length - 1;
  }

  holds(index: number): boolean {
    return this.group.start <= index && index < this.group.end;
  }

  fill(item: GroupItem, appearance: Appearance, report: (error: unknown) => void): void {
    this.item = item as MatrixItem;
    this.context = appearance.context;
    this.element.setAttribute('part', item.kind);
    setAttribute(this.element, 'aria-expanded', this.group.isFixed ? null : !item.group.collapsed);
    fillGroup(this.#content, this, appearance, report);
  }

  remove(): void {
    this.#content.clear();
    this.element.remove();
  }
}
