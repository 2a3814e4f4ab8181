import { textOf } from '../model/text.js';
import type { Converter } from './contract.js';
import { contrast, heat, scale, toNumber } from './heat.js';

type DateStyle = Intl.DateTimeFormatOptions['dateStyle'];

const DATE_ONLY = /^\d{4}(-\d\d){0,2}$/;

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
        }),
    );
    return (value: number, digits?: number, currency?: string) =>
      Number.isNaN(toNumber(value)) ? textOf(value) : formatter(digits, currency).format(value);
  }

  const dates = (timeZone?: string): ((date: DateStyle, time: DateStyle) => Intl.DateTimeFormat) =>
    cached(
      (dateStyle, timeStyle) =>
        new Intl.DateTimeFormat(locale, {
          dateStyle: dateStyle ?? undefined,
          timeStyle,
          timeZone,
        }),
    );
  const localDates = dates();
  // A date with no time is parsed as UTC, and must be shown as UTC to stay on its day.
  const calendarDates = dates('UTC');
  const money = numeric('currency');

  return {
    number: numeric('decimal'),
    currency: (value, code: string, digits?: number) => money(value, digits, code),
    percent: numeric('percent'),
    date(value, dateStyle: DateStyle = 'medium', timeStyle?: DateStyle): string {
      const date = new Date(value ?? NaN);
      if (Number.isNaN(date.getTime())) return textOf(value);
      const formatter =
        typeof value === 'string' && DATE_ONLY.test(value) ? calendarDates : localDates;
      return formatter(dateStyle, timeStyle).format(date);
    },
    scale,
    heat,
    contrast,
  };
}
