// MySQL and Spark write a quote inside a quoted field as \" where the standard has "".
import { inSteps, LIGHT_STEP, type Work } from '../../model/work.js';

const [QUOTE, BACKSLASH] = [34, 92];

/** Whether a quoted field goes on after a quote that has a backslash, which the standard forbids. */
export const usesBackslashes = (start: string): boolean =>
  /(?:^|[,;|\t\n])"(?!")[^"\n]*\\"(?![ \xa0]*(?:[",;|\t\r\n]|$))/.test(start);

/** The same text with its quoted fields as the standard writes them. */
export function* withDoubledQuotes(bytes: Uint8Array): Work<Uint8Array> {
  const written = new Uint8Array(bytes.length);
  let size = 0;
  let isQuoted = false;
  let isEscaped = false;
  yield* inSteps(bytes.length, LIGHT_STEP, (from, to) => {
    for (let at = from; at < to; at++) {
      const byte = bytes[at];
      if (isEscaped && byte === QUOTE) written[size - 1] = QUOTE;
      else if (byte === QUOTE) isQuoted = !isQuoted;
      // Two backslashes stand for one.
      if (!isEscaped || byte !== BACKSLASH) written[size++] = byte;
      isEscaped = isQuoted && !isEscaped && byte === BACKSLASH;
    }
  });
  return written.subarray(0, size);
}
