import { createElement } from '../../dom/attributes.js';
import { float, type Floating } from '../../dom/floating.js';
import { Listeners } from '../../dom/listeners.js';
import { activeElementNear, windowOf } from '../../dom/window.js';
import { isComposing, isTab } from '../../input/keys.js';
import { meaningOf } from '../../model/meaning/line.js';
import { textOf } from '../../model/text.js';
import type { ItemView } from '../../render/item-view.js';
import type { FeatureHost } from '../feature.js';
import { Checklist } from './checklist.js';
import { entriesOf } from './entries.js';
import { MESSAGES } from './messages.js';
import { RangeFields } from './range.js';
import { hasEffect, textIn, type Rule } from './rule.js';
import type { Section, SectionOwner } from './section.js';

/** Numbers and dates get a checklist beside their range if they are this few, as years are. */
const FEW_VALUES = 20;

export interface MenuOptions {
  /** The header that it belongs to. */
  readonly view: ItemView;
  readonly rule: Rule;
  /** What the line holds, and what is left of that after the other filters. */
  readonly values: { readonly all: readonly unknown[]; readonly left: readonly unknown[] };
  /** Whether the values are cells, which `format` applies to. */
  readonly areCells: boolean;
  onChange(rule: Rule): void;
  onClose(): void;
}

function hasAtMost(values: readonly unknown[], most: number): boolean {
  const distinct = new Set<string>();
  return values.every((value) => distinct.add(textIn(value)).size <= most);
}

/** The menu of one header. Each change in it takes effect at once. */
export class Menu implements SectionOwner {
  readonly view: ItemView;
  readonly messages: typeof MESSAGES;
  readonly locale: string | undefined;
  rule: Rule;
  readonly #host: FeatureHost;
  readonly #options: MenuOptions;
  readonly #generation: number;
  readonly #box: HTMLElement;
  readonly #sections: Section[];
  readonly #clear: HTMLElement;
  readonly #listeners = new Listeners();
  readonly #floating: Floating;

  constructor(host: FeatureHost, options: MenuOptions) {
    const { view } = options;
    this.#host = host;
    this.#options = options;
    this.#generation = view.generation;
    this.view = view;
    this.rule = options.rule;
    this.messages = host.messages(MESSAGES);
    this.locale = host.locale;
    this.#sections = this.#createSections();

    const title = this.messages.filterBy(textOf(view.item?.value));
    const box = (this.#box = createElement('div', {
      class: 'dm-filter-menu dm-controls',
      part: 'filter-menu',
      role: 'dialog',
      'aria-label': title,
      tabindex: -1,
    }));
    const heading = createElement('strong', { 'aria-hidden': 'true' });
    const buttons = createElement('div', { class: 'dm-buttons' });
    heading.textContent = title;
    this.#clear = this.#button(this.messages.clearFilter, () => this.#reset());
    buttons.append(
      this.#clear,
      this.#button(this.messages.closeFilter, () => this.close()),
    );
    box.append(heading, ...this.#sections.map(({ element }) => element), buttons);
    host.element.renderRoot.append(box);
    this.#update();
    this.#floating = float(box, {
      anchor: view.element,
      placement: 'below',
      gap: 2,
      visibleArea: () => host.scrolling.bounds(),
    });
    this.#listen();
    // A field would bring up a phone's keyboard, which covers the list.
    const isTouch = windowOf(box).matchMedia?.('(pointer: coarse)').matches;
    (isTouch ? box : this.#tabStops()[0]).focus({ preventScroll: true });
  }

  /** Whether its header has gone, or stands for another line now. */
  get hasLostHeader(): boolean {
    return !this.view.element.isConnected || this.view.generation !== this.#generation;
  }

  labelOf(value: unknown): string {
    const { format } = this.#host.grid.appearance;
    const { row, column } = this.view.item ?? {};
    return textIn(format && this.#options.areCells ? format(value, row, column) : value);
  }

  change(rule: Rule): void {
    this.rule = rule;
    this.#update();
    if (!this.hasLostHeader) this.#options.onChange(rule);
  }

  close(): void {
    const box = this.#box;
    if (!box.parentNode) return;
    const hadFocus = box.contains(activeElementNear(box));
    this.#listeners.removeAll();
    for (const section of this.#sections) section.flush?.();
    this.#floating.stop();
    box.remove();
    this.#options.onClose();
    if (hadFocus && this.hasLostHeader) this.#host.element.focus({ preventScroll: true });
    else if (hadFocus) this.#host.focus.moveTo(this.view.place);
  }

  #createSections(): Section[] {
    const { values, rule } = this.#options;
    const { locale } = this;
    const meaning = meaningOf(values.all, { locale });
    const hasRange = meaning.kind === 'number' || meaning.kind === 'date';
    const hasList = !hasRange || !!(rule.only ?? rule.except) || hasAtMost(values.all, FEW_VALUES);
    return [
      ...(hasRange ? [new RangeFields(this, values.left, meaning)] : []),
      ...(hasList ? [new Checklist(this, entriesOf(values.left, meaning, locale))] : []),
    ];
  }

  #button(text: string, act: () => void): HTMLElement {
    const button = createElement('button', { type: 'button' });
    button.textContent = text;
    button.addEventListener('click', act);
    return button;
  }

  #listen(): void {
    const box = this.#box;
    const listeners = this.#listeners;
    listeners.add(box, 'keydown', (event) => this.#onKey(event));
    // To a form around the matrix, it would look like an edit.
    listeners.add(box, 'input', (event) => event.stopPropagation());
    const closeUnlessOn = (kept: Element | null) => (event: Event) => {
      if (!event.composedPath().some((node) => node === box || node === kept)) this.#dismiss();
    };
    // The header's own button closes it with the click that follows.
    const header = this.view.element;
    const button = header.querySelector('.dm-filter-button');
    listeners.add(windowOf(box), 'pointerdown', closeUnlessOn(button), { capture: true });
    // Safari focuses the header in place of that button. A move inside the shadow root stays there.
    for (const root of [windowOf(box), box.getRootNode()]) {
      listeners.add(root, 'focusin', closeUnlessOn(header));
    }
  }

  /** Closes it without taking the focus back, since the user has turned to something else. */
  #dismiss(): void {
    const focused = activeElementNear(this.#box) as HTMLElement | null;
    if (this.#box.contains(focused)) focused?.blur();
    this.close();
  }

  #reset(): void {
    for (const section of this.#sections) section.clear?.();
    if (hasEffect(this.rule)) this.change({});
  }

  #update(): void {
    for (const section of this.#sections) section.update?.();
    this.#clear.setAttribute('aria-disabled', `${!hasEffect(this.rule)}`);
  }

  #tabStops(): HTMLElement[] {
    return [...this.#box.querySelectorAll<HTMLElement>('input:not([tabindex="-1"]), button')];
  }

  #onKey(event: KeyboardEvent): void {
    const target = event.target as HTMLElement;
    if (isComposing(event)) return;
    if (event.key === 'Escape' || (event.key === 'Enter' && target.localName !== 'button')) {
      event.stopPropagation();
      this.close();
    } else if (isTab(event)) {
      // Tab goes round inside. A date field takes it first, for its own parts.
      const stops = this.#tabStops();
      const [edge, next] = event.shiftKey ? [stops[0], stops.at(-1)] : [stops.at(-1), stops[0]];
      if (target !== this.#box && (target !== edge || target.matches('[type=date]'))) return;
      next?.focus();
    } else return;
    event.preventDefault();
  }
}
