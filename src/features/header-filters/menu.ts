import { createElement } from '../../dom/attributes.js';
import { float, type Floating } from '../../dom/floating.js';
import { Listeners } from '../../dom/listeners.js';
import { activeElementNear, windowOf } from '../../dom/window.js';
import { isComposing } from '../../input/keys.js';
import { cycleTab, tabStopsIn } from '../../input/tab-cycle.js';
import { textOf } from '../../model/text.js';
import { FEW_ITEMS, finish, Pacer, type Work } from '../../model/work.js';
import { MESSAGES as COMMON } from '../../render/appearance.js';
import type { ItemView } from '../../render/item-view.js';
import type { FeatureHost } from '../feature.js';
import { Checklist } from './checklist.js';
import { MESSAGES } from './messages.js';
import { RangeFields } from './range.js';
import { hasEffect, textIn, type Rule } from './rule.js';
import type { Section, SectionOwner } from './section.js';
import type { Survey } from './survey.js';

export interface MenuOptions {
  /** The header that it belongs to. */
  readonly view: ItemView;
  readonly rule: Rule;
  /** Finds what the menu offers. */
  readonly survey: Work<Survey>;
  /** How many lines it filters. */
  readonly lineCount: number;
  /** Whether the values are cells, which `format` applies to. */
  readonly areCells: boolean;
  onChange(rule: Rule): void;
  onClose(): void;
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
  readonly #sections: Section[] = [];
  readonly #closed = new AbortController();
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
    const waiting = createElement('span', { role: 'status' });
    waiting.textContent = host.messages(COMMON).loading;
    box.append(heading, waiting, buttons);
    host.element.renderRoot.append(box);
    this.#update();
    this.#floating = float(box, {
      anchor: view.element,
      placement: 'below',
      gap: 2,
      // That is where the button is.
      prefersEnd: true,
      visibleArea: () => host.scrolling.bounds(),
    });
    this.#listen();
    box.focus({ preventScroll: true });
    void this.#fill(waiting);
  }

  get signal(): AbortSignal {
    return this.#closed.signal;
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
    this.#closed.abort();
    this.#listeners.removeAll();
    for (const section of this.#sections) section.flush?.();
    this.#floating.stop();
    box.remove();
    this.#options.onClose();
    if (hadFocus && this.hasLostHeader) this.#host.element.focus({ preventScroll: true });
    else if (hadFocus) this.#host.focus.moveTo(this.view.place);
  }

  /** A long line is read in slices, while the menu says that it is loading. */
  async #fill(waiting: HTMLElement): Promise<void> {
    const { survey, lineCount } = this.#options;
    try {
      const found =
        lineCount <= FEW_ITEMS
          ? finish(survey)
          : await new Pacer({ signal: this.signal }).run(survey);
      const { meaning, extremes, entries } = found;
      if (extremes) this.#sections.push(new RangeFields(this, extremes, meaning));
      if (entries) this.#sections.push(new Checklist(this, entries));
    } catch (error) {
      if (this.signal.aborted) return;
      this.#host.report(error);
    }
    const box = this.#box;
    waiting.replaceWith(...this.#sections.map(({ element }) => element));
    this.#update();
    // A field would bring up a phone's keyboard, which covers the list.
    const isTouch = windowOf(box).matchMedia?.('(pointer: coarse)').matches;
    if (!isTouch && activeElementNear(box) === box)
      tabStopsIn(box)[0].focus({ preventScroll: true });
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

  #onKey(event: KeyboardEvent): void {
    const target = event.target as HTMLElement;
    if (isComposing(event)) return;
    if (event.key === 'Escape' || (event.key === 'Enter' && target.localName !== 'button')) {
      event.stopPropagation();
      event.preventDefault();
      this.close();
    } else cycleTab(this.#box, event);
  }
}
