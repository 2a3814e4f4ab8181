import { emit } from '../../api/events.js';
import type { MatrixSelection } from '../../api/options.js';
import { setAttribute } from '../../dom/attributes.js';
import type { Handlers } from '../../input/dispatcher.js';
import type { FocusMove } from '../../input/focus.js';
import { hasCommandKey, isTab, shortcutOf } from '../../input/keys.js';
import { widgetsIn } from '../../input/widgets.js';
import type { Bookmark } from '../../model/bookmark.js';
import { AXES, pair, type Pair } from '../../model/pair.js';
import { sizeOf } from '../../model/span.js';
import type { ItemView } from '../../render/item-view.js';
import { HEADER } from '../../render/line.js';
import type { RenderObserver } from '../../render/observer.js';
import type { CellRange, Feature, FeatureHost, SelectionService } from '../feature.js';
import { without } from './ranges.js';
import { rangeBetween, rectanglesOf } from './shown.js';
import { Store } from './store.js';
import { sweep } from './sweep.js';

export { styles } from './styles.js';

const MESSAGES = {
  selected: (cells: string): string => `Selected cells: ${cells}`,
  selectionCleared: 'Selection cleared',
};

/** Turns the user's gestures into a selection, and marks the items in it. */
class Selection implements Feature, SelectionService, RenderObserver {
  readonly observer = this;
  readonly services = { selection: this };
  readonly #host: FeatureHost;
  readonly #store: Store;
  /** Where the last range began, on the source's axes. An axis of whole lines has none. */
  #anchor: Pair<Bookmark | undefined> | undefined;
  /** Whether the last range is the one that began at the anchor. */
  #isOpen = false;

  readonly on: Handlers = {
    // A finger scrolls, and does not drag.
    pointerdown: (event, view) => {
      if (view && event.pointerType !== 'touch') this.#sweep(event, view);
    },
    // Unlike pointerdown, it comes for a tap but not for a touch that scrolls.
    mousedown: (event, view) => {
      if (view && event.button) this.#follow(view);
      else if (view?.kind === 'cell') this.#pick(event, view);
    },
    // Headers wait for the click, which sorting may take first.
    click: (event, view) => {
      if (view && view.kind !== 'cell') this.#pick(event, view);
    },
    keydown: (event, view) => view && this.#onKey(event, view),
  };

  constructor(host: FeatureHost) {
    this.#host = host;
    this.#store = new Store(host);
    setAttribute(host.grid.element, 'aria-multiselectable', true);
  }

  connect(): () => void {
    return this.#host.focus.subscribe((move) => this.#onFocusMove(move));
  }

  update(): void {
    this.#update();
    this.#repaint();
  }

  dispose(): void {
    const { grid } = this.#host;
    grid.element.removeAttribute('aria-multiselectable');
    for (const view of grid.views()) this.#mark(view, null);
  }

  willShow(): void {
    this.#update();
  }

  fillItem(view: ItemView): undefined {
    this.#mark(view, this.#holds(view));
  }

  ranges(): CellRange[] {
    // Another feature may ask before this one has been told of a new `selection`.
    this.#update();
    return this.#store.ranges.flatMap((range) => rectanglesOf(this.#host, range));
  }

  #onFocusMove({ view, cause }: FocusMove): void {
    if (!cause && (this.#holds(view) || !this.#store.ranges.length)) return;
    const press: Partial<KeyboardEvent> = cause ?? {};
    // With these two keys, Shift only means backwards.
    if (press.shiftKey && press.key !== 'Enter' && !isTab(press)) {
      this.#extend(view.place);
      this.#announce();
    } else if (view.kind === 'cell') this.#begin(view.place);
    else this.#anchor = undefined;
  }

  /** A right click takes the focus. If the selection stayed behind, Delete would hit other cells. */
  #follow(view: ItemView): void {
    if (view.kind !== 'corner' && !this.#holds(view)) this.#begin(view.place);
  }

  #announce(): void {
    const host = this.#host;
    const messages = host.messages(MESSAGES);
    const cellsIn = ({ rows, columns }: CellRange): number => sizeOf([rows]) * sizeOf([columns]);
    const count = this.ranges().reduce((sum, range) => sum + cellsIn(range), 0);
    host.announce(
      count ? messages.selected(count.toLocaleString(host.locale)) : messages.selectionCleared,
    );
  }

  #update(): void {
    if (this.#store.update()) this.#anchor = undefined;
  }

