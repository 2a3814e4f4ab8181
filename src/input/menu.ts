// How a menu behaves while it is open, whichever feature it belongs to.
import { Listeners } from '../dom/listeners.js';
import { activeElementNear, windowOf } from '../dom/window.js';
import { isComposing } from './keys.js';
import { cycleTab } from './tab-cycle.js';

export interface MenuOwner {
  /** What the user may press or focus outside the menu, such as the button that opened it. */
  opener(event: Event): Element | null | undefined;
  /** Closes the menu. After Escape the focus must go back, but not if the user has moved on. */
  close(returnsFocus: boolean): void;
}

/** Keeps Tab inside a box, and closes it when the user leaves. Returns the function that stops. */
export function holdMenu(box: HTMLElement, owner: MenuOwner): () => void {
  const listeners = new Listeners();

  function onKey(event: KeyboardEvent): void {
    if (isComposing(event)) return;
    if (event.key !== 'Escape') return cycleTab(box, event);
    // A dialog around the matrix may close on any Escape that it hears.
    event.stopPropagation();
    event.preventDefault();
    owner.close(true);
  }

  function closeIfOutside(event: Event): void {
    const opener = owner.opener(event);
    if (event.composedPath().some((node) => node === box || node === opener)) return;
    // Leaving a field saves what was typed in it.
    const focused = activeElementNear(box) as HTMLElement | null;
    if (box.contains(focused)) focused?.blur();
    owner.close(false);
  }

  listeners.add(box, 'keydown', onKey);
  // To a form around the matrix, it would look like an edit.
  listeners.add(box, 'input', (event) => event.stopPropagation());
  listeners.add(windowOf(box), 'pointerdown', closeIfOutside, { capture: true });
  // The window does not hear of a move of the focus inside the shadow root.
  for (const root of [windowOf(box), box.getRootNode()]) {
    listeners.add(root, 'focusin', closeIfOutside);
  }
  return () => listeners.removeAll();
}
