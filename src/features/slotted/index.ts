import { html } from 'lit';
import { emit, type SlottedItem } from '../../api/events.js';
import type { MatrixItem } from '../../model/item.js';
import { textOf } from '../../model/text.js';
import type { ItemView } from '../../render/item-view.js';
import type { Line } from '../../render/line.js';
import type { RenderObserver } from '../../render/observer.js';
import type { Feature, FeatureHost } from '../feature.js';

const KINDS = ['corner', 'column-header', 'row-header', 'cell'];

/** How deep values are compared before they count as different. */
const MAX_DEPTH = 8;

/** Whether two values hold the same, as those do that a framework makes anew on each render. */
function isAlike(a: unknown, b: unknown, depth = 0): boolean {
  if (Object.is(a, b) || (typeof a === 'function' && typeof b === 'function')) return true;
  if (!(a instanceof Object && b instanceof Object) || depth > MAX_DEPTH) return false;
  if (a.constructor !== b.constructor) return false;
  if (a instanceof Date) return +a === +b;
  const [ours, theirs] = [a, b].map((value) =>
    Symbol.iterator in value ? [...(value as Iterable<unknown>)] : Object.entries(value).flat(),
  );
  // An instance with nothing to see may differ in its private fields.
  if (!ours.length && !Array.isArray(a) && a.constructor !== Object) return textOf(a) === textOf(b);
  return (
    ours.length === theirs.length && ours.every((one, at) => isAlike(one, theirs[at], depth + 1))
  );
}

/** Puts a slot in each drawn item, and tells the page which slots there are to fill. */
class Slotted implements Feature, RenderObserver {
  readonly observer = this;
  readonly #host: FeatureHost;
  /** A line has a new number whenever it stands for other data, so no component outlives its cell. */
  readonly #numbers = new WeakMap<Line, readonly [generation: number, number: number]>();
  readonly #items = new WeakMap<ItemView, SlottedItem>();
  #lastNumber = 0;
  #setting: string | undefined;
  #kinds: string[] = [];
  #told: readonly SlottedItem[] = [];
  #toldRevision: number | undefined;
  #isQueued = false;

  constructor(host: FeatureHost) {
    this.#host = host;
  }

  willShow(): void {
    const setting = `${this.#host.element.slotted}`;
    if (setting === this.#setting) return;
    this.#setting = setting;
    this.#kinds = setting.match(/[^\s,]+/g) ?? [];
    for (const kind of this.#kinds.filter((one) => !KINDS.includes(one))) {
      this.#host.report(new RangeError(`"slotted" takes ${KINDS.join(', ')}, not "${kind}".`));
    }
  }

  fillItem(view: ItemView, _: MatrixItem | undefined, filled: boolean | undefined): boolean {
    const { kind, item, selected, row, column } = view;
    const slot = `${kind}-${this.#numberOf(row)}-${this.#numberOf(column)}`;
    // Under an editor the slot stays, and so must the component in it.
    const isSlotted = this.#kinds.includes(kind) && view.state === 'ready';
    if (isSlotted) this.#items.set(view, { ...(item as MatrixItem), slot, selected });
    if (isSlotted || this.#items.delete(view)) this.#tellSoon();
    if (!isSlotted || filled) return false;
    // The text shows until the page has filled the slot.
    view.content.showRendered(html`<slot name=${slot}>${textOf(item?.value)}</slot>`);
    return true;
  }

  windowDrawn(): void {
    this.#tellSoon();
  }

  dispose(): void {
    this.#kinds = [];
    this.#tellSoon();
  }

  #numberOf(line: Line): number {
    let known = this.#numbers.get(line);
    if (known?.[0] !== line.generation) {
      this.#numbers.set(line, (known = [line.generation, this.#lastNumber++]));
    }
    return known[1];
  }

  #tellSoon(): void {
    if (!this.#isQueued) queueMicrotask(() => this.#tell());
    this.#isQueued = true;
  }

  /** A page renders on this event, and may set a new source then, so it must not echo. */
  #tell(): void {
    const { element, grid, revision } = this.#host;
    this.#isQueued = false;
    // In the table's own order, which recycling does not change: a framework then moves no nodes.
    const views = this.#kinds.length ? grid.views() : [];
    const items = views.flatMap((view) => this.#items.get(view) ?? []);
    const isNews =
      revision !== this.#toldRevision ||
      items.length !== this.#told.length ||
      items.some((item, at) => !isAlike(item, this.#told[at]));
    if (!isNews) return;
    this.#told = items;
    this.#toldRevision = revision;
    emit(element, 'matrix-render', { items });
  }
}

export const create = (host: FeatureHost): Feature => new Slotted(host);
