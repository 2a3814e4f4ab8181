export type DecimalMark = '.' | ',';

const SPELLINGS = {
  '.': /^[-+−]?(?:0|[1-9]\d*|[1-9]\d{0,2}(?:,\d\d)*(?:[,'’\s]\d{3})+|(?=\.))(?:\.\d+)?(?:e[-+]?\d+)?$/i,
  ',': /^[-+−]?(?:0|[1-9]\d*|[1-9]\d{0,2}(?:[.'’\s]\d{3})+|(?=,))(?:,\d+)?(?:e[-+]?\d+)?$/i,
};

export const decimalMarkOf = (locale: string | undefined): DecimalMark =>
  (0.5).toLocaleString(locale).includes(',') ? ',' : '.';

/**
 * The number that a text spells, with or without grouped thousands. Undefined for other text, and
 * for digits that a number would change: `007`, a long identifier, a telephone number.
 */
export function readNumber(text: string, mark: DecimalMark): number | undefined {
  if (!SPELLINGS[mark].test(text) || /^\+\d{7,}$/.test(text)) {
    return /^-?Inf(inity)?$/.test(text) ? (text[0] === '-' ? -Infinity : Infinity) : undefined;
  }
  const grouping = mark === '.' ? /[,'’\s]/g : /[.'’\s]/g;
  const number = Number(text.replace(grouping, '').replace(',', '.').replace('−', '-'));
  const limit = /e/i.test(text) ? Number.MAX_VALUE : Number.MAX_SAFE_INTEGER;
  return Math.abs(number) <= limit ? number : undefined;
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
