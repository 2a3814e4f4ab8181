/** What can take the focus of its own inside an item. */
const FOCUSABLE =
  'a[href], button, input, select, textarea, summary, [controls], iframe, [contenteditable], [tabindex]';

/** The enabled widgets in an item, in the order shown, through slots and open shadow roots. */
export function widgetsIn(parent: Element): HTMLElement[] {
  const assigned =
    parent instanceof HTMLSlotElement ? parent.assignedElements({ flatten: true }) : [];
  const children = assigned.length ? assigned : [...(parent.shadowRoot ?? parent).children];
  return children.flatMap((child) => {
    if (child.matches(':disabled, [hidden], [inert], [type=hidden]')) return [];
    return child.matches(FOCUSABLE) ? (child as HTMLElement) : widgetsIn(child);
  });
}

/** Whether an event comes from a widget inside `item`, through slots and shadow roots too. */
export function isInWidget(event: Event, item: Element): boolean {
  const path = event.composedPath();
  const inner = path.slice(0, Math.max(0, path.indexOf(item)));
  return inner.some((node) => node instanceof Element && node.matches(`${FOCUSABLE}, label`));
}
