import { textOf } from '../model/text.js';
import type { Converter } from './contract.js';
import { dateOf } from './dates.js';
import { contrast, heat, scale, toNumber } from './heat.js';

type DateStyle = Intl.DateTimeFormatOptions['dateStyle'];

/** What `check` gives for no and for yes. */
export const CHECK_SIGNS = ['–', '✓'];

/** Making an Intl formatter is slow, and so is building a key for each look-up. */
function cached<A, B, T>(create: (a: A, b: B) => T): (a: A, b: B) => T {
  const byFirst = new Map<A, Map<B, T>>();
  return (a, b) => {
    let bySecond = byFirst.get(a);
    if (!bySecond) byFirst.set(a, (bySecond = new Map()));
    let made = bySecond.get(b);
    if (!made) bySecond.set(b, (made = create(a, b)));
    return made;
  };
}

/** What a formatter cannot read is shown as it is. */
export function builtInConverters(locale: string | undefined): Record<string, Converter> {
  function numeric(style: 'decimal' | 'currency' | 'percent'): Converter {
    const formatter = cached(
      (digits: number | undefined, currency: string | undefined) =>
        new Intl.NumberFormat(locale, {
          style,
          currency,
          minimumFractionDigits: digits,
          maximumFractionDigits: digits,
          // What rounds to zero has no sign.
          signDisplay: 'negative',
        }),
    );
    return (value: number, digits?: number | null, currency?: string) =>
      Number.isNaN(toNumber(value))
        ? textOf(value)
        : formatter(digits ?? undefined, currency).format(value);
  }

  const dates = (timeZone?: string): ((date: DateStyle, time: DateStyle) => Intl.DateTimeFormat) =>
    cached(
      (dateStyle, timeStyle) =>
        new Intl.DateTimeFormat(locale, {
          dateStyle: dateStyle ?? undefined,
          timeStyle: timeStyle ?? undefined,
          timeZone,
        }),
    );
  const localDates = dates();
  // A day is held as its midnight in UTC, and must be shown in UTC to stay that day.
  const calendarDates = dates('UTC');
  const money = numeric('currency');

  return {
    number: numeric('decimal'),
    currency: (value, code: string, digits?: number) => money(value, digits, code),
    percent: numeric('percent'),
    date(value, dateStyle: DateStyle = 'medium', timeStyle?: DateStyle): string {
      const found = dateOf(value, locale);
      if (!found) return textOf(value);
      const isDay = found.kind === 'day' || (found.kind === 'midnight' && !timeStyle);
      return (isDay ? calendarDates : localDates)(dateStyle, timeStyle).format(found.date);
    },
    check(value): unknown {
      const answer = /^\s*(?:(true|yes)|false|no)\s*$/i.exec(textOf(value));
      return answer ? CHECK_SIGNS[answer[1] ? 1 : 0] : value;
    },
    scale,
    heat,
    contrast,
  };
}
