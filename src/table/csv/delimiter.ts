import { isComment, isValue, median } from '../layout/cells.js';

/** The first lines of a file, with each quoted field as `_`. Comments and blank lines are gone. */
export function sampleLines(start: string): string[] {
  const lines = start
    .replace(/(?<![^,;|\s])"(?:[^"]|"")*"/g, '_')
    .split(/\r\n?|\n/, 5000)
    .filter((line) => line.trim());
  const uncommented = lines.filter((line) => !isComment(line));
  return uncommented.length > 1 ? uncommented : lines;
}

/** How evenly the delimiter splits the lines. 0 if it only happens to be in some of them. */
function scoreOf(delimiter: string, lines: readonly string[]): number {
  const first = lines.findIndex((line) => line.includes(delimiter));
  if (first < 0) return 0;
  const rows = lines.slice(first, first + 200).map((line) => line.split(delimiter));
  const split = rows.filter((row) => row.length > 1);
  const usual = median(split.map((row) => row.length));
  const even = split.filter((row) => row.length === usual);
  const isInMost = split.length * 2 >= first + rows.length;
  // Notes may outnumber the rows of a small table, which then shows by being one even block.
  const isBlock =
    split.length > 1 && split.length === even.length && rows[split.length - 1].length > 1;
  const hasValues = even.some((row) => row.some(isValue));
  return isInMost || (isBlock && (hasValues || usual > 2 || even.length > 9))
    ? split.length + even.length
    : 0;
}

/** Databases write these. They are also part of values, so every line must have as many. */
const RARE_DELIMITERS = ['^', '~', '\x01', '\x1f'];

function splitsEvery(delimiter: string, lines: readonly string[]): boolean {
  const counts = new Set(lines.slice(0, 200).map((line) => line.split(delimiter).length));
  return lines.length > 1 && counts.size === 1 && !counts.has(1);
}

/** The delimiter that splits the lines most evenly, if any does. */
export function findDelimiter(lines: readonly string[]): string | undefined {
  let best: string | undefined;
  let bestScore = 0;
  // The comma loses a tie, being the likeliest to be part of a value.
  for (const delimiter of '\t;|,') {
    const score = scoreOf(delimiter, lines);
    if (score > bestScore) [best, bestScore] = [delimiter, score];
  }
  return best ?? RARE_DELIMITERS.find((delimiter) => splitsEvery(delimiter, lines));
}

/** Whether this is one named column of numbers with commas in them: `1,5` or `12,500`. */
export const isOneColumnOfNumbers = ([name, ...lines]: readonly string[]): boolean =>
  /^[^,;|\t]*\p{L}[^,;|\t]*$/u.test(name ?? '') &&
  lines.every((line) => /^-?[\d.]+(?:,\d+)?$/.test(line.trim()));
