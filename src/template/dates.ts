/*
 * Decides which values the `date` converter hands to `new Date`, which would also make dates of
 * `Week 5` and 30 February. The reader of dates in files is too large to load with every template.
 */
import { dayOrderOf } from '../model/meaning/locale.js';
import { textOf } from '../model/text.js';

export interface FoundDate {
  readonly date: Date;
  /** A `day` has no time. `midnight` is 00:00 in UTC, which is how a `Date` holds a day. */
  readonly kind: 'day' | 'midnight' | 'moment';
}

const DAY_LENGTH = 86_400_000;
const ISO = /^(\d{4}-\d\d-\d\d)([T ]\d.*)?$|^\d{4}(?:-\d\d)?$/;
const UTC_MIDNIGHT = /^.00:00[:.0]*(?:Z|\+00[:0]*)$/;
const MONTH =
  '(?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)(?:r?uary|ch|il|e|y|ust|t|t?ember|ober)?';
/** `March 5, 2024`, `Tue, 05 Mar 2024` or `2024/3/5`. The one group that matches is the day. */
const WRITTEN = new RegExp(
  `^(?:\\w+,? )??(?:(\\d\\d?)[ -]${MONTH}|${MONTH}\\.? (\\d\\d?)),?[ -]\\d{4}\\b|^\\d{4}/\\d\\d?/(\\d\\d?)\\b`,
  'i',
);
const MONTH_FIRST = /^\d\d?\/(\d\d?)\/\d{4}\b/;

function kindOfText(text: string, locale: string | undefined): FoundDate['kind'] | undefined {
  const iso = ISO.exec(text);
  if (iso) {
    const [, day = text, time] = iso;
    if (!new Date(day).toJSON()?.startsWith(day)) return undefined;
    return !time ? 'day' : UTC_MIDNIGHT.test(time) ? 'midnight' : 'moment';
  }
  const isMonthFirst = MONTH_FIRST.test(text) && dayOrderOf(locale) === 'month';
  const [written, ...days] = (isMonthFirst ? MONTH_FIRST : WRITTEN).exec(text) ?? [];
  return written && new Date(written).getDate() === Number(days.join('')) ? 'moment' : undefined;
}

/** The date that a `Date`, a timestamp or a text stands for beyond doubt. */
export function dateOf(value: unknown, locale: string | undefined): FoundDate | undefined {
  const time: unknown = typeof value === 'object' ? value?.valueOf?.() : value;
  const given = typeof time === 'number' ? time : textOf(value).trim();
  const kind =
    typeof given === 'string'
      ? kindOfText(given, locale)
      : given % DAY_LENGTH
        ? 'moment'
        : 'midnight';
  const date = new Date(given);
  return kind && !Number.isNaN(date.getTime()) ? { date, kind } : undefined;
}
