type EventMap = WindowEventMap & DocumentEventMap & FontFaceSetEventMap;

/** Event listeners that are removed together. */
export class Listeners {
  #removers: (() => void)[] = [];

  add<Type extends keyof EventMap>(
    target: EventTarget,
    type: Type,
    listener: (event: EventMap[Type]) => unknown,
    options?: AddEventListenerOptions,
  ): void {
    const untyped = listener as EventListener;
    target.addEventListener(type, untyped, options);
    this.#removers.push(() => target.removeEventListener(type, untyped, options));
  }

  removeAll(): void {
    for (const remove of this.#removers.splice(0)) remove();
  }
}

/** Keeps an event from the browser and from every later listener. */
export function swallow(event: Event): void {
  event.preventDefault();
  event.stopImmediatePropagation();
}
