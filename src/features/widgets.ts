/** What can take the focus, or a click, of its own inside an item. */
export const WIDGETS =
  'a[href], button, input, select, textarea, summary, label, audio, video, iframe, [contenteditable], [tabindex]';

/** Whether an event comes from a widget inside `item`, through slots and shadow roots too. */
export function isInWidget(event: Event, item: Element): boolean {
  const path = event.composedPath();
  const inner = path.slice(0, Math.max(0, path.indexOf(item)));
  return inner.some((node) => node instanceof Element && node.matches(WIDGETS));
}
