import { createElement } from '../../dom/attributes.js';
import { float, type Floating } from '../../dom/floating.js';
import { activeElementNear, windowOf } from '../../dom/window.js';
import { isComposing } from '../../input/keys.js';
import { holdMenu } from '../../input/menu.js';
import { tabStopsIn } from '../../input/tab-cycle.js';
import { isPromiseLike } from '../../model/promise.js';
import { textOf } from '../../model/text.js';
import { doWork, type Work } from '../../model/work.js';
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
  readonly #release: () => void;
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
    this.#release = holdMenu(box, {
      // Its button closes it with the click that follows. Safari focuses the header, not the button.
      opener: ({ type }) =>
        type === 'focusin' ? view.element : view.element.querySelector('.dm-filter-button'),
      close: () => this.close(),
    });
    box.addEventListener('keydown', (event) => this.#closeOnEnter(event));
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
    this.#release();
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
      const result = doWork(survey, lineCount, this.signal);
      const found = isPromiseLike(result) ? await result : result;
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

  #reset(): void {
    for (const section of this.#sections) section.clear?.();
    if (hasEffect(this.rule)) this.change({});
  }

  #update(): void {
    for (const section of this.#sections) section.update?.();
    this.#clear.setAttribute('aria-disabled', `${!hasEffect(this.rule)}`);
  }

  #closeOnEnter(event: KeyboardEvent): void {
    const isButton = (event.target as Element).localName === 'button';
    if (event.key !== 'Enter' || isButton || isComposing(event)) return;
    event.stopPropagation();
    event.preventDefault();
    this.close();
  }
}
