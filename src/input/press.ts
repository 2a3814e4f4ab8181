import { Listeners } from '../dom/listeners.js';
import { windowOf } from '../dom/window.js';
import type { DrawnGrid } from '../render/drawn-grid.js';
import type { ItemView } from '../render/item-view.js';

/** Keeps an update from replacing the nodes of a pressed item, which would lose the click. */
export function keepNodesWhilePressed(grid: DrawnGrid, view: ItemView): void {
  const { content, element } = view;
  const listeners = new Listeners();

  function release(): void {
    listeners.removeAll();
    // The click comes after the release.
    setTimeout(() => {
      content.isPressed = false;
      if (content.isBehind && element.isConnected) grid.refill(view);
      content.isBehind = false;
    });
  }

  content.isPressed = true;
  // A context menu, or the list of a <select>, keeps the release from the page.
  for (const type of ['pointerup', 'pointercancel', 'contextmenu'] as const) {
    listeners.add(windowOf(element), type, release, { capture: true });
  }
  listeners.add(element, 'change', release);
}
