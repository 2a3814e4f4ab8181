import type { DecimalMark } from './locale.js';
import { readNumber } from './numbers.js';

/** A number with what is written around it. */
export interface Figure {
  /** `12%` is 0.12, and `($300)` is -300. */
  readonly value: number;
  /** `%`, a currency such as `$` or `EUR`, a unit such as `kg`, or empty. */
  readonly unit: string;
  readonly isMoney: boolean;
}

const DIGITS = /[.,]?\d(?:[\d.,'’ \xa0\u202f\u2009]*\d)?(?:e[-+]?\d+)?/i;
/** The forms of ASCII that East Asian keyboards type. */
const FULL_WIDTH = /[\uff01-\uff5e]/g;
const SIGN = /[-+−–]/;
/** A sign, perhaps with its country as in `US$`, or a short word that stands for one. */
const CURRENCY =
  /^(?:[A-Z]{0,3} ?\p{Sc}[A-Z]{0,3}|kr\.?|zł|Kč|Ft|lei|Rs\.?|Rp|RM|Fr\.|руб\.?|грн|円|元|원)$/u;
/** Footnote marks, and the letters of statistical offices: `p` is provisional, `e` estimated. */
const FLAG =
  /(?:\s*(?:[*†‡]+|\[\w{1,3}\]|\([a-z]{1,2}\))|\s(?:[bdenpru]{1,3}|[cfisvzEPR])|(?<=\d)[epr])$/;
/** What reports write after an estimate: `12.3 ± 0.4`, `12.3 (10.1-14.0)`, `12 (5%)`. */
const SPREAD = /(?<=[\d%*])(?:\s*(?:±|\+\/-)\s*[\d.,]+%?|\s+[([][-−]?[\d.][-–−\d.,;%to ]*[)\]])$/;
const UNIT = /^[\p{L}°][\p{L}/²³]{0,4}$/u;
const MAGNITUDE = /^(k|m|mn|b|bn|t|tn|thousand|million|billion|trillion)\b\s*/i;
const POWERS: Record<string, number> = { k: 3, th: 3, m: 6, b: 9, t: 12 };

const powerOf = (magnitude: string): number =>
  POWERS[magnitude.slice(0, 2).toLowerCase()] ?? POWERS[magnitude.charAt(0).toLowerCase()] ?? 0;

let currencyCodes: Set<string> | undefined;

const isCurrency = (text: string): boolean =>
  CURRENCY.test(text) ||
  (/^[A-Z]{3}$/.test(text) &&
    (currencyCodes ??= new Set(Intl.supportedValuesOf('currency'))).has(text));

/** Moves the decimal point. Dividing 12.3 by 100 would give 0.12300000000000001. */
function shift(value: number, places: number): number {
  if (places === 0) return value;
  const [digits, exponent] = value.toExponential().split('e');
  return Number(`${digits}e${Number(exponent) + places}`);
}

/** `<0.01` sorts as its number does, but it is no figure that could be added up. */
export const withoutBound = (text: string): string => text.replace(/^\s*(?:[<>]=?|[≤≥~≈])/, '');

/** The figure with its unit multiplied in, if that is a magnitude such as the `M` of `1.2M`. */
export function expanded({ value, unit }: Figure): Figure | undefined {
  // A small m or t is more often metres or tonnes.
  const isMagnitude = /^(?:[kKMBT]|[mbt]n)$/.test(unit);
  return isMagnitude ? { value: shift(value, powerOf(unit)), unit: '', isMoney: false } : undefined;
}

/** As `readNumber`, but leading zeros and more digits than a number holds are allowed. */
function readDigits(text: string, mark: DecimalMark): number | undefined {
  const plain = mark === '.' ? /^\d+(?:\.\d+)?$/ : /^\d+(?:,\d+)?$/;
  return plain.test(text) ? Number(text.replace(',', '.')) : readNumber(text, mark);
}

/**
 * The figure that a text spells: `$1,234.50`, `12 %`, `(300)`, `300 CR`, `12.3 p`, `07`, `1.` or
 * `5 kg`. Undefined for any other text.
 */
export function readFigure(text: string, mark: DecimalMark): Figure | undefined {
  const plain = readNumber(text, mark);
  if (plain !== undefined) return { value: plain, unit: '', isMoney: false };
  if (text.length > 80) return undefined;

  const figure = text
    .replace(/[\u200e\u200f]/g, '')
    .replace(FULL_WIDTH, (wide) => wide.normalize('NFKC'))
    .trim()
    .replace(SPREAD, '')
    .replace(FLAG, '')
    // The accounting format of a spreadsheet writes zero as `$ -`.
    .replace(/^(\p{Sc})\s*[-–]$|^[-–]\s+(\p{Sc})$/u, '$1$2 0');
  const digits = DIGITS.exec(figure);
  let value = digits ? readDigits(digits[0], mark) : undefined;
  if (!digits || value === undefined) return undefined;
  let before = figure.slice(0, digits.index);
  // A whole number may keep its decimal mark: `12.`, and in prices `12,-`.
  let after = figure.slice(digits.index + digits[0].length).replace(/^[.,][-–]*/, '');

  const isBracketed = before.includes('(') && after.includes(')');
  if (isBracketed) [before, after] = [before.replace('(', ''), after.replace(')', '')];
  const sign = SIGN.exec(before)?.[0];
  const endSign = sign ? undefined : /^-|-$|CR$|DR$/.exec(after)?.[0];
  if (isBracketed || (sign && sign !== '+') || (endSign && endSign !== 'DR')) value = 0 - value;
  before = before.replace(SIGN, '').trim();
  after = after.replace(endSign ?? '', '').trim();

  if (/^[%‰]$/.test(before + after)) {
    return { value: shift(value, after === '‰' ? -3 : -2), unit: '%', isMoney: false };
  }
  // `M` is a million only beside a currency. Alone, it may be metres or moles.
  const magnitude = MAGNITUDE.exec(after)?.[0] ?? '';
  const rest = after.slice(magnitude.length);
  if (isCurrency(before + rest)) {
    return { value: shift(value, powerOf(magnitude)), unit: before + rest, isMoney: true };
  }
  return !before && (!after || UNIT.test(after))
    ? { value, unit: after, isMoney: false }
    : undefined;
}

/**
 * The number that a person means by what they typed or pasted. Money, percentages, leading zeros
 * and a last decimal mark are taken. Other letters are refused, since they may be a slip of the
 * hand, and so is an integer that would be rounded.
 */
export function readEnteredNumber(text: string, mark: DecimalMark): number | undefined {
  const entered = text.trim();
  const plain = readNumber(entered, mark);
  if (plain !== undefined) return plain;
  const figure = FLAG.test(entered) || SPREAD.test(entered) ? undefined : readFigure(entered, mark);
  if (!figure || Math.abs(figure.value) > Number.MAX_SAFE_INTEGER) return undefined;
  return figure.isMoney || figure.unit === '' || figure.unit === '%' ? figure.value : undefined;
}
