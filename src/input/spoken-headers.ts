import { createElement } from '../dom/attributes.js';
import { activeElementNear } from '../dom/window.js';
import { groupsOf } from '../model/groups.js';
import { AXES } from '../model/pair.js';
import type { AxisName } from '../model/source.js';
import { textOf } from '../model/text.js';
import type { DrawnGrid } from '../render/drawn-grid.js';
import type { ItemView } from '../render/item-view.js';

/**
 * Says the focused cell's headers when they change, for Orca, the screen reader of Linux. By itself
 * Orca 43 says no row header on Up and Down, only the outermost of grouped headers, and none at all
 * in Firefox or far into a large matrix. Other systems do not load this, so that their screen
 * readers do not say the headers twice.
 */
export class SpokenHeaders {
  readonly #grid: DrawnGrid;
  /** Not the element's main live region, whose words it would replace. */
  readonly #region: Element;
  readonly #last: Partial<Record<AxisName, string>> = {};

  constructor(grid: DrawnGrid) {
    this.#grid = grid;
    this.#region = createElement('div', {
      class: 'dm-visually-hidden',
      'aria-live': 'polite',
    });
    grid.element.getRootNode().appendChild(this.#region);
  }

  /** The focus has come to an item, or to a widget in it. */
  say(isFromOutside: boolean): void {
    const view = this.#grid.active;
    if (!view?.element.contains(activeElementNear(view.element))) return;
    const changed = AXES.flatMap((axis) => {
      const names = this.#namesOf(view, axis);
      const isNew = isFromOutside || names !== this.#last[axis];
      this.#last[axis] = names;
      return names && isNew && !this.#isSaidByOrca(view, axis) ? names : [];
    });
    this.#region.replaceChildren(view.kind === 'cell' ? changed.join('; ') : '');
  }

  #isSaidByOrca({ element }: ItemView, axis: AxisName): boolean {
    const grid = this.#grid;
    const { source, lines } = grid.shown;
    if (axis === 'rows' || !navigator.userAgent.includes('Chrome') || groupsOf(source, axis)) {
      return false;
    }
    // Orca takes an editable cell for a text field, and may then say only its text.
    if (element.hasAttribute('contenteditable')) return false;
    return AXES.every((one) => grid.lines(one).length === lines[one].length);
  }

  /** A line's groups, outermost first, and then its own header. */
  #namesOf(view: ItemView, axis: AxisName): string {
    const { index, value } = axis === 'rows' ? view.row : view.column;
    if (index < 0) return '';
    const own = this.#grid.headerAt(axis, index)?.element.textContent.trim() || value;
    const groups = groupsOf(this.#grid.shown.source, axis)?.(value) ?? [];
    return [...groups, own].map(textOf).join(', ');
  }
}
