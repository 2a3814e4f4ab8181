// The plain numbers, booleans and missing values that a file's text is turned into. `toCsv` guards
// exactly these spellings, so they are part of the stored format: add new ones in `figures.ts`.
import type { DecimalMark } from './locale.js';

const SPELLINGS = {
  '.': /^[-+−]?(?:0|[1-9]\d*|[1-9]\d{0,2}(?:,\d\d)*(?:[,'’\s]\d{3})+|(?=\.))(?:\.\d+)?(?:e[-+]?\d+)?$/i,
  ',': /^[-+−]?(?:0|[1-9]\d*|[1-9]\d{0,2}(?:[.'’\s]\d{3})+|(?=,))(?:,\d+)?(?:e[-+]?\d+)?$/i,
};

/**
 * The number that a text spells, with or without grouped thousands. Undefined for other text, and
 * for digits that a number would change: `007`, a long identifier, a telephone number.
 */
export function readNumber(text: string, mark: DecimalMark): number | undefined {
  if (/^-?[1-9]\d{0,14}$/.test(text)) return Number(text);
  if (!SPELLINGS[mark].test(text) || /^\+\d{7,}$/.test(text)) {
    if (/^-?inf(inity)?$/i.test(text)) return text[0] === '-' ? -Infinity : Infinity;
    // Accountants write -4 as (4) or 4-.
    const owed = /^\(([\d.,\s]+)\)$|^([\d.,\s]+)-$/.exec(text);
    return owed ? readNumber(`-${owed[1] ?? owed[2]}`, mark) : undefined;
  }
  const grouping = mark === '.' ? /[,'’\s]/g : /[.'’\s]/g;
  const number =
    (mark === '.' && Number(text)) ||
    Number(text.replace(grouping, '').replace(',', '.').replace('−', '-'));
  const fits = Math.abs(number) <= Number.MAX_SAFE_INTEGER || /e/i.test(text);
  return fits && Number.isFinite(number) ? number : undefined;
}

/** Whether this is one of the ways to write "no value" among numbers. */
export const isMissing = (text: string): boolean =>
  /^(?:#?n\/?a|nan|null|none|\\N|[-–—.?]|)$/i.test(text);

export const isBoolean = (text: string): boolean => /^(?:true|false)$/i.test(text);

/** Whether a column of such texts would be read as something other than text. */
export const looksTyped = (text: string): boolean =>
  isMissing(text) ||
  isBoolean(text) ||
  (readNumber(text, '.') ?? readNumber(text, ',')) !== undefined;
