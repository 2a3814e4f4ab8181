import { isMissing } from './numbers.js';

const SYMBOLS = /^(?:[-–—.*…:#?_]+|:\s*[a-z]{1,3}|[([](?:[a-z]|n\/?a)[)\]])$/i;
const WORDS = /^(?:x+|n[./]?\s?[ad]\.?|k\.\s?a\.|nil|<na>|nat|missing|no data|not available)$/i;

/** Whether a text stands for "no value" among numbers or dates: `n.a.`, `..`, `:`, `x`, `***`. */
export function isMissingMark(text: string): boolean {
  const mark = text.trim();
  return isMissing(mark) || SYMBOLS.test(mark) || WORDS.test(mark);
}

/** Whether a text is a spreadsheet's error, such as `#DIV/0!`. It is no value, and not missing. */
export const isErrorMark = (text: string): boolean =>
  /^(?:#[\p{Lu}/0_¡¿]+[!?]|Err:\d+)$/u.test(text);
