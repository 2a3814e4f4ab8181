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

function kindAt(rowIndex: number, columnIndex: number): Place {
  if (rowIndex === HEADER) return columnIndex === HEADER ? 'corner' : 'column-header';
  return columnIndex === HEADER ? 'row-header' : 'cell';
}

const ROLES: Record<Place, string> = {
  corner: 'columnheader',
  'column-header': 'columnheader',
  'row-header': 'rowheader',
  cell: 'gridcell',
};

const SPACING = /^ | {2}|[\n\t]/;

/** The role and the look go by the place. The part goes by the kind, which the source meant. */
const createBox = (tagName: 'div' | 'td', place: Place, kind: Place): HTMLElement =>
  createElement(tagName, {
    class: `dm-item dm-${place}`,
    role: ROLES[place],
    part: kind,
    // The corner is the tab stop at first. Orca names a header only if it can take the focus.
    tabindex: place === 'corner' ? 0 : -1,
  });

const blanks: Partial<Record<Place, Partial<Record<Place, HTMLElement>>>> = {};

/** Copying a box is quicker than setting its attributes. */
const copyOfBox = (place: Place, kind: Place): HTMLElement =>
  ((blanks[place] ??= {})[kind] ??= createBox('div', place, kind)).cloneNode() as HTMLElement;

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
  #ariaIndex = 0;
  #numeric = false;
  #total = false;
  #spacing = '';
  #paintedGeneration = -1;

  constructor(row: Line, column: Line, transposed: boolean, tagName?: 'td') {
    this.row = row;
    this.column = column;
    const place = kindAt(row.index, column.index);
    this.kind = transposed ? kindAt(column.index, row.index) : place;
    this.element = tagName ? createBox(tagName, place, this.kind) : copyOfBox(place, this.kind);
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
