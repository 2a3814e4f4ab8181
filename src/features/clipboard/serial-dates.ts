/* Spreadsheets hold a date as the days since 30 December 1899, with no time zone. */

const DAY_LENGTH = 86_400_000;
const SERIAL_OF_1970 = 25_569;

/** A `Date` at midnight UTC stands for a whole day. */
export const isDay = (date: Date): boolean => date.getTime() % DAY_LENGTH === 0;

/** A date whose fields in UTC are the day, or else the time on the user's clock. */
export const onTheClock = (date: Date): Date =>
  isDay(date) ? date : new Date(date.getTime() - date.getTimezoneOffset() * 60_000);

export const toSerial = (date: Date): number =>
  onTheClock(date).getTime() / DAY_LENGTH + SERIAL_OF_1970;

/** Undefined if the number is too large to be a date. */
export function fromSerial(serial: number, showsTime: boolean): Date | undefined {
  const clock = new Date(Math.round((serial - SERIAL_OF_1970) * DAY_LENGTH));
  if (Number.isNaN(clock.getTime())) return undefined;
  // With no "Z", the text is read as local time.
  return isDay(clock) && !showsTime ? clock : new Date(clock.toISOString().slice(0, -1));
}
