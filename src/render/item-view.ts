import { createElement, partsOf, setAttribute } from '../dom/attributes.js';
import type { GroupItem, ItemKind, MatrixItem } from '../model/item.js';
import type { Pair } from '../model/pair.js';
import type { Abandonable } from '../model/promise.js';
import type { Span } from '../model/span.js';
import type { Scope } from '../template/contract.js';
import { Content } from './content.js';
import { HEADER, type Line } from './line.js';

export type ItemState = 'ready' | 'loading' | 'error';

type Place = Exclude<ItemKind, GroupItem['kind']>;

function kindAt(row: Line, column: Line): Place {
  if (row.index === HEADER) return column.index === HEADER ? 'corner' : 'column-header';
  return column.index === HEADER ? 'row-header' : 'cell';
}

/** ARIA counts from 1, and the row headers come first. */
const usualAriaIndex = (column: Line): number => column.index + 2;

const ROLES: Record<Place, string> = {
  corner: 'columnheader',
  'column-header': 'columnheader',
  'row-header': 'rowheader',
  cell: 'gridcell',
};

const SPACING = /^ | {2}|[\n\t]/;

/** An empty box for an item. It is set up as most boxes end up, so that a copy needs no change. */
export function createBox(
  row: Line,
  column: Line,
  transposed: boolean,
  tag: 'div' | 'td',
): Element {
  // The role and the look go by the place. The part goes by the kind, which the source meant.
  const place = kindAt(row, column);
  return createElement(tag, {
    class: `dm-item dm-${place}${place === 'cell' ? ' dm-number' : ''}`,
    role: ROLES[place],
    part: transposed ? kindAt(column, row) : place,
    // The corner is the tab stop at first. Orca names a header only if it can take the focus.
    tabindex: place === 'corner' ? 0 : -1,
    'aria-colindex': usualAriaIndex(column),
  });
}

/** The box where a drawn row meets a drawn column, and the scope of the template in it. */
export class ItemView implements Scope {
  readonly element: HTMLElement;
  readonly content: Content;
  readonly row: Line;
  readonly column: Line;
  readonly kind: Place;
  item: MatrixItem | undefined;
  selected = false;
  context: unknown;
  error: unknown;
  state: ItemState = 'ready';
  /** The promise whose result it waits for. Any other is out of date. */
  awaited: PromiseLike<unknown> | undefined;
  clipped = false;
  /** The cells that it stands for as shown, if it is merged with others. */
  range: Pair<Span> | undefined;
  /** The element that is shown in its place, if it is hidden. */
  proxy: HTMLElement | undefined;
  #ariaIndex: number;
  #numeric: boolean;
  #total = false;
  #spacing = '';
  #paintedGeneration = -1;

  /** `box` is from `createBox`, for this column and a row of this kind. */
  constructor(row: Line, column: Line, transposed: boolean, box: Element) {
    this.row = row;
    this.column = column;
    this.kind = transposed ? kindAt(column, row) : kindAt(row, column);
    this.#ariaIndex = usualAriaIndex(column);
    this.#numeric = this.kind === 'cell';
    this.element = box as HTMLElement;
    this.content = new Content(this.element);
  }

  /** Its indexes as shown; -1 is the header. */
  get place(): Pair<number> {
    return { rows: this.row.index, columns: this.column.index };
  }

  /** Goes up when its row or its column starts to stand for other data. */
  get generation(): number {
    return this.row.generation + this.column.generation;
  }

  /** Notes that it is being painted. Returns whether it stood for other data the last time. */
  beginPaint(): boolean {
    const isOther = this.generation !== this.#paintedGeneration;
    this.#paintedGeneration = this.generation;
    return isOther;
  }

  /** Turns a state on or off, for the element's own styles and for `::part()`. */
  mark(name: string, on: boolean): void {
    this.element.classList.toggle(`dm-${name}`, on);
    partsOf(this.element).toggle(name, on);
  }

  setState(state: ItemState): void {
    if (state === this.state) return;
    this.state = state;
    this.mark('loading', state === 'loading');
    this.mark('error', state === 'error');
  }

  setAwaited(promise: PromiseLike<unknown> | undefined): void {
    if (!promise !== !this.awaited) setAttribute(this.element, 'aria-busy', promise && true);
    if (promise !== this.awaited) (this.awaited as Abandonable | undefined)?.abandon?.();
    this.awaited = promise;
  }

  setClipped(clipped: boolean): void {
    if (clipped !== this.clipped) this.element.classList.toggle('dm-clip', clipped);
    this.clipped = clipped;
  }

  setTotal(total: boolean): void {
    if (total !== this.#total) this.mark('total', total);
    this.#total = total;
  }

  /** Keeps the white space of a plain text that HTML would collapse. Undefined is any other content. */
  setSpacing(text: string | undefined): void {
    const hasSpacing = text !== undefined && SPACING.test(text);
    const spacing = hasSpacing ? (text.includes('\n') ? 'lines' : 'spaces') : '';
    if (spacing !== this.#spacing) setAttribute(this.element, 'data-spacing', spacing || null);
    this.#spacing = spacing;
  }

  setAriaIndex(index: number): void {
    if (index !== this.#ariaIndex) this.element.setAttribute('aria-colindex', `${index}`);
    this.#ariaIndex = index;
  }

  get numeric(): boolean {
    return this.#numeric;
  }

  set numeric(numeric: boolean) {
    if (numeric !== this.#numeric) this.element.classList.toggle('dm-number', numeric);
    this.#numeric = numeric;
  }
}
