import { isOnFor } from '../../api/options.js';
import { createElement, setAttribute } from '../../dom/attributes.js';
import type { Handlers } from '../../input/dispatcher.js';
import { AXES } from '../../model/pair.js';
import type { AxisName } from '../../model/source.js';
import { controlStyles } from '../../render/controls.js';
import type { ItemView } from '../../render/item-view.js';
import { HEADER } from '../../render/line.js';
import type { RenderObserver } from '../../render/observer.js';
import type { Feature, FeatureHost } from '../feature.js';
import { Filters } from './filters.js';
import { Menu } from './menu.js';
import { MESSAGES } from './messages.js';
import { FilterStatus } from './status.js';
import { filterStyles } from './styles.js';
import { surveyOf } from './survey.js';

export const styles = [controlStyles, filterStyles];

/** The source's index of a header's line; -1 for the corner. */
const lineOf = ({ row, column }: ItemView): number =>
  (row.index === HEADER ? column : row).sourceIndex;

/** A button in each header, which opens a menu that filters the lines across it. */
class HeaderFilters implements Feature, RenderObserver {
  readonly observer = this;
  readonly arranger: Filters;
  readonly slice: Filters;
  readonly #host: FeatureHost;
  readonly #filters: Filters;
  readonly #status: FilterStatus;
  readonly #buttons = new WeakMap<ItemView, HTMLElement>();
  #menu: Menu | undefined;
  /** The axis that the user has just filtered, until the new count has been said. */
  #changed: AxisName | undefined;

  readonly on: Handlers = { keydown: (event, view) => this.#onKey(event, view) };

  readonly onWidget: Handlers = {
    keydown: (event, view) => this.#isOnButton(event, view) && this.#onKey(event, view),
    click: (event, view) => this.#isOnButton(event, view) && this.#toggle(view),
  };

  constructor(host: FeatureHost) {
    this.#host = host;
    this.#filters = this.arranger = this.slice = new Filters(host);
    this.#status = new FilterStatus(host, () => this.#clearAll());
  }

  connect(): () => void {
    return () => this.#menu?.close();
  }

  dispose(): void {
    this.#status.element.remove();
    for (const view of this.#host.grid.views()) this.#decorate(view, undefined);
  }

  willShow(): void {
    const host = this.#host;
    const text = this.#status.show(this.#filters.counts);
    if (!this.#changed) return;
    const shownAs = host.shownAxis(this.#changed);
    this.#changed = undefined;
    host.scrolling.scrollToStart(shownAs);
    host.announce(text || host.messages(MESSAGES).unfiltered);
  }

  itemFilled(view: ItemView): void {
    if (view.kind !== 'cell') this.#decorate(view, this.#axisOf(view));
  }

  windowDrawn(): void {
    const menu = this.#menu;
    // After the draw, since closing moves the focus.
    if (menu && (menu.hasLostHeader || !this.#axisOf(menu.view)))
      queueMicrotask(() => menu.close());
  }

  /** The source's axis that a header filters. The corner heads the row headers, so it prefers those. */
  #axisOf(view: ItemView): AxisName | undefined {
    const host = this.#host;
    const filters = this.#filters;
    const crossed = AXES.map((axis) => host.sourceAxis(axis)).filter(
      (axis) =>
        view.kind !== 'cell' && view.kind !== (axis === 'rows' ? 'row-header' : 'column-header'),
    );
    return (
      crossed.find((axis) => filters.isApplied(axis, lineOf(view))) ??
      crossed.find((axis) => isOnFor(host.element.filterable, axis) && filters.canFilter(axis))
    );
  }

  /** Filling a header may have taken its button out. */
  #decorate(view: ItemView, axis: AxisName | undefined): void {
    let button = this.#buttons.get(view);
    if (!axis && !button) return;
    const isApplied = !!axis && this.#filters.isApplied(axis, lineOf(view));
    view.element.classList.toggle('dm-filterable', !!axis);
    view.mark('filtered', isApplied);
    if (!axis) return button?.remove();

    button ??= createElement('button', {
      type: 'button',
      class: 'dm-filter-button',
      part: 'filter-button',
      tabindex: -1,
      'aria-haspopup': 'dialog',
    });
    this.#buttons.set(view, button);
    setAttribute(
      button,
      'aria-label',
      this.#host.messages(MESSAGES)[isApplied ? 'filtered' : 'filter'],
    );
    setAttribute(button, 'aria-expanded', this.#menu?.view === view);
    if (button.parentNode !== view.element) view.element.append(button);
  }

  #isOnButton({ target }: Event, view: ItemView | undefined): boolean {
    return !!view && target === this.#buttons.get(view);
  }

  /** On a row's header, Alt with the down arrow resizes. */
  #onKey({ key, altKey, shiftKey }: KeyboardEvent, view: ItemView | undefined): boolean {
    return (
      key === 'ArrowDown' && altKey && !shiftKey && view?.row.index === HEADER && this.#toggle(view)
    );
  }

  #toggle(view: ItemView | undefined): boolean {
    const axis = view && this.#axisOf(view);
    if (!view || !axis) return false;
    const wasOpen = this.#menu?.view === view;
    this.#menu?.close();
    if (!wasOpen) this.#open(view, axis);
    return true;
  }

  #open(view: ItemView, axis: AxisName): void {
    const host = this.#host;
    const filters = this.#filters;
    // The active item stays drawn. Safari does not focus a button that is clicked.
    host.grid.activate(view);
    const rule = filters.ruleOf(axis, lineOf(view));
    this.#menu = new Menu(host, {
      view,
      rule,
      survey: surveyOf(filters.values(axis, lineOf(view)), rule, filters.spelling),
      lineCount: host.base.lines[axis].length,
      areCells: view.kind !== 'corner',
      onChange: (changed) => {
        filters.setRule(axis, lineOf(view), changed);
        this.#apply(axis);
      },
      onClose: () => {
        this.#menu = undefined;
        this.#buttons.get(view)?.setAttribute('aria-expanded', 'false');
      },
    });
    this.itemFilled(view);
  }

  #clearAll(): void {
    const axis = this.#filters.counts.rows ? 'rows' : 'columns';
    this.#filters.restore(undefined);
    // The button is about to go.
    this.#host.element.focus({ preventScroll: true });
    this.#apply(axis);
  }

  #apply(axis: AxisName): void {
    const host = this.#host;
    this.#changed = axis;
    if (axis === host.sourceAxis('rows')) host.element.page = 0;
    host.redraw();
    host.stateChanged();
  }
}

export const create = (host: FeatureHost): Feature => new HeaderFilters(host);
