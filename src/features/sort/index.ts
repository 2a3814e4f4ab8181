import { css } from 'lit';
import { emit } from '../../api/events.js';
import { isOnFor } from '../../api/options.js';
import { setAttribute } from '../../dom/attributes.js';
import type { Handlers } from '../../input/dispatcher.js';
import { across, AXES } from '../../model/pair.js';
import type { AxisName, SortKey } from '../../model/source.js';
import { textOf } from '../../model/text.js';
import type { ItemView } from '../../render/item-view.js';
import type { Line } from '../../render/line.js';
import type { RenderObserver } from '../../render/observer.js';
import type { Feature, FeatureHost, StateSlice } from '../feature.js';
import { cycle, isByHeaders, type Keys } from './keys.js';
import { sortSlice } from './slice.js';
import { Sorter } from './sorter.js';

// The arrow lies in the header's padding, so that it moves nothing.
export const styles = css`
  @layer data-matrix {
    .dm-sortable {
      cursor: pointer;
      user-select: none;
    }

    .dm-item[data-sort] {
      contain: layout;
    }

    .dm-item[data-sort]::before {
      content: attr(data-sort) / '';
      position: absolute;
      inset-block: 0;
      inset-inline-end: 0.1em;
      width: 1em;
      align-content: center;
      color: var(--_accent);
      font-size: 0.6em;
      line-height: 1.1;
      text-align: center;
      white-space: pre;
    }
  }
`;

const MESSAGES = {
  sorted: (label: string, descending: boolean): string =>
    `Sorted by ${label || 'headers'}, ${descending ? 'descending' : 'ascending'}`,
  unsorted: 'Not sorted',
};

/** The source's axes that a header sorts. The corner stands for both. */
const axesOf = ({ kind }: ItemView): AxisName[] =>
  AXES.filter((axis) => kind !== (axis === 'rows' ? 'row-header' : 'column-header'));

const lineOf = ({ row, column }: ItemView): Line => (row.index < 0 ? column : row);

/** Headers that change the sort, and show it. */
class Sort implements Feature, RenderObserver {
  readonly provider: Sorter;
  readonly arranger: Sorter;
  readonly observer = this;
  readonly slice: StateSlice;
  readonly #host: FeatureHost;
  readonly #sorter: Sorter;
  #announced: Keys;

  readonly on: Handlers = {
    click: (event, view) => this.#activate(event, view),
    keydown: (event, view) => event.key === 'Enter' && this.#activate(event, view),
  };

  constructor(host: FeatureHost) {
    this.#host = host;
    this.#sorter = this.provider = this.arranger = new Sorter(host);
    this.#announced = this.#sorter.asked;
    this.slice = sortSlice(host, this.#sorter);
  }

  willShow(): void {
    const { asked, applied } = this.#sorter;
    if (asked === this.#announced) return;
    this.#announced = asked;
    const texts = AXES.flatMap((axis) => applied[axis].map((key) => this.#describe(axis, key)));
    this.#host.announce(texts.join('. ') || this.#host.messages(MESSAGES).unsorted);
  }

  itemFilled(view: ItemView): void {
    if (view.kind === 'cell') return;
    const { applied } = this.#sorter;
    const { element } = view;
    this.#clear(view);
    view.mark('sortable', !!this.#axisSortedBy(view));
    for (const axis of axesOf(view).reverse()) {
      const key = this.#sorter.keyAt(axis, lineOf(view));
      if (!key) continue;
      const rank = applied[axis].length > 1 ? `\n${applied[axis].indexOf(key) + 1}` : '';
      view.mark('sorted', true);
      element.dataset.sort = (key.descending ? '▼' : '▲') + rank;
      // ARIA allows one sorted header in a grid. The others say it in words.
      if (key === (applied.rows[0] ?? applied.columns[0])) {
        setAttribute(element, 'aria-sort', key.descending ? 'descending' : 'ascending');
      } else setAttribute(element, 'aria-description', this.#describe(axis, key));
    }
  }

  dispose(): void {
    for (const view of this.#host.grid.views()) {
      view.mark('sortable', false);
      this.#clear(view);
    }
  }

  #clear(view: ItemView): void {
    if (!view.element.dataset.sort) return;
    view.mark('sorted', false);
    delete view.element.dataset.sort;
    view.element.removeAttribute('aria-sort');
    view.element.removeAttribute('aria-description');
  }

  #describe(axis: AxisName, key: SortKey): string {
    const { source, lines } = this.#host.base;
    const hasLabel = key.index === undefined || (source.sortedBy && key.by !== undefined);
    const line = hasLabel ? key.by : lines[across(axis)].at(key.index as number);
    const label = textOf(isByHeaders(key) ? source.corner : line);
    return this.#host.messages(MESSAGES).sorted(label, !!key.descending);
  }

  /** The corner heads the row headers, so it prefers to sort what is shown as rows. */
  #axisSortedBy(view: ItemView): AxisName | undefined {
    const host = this.#host;
    return AXES.map((axis) => host.sourceAxis(axis)).find(
      (axis) => axesOf(view).includes(axis) && isOnFor(host.element.sortable, axis),
    );
  }

  #activate(event: MouseEvent | KeyboardEvent, view: ItemView | undefined): boolean {
    if (!view || view.kind === 'cell' || event.ctrlKey || event.metaKey || event.altKey)
      return false;
    const axis = this.#axisSortedBy(view);
    if (!axis) return false;
    const { element } = this.#host;
    const sorter = this.#sorter;
    const line = lineOf(view);
    const keys = cycle(
      sorter.applied[axis],
      sorter.keyAt(axis, line),
      sorter.keyFor(axis, line),
      event.shiftKey,
    );
    const sort = { ...sorter.asked, [axis]: keys };
    if (emit(element, 'matrix-sort', { sort, axis }, true)) {
      element.sort = sort;
      this.#host.stateChanged();
    }
    return true;
  }
}

export const create = (host: FeatureHost): Feature => new Sort(host);
