import { css } from 'lit';
import { Listeners, swallow } from '../../dom/listeners.js';
import { activeElementNear, isSimulated, windowOf } from '../../dom/window.js';
import type { Handlers } from '../../input/dispatcher.js';
import type { ItemView } from '../../render/item-view.js';
import type { RenderObserver } from '../../render/observer.js';
import type { DrawnItem, Feature, FeatureHost } from '../feature.js';
import { TooltipBox } from './box.js';
import { onLongPress } from './long-press.js';

export const styles = css`
  @layer data-matrix {
    .dm-tooltip.dm-floating {
      width: max-content;
      max-width: min(24em, 100%);
      padding: 0.4em 0.65em;
      border: 1px solid var(--_edge);
      border-radius: 6px;
      background: color-mix(in srgb, #fff 12%, var(--_back));
      box-shadow: 0 2px 10px #0003;
      color: var(--_text);
      font-size: 0.875em;
      line-height: 1.4;
      overflow-wrap: anywhere;
    }

    .dm-whole-text {
      white-space: pre-line;
    }
  }
`;

/** The ms that the pointer rests on an item before its tooltip opens. */
const REST = 400;

/** The ms that an open tooltip stays, in which the pointer can cross over to it. */
const LINGER = 150;

/** Shows a tooltip for the item under the pointer, under a resting finger, or with the focus. */
class Tooltips implements Feature, RenderObserver {
  readonly observer = this;
  readonly on: Handlers;
  readonly onWidget: Handlers;
  readonly #host: FeatureHost;
  readonly #whileOpen = new Listeners();
  #box: TooltipBox | undefined;
  /** Tells when the box's item is given to other data. */
  #generation: number | undefined;
  #hovered: DrawnItem | undefined;
  #timer: ReturnType<typeof setTimeout> | undefined;
  /** A focus that comes from a press opens nothing. */
  #isPressed = false;
  #isStale = false;

  constructor(host: FeatureHost) {
    this.#host = host;
    const shared: Handlers = {
      // A move, and not `pointerover`: what scrolls under a resting pointer has not been asked for.
      pointermove: (event) => this.#hover(event, host.drawnItemAt(event)),
      pointerleave: (event) => this.#hover(event, undefined),
      focusout: (event) => {
        if (host.drawnItemAt(event) === this.#box?.target) this.#close();
      },
    };
    this.on = {
      ...shared,
      focusin: (event) => {
        if (!this.#isPressed) this.#open(host.drawnItemAt(event));
      },
    };
    this.onWidget = shared;
  }

  connect(): () => void {
    const host = this.#host;
    const listeners = new Listeners();
    // Not among the handlers, since another feature may take these before it is this one's turn.
    listeners.add(host.grid.element, 'pointerdown', (event) => this.#onPress(event));
    listeners.add(host.grid.element, 'mousedown', () => {
      this.#isPressed = true;
      setTimeout(() => (this.#isPressed = false));
    });
    if (!isSimulated(host.element)) this.#timer = setTimeout(() => this.#catchUp(), REST);
    return () => {
      listeners.removeAll();
      this.#close();
    };
  }

  itemFilled(view: ItemView): void {
    if (view === this.#box?.target) this.#updateSoon();
  }

  windowDrawn(): void {
    if (this.#box) this.#updateSoon();
  }

  /** This code is fetched because the user has reached an item, so it has missed that event. */
  #catchUp(): void {
    const { grid, element } = this.#host;
    const items = [...grid.views(), ...this.#host.all('items').flatMap((own) => own.list())];
    const hasOnlyTouch = windowOf(element).matchMedia('(pointer: coarse)').matches;
    const pointed = hasOnlyTouch ? ':active' : ':hover:not(:active)';
    // A tap leaves the focus behind, and asks for no tooltip.
    const focused = !hasOnlyTouch && activeElementNear(grid.element);
    this.#open(items.find((item) => item.element.matches(pointed)));
    if (!this.#box?.isShown) this.#open(items.find((item) => item.element === focused));
  }

  #hover({ pointerType, buttons }: PointerEvent, item: DrawnItem | undefined): void {
    if (pointerType === 'touch' || item === this.#hovered) return;
    this.#hovered = item;
    if (buttons) return this.#close();
    if (item && item === this.#box?.target) return this.#cancelTimer();
    // An open one keeps its time, or it would stay for as long as the pointer moves.
    if (!this.#box?.isShown) this.#openHoveredIn(REST);
    else if (!this.#timer) this.#openHoveredIn(LINGER);
  }

  #openHoveredIn(delay: number): void {
    this.#cancelTimer();
    this.#timer = setTimeout(() => {
      const item = this.#hovered;
      // An editor's cell says nothing that the editor does not.
      const isInUse = item?.element.contains(activeElementNear(item.element)?.parentNode ?? null);
      this.#open(isInUse ? undefined : item);
    }, delay);
  }

  #cancelTimer(): void {
    clearTimeout(this.#timer);
    this.#timer = undefined;
  }

  #onPress(press: PointerEvent): void {
    const item = this.#host.drawnItemAt(press);
    this.#close();
    if (!item || press.pointerType !== 'touch') return;
    onLongPress(item.element, press, {
      held: () => {
        this.#open(item);
        return !!this.#box?.isShown;
      },
      movedOn: () => this.#close(),
    });
  }

  #open(item: DrawnItem | undefined): void {
    this.#close();
    if (!item?.element.isConnected) return;
    const box = (this.#box = new TooltipBox(this.#host, item));
    const view = windowOf(item.element);
    this.#generation = (item as Partial<ItemView>).generation;
    this.#whileOpen.add(box.element, 'pointerenter', () => this.#cancelTimer());
    this.#whileOpen.add(box.element, 'pointerleave', ({ pointerType }) => {
      if (pointerType !== 'touch') this.#openHoveredIn(LINGER);
    });
    // The focus may be anywhere on the page.
    this.#whileOpen.add(view, 'keydown', (event) => this.#onKey(event), { capture: true });
    this.#whileOpen.add(
      view,
      'pointerdown',
      (event) => {
        if (!event.composedPath().includes(box.element)) this.#close();
      },
      { capture: true },
    );
    box.update();
  }

  #close(): void {
    this.#cancelTimer();
    this.#whileOpen.removeAll();
    this.#box?.hide();
    this.#box = undefined;
  }

  #onKey(event: KeyboardEvent): void {
    if (event.key !== 'Escape') return;
    const { grid } = this.#host;
    // On an item, Escape does only this. Elsewhere it was pressed for something else too.
    const isOnItem = activeElementNear(grid.element)?.matches('.dm-item');
    if (isOnItem && this.#box?.isShown && !this.#box.element.matches('.dm-unseen')) swallow(event);
    this.#close();
  }

  /** After the draw, since telling whether text is cut off reads layout. */
  #updateSoon(): void {
    if (this.#isStale) return;
    this.#isStale = true;
    queueMicrotask(() => {
      this.#isStale = false;
      const target = this.#box?.target as Partial<ItemView> | undefined;
      if (target?.element?.isConnected && target.generation === this.#generation)
        this.#box?.update();
      else if (target) {
        this.#hovered = undefined;
        this.#close();
      }
    });
  }
}

export const create = (host: FeatureHost): Feature => new Tooltips(host);
