// Finds the spreadsheet format under which a value looks as a text does. So a format comes from
// whatever made the text: a file, `Intl`, or a converter of the user's.
import { languagesOf, readName } from '../../../model/meaning/calendar-names.js';

const FIGURE = /^(\D*?)((?:(?<!\p{L})[.,])?\d(?:[\d.,'’\s]*\d)?)(\D*)$/u;
const MINUS = /[-−–]/;
const HUNDREDTHS = [0.01, ''] as const;
/** What a text's digits may count: ones, thousands and so on, with the code for it. */
const SCALES = [
  [1, ''],
  [1e3, ','],
  [1e6, ',,'],
  [1e9, ',,,'],
  [1e12, ',,,,'],
] as const;
const DATE_TOKEN = /(\d\d?):\d\d(:\d\d)?([.,]\d+)?(\s*[ap]\.?m\.?)?|(\d+)|([\p{L}\p{M}]+)|[^]/giu;

const literal = (text: string): string =>
  /^[ ()/-]*$/.test(text) ? text : `"${text.replaceAll('"', '"\\""')}"`;

const withoutMarks = (text: string): string => text.replace(/\p{Cf}|\p{Cc}/gu, '');

/** `"$"#,##0.00` for 1234.5 and `$1,234.50`. Undefined if the text does not spell the value. */
export function numberCode(value: number, text: string): string | undefined {
  const [, before, digits, after] = FIGURE.exec(withoutMarks(text)) ?? [];
  if (!digits || before.length + after.length > 40) return undefined;
  const whole = Number(digits.replace(/\D/g, ''));
  const lastGroup = /[.,](\d+)$/.exec(digits)?.[1].length ?? 0;
  const hasPercent = (before + after).includes('%');
  // Zero fits any scale, so a percentage is tried as one first.
  for (const [scale, suffix] of hasPercent ? [HUNDREDTHS, SCALES[0]] : SCALES) {
    const decimals = [lastGroup, 0].find(
      (places) => Math.abs((Math.abs(value) / scale) * 10 ** places - whole) < 0.501,
    );
    if (decimals === undefined || (scale !== 1 && !(before + after))) continue;
    const units = digits.slice(0, decimals ? -decimals - 1 : undefined);
    const body =
      (!units ? '#' : /^\d{4,}$/.test(units) ? '0' : '#,##0') +
      (decimals ? `.${'0'.repeat(decimals)}` : '');
    const side = (words: string): string =>
      scale < 1 ? words.split('%').map(literal).join('%') : literal(words);
    const codeOf = (start: string, end: string): string => side(start) + body + suffix + side(end);
    const code = codeOf(before, after);
    if (value >= 0) return before.includes('+') ? `${code};${code.replace('+', '-')}` : code;
    const unsigned = (words: string): string => words.replace(/[-−–()]| ?CR$/g, '');
    const positive = codeOf(unsigned(before), unsigned(after));
    const isPlain = MINUS.test(before[0] ?? '') || positive === code;
    return isPlain ? positive : `${positive};${code}`;
  }
  return undefined;
}

/**
 * `dd/mm/yyyy` for `21/10/2024`. `clock` has the date in its UTC fields. Undefined if some number
 * in the text is no part of that date.
 */
export function dateCode(
  clock: Date,
  text: string,
  isDayFirst: boolean,
  locale?: string,
): string | undefined {
  const shown = withoutMarks(text);
  const parts = { y: clock.getUTCFullYear(), m: clock.getUTCMonth() + 1, d: clock.getUTCDate() };
  const tokens = [...shown.matchAll(DATE_TOKEN)];
  const names = (word: string | undefined, kind: 'month' | 'weekday', place: number): boolean =>
    !!word &&
    word.length > 2 &&
    languagesOf(word, locale).some((language) => readName(word, kind, language) === place);
  const month = tokens.findLast((token) => names(token[6], 'month', parts.m));
  const order = /^\d{4}/.test(shown) ? 'ymd' : isDayFirst ? 'dmy' : 'mdy';
  const left = [...order].filter((part) => !month || part !== 'm') as (keyof typeof parts)[];

  const codes = tokens.map((token) => {
    const [all, hours, seconds, fraction, half, digits, word] = token;
    if (hours) {
      if (Number(hours) % 12 !== clock.getUTCHours() % 12) return undefined;
      const rest = `${seconds ? ':ss' : ''}${fraction ? '.000' : ''}${half ? ' AM/PM' : ''}`;
      return `${'h'.repeat(hours.length)}:mm${rest}`;
    }
    if (token === month) return word.length > 3 && !shown.includes(`${word}.`) ? 'mmmm' : 'mmm';
    if (names(word, 'weekday', clock.getUTCDay() || 7)) return word.length > 3 ? 'dddd' : 'ddd';
    if (!digits) return literal(all);
    const at = left.findIndex(
      (part) => parts[part] % 10 ** Math.max(2, digits.length) === Number(digits),
    );
    return at < 0 ? undefined : left.splice(at, 1)[0].repeat(digits.length);
  });
  // Two quotes in a row would not end one text and begin the next in every program.
  return codes.includes(undefined) ? undefined : codes.join('').replace(/(?<!\\)""/g, '');
}
