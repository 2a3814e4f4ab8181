import { html, nothing, render } from 'lit';
import { createElement } from '../../dom/attributes.js';
import { isComposing, shortcutOf } from '../../input/keys.js';
import { AXES } from '../../model/pair.js';
import { icon } from '../../render/controls.js';
import type { FeatureHost } from '../feature.js';
import type { Match, Search } from './search.js';

const MESSAGES = {
  find: 'Find',
  previousMatch: 'Previous match',
  nextMatch: 'Next match',
  closeFind: 'Close',
  matchStatus: (current: string, total: string) => `${current} of ${total}`,
  noMatches: 'No matches',
  searching: 'Searching…',
  searchedRows: (from: string, to: string, total: string) =>
    `Searched rows ${from}–${to} of ${total}.`,
  searchedColumns: (from: string, to: string, total: string) =>
    `Searched columns ${from}–${to} of ${total}.`,
  searchFurther: 'Search further',
};

const GLASS = 'M7 2.5a4.5 4.5 0 1 0 0 9 4.5 4.5 0 0 0 0-9zM10.3 10.3 14 14';

export interface BarActions {
  open(): void;
  type(text: string): void;
  step(direction: 1 | -1): void;
  searchFurther(): void;
  close(): void;
}

export interface BarState {
  readonly isOpen: boolean;
  readonly text: string;
  readonly search: Search | undefined;
  readonly current: Match | undefined;
}

/** The strip above the matrix: a button, which opens into a field with a count and arrows. */
export class Bar {
  readonly element = createElement('div', {
    class: 'dm-find dm-controls',
    part: 'find',
    role: 'group',
  });
  /** Keeps the bar's room while the bar itself sticks to the page. */
  readonly #spacer = createElement('div', { class: 'dm-find-spacer' });
  readonly #host: FeatureHost;
  readonly #actions: BarActions;

  constructor(host: FeatureHost, actions: BarActions) {
    this.#host = host;
    this.#actions = actions;
    this.element.addEventListener('keydown', (event) => this.#onKey(event));
    // To a form around the matrix, it would look like an edit.
    this.element.addEventListener('input', (event) => event.stopPropagation());
  }

  get #field(): HTMLInputElement | null {
    return this.element.querySelector('input');
  }

  focus(): void {
    this.#field?.focus();
    this.#field?.select();
  }

  show(state: BarState): void {
    const host = this.#host;
    const messages = host.messages(MESSAGES);
    const closed = html`<button
      type="button"
      aria-keyshortcuts="Control+F"
      @click=${() => this.#actions.open()}
    >
      ${icon(GLASS)}<span .textContent=${messages.find}></span>
    </button>`;
    this.element.setAttribute('aria-label', messages.find);
    render(state.isOpen ? this.#opened(state) : closed, this.element);
    const field = this.#field;
    if (field && field.value !== state.text) field.value = state.text;
    if (!this.element.parentNode)
      host.grid.element.parentElement?.before(this.#spacer, this.element);
    // Where the page scrolls the rows, going to a match would take the field out of view.
    const sticks = state.isOpen && !!host.element.pageScroll;
    this.element.classList.toggle('dm-find-stuck', sticks);
    this.#spacer.style.height = sticks ? `${this.element.offsetHeight}px` : '';
  }

  remove(): void {
    this.#spacer.remove();
    this.element.remove();
  }

  /** Which match the user is at. */
  status({ search, current }: BarState): string {
    const { locale } = this.#host;
    const messages = this.#host.messages(MESSAGES);
    if (!search) return '';
    const isRunning = search.state === 'running';
    const { length } = search.matches;
    if (!length) return isRunning ? messages.searching : messages.noMatches;
    const at = current ? Math.min(length, search.countBefore(current) + 1) : 0;
    const total = length.toLocaleString(locale) + (isRunning ? '…' : '');
    return messages.matchStatus(at.toLocaleString(locale), total);
  }

  /** How far the search has looked, if not everywhere. */
  reach({ search }: BarState): string {
    if (search?.state !== 'done') return '';
    const { searchedRows, searchedColumns } = this.#host.messages(MESSAGES);
    const { format } = new Intl.NumberFormat(this.#host.locale);
    return AXES.flatMap((axis) => {
      const { start, end } = search.region[axis];
      const { length } = search.input.lines[axis];
      const say = axis === 'rows' ? searchedRows : searchedColumns;
      return end - start < length ? say(format(start + 1), format(end), format(length)) : [];
    }).join(' ');
  }

  #opened(state: BarState): unknown {
    const actions = this.#actions;
    const messages = this.#host.messages(MESSAGES);
    const reach = this.reach(state);
    const hasNone = !state.search?.matches.length;
    const button = (label: string, path: string, act: () => void, isOff = false): unknown =>
      html`<button
        type="button"
        aria-label=${label}
        title=${label}
        aria-disabled=${isOff}
        @click=${act}
      >
        ${icon(path)}
      </button>`;
    const further = html`<p>
      <span .textContent=${reach}></span>
      <button
        type="button"
        class="dm-link"
        .textContent=${messages.searchFurther}
        @click=${() => {
          this.#field?.focus();
          actions.searchFurther();
        }}
      ></button>
    </p>`;
    return html`<input
        type="search"
        autocomplete="off"
        spellcheck="false"
        aria-label=${messages.find}
        placeholder=${messages.find}
        @input=${() => actions.type(this.#field?.value ?? '')}
      />
      <span class="dm-count" dir="auto" .textContent=${this.status(state)}></span>
      ${button(messages.previousMatch, 'm4 10 4-4 4 4', () => actions.step(-1), hasNone)}
      ${button(messages.nextMatch, 'm4 6 4 4 4-4', () => actions.step(1), hasNone)}
      ${button(messages.closeFind, 'm4 4 8 8m0-8-8 8', () => actions.close())}
      ${reach ? further : nothing}`;
  }

  #onKey(event: KeyboardEvent): void {
    const field = this.#field;
    const { key, shiftKey } = event;
    const letter = shortcutOf(event);
    if (isComposing(event)) return;
    if (letter === 'f' && !shiftKey) this.#actions.open();
    else if (!field) return;
    else if (key === 'Escape') this.#actions.close();
    else if (key === 'F3' || letter === 'g' || (key === 'Enter' && event.target === field)) {
      this.#actions.step(shiftKey ? -1 : 1);
    } else return;
    event.preventDefault();
    event.stopPropagation();
  }
}
