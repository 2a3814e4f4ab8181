import { Listeners, swallow } from '../../dom/listeners.js';
import { windowOf } from '../../dom/window.js';

/** In ms. It is less than the time after which a phone opens its own menu. */
const HOLD = 450;

/** The px that a resting finger may wander. */
const SLOP = 10;

interface LongPress {
  /** Returns whether it had an effect. The press then is no tap, and opens no menu. */
  held(): boolean;
  /** The finger has gone on to scroll or to drag. */
  movedOn(): void;
}

/** Follows a finger that has just come down on an item. */
export function onLongPress(
  item: Element,
  press: PointerEvent,
  { held, movedOn }: LongPress,
): void {
  const listeners = new Listeners();
  const listen = <Type extends keyof WindowEventMap>(
    type: Type,
    listener: (event: WindowEventMap[Type]) => unknown,
  ): void =>
    listeners.add(windowOf(item), type, listener as never, { capture: true, passive: false });
  let isHeld = false;

  function hold(): void {
    clearTimeout(timer);
    isHeld ||= held();
  }
  function end(): void {
    clearTimeout(timer);
    // `touchend` comes after the release.
    setTimeout(() => listeners.removeAll());
  }
  function leave(): void {
    end();
    if (isHeld) movedOn();
  }

  const timer = setTimeout(hold, HOLD);
  listen('pointermove', ({ x, y }) => Math.hypot(x - press.x, y - press.y) > SLOP && leave());
  listen('pointercancel', leave);
  listen('pointerup', end);
  listen('touchend', (event) => isHeld && event.cancelable && event.preventDefault());
  for (const type of ['contextmenu', 'selectstart'] as const) {
    listen(type, (event) => {
      hold();
      if (isHeld) swallow(event);
    });
  }
}