  #holds(view: ItemView): boolean {
    return this.#store.has(this.#inSource(view));
  }

  #inSource({ row, column }: ItemView): Pair<number> {
    return pair((axis) => (this.#host.shownAxis(axis) === 'rows' ? row : column).sourceIndex);
  }

  #mark(view: ItemView, selected: boolean | null): void {
    setAttribute(view.element, 'aria-selected', selected);
    if (view.selected !== !!selected) view.mark('selected', (view.selected = !!selected));
  }

  #repaint(): void {
    const { grid } = this.#host;
    for (const view of grid.views()) {
      const was = view.selected;
      this.fillItem(view);
      // Only a template's content can depend on the selection.
      const isTemplate = view.state === 'ready' && grid.appearance.templates[view.kind];
      if (view.selected !== was && isTemplate) grid.refill(view);
    }
  }

  #change(selection: MatrixSelection): void {
    const { element } = this.#host;
    if (this.#store.set(selection))
      emit(element, 'matrix-select', { selection: element.selection });
  }

  #setAnchor(at: Pair<number>): void {
    const host = this.#host;
    this.#isOpen = false;
    this.#anchor = pair((axis) => {
      const shownAs = host.shownAxis(axis);
      return at[shownAs] === HEADER
        ? undefined
        : host.grid.shown.lines[shownAs].bookmark(at[shownAs]);
    });
  }

  #begin(at: Pair<number>, keep = false): void {
    this.#setAnchor(at);
    this.#isOpen = true;
    this.#change([...(keep ? this.#store.ranges : []), rangeBetween(this.#host, at, at)]);
  }

  #extend(to: Pair<number>): void {
    const host = this.#host;
    const anchor = pair((axis) => this.#anchor?.[host.sourceAxis(axis)]);
    const from = pair((axis) => {
      const line = anchor[axis];
      return line ? host.grid.shown.lines[axis].locate(line) : HEADER;
    });
    if (!this.#anchor || AXES.some((axis) => anchor[axis] && from[axis] < 0)) {
      return this.#begin(to);
    }
    const kept = this.#isOpen ? this.#store.ranges.slice(0, -1) : [];
    this.#isOpen = true;
    this.#change([...kept, rangeBetween(host, from, to)]);
  }

  /** A click on an item, or Enter on a header. */
  #pick(event: MouseEvent | KeyboardEvent, view: ItemView): void {
    if (event.shiftKey && view.kind !== 'corner') return this.#extend(view.place);
    if (!hasCommandKey(event) || !this.#holds(view))
      return this.#begin(view.place, hasCommandKey(event));
    const lengths = pair((axis) => this.#host.base.lines[axis].length);
    this.#anchor = undefined;
    this.#change(without(this.#store.ranges, this.#inSource(view), lengths));
  }

  #sweep(press: PointerEvent, { kind, place }: ItemView): void {
    // The range of a cell begins with the press, and that of a header only once it is dragged.
    let hasBegun = kind === 'cell' || press.shiftKey;
    sweep(this.#host, press, place, {
      reach: (at) => {
        if (!hasBegun) this.#begin(place, hasCommandKey(press));
        hasBegun = true;
        if (this.#anchor) this.#extend(at);
      },
      drop: (at) => this.#anchor && this.#host.focus.moveTo(at),
    });
  }

  #onKey(event: KeyboardEvent, view: ItemView): boolean {
    const { key, shiftKey } = event;
    const { place } = view;
    const entersWidget = (): boolean =>
      !shiftKey && !hasCommandKey(event) && widgetsIn(view.element).length > 0;
    if (event.altKey || event.isComposing) return false;
    if (shortcutOf(event) === 'a' && !shiftKey) {
      this.#anchor = undefined;
      this.#change([{}]);
    } else if (key === ' ' && (shiftKey || hasCommandKey(event))) {
      const rows = hasCommandKey(event) ? HEADER : place.rows;
      this.#begin({ rows, columns: shiftKey ? HEADER : place.columns });
    } else if (key === 'Enter' && view.kind !== 'cell' && !entersWidget()) {
      this.#pick(event, view);
    } else if (key === 'Escape' && this.#store.ranges.length) {
      this.#anchor = undefined;
      this.#change([]);
    } else {
      // Shift with an arrow starts from the focus, unless a range is under way.
      if (shiftKey && !this.#anchor) this.#setAnchor(place);
      return false;
    }
    this.#announce();
    return true;
  }
}

export const create = (host: FeatureHost): Feature => new Selection(host);
