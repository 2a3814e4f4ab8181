import { languagesOf, readName } from './calendar-names.js';
import { dayOrderOf, type DayOrder } from './locale.js';

export interface DateOptions {
  readonly order: DayOrder;
  /** The first language that the name of a month is looked for in. */
  readonly locale?: string;
}

type Day = readonly [year: number, month: number, day: number];

const TIME =
  /(?:^|T|,?\s+(?:at )?)(\d\d?):(\d\d)(?::(\d\d(?:[.,]\d+)?))?\s*(?:([ap])\.?m\.?)?\s*(Z|(?:UTC|GMT)?\s?[-+]\d\d(?::?\d\d)?|UTC|GMT)?(?: \([^)]+\))?(?=$| \d{4}$)/i;
const YEAR_FIRST = /^(\d{4})(?:[-/]|\. ?|[年년] ?)(\d\d?)(?:[-/]|\. ?|[月월] ?)(\d\d?)[.日일]?$/;
const YEAR_LAST = /^(\d\d?)([-/]|\. ?)(\d\d?)\2(\d{4}|\d\d)\.?$/;
const YEAR_AND_PERIOD = /^(?<year>[12]\d{3})(?:[-/M年](?<month>\d\d?)月?|[- ]?Q(?<quarter>[1-4]))$/;
const PERIOD_AND_YEAR = /^(?:(?<month>\d\d?)[-/]|Q(?<quarter>[1-4])[- /]?)(?<year>[12]\d{3})$/;
/** Words in a date that say nothing: "21st of May", "21 de mayo de 2024". */
const FILLER = /^(?:st|nd|rd|th|of|de|del|er|г|года|r)$/i;

/** A zone's letters have several meanings, as CST does, so such a time is read as it is written. */
const ZONE_NAME = /(?<=:\d\d(?: ?[AaPp][Mm])?) (?!GMT)[A-Z]{1,3}T\b/;

/** Writes the rarer spellings of a time after a day in the way that `TIME` knows. */
const withUsualTime = (text: string): string =>
  text
    // 9 PM; 15.1.2024 9.30; 10/Oct/2023:13:55, as the logs of web servers have it.
    .replace(/(?<=\d,? \d\d?) ?(?=[ap]m\b)/i, ':00 ')
    .replace(/(?<=\d{4} \d\d?)\.(\d\d)(?:\.(\d\d))?$/, (time) => time.replaceAll('.', ':'))
    .replace(/(?<=\d{4}):(?=\d\d:)/, ' ')
    .replace(ZONE_NAME, '');

/** Two digits are a year from 1950 to 2049. */
const fullYear = (digits: string): number =>
  Number(digits) + (digits.length > 2 ? 0 : Number(digits) < 50 ? 2000 : 1900);

function readDayInDigits(text: string, order: DayOrder): Day | undefined {
  const first = YEAR_FIRST.exec(text);
  if (first) return [Number(first[1]), Number(first[2]), Number(first[3])];
  const last = YEAR_LAST.exec(text);
  if (last) {
    const [, one, , other, year] = last;
    const [day, month] = order === 'day' ? [one, other] : [other, one];
    return [fullYear(year), Number(month), Number(day)];
  }
  const period = (YEAR_AND_PERIOD.exec(text) ?? PERIOD_AND_YEAR.exec(text))?.groups;
  return period && [Number(period.year), Number(period.month ?? Number(period.quarter) * 3 - 2), 1];
}

/** A line repeats a few words, and one that is no month is looked for in every language. */
const knownMonths = new Map<string, number>();

/** The month that the last word names, or 0. A word before it must be a weekday. */
function monthIn(words: readonly string[], locale?: string): number {
  const key = `${locale} ${words}`;
  const known = knownMonths.get(key);
  if (known !== undefined) return known;
  let month = 0;
  for (const language of languagesOf(words[0], locale)) {
    const found = readName(words[words.length - 1], 'month', language);
    if (found && (words.length === 1 || readName(words[0], 'weekday', language))) {
      month = found;
      break;
    }
  }
  if (knownMonths.size === 1000) knownMonths.clear();
  knownMonths.set(key, month);
  return month;
}

