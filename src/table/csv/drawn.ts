// Tables that are laid out for people to read, in Markdown, by a database's shell or with spaces.
// Each is written again with tabs, line for line, and then read like any other.
import type { Work } from '../../model/work.js';
import { isComment, isValue, median } from '../layout/cells.js';
import { joinBytes } from '../text/bytes.js';
import { joinRows } from './join.js';

/** Gives the fields of a line. */
export type LineSplitter = (line: string) => string[];

const RULE = /^[\s|+:=─-╿-]*[-=─━═]{2,}[\s|+:=─-╿-]*$|^\s*\|(?:\s*:?-:?\s*\|)+\s*$/;
const BAR = /(?<!\\)[|│┃║]/;
const WORD = /"(?:[^"\\]|\\.|"")*"(?!\S)|\S+/g;

/** Splits at bars, if the lines have a rule such as `|---|---|` under a header. */
export function barSplitter(lines: readonly string[]): LineSplitter | undefined {
  const rule = lines
    .slice(0, 50)
    .findIndex((line, index) => index > 0 && RULE.test(line) && BAR.test(lines[index - 1]));
  if (rule < 0 || !/[|+─-╿]/.test(lines[rule])) return undefined;
  const hasFrame = BAR.test(lines[rule - 1].trim()[0]);
  const firstRule = lines[rule].trim();
  return (line) => {
    // A row of dashes is data, unless it is drawn as the rule is.
    if (line.trim() === firstRule || (RULE.test(line) && !line.includes('|'))) return [];
    const inner = hasFrame ? line.trim().replace(/^[|│┃║]|(?<!\\)[|│┃║]$/g, '') : line;
    return inner.split(BAR).map((text) =>
      text
        .trim()
        .replace(/^(\*\*|`)(.+)\1$/, '$2')
        .replaceAll('\\|', '|'),
    );
  };
}

function wordsOf(line: string): string[] {
  return (line.match(WORD) ?? []).map((word) =>
    /^".*"$/.test(word) ? word.slice(1, -1).replace(/\\"|""/g, '"') : word,
  );
}

/** The positions at which a column starts, where all the lines leave a gap before it. */
function columnStarts(lines: readonly string[]): number[] {
  const isGap = (at: number): boolean => lines.every((line) => (line[at] ?? ' ') === ' ');
  const width = Math.max(...lines.map((line) => line.length));
  const starts: number[] = [];
  for (let at = 1, hasText = !isGap(0); at < width; at++) {
    if (isGap(at)) continue;
    // One space may be between two words of a value, unless other lines have more there.
    const isWide = (): boolean =>
      lines.some((line) => line.slice(Math.max(0, at - 2), at + 1).includes('  '));
    if (hasText && isGap(at - 1) && isWide()) starts.push(at);
    hasText = true;
  }
  return starts;
}

/** Cuts a line at these positions. A word that lies across one goes where most of it is. */
function cutAt(starts: readonly number[], line: string): string[] {
  const fields = ['', ...starts.map(() => '')];
  for (const { 0: word, index } of line.matchAll(/\S+/g)) {
    const field = starts.findLastIndex((start) => start <= index + word.length / 2) + 1;
    fields[field] += fields[field] ? ` ${word}` : word;
  }
  return fields;
}

/** Splits at spaces, if that gives a table. `lines` are as the file has them. */
export function spaceSplitter(lines: readonly string[]): LineSplitter | undefined {
  const isRow = (line: string): boolean => !!line.trim() && !isComment(line) && !RULE.test(line);
  const all = lines.filter(isRow).slice(0, 200);
  const usual = median(all.map((line) => wordsOf(line).length));
  const isMostlyValues = (words: string[]): boolean =>
    words.filter(isValue).length * 2 >= words.length;
  let firstData = all.findIndex(
    (line) => wordsOf(line).length === usual && isMostlyValues(wordsOf(line)),
  );
  // Records with gaps may come before it.
  while (
    firstData > 1 &&
    isMostlyValues(wordsOf(all[firstData - 1])) &&
    wordsOf(all[firstData - 1]).length < usual
  )
    firstData--;
  // The header is the line above the data, or the one above that if a line of units is between.
  const countAbove = (distance: number): number => wordsOf(all[firstData - distance] ?? '').length;
  const hasUnits =
    countAbove(2) === usual && countAbove(1) < usual && /^\s/.test(all[firstData - 1]);
  const titles = all.slice(0, Math.max(0, firstData - (hasUnits ? 2 : 1)));
  const table = all.slice(titles.length);
  const [head = [], ...body] = table.map(wordsOf);
  if (!(usual > 1) || body.length === 0) return undefined;

  function splitter(split: LineSplitter): LineSplitter {
    return (line) => {
      if (titles.includes(line)) return [line.trim()];
      if (!isComment(line)) return RULE.test(line) ? [] : split(line);
      // NumPy writes its header as a comment.
      const words = wordsOf(line.replace(/^\s*\W+/, ''));
      const isHeader = head.every(isValue) && line === lines[lines.indexOf(table[0]) - 1];
      return isHeader && words.length === usual ? words : [line];
    };
  }

  const isQuoted = table[0].trim().startsWith('"');
  const hasNumbers = body[0].some((_, at) => body.every((words) => isValue(words[at] ?? '0')));
  const isAligned = table.some((line) => /\S {2,}\S/.test(line));
  const isEven = body.every((words) => words.length === usual);
  const fitsHead = head.length === usual || (head.length === usual - 1 && (isQuoted || usual > 3));
  if (isEven && fitsHead && (hasNumbers || isQuoted || isAligned)) return splitter(wordsOf);

  const starts = isAligned ? columnStarts(table) : [];
  if (starts.length > 0) return splitter((line) => cutAt(starts, line));
  return usual > 2 && body.every(isMostlyValues) ? splitter(wordsOf) : undefined;
}

const STEP_BYTES = 32_768;

/** The same lines, with tabs between their fields. */
export function* withTabs(bytes: Uint8Array, split: LineSplitter): Work<Uint8Array> {
  const [decoder, encoder] = [new TextDecoder(), new TextEncoder()];
  const parts: Uint8Array[] = [];
  for (let start = 0, end; start < bytes.length; start = end) {
    end = bytes.indexOf(10, start + STEP_BYTES) + 1 || bytes.length;
    const lines = decoder.decode(bytes.subarray(start, end)).split(/\r\n?|\n/);
    parts.push(encoder.encode(joinRows(lines.map(split), '\t')));
    yield end / bytes.length;
  }
  return yield* joinBytes(parts);
}
