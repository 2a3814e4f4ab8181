import type { Handlers } from '../../input/dispatcher.js';
import { shortcutOf } from '../../input/keys.js';
import type { MatrixItem } from '../../model/item.js';
import { textOf } from '../../model/text.js';
import { controlStyles } from '../../render/controls.js';
import type { ItemView } from '../../render/item-view.js';
import type { RenderObserver } from '../../render/observer.js';
import type { DrawnItem, Feature, FeatureHost } from '../feature.js';
import { Bar, type BarActions, type BarState } from './bar.js';
import { Finder } from './finder.js';
import { Marks } from './marks.js';
import { groupHeaders } from './places.js';
import { findStyles } from './styles.js';

export const styles = [controlStyles, findStyles];

/** The ms after a key before the search begins. */
const TYPING_PAUSE = 150;

/** The ms between two looks at whether the data has changed. */
const RECOUNT_PAUSE = 400;

/** The find bar, the keys that go with it, and the element's `find()`. */
class Find implements Feature, RenderObserver, BarActions {
  readonly observer = this;
  readonly services = { finder: this };
  readonly on: Handlers = { keydown: (event) => this.#onKey(event) || this.#onEscape(event) };
  readonly onWidget: Handlers = { keydown: (event) => this.#onKey(event) };
  readonly #host: FeatureHost;
  readonly #bar: Bar;
  readonly #marks: Marks;
  #isOpen = false;
  #text = '';
  #finder: Finder | undefined;
  #typing: ReturnType<typeof setTimeout> | undefined;
  #recounting: ReturnType<typeof setInterval> | undefined;
  /** Whether a screen reader has yet to be told how the last step ended. */
  #owesAnnouncement = false;

  constructor(host: FeatureHost) {
    this.#host = host;
    this.#bar = new Bar(host, this);
    this.#marks = new Marks(host);
  }

  async find(text: string): Promise<MatrixItem | null> {
    if (textOf(text) !== this.#text) this.#stop();
    this.#text = textOf(text);
    this.#isOpen = !!this.#text;
    const found = await this.#step(1);
    if (found) this.#focus(found);
    return found?.item ?? null;
  }

  open(): void {
    this.#isOpen = true;
    this.#start();
    this.#show();
    this.#bar.focus();
  }

  type(text: string): void {
    this.#stop();
    this.#text = text;
    this.#typing = setTimeout(() => void this.#step(1, { inclusive: true }), TYPING_PAUSE);
  }

  step(direction: 1 | -1): void {
    // Enter that comes before the pause is over only brings the first step forward.
    void this.#step(direction, { inclusive: !this.#finder }).then((found) => {
      if (found && this.#host.focus.isInside) this.#focus(found);
    });
  }

  searchFurther(): void {
    this.#finder?.searchFurther();
    void this.#step(1, { fromStart: true });
  }

  close(): void {
    const { grid, element, focus } = this.#host;
    const current = this.#finder?.currentItem;
    const isAtCurrent = current && (current === grid.active || 'group' in (current.item ?? {}));
    const hadFocus = focus.isInside;
    this.#stop();
    this.#isOpen = false;
    if (!hadFocus && isAtCurrent) this.#focus(current);
    else if (!hadFocus) element.focus({ preventScroll: true });
    this.#show();
  }

  connect(): () => void {
    return () => this.#stop();
  }

  dispose(): void {
    this.#bar.remove();
  }

  willShow(): void {
    this.#show();
  }

  itemFilled(view: ItemView): void {
    if (this.#finder) this.#marks.update(view);
  }

  windowDrawn(): void {
    if (!this.#finder) return;
    for (const header of groupHeaders(this.#host)) this.#marks.update(header);
    this.#marks.setCurrent(this.#finder.currentItem);
  }

  #start(): void {
    clearTimeout(this.#typing);
    if (this.#finder || !this.#text.trim()) return;
    const finder = new Finder(this.#host, this.#text, () => this.#show());
    this.#finder = finder;
    this.#marks.setMatcher(finder.matcher);
    // A cell that changes out of view tells no feature of it.
    this.#recounting = setInterval(() => finder.recount(), RECOUNT_PAUSE);
  }

  #stop(): void {
    clearTimeout(this.#typing);
    clearInterval(this.#recounting);
    this.#finder?.cancel();
    this.#finder = undefined;
    this.#owesAnnouncement = false;
    this.#marks.setCurrent(undefined);
    this.#marks.setMatcher(undefined);
  }

  async #step(...step: Parameters<Finder['step']>): Promise<DrawnItem | undefined> {
    this.#start();
    this.#show();
    const finder = this.#finder;
    const found = await finder?.step(...step).catch((error) => void this.#host.report(error));
    if (!finder || finder !== this.#finder) return undefined;
    this.#marks.setCurrent(found);
    this.#owesAnnouncement = true;
    this.#show();
    return found;
  }

  #focus({ element }: DrawnItem): void {
    const { grid, focus } = this.#host;
    if (grid.active) focus.moveTo(grid.active.place);
    if (element !== grid.active?.element) element.focus({ preventScroll: true });
  }

  #show(): void {
    const host = this.#host;
    const bar = this.#bar;
    const { search, current } = this.#finder ?? {};
    const state: BarState = { isOpen: this.#isOpen, text: this.#text, search, current };
    if (host.element.searchable) bar.show(state);
    else bar.remove();
    if (!this.#owesAnnouncement || search?.state !== 'done') return;
    this.#owesAnnouncement = false;
    const { row, column, value } = this.#finder?.currentItem?.item ?? {};
    // With the focus in the bar, nothing else says where the match is.
    const where = [...new Set([row, column, value].map(textOf))].filter(Boolean).join(', ');
    const parts = [bar.status(state), !host.focus.isInside && where, bar.reach(state)];
    host.announce(parts.filter(Boolean).join('. '));
  }

  #onKey(event: KeyboardEvent): boolean {
    const letter = shortcutOf(event);
    if (!this.#host.element.searchable) return false;
    if (letter === 'f' && !event.shiftKey) this.open();
    else if (this.#finder && (event.key === 'F3' || letter === 'g'))
      this.step(event.shiftKey ? -1 : 1);
    else return false;
    return true;
  }

  #onEscape({ key }: KeyboardEvent): boolean {
    if (key !== 'Escape' || !this.#isOpen) return false;
    this.close();
    return true;
  }
}

export const create = (host: FeatureHost): Feature => new Find(host);
