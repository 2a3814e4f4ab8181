import { isTab } from './keys.js';
import { widgetsIn } from './widgets.js';

/** Widgets that have no use for arrow keys, so those keep moving through the grid. */
const PRESSABLE =
  'a, button, summary, [type=checkbox], [type=button], [type=submit], [role=button], [role=checkbox], [role=switch]';

const visibleWidgets = (item: Element): HTMLElement[] =>
  widgetsIn(item).filter(
    (widget) => widget.checkVisibility?.({ visibilityProperty: true }) ?? true,
  );

export const leavesArrowsToGrid = (event: KeyboardEvent): boolean =>
  (event.composedPath()[0] as Element).matches(PRESSABLE);

/** For a key on an item: enters or presses its widget. Returns whether it took the key. */
export function enterWidgets(event: KeyboardEvent, item: Element): boolean {
  if (event.key === ' ') {
    const [only, another] = visibleWidgets(item);
    if (!another && only?.matches(PRESSABLE) && !event.repeat) only.click();
    // It is taken either way, or the browser would scroll.
    return true;
  }
  const first = event.key === 'Enter' || event.key === 'F2' ? visibleWidgets(item)[0] : undefined;
  first?.focus({ preventScroll: true });
  return !!first;
}

/** For a key in a widget: Tab goes through the item's others. Returns whether it took the key. */
export function moveAmongWidgets(event: KeyboardEvent, item: Element): boolean {
  if (!isTab(event)) return false;
  const widgets = visibleWidgets(item);
  const at = widgets.findIndex((widget) => event.composedPath().includes(widget));
  const next = at < 0 ? undefined : widgets[at + (event.shiftKey ? -1 : 1)];
  next?.focus({ preventScroll: true });
  return !!next;
}
