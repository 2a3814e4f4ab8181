/** What can take the focus of its own inside an item. */
const FOCUSABLE =
  'a[href], button, input, select, textarea, summary, [controls], iframe, [contenteditable], [tabindex]';

/** The widgets in an item that can take the focus now, slotted ones included. */
export function widgetsIn(parent: Element): HTMLElement[] {
  const children =
    parent instanceof HTMLSlotElement
      ? parent.assignedElements({ flatten: true })
      : parent.children;
  return [...children].flatMap((child) => {
    const isWidget = child.matches(FOCUSABLE) || child.shadowRoot?.querySelector(FOCUSABLE);
    if (!isWidget) return widgetsIn(child);
    return child.matches(':disabled, [hidden], [type=hidden]') ? [] : (child as HTMLElement);
  });
}

/** Whether an event comes from a widget inside `item`, through slots and shadow roots too. */
export function isInWidget(event: Event, item: Element): boolean {
  const path = event.composedPath();
  const inner = path.slice(0, Math.max(0, path.indexOf(item)));
  return inner.some((node) => node instanceof Element && node.matches(`${FOCUSABLE}, label`));
}
