import { createElement } from '../../dom/attributes.js';
import { isComposing } from '../../input/keys.js';
import { fold } from '../../model/fold.js';
import { FEW_ITEMS, finish, HEAVY_STEP, inSteps, Pacer, type Work } from '../../model/work.js';
import { MAX_LISTED, type Entry } from './entries.js';
import type { Section, SectionOwner } from './section.js';
import { tickTest, withTicks } from './rule.js';
import { ValueList, type ListOwner } from './value-list.js';

/** A field that narrows a list of values, a box that ticks them all, and the list. */
export class Checklist implements Section, ListOwner {
  readonly element = createElement('div', { class: 'dm-checklist' });
  readonly #owner: SectionOwner;
  readonly #entries: readonly Entry[];
  readonly #field: HTMLInputElement;
  readonly #all = createElement('input', { type: 'checkbox' });
  readonly #list = new ValueList(this);
  readonly #note = createElement('p', { role: 'status' });
  /** What each entry is searched by. */
  readonly #folded: string[] = [];
  #searching: AbortController | undefined;
  /** The search that is being done in slices. */
  #pending: Work | undefined;
  #found: readonly Entry[] = [];
  #isTicked: (text: string) => boolean;

  constructor(owner: SectionOwner, entries: readonly Entry[]) {
    const { searchValues, allValues } = owner.messages;
    this.#owner = owner;
    this.#entries = entries;
    this.#isTicked = tickTest(owner.rule);
    this.#field = createElement('input', {
      type: 'search',
      autocomplete: 'off',
      spellcheck: 'false',
      placeholder: searchValues,
      'aria-label': searchValues,
    });
    const all = createElement('label', { class: 'dm-value dm-all' });
    all.append(this.#all, allValues);
    this.element.append(this.#field, all, this.#list.element, this.#note);

    this.#field.addEventListener('input', () => this.#search());
    this.#field.addEventListener('keydown', (event) => this.#onFieldKey(event));
    this.#all.addEventListener('change', () => this.#tickAll(this.#all.checked));
    this.#all.addEventListener('keydown', (event) => {
      if (event.key === 'ArrowDown') this.#list.focus(0);
      else if (event.key === 'ArrowUp') this.#field.focus();
      else return;
      event.preventDefault();
    });
    this.#show(entries);
  }

  labelOf({ text, value }: Entry): string {
    return text ? this.#owner.labelOf(value) : this.#owner.messages.emptyValue;
  }

  countOf({ count }: Entry): string {
    return count.toLocaleString(this.#owner.locale);
  }

  isTicked({ text }: Entry): boolean {
    return this.#isTicked(text);
  }

  tick({ text }: Entry, isTicked: boolean): void {
    this.#owner.change(withTicks(this.#owner.rule, [text], isTicked));
  }

  leave(): void {
    this.#all.focus();
  }

  update(): void {
    this.#isTicked = tickTest(this.#owner.rule);
    const { only, except } = this.#owner.rule;
    const hasTicked = only?.length !== 0 && this.#found.some((entry) => this.isTicked(entry));
    this.#all.checked =
      hasTicked && (!(only ?? except) || this.#found.every((entry) => this.isTicked(entry)));
    this.#all.indeterminate = hasTicked && !this.#all.checked;
    this.#list.draw();
  }

  /** Many values are searched in slices, and a newer search stops an older one. */
  #search(): void {
    this.#searching?.abort();
    this.#pending = undefined;
    const work = this.#find(fold(this.#field.value.trim()));
    if (this.#entries.length <= FEW_ITEMS) return finish(work);
    this.#searching = new AbortController();
    const signal = AbortSignal.any([this.#searching.signal, this.#owner.signal]);
    this.#pending = work;
    new Pacer({ signal }).run(work).catch((error) => {
      if (!signal.aborted) throw error;
    });
  }

  *#find(wanted: string): Work {
    const entries = this.#entries;
    if (!wanted) return this.#show(entries);
    const found: Entry[] = [];
    yield* inSteps(entries.length, HEAVY_STEP / 4, (from, to) => {
      for (let at = from; at < to; at++) {
        const entry = entries[at];
        this.#folded[at] ??= this.#searchedText(entry);
        if (this.#folded[at].includes(wanted)) found.push(entry);
      }
    });
    this.#show(found);
  }

  #searchedText(entry: Entry): string {
    const label = this.labelOf(entry);
    return fold(label === entry.text ? label : `${entry.text} | ${label}`);
  }

  #show(found: readonly Entry[]): void {
    const { messages, locale } = this.#owner;
    const cut = messages.valuesCut(
      MAX_LISTED.toLocaleString(locale),
      found.length.toLocaleString(locale),
    );
    this.#found = found;
    this.#note.textContent =
      found.length > MAX_LISTED ? cut : found.length ? '' : messages.noValues;
    this.#list.setEntries(found.slice(0, MAX_LISTED));
    this.update();
  }

  /** What acts on the values that were found must not act on those of an earlier search. */
  #finishSearch(): void {
    if (this.#pending) finish(this.#pending);
  }

  /** After a search, "all" means the values that were found. */
  #tickAll(isTicked: boolean): void {
    this.#finishSearch();
    const { rule } = this.#owner;
    this.#owner.change(
      this.#field.value.trim()
        ? withTicks(
            rule,
            this.#found.map(({ text }) => text),
            isTicked,
          )
        : { ...rule, except: undefined, only: isTicked ? undefined : [] },
    );
  }

  /** Enter keeps only the values that were found and are ticked. The menu then closes on it. */
  #onFieldKey(event: KeyboardEvent): void {
    if (isComposing(event)) return;
    if (event.key === 'Enter') this.#finishSearch();
    if (event.key === 'ArrowDown') {
      event.preventDefault();
      this.#all.focus();
    } else if (event.key === 'Enter' && this.#field.value.trim() && this.#found.length) {
      const ticked = this.#found.filter((entry) => this.isTicked(entry));
      const only = (ticked.length ? ticked : this.#found).map(({ text }) => text);
      this.#owner.change({ ...this.#owner.rule, except: undefined, only });
    }
  }
}
