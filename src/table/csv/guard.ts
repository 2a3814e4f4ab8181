import { isEmpty } from '../../model/compare.js';
import { textOf } from '../../model/text.js';
import { looksTyped } from '../../model/meaning/numbers.js';

const FORMULA = /^\s*[=+\-@]|^[\t\r]/;

/** Whether a text starts with an apostrophe that only says "this is text". */
export function isGuarded(text: string): boolean {
  if (text[0] !== "'") return false;
  const rest = text.replace(/^'+/, '');
  return rest !== '' && (FORMULA.test(rest) || looksTyped(rest));
}

/** A value as a spreadsheet may have it: an apostrophe keeps text from becoming a formula. */
export function guard(value: unknown): string {
  if (isEmpty(value)) return '';
  if (typeof value === 'number' && Math.abs(value) > Number.MAX_SAFE_INTEGER) {
    // In full, it would be taken for an identifier.
    return value.toExponential();
  }
  if (typeof value === 'number' || typeof value === 'bigint') return String(value);
  const text = textOf(value);
  return FORMULA.test(text) || isGuarded(text) ? `'${text}` : text;
}

/** The text that `guard` was given. */
export const unguard = (text: string): string => (isGuarded(text) ? text.slice(1) : text);
