import type { GroupItem, MatrixItem } from '../../model/item.js';
import type { AxisName } from '../../model/source.js';
import { Content } from '../../render/content.js';
import type { Look } from '../../render/painter.js';
import type { Scope } from '../../template/contract.js';
import { fillGroup } from '../group-content.js';
import type { Group } from './outline.js';

/** The box that spans a group's drawn lines. */
export class GroupHeader implements Scope {
  readonly element = document.createElement('div');
  readonly selected = false;
  readonly error = undefined;
  item: MatrixItem | undefined;
  context: unknown;
  group: Group;
  readonly #content: Content;

  constructor(axis: AxisName, group: Group) {
    const { element } = this;
    const line = axis === 'rows' ? 'row' : 'column';
    this.group = group;
    element.className = `dm-item dm-${line}-header dm-group`;
    element.role = `${line}header`;
    element.tabIndex = -1;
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

  fill(item: GroupItem, look: Look, report: (error: unknown) => void): void {
    this.item = item as MatrixItem;
    this.context = look.context;
    this.element.setAttribute('part', item.kind);
    this.element.ariaExpanded = `${!item.group.collapsed}`;
    fillGroup(this.#content, this, look, report);
  }

  remove(): void {
    this.#content.clear();
    this.element.remove();
  }
}
