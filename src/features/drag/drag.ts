/** The px that a pointer may wander before a press is a drag, or a finger's press a scroll. */
const SLOP = 4;

/** What a drag must not also be. One that starts just after a click would be a double click. */
const SWALLOWED = ['click', 'dblclick', 'contextmenu', 'dragstart'] as const;

export interface Dragging {
  /** The ms that a finger must rest first. One that moves sooner scrolls. */
  readonly hold?: number;
  /** Called in every frame of the drag, with the pointer's latest event. */
  move(pointer: PointerEvent): void;
  /** Not called for a press that never became a drag. */
  end(dropped: boolean): void;
}

/** Follows a press in `area` until it is let go, or Escape is pressed. A drag makes no click. */
export function drag(area: HTMLElement, press: PointerEvent, dragging: Dragging): void {
  if (press.button || !press.isPrimary) return;
  const listening = new AbortController();
  const listen = <Type extends keyof WindowEventMap>(
    type: Type,
    listener: (event: WindowEventMap[Type]) => unknown,
  ): void =>
    addEventListener(type, listener, { signal: listening.signal, capture: true, passive: false });
  const hold = press.pointerType === 'touch' ? dragging.hold : 0;
  let pointer = press;
  let state: 'pressed' | 'dragging' | 'over' = 'pressed';

  function tick(): void {
    if (!area.isConnected) release(false);
    if (state !== 'dragging') return;
    dragging.move(pointer);
    requestAnimationFrame(tick);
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
    setTimeout(() => listening.abort());
  }

  if (hold) setTimeout(begin, hold);
  listen('pointermove', (event) => {
    if (!event.isPrimary) return;
    pointer = event;
    if (state !== 'pressed' || Math.hypot(event.x - press.x, event.y - press.y) < SLOP) return;
    if (hold || !area.isConnected) return release(false);
    area.setPointerCapture(press.pointerId);
    begin();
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

function swallow(event: Event): void {
  event.preventDefault();
  event.stopPropagation();
}
