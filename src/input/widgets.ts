/** What can take the focus of its own inside an item. */
export const FOCUSABLE =
  'a[href], button, input, select, textarea, summary, [controls], iframe, [contenteditable], [tabindex]';

/** An element's children as they are shown: through a slot, and into an open shadow root. */
export function shownChildren(parent: Element): Element[] {
  const assigned = (parent as Partial<HTMLSlotElement>).assignedElements?.({ flatten: true });
  return assigned?.length ? assigned : [...(parent.shadowRoot ?? parent).children];
}

/** The enabled widgets in an item, in the order shown. Those in a popover or dialog are its own. */
export function widgetsIn(parent: Element): HTMLElement[] {
  return shownChildren(parent).flatMap((child) => {
    const isOverlay = child.matches('dialog, [popover]:not(.dm-floating)');
    if (isOverlay || child.matches(':disabled, [hidden], [inert], [type=hidden]')) return [];
    return child.matches(FOCUSABLE) ? (child as HTMLElement) : widgetsIn(child);
  });
}
