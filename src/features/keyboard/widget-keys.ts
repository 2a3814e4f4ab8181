import { isTab } from '../keys.js';
import { isInWidget, widgetsIn } from '../widgets.js';

/** Widgets that have no use for arrow keys, so those keep moving through the grid. */
const PRESSABLE =
  'a, button, summary, [type=checkbox], [type=button], [type=submit], [role=button], [role=checkbox], [role=switch]';

const visibleWidgets = (item: Element): HTMLElement[] =>
  widgetsIn(item).filter((widget) => widget.checkVisibility({ visibilityProperty: true }));

/** Whether the key was pressed in a widget that may want it for itself. */
export const belongsToWidget = (event: KeyboardEvent, item: Element): boolean =>
  isInWidget(event, item) && !(event.composedPath()[0] as Element).matches(PRESSABLE);

/** Moves into, among and out of an item's widgets. Returns whether it took the key. */
export function takeWidgetKey(event: KeyboardEvent, item: HTMLElement): boolean {
  const { key } = event;
  let next: HTMLElement | undefined;
  if (isInWidget(event, item)) {
    if (key === 'Escape' || key === 'F2') next = item;
    else if (isTab(event)) {
      const widgets = visibleWidgets(item);
      const at = widgets.findIndex((widget) => event.composedPath().includes(widget));
      if (at >= 0) next = widgets[at + (event.shiftKey ? -1 : 1)];
    }
  } else if (key === 'Enter' || key === 'F2') [next] = visibleWidgets(item);
  else if (key === ' ') {
    const [only, another] = visibleWidgets(item);
    if (!another && only?.matches(PRESSABLE) && !event.repeat) only.click();
    // Taken either way, or the browser would scroll.
    return true;
  }
  next?.focus({ preventScroll: true });
  return !!next;
}
