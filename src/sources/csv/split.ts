import { dsvFormat } from 'd3-dsv';

const LINE_END = /\r\n?|\n/;

export const countLines = (text: string): number => text.split(LINE_END).length;

const quoted = (text: string): string => `"${text.replaceAll('"', '""')}"`;

/** The delimiter that splits the first lines most evenly. */
export function findDelimiter(text: string): string {
  const sample = text.slice(0, 100_000).replace(/(?<![^,;|\s])"(?:[^"]|"")*"/g, '_');
  const lines = sample.split(LINE_END, 200).filter((line) => line.trim());
  let best = ',';
  let bestScore = 0;
  // The comma loses a tie, being the likeliest to be part of a value.
  for (const delimiter of '\t;|,') {
    const widths = lines.map((line) => line.split(delimiter).length).filter((width) => width > 1);
    const usual = median(widths);
    const score = widths.length + widths.filter((width) => width === usual).length;
    if (score > bestScore && widths.length * 2 >= lines.length) {
      [best, bestScore] = [delimiter, score];
    }
  }
  return best;
}

export const median = (counts: number[]): number =>
  counts.sort((a, b) => a - b)[counts.length >> 1];

/** Splits text into rows of fields. Spaces around a field are dropped, unless they are quoted. */
export function splitRows(text: string, delimiter: string): string[][] {
  if (delimiter.length !== 1) {
    throw new RangeError(`The "delimiter" option must be one character, not "${delimiter}".`);
  }
  // d3-dsv takes any text, and misreads faulty quotes in silence. So they are settled first.
  const inField = `[^${delimiter.replace(/\W/, '\\$&')}\r\n]`;
  const [start, end] = [`(?<!${inField})`, `(?!${inField})`];
  const space = delimiter === ' ' ? '\xa0' : '[ \xa0\0]';
  const wellQuoted = `("[^"]*(?:""[^"]*)*")${space}*${end}`;
  const opensQuoted = `("(?:(?!")${inField})*"${inField}+)`;
  const untidy = new RegExp(
    `${start}(?:${space}*(?:${wellQuoted}|${opensQuoted}|("))|${space}+)|(?<!${space})${space}+${end}`,
    'g',
  );
  const tidy = text.replace(untidy, (_, field = '', literal, unclosed, offset: number) => {
    if (!unclosed) return literal ? quoted(literal) : field;
    throw new SyntaxError(`A quote on line ${countLines(text.slice(0, offset))} is not closed.`);
  });
  return dsvFormat(delimiter).parseRows(tidy);
}

/** Joins rows into text, quoting whatever `splitRows` or a spreadsheet might split or trim. */
export function joinRows(rows: readonly (readonly string[])[], delimiter: string): string {
  const { formatValue } = dsvFormat(delimiter);
  const format = (text: string): string =>
    /^\s|\s$|[;|\t]/.test(text) ? quoted(text) : formatValue(text);
  return rows.map((row) => row.map(format).join(delimiter)).join('\n');
}
