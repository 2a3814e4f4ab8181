import { isTab } from './keys.js';

/** The controls of a floating box that Tab stops on. */
export const tabStopsIn = (box: Element): HTMLElement[] => [
  ...box.querySelectorAll<HTMLElement>('input:not([tabindex="-1"]), select, button'),
];

/** Makes Tab go round inside a floating box. Call it for each key that is pressed there. */
export function cycleTab(box: Element, event: KeyboardEvent): void {
  if (!isTab(event)) return;
  const target = event.target as Element;
  const stops = tabStopsIn(box);
  const [edge, next] = event.shiftKey ? [stops[0], stops.at(-1)] : [stops.at(-1), stops[0]];
  // A date field takes the key first, for its own parts.
  if (target !== box && (target !== edge || target.matches('[type=date]'))) return;
  next?.focus();
  event.preventDefault();
}