function readDayInWords(text: string, locale?: string): Day | undefined {
  if (!/^[\p{L}\p{M}\d\s,./'-]+$/u.test(text)) return undefined;
  const numbers = text.match(/\d+/g) ?? [];
  const words = (text.match(/[\p{L}\p{M}]+/gu) ?? []).filter((word) => !FILLER.test(word));
  if (words.length < 1 || words.length > 2 || numbers.length > 2) return undefined;

  const [one = '', other = ''] = numbers;
  let [day, year] = one.length === 4 ? [other || '1', one] : [one, other];
  // Spreadsheets write January 2024 as Jan-24. "May 5" and "5-May" have no year.
  if (/^\p{L}+(?:-| ?')\d\d$/u.test(text)) [day, year] = ['1', one];
  if (day.length > 2 || (year.length !== 2 && year.length !== 4)) return undefined;

  const month = monthIn(words, locale);
  return month ? [fullYear(year), month, Number(day)] : undefined;
}

/** Milliseconds since midnight, less the zone's offset. NaN for a time that does not exist. */
function timeOf([, hours, minutes, seconds = '0', half, zone = '']: RegExpExecArray): number {
  const hour = half ? (Number(hours) % 12) + (/p/i.test(half) ? 12 : 0) : Number(hours);
  if (Number(hours) > (half ? 12 : 24) || Number(minutes) > 59 || parseInt(seconds) > 60)
    return NaN;
  const [, sign, zoneHours = 0, zoneMinutes = 0] = /([-+])(\d\d):?(\d\d)?/.exec(zone) ?? [];
  const offset = (sign === '-' ? -1 : 1) * (Number(zoneHours) * 60 + Number(zoneMinutes));
  const minute = hour * 60 + Number(minutes) - offset;
  return minute * 60_000 + Math.round(Number(seconds.replace(',', '.')) * 1000);
}

/** The milliseconds since midnight of a time with no day, such as `9:30 PM`. */
export function readTime(text: string): number | undefined {
  const time = TIME.exec(text);
  return time?.[0] === text && !Number.isNaN(timeOf(time)) ? timeOf(time) : undefined;
}

/**
 * The moment that a text spells, in milliseconds since 1970. With no time zone it counts as UTC,
 * so a day is the same day everywhere. A month or a quarter is its first day.
 */
export function readDate(text: string, options: DateOptions): number | undefined {
  if (text.length > 80) return undefined;
  const moment = readUsualDate(text, options);
  const rewritten = moment === undefined ? withUsualTime(text) : text;
  return rewritten === text ? moment : readUsualDate(rewritten, options);
}

function readUsualDate(text: string, { order, locale }: DateOptions): number | undefined {
  const time = TIME.exec(text);
  const rest = (time ? text.replace(time[0], '') : text).trim();
  const found = readDayInDigits(rest, order) ?? readDayInWords(rest, locale);
  if (!found) return undefined;
  const [year, month, day] = found;
  const date = new Date(0);
  const moment = date.setUTCFullYear(year, month - 1, day) + (time ? timeOf(time) : 0);
  const exists = date.getUTCMonth() === month - 1 && date.getUTCDate() === day;
  return exists && !Number.isNaN(moment) ? moment : undefined;
}

/** The place in the year, from 1, of a day with no year: `5-Mar`, as spreadsheets write it, or `Mar 5`. */
export function readDayOfYear(text: string, locale?: string): number | undefined {
  if (!/^(?:\d\d?\.?[- ]\p{L}{3,10}\.?|\p{L}{3,10}\.? \d\d?)$/u.test(text)) return undefined;
  // The year 2024 has every day, February 29 included.
  const moment = readDate(`${text} 2024`, { order: 'day', locale });
  return moment && (moment - Date.UTC(2024, 0, 0)) / 86_400_000;
}

/** Whether the day comes first by custom, as it does wherever dates have dots: `3.4.2024`. */
export const isDotted = (text: string): boolean => /^\d\d?\. ?\d\d?\./.test(text);

/**
 * The date that a person means by what they typed or pasted. The locale says whether the day or
 * the month is first, unless only one of the two gives a date. A day is its midnight in UTC, and
 * a time with no zone is local, as with `new Date()`.
 */
export function readEnteredDate(text: string, locale?: string): Date | undefined {
  if (ZONE_NAME.test(text)) return undefined;
  const entered = withUsualTime(text.trim());
  const order = isDotted(entered) ? 'day' : dayOrderOf(locale);
  const moment =
    readDate(entered, { order, locale }) ??
    readDate(entered, { order: order === 'day' ? 'month' : 'day', locale });
  if (moment === undefined) return undefined;
  const time = TIME.exec(entered);
  const date = new Date(moment);
  return time && !time[5] ? new Date(date.toISOString().slice(0, -1)) : date;
}
