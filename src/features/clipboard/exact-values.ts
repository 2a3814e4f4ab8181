/* The attributes in which each spreadsheet says what a copied cell really holds. */
import type { Tag } from './html-tokens.js';
import type { ExactValue } from './pasted.js';
import { fromSerial } from './serial-dates.js';

/** Excel's number formats, by the name of their class. */
export type ClassFormats = ReadonlyMap<string, string>;

const EXCEL_FORMAT = /mso-number-format:\s*("(?:\\.|[^"\\])*"|[^;}]*)/;
/** Words, escaped characters, colours and currencies, but not the `[h]` of a duration. */
const DECORATION = /"[^"]*"|[\\_*].|\[(?![hms]+\])[^\]]*\]/gi;
/** Calc writes format codes in its own language: a year is also JJ, AA or VV. */
const DATE_CODE = /yy|dd|mmm|date|\b(?:d|jj|jjjj|aa|aaaa|vv|vvvv|tt|gg|pp)\b/i;
const TIME_CODE = /[hms]\]?:|\b(?:hh?|ss)\b|time/i;
/** `#DIV/0!` or `Err:502`, in any language. */
const FORMULA_ERROR = /^#\p{L}|^\p{L}+ ?:\d{3}$/u;

const unescapeCss = (text: string): string =>
  text
    .replace(/^"|"$/g, '')
    .replace(/\\(?:([\da-f]{4})|(.))/gi, (_, hex?: string, sign = '') =>
      hex ? String.fromCharCode(parseInt(hex, 16)) : sign,
    );

export function classFormatsIn(html: string): ClassFormats {
  const formats = new Map<string, string>();
  for (const [, name, rules] of html.matchAll(/\.(xl\d+)\s*\{([^{}]*)\}/g)) {
    const format = EXCEL_FORMAT.exec(rules)?.[1];
    if (format) formats.set(name, unescapeCss(format));
  }
  return formats;
}

/** Sheets hold dates, times and booleans as numbers, and only the format tells them apart. */
function fromNumber(number: number, format: string): ExactValue | undefined {
  if (!Number.isFinite(number)) return undefined;
  const code = format.replace(DECORATION, '');
  if (code === 'BOOLEAN') return number !== 0;
  const showsTime = TIME_CODE.test(code);
  if (DATE_CODE.test(code)) return fromSerial(number, showsTime);
  // A time with no day is no value that a matrix has, so it stays the text that it shows.
  return showsTime ? undefined : number;
}

function readJson(text = ''): Record<number, unknown> {
  try {
    return Object(JSON.parse(text));
  } catch {
    return {};
  }
}

/** Google Sheets writes a type under the key 1, and the value under the number of that type. */
function fromGoogle({ attributes }: Tag): ExactValue | undefined {
  const { 1: type, 2: text, 3: number, 4: flag } = readJson(attributes.get('data-sheets-value'));
  if (type === 2 && typeof text === 'string') return text;
  if (type === 4) return !!flag;
  if (typeof number !== 'number') return undefined;
  const { 1: kind, 2: code } = readJson(attributes.get('data-sheets-numberformat'));
  const usualCodes: Record<string, string> = { 5: 'date', 6: 'time', 7: 'date time' };
  return fromNumber(number, typeof code === 'string' ? code : (usualCodes[`${kind}`] ?? ''));
}

/** Undefined if the cell has nothing but the `text` that it shows. */
export function exactValueOf(
  cell: Tag,
  text: string,
  formats: ClassFormats,
): ExactValue | undefined {
  const { attributes } = cell;
  if (attributes.has('data-sheets-value')) return fromGoogle(cell);
  // These two are the matrix's own, for what the forms of spreadsheets cannot hold.
  if (attributes.has('data-text')) return attributes.get('data-text');
  const moment = new Date(attributes.get('data-moment') ?? NaN);
  if (!Number.isNaN(moment.getTime())) return moment;

  // Calc writes "language;language of the code;code".
  const calcFormat = attributes.get('sdnum')?.split(';').slice(2).join(';');
  const inline = EXCEL_FORMAT.exec(attributes.get('style') ?? '')?.[1];
  const format =
    calcFormat ?? (inline ? unescapeCss(inline) : formats.get(attributes.get('class') ?? '')) ?? '';
  const number = attributes.get('sdval') || attributes.get('x:num');
  // Calc gives a formula that has failed the value 0.
  const hasFailed = number === '0' && FORMULA_ERROR.test(text);
  if (number && !hasFailed) return fromNumber(Number(number), format);
  if (attributes.has('x:bool')) return attributes.get('x:bool') === 'TRUE';
  return format === '@' ? text : undefined;
}
