import { isRightToLeft } from '../dom/window.js';
import type { AxisName } from '../model/source.js';

export interface Step {
  readonly axis: AxisName;
  readonly by: number;
}

/** The way that an arrow key points, in the element's reading direction. */
export function stepOf({ key }: KeyboardEvent, element: Element): Step | undefined {
  if (key === 'ArrowUp' || key === 'ArrowDown') {
    return { axis: 'rows', by: key === 'ArrowDown' ? 1 : -1 };
  }
  if (key !== 'ArrowLeft' && key !== 'ArrowRight') return undefined;
  return { axis: 'columns', by: (key === 'ArrowRight') === isRightToLeft(element) ? -1 : 1 };
}

/** Whether the key is Tab. With Shift, WebKitGTK gives it no name, only its code. */
export const isTab = ({ key, code }: Partial<KeyboardEvent>): boolean =>
  key === 'Tab' || (key === 'Unidentified' && code === 'Tab');

/** Whether Ctrl or Cmd is held. AltGr, which types letters, counts as Ctrl and Alt on Windows. */
export const hasCommandKey = (event: KeyboardEvent | MouseEvent): boolean =>
  (event.ctrlKey || event.metaKey) && !event.altKey;

/** The letter of a shortcut such as Ctrl+Z. On a layout with no Latin letters, its place counts. */
export function shortcutOf(event: KeyboardEvent): string | undefined {
  if (!hasCommandKey(event)) return undefined;
  const isLatin = /^[ -~]$/.test(event.key);
  return (isLatin ? event.key : /^Key(.)$/.exec(event.code)?.[1])?.toLowerCase();
}

/** Whether a key surely types a character. One with Alt may, and then comes as `beforeinput`. */
export const typesCharacter = (event: KeyboardEvent): boolean =>
  [...event.key].length === 1 &&
  (event.getModifierState('AltGraph') || !(event.altKey || event.ctrlKey || event.metaKey));

/** The key code of a key that an input method has taken. Safari gives no other sign of its Enter. */
const IME_KEY = 229;

export const isComposing = (event: KeyboardEvent): boolean =>
  event.isComposing || event.keyCode === IME_KEY;
