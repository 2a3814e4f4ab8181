export type DecimalMark = '.' | ',';

/** Which comes first in a date such as 03/04/2024. */
export type DayOrder = 'day' | 'month';

/** A locale as `Intl` takes it. Systems write `de_DE` and `de_DE.UTF-8` for `de-DE`. */
export function languageTag(locale: string | undefined): string | undefined {
  if (!locale) return undefined;
  try {
    return Intl.getCanonicalLocales(
      locale
        .trim()
        .replace(/[.@].*/, '')
        .replaceAll('_', '-'),
    )[0];
  } catch {
    throw new RangeError(`The "locale" option must be such as "en" or "de-DE", not "${locale}".`);
  }
}

export const decimalMarkOf = (locale: string | undefined): DecimalMark =>
  (0.5).toLocaleString(languageTag(locale)).includes(',') ? ',' : '.';

export function dayOrderOf(locale: string | undefined): DayOrder {
  const parts = new Intl.DateTimeFormat(languageTag(locale), { timeZone: 'UTC' }).formatToParts(0);
  return parts.find(({ type }) => type === 'day' || type === 'month')?.type as DayOrder;
}
