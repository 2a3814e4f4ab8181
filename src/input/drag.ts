import { Listeners, swallow } from '../dom/listeners.js';
import { isElement, nextFrame, windowOf } from '../dom/window.js';

/** The px that a pointer may wander before a press is a drag, or a finger's press a scroll. */
const SLOP = 4;

/** What a drag must not also be. One that starts just after a click would be a double click. */
const SWALLOWED = ['click', 'dblclick', 'contextmenu'] as const;

export interface Dragging {
  /** The ms that a finger must rest first. One that moves sooner scrolls. */
  readonly hold?: number;
  /** Whether the pointer has come far enough. Until then, the press may still be a click. */
  hasLeft?(pointer: PointerEvent): boolean;
  /** Called in every frame of the drag, with the pointer's latest event. */
  move(pointer: PointerEvent): void;
  /** Not called for a press that never became a drag. */
  end(dropped: boolean): void;
}

const claimed = /* @__PURE__ */ new WeakSet<Event>();

/**
 * Follows a press in `area` until it is let go, or Escape is pressed. A drag makes no click. A
 * press can start only one drag: the first that asks for it.
 */
export function drag(area: HTMLElement, press: PointerEvent, dragging: Dragging): void {
  if (press.button || !press.isPrimary || claimed.has(press)) return;
  claimed.add(press);
  const listeners = new Listeners();
  const listen = <Type extends keyof WindowEventMap>(
    type: Type,
    listener: (event: WindowEventMap[Type]) => unknown,
  ): void =>
    listeners.add(windowOf(area), type, listener as never, { capture: true, passive: false });
  const hold = press.pointerType === 'touch' ? dragging.hold : 0;
  let pointer = press;
  let state: 'pressed' | 'dragging' | 'over' = 'pressed';

  function tick(): void {
    if (!area.isConnected) release(false);
    if (state !== 'dragging') return;
    dragging.move(pointer);
    nextFrame(area, tick);
  }
  function begin(): void {
    if (state !== 'pressed') return;
    state = 'dragging';
    for (const type of SWALLOWED) listen(type, swallow);
    tick();
  }
  function finish(dropped: boolean): void {
    const wasDragging = state === 'dragging';
    state = 'over';
    if (!wasDragging) return;
    if (dropped) dragging.move(pointer);
    dragging.end(dropped);
  }
  function release(dropped: boolean): void {
    finish(dropped);
    // The click comes after the release.
    setTimeout(() => listeners.removeAll());
  }

  if (hold) setTimeout(begin, hold);
  listen('pointermove', (event) => {
    if (!event.isPrimary) return;
    // The button was let go where the page could not see it.
    if (event.pointerType === 'mouse' && !event.buttons) return release(true);
    pointer = event;
    if (state !== 'pressed' || Math.hypot(event.x - press.x, event.y - press.y) < SLOP) return;
    if (hold || !area.isConnected) return release(false);
    if (dragging.hasLeft?.(event) === false) return;
    area.setPointerCapture?.(press.pointerId);
    begin();
  });
  // An image would start the browser's own drag first. What the page made draggable still may.
  listen('dragstart', (event) => {
    const [target] = event.composedPath();
    const isWanted = isElement(target) && target.getAttribute('draggable') === 'true';
    if (!isWanted || state === 'dragging') swallow(event);
  });
  listen('touchmove', (event) => (!hold || state === 'dragging') && event.preventDefault());
  listen('pointerup', (event) => event.isPrimary && release(true));
  listen('pointercancel', () => release(false));
  listen('keydown', (event) => {
    if (event.key !== 'Escape') return;
    swallow(event);
    finish(false);
  });
}
