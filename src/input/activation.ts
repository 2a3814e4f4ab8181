import { emit } from '../api/events.js';
import type { MatrixItem } from '../model/item.js';
import type { Handlers } from './dispatcher.js';

/** The px that a mouse may move between its press and its release, and still click. */
const SLOP = 4;

/** Fires `matrix-activate`. It comes before every feature, so cancelling it stops them all. */
export function activation(
  element: Element & { itemAt(event: Event): MatrixItem | null },
): Handlers {
  let press: PointerEvent | undefined;
  let isCancelled = false;

  function activate(originalEvent: MouseEvent | KeyboardEvent): boolean {
    const item = element.itemAt(originalEvent);
    return (isCancelled =
      !!item && !emit(element, 'matrix-activate', { item, originalEvent }, true));
  }

  return {
    // A finger that drags makes no click, and the browser may move the click of one that taps.
    pointerdown: (event) => void (press = event.pointerType === 'touch' ? undefined : event),
    click(event) {
      const isDrag =
        event.detail && press && Math.hypot(event.x - press.x, event.y - press.y) > SLOP;
      return !isDrag && activate(event);
    },
    dblclick: () => isCancelled,
    keydown(event) {
      // With a modifier, Space selects a line. Alt+Enter fits one.
      const isPlainSpace = event.key === ' ' && !event.shiftKey && !event.ctrlKey && !event.metaKey;
      if (event.altKey || !(isPlainSpace || event.key === 'Enter')) return false;
      return event.repeat ? isCancelled : activate(event);
    },
  };
}
