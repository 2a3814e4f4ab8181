import type { DecimalMark } from '../../model/meaning/locale.js';
import type { Work } from '../../model/work.js';
import type { ReadOptions } from '../options.js';
import { startOf } from '../text/bytes.js';
import { usesBackslashes, withDoubledQuotes } from './backslashes.js';
import { findDelimiter, isOneColumnOfNumbers, sampleLines } from './delimiter.js';
import { barSplitter, spaceSplitter, withTabs } from './drawn.js';
import { Scanner } from './scanner.js';

/** No field holds a line break outside quotes, so this delimiter leaves each line whole. */
const NO_DELIMITER = '\n';
const SAMPLE_BYTES = 200_000;

export interface Dialect {
  /** It stands on the first line that may belong to the table. */
  readonly scanner: Scanner;
  readonly delimiter: string;
  readonly warnings: readonly string[];
}

/** Where commas are decimal, programs write semicolons between the fields. */
export const usualMark = (delimiter: string, text: string): DecimalMark | undefined =>
  delimiter === ',' || (delimiter !== ';' && text.includes('.')) ? '.' : undefined;

/** Finds how the fields of a text are set apart. */
export function* findDialect(bytes: Uint8Array, options: ReadOptions): Work<Dialect> {
  const start = startOf(bytes, SAMPLE_BYTES);
  // R writes them too, between spaces, where the splitter reads them itself.
  const isEscaped = usesBackslashes(start) && !/^"[^"]*" "/.test(start);
  return yield* findSeparation(isEscaped ? yield* withDoubledQuotes(bytes) : bytes, options);
}

function* findSeparation(bytes: Uint8Array, options: ReadOptions): Work<Dialect> {
  const declared = /^"?sep=(.)"?[\t ,;|]*(?!.)/i.exec(startOf(bytes, 1000))?.[1];
  const skipped = options.skipRows || (declared ? 1 : 0);
  function open(text: Uint8Array, delimiter: string, warnings: string[] = []): Dialect {
    const scanner = new Scanner(text, delimiter);
    scanner.skipLines(skipped);
    return { scanner, delimiter, warnings };
  }
  const given = options.delimiter || declared;
  if (given) return open(bytes, given);

  const rest = bytes.subarray(open(bytes, ',').scanner.offset);
  let start = startOf(rest, SAMPLE_BYTES);
  if (rest.length > SAMPLE_BYTES) start = start.slice(0, start.lastIndexOf('\n') + 1 || undefined);
  const rawLines = start.split(/\r\n?|\n/, 1000);
  const lines = sampleLines(start);
  yield;

  const bars = barSplitter(rawLines);
  if (bars) return open(yield* withTabs(bytes, bars), '\t');
  if (isOneColumnOfNumbers(lines) && !start.startsWith('"')) return open(bytes, NO_DELIMITER);

  const delimiter = findDelimiter(lines);
  // In a table that is aligned with spaces, commas may be in the numbers alone.
  const hasOnlyNumberCommas =
    delimiter === ',' &&
    !lines[0].includes(',') &&
    !/,\D|\D,/.test(lines.join('\n')) &&
    lines.every((line) => /\S +\S/.test(line));
  const spaces = (!delimiter || hasOnlyNumberCommas) && spaceSplitter(rawLines);
  if (spaces) {
    const warning =
      'The fields were split at spaces. If that is wrong, set the "delimiter" option.';
    return open(yield* withTabs(bytes, spaces), '\t', [warning]);
  }
  return open(bytes, delimiter ?? (lines[0]?.includes(',') ? ',' : NO_DELIMITER));
}
