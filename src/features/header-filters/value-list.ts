import { createElement } from '../../dom/attributes.js';
import { activeElementNear } from '../../dom/window.js';
import type { Entry } from './entries.js';

/** In em, as in the styles. */
const ROW_HEIGHT = 2;
const ROWS_IN_VIEW = 8;

/** The rows that are drawn on each side of those in view. */
const MARGIN = 12;

export interface ListOwner {
  labelOf(entry: Entry): string;
  countOf(entry: Entry): string;
  isTicked(entry: Entry): boolean;
  tick(entry: Entry, isTicked: boolean): void;
  /** The up arrow was pressed on the first row. */
  leave(): void;
}

const boxOf = (row: Element): HTMLInputElement => row.querySelector('input') as HTMLInputElement;

/** A scrolling list of checkboxes that draws only the rows near the view. It is one tab stop. */
export class ValueList {
  readonly element = createElement('div', { class: 'dm-values', tabindex: -1 });
  readonly #content = this.element.appendChild(createElement('div', { role: 'list' }));
  readonly #owner: ListOwner;
  readonly #rows = new Map<number, HTMLElement>();
  #entries: readonly Entry[] = [];
  /** The tab stop. It stays drawn, so that scrolling cannot take the focus away. */
  #active = 0;

  constructor(owner: ListOwner) {
    this.#owner = owner;
    this.element.addEventListener('scroll', () => this.draw());
    this.element.addEventListener('keydown', (event) => this.#onKey(event));
  }

  setEntries(entries: readonly Entry[]): void {
    this.#entries = entries;
    this.#active = 0;
    this.#rows.clear();
    this.#content.replaceChildren();
    this.#content.style.height = `${entries.length * ROW_HEIGHT}em`;
    this.element.scrollTop = 0;
    this.draw();
  }

  draw(): void {
    const { length } = this.#entries;
    const { scrollTop, scrollHeight } = this.element;
    const first = scrollHeight ? Math.floor((scrollTop / scrollHeight) * length) : 0;
    const wanted = new Set(length ? [this.#active] : []);
    const end = Math.min(length, first + ROWS_IN_VIEW + MARGIN);
    for (let index = Math.max(0, first - MARGIN); index < end; index++) wanted.add(index);

    for (const [index, row] of this.#rows) {
      if (!wanted.has(index) && this.#rows.delete(index)) row.remove();
    }
    let previous: HTMLElement | undefined;
    for (const index of [...wanted].sort((a, b) => a - b)) {
      const row = this.#rows.get(index) ?? this.#addRow(index, previous);
      boxOf(row).checked = this.#owner.isTicked(this.#entries[index]);
      boxOf(row).tabIndex = index === this.#active ? 0 : -1;
      previous = row;
    }
  }

  focus(index: number): void {
    this.#active = Math.max(0, Math.min(index, this.#entries.length - 1));
    this.draw();
    const row = this.#rows.get(this.#active);
    if (!row) return;
    const { element } = this;
    const highest = row.offsetTop + row.offsetHeight - element.clientHeight;
    element.scrollTop = Math.max(highest, Math.min(element.scrollTop, row.offsetTop));
    boxOf(row).focus({ preventScroll: true });
    this.draw();
  }

  #addRow(index: number, previous: HTMLElement | undefined): HTMLElement {
    const owner = this.#owner;
    const entry = this.#entries[index];
    const row = createElement('div', {
      role: 'listitem',
      'aria-posinset': index + 1,
      'aria-setsize': this.#entries.length,
    });
    const box = createElement('input', { type: 'checkbox' });
    const label = createElement('bdi', { title: owner.labelOf(entry) });
    const count = createElement('small', {});
    label.textContent = label.title;
    count.textContent = owner.countOf(entry);
    row.appendChild(createElement('label', { class: 'dm-value' })).append(box, label, ' ', count);
    row.style.top = `${index * ROW_HEIGHT}em`;
    box.addEventListener('change', () => owner.tick(entry, box.checked));
    box.addEventListener('focus', () => (this.#active = index));
    if (previous) previous.after(row);
    else this.#content.prepend(row);
    this.#rows.set(index, row);
    return row;
  }

  #onKey(event: KeyboardEvent): void {
    const steps: Partial<Record<string, number>> = {
      ArrowUp: -1,
      ArrowDown: 1,
      PageUp: -ROWS_IN_VIEW,
      PageDown: ROWS_IN_VIEW,
      Home: -Infinity,
      End: Infinity,
    };
    const step = steps[event.key];
    if (!step || activeElementNear(this.element) === this.element) return;
    event.preventDefault();
    if (step === -1 && this.#active === 0) this.#owner.leave();
    else this.focus(this.#active + step);
  }
}
