import { createElement } from './attributes.js';

/**
 * Puts two boxes around an item's content, without touching the nodes that fill it. They are in
 * a shadow root of the item, as the parts `frame` and, inside that, `label`. They take no part in
 * layout until a style sheet gives them a `display`.
 */
export function labelOf(item: HTMLElement): HTMLElement {
  if (!item.shadowRoot) {
    const [frame, label] = ['frame', 'label'].map((part) => createElement('div', { part }));
    frame.style.display = label.style.display = 'contents';
    label.append(document.createElement('slot'));
    frame.append(label);
    item.attachShadow({ mode: 'open' }).append(frame);
  }
  return item.shadowRoot?.querySelector('[part=label]') as HTMLElement;
}
