/*
 * Tab-separated text as spreadsheets write it. This is not CSV: they put quotes around a cell that
 * has a line break, but most of them write any other quote as it is.
 */

const LINE_END = /\r\n?|\n/;
/** A quote that is alone in its field is a ditto mark, and opens nothing. */
const QUOTED = /"(?![\t\r])([^"]*(?:""[^"]*)*)"(?=[\t\r\n]|$)/y;
const BARE = /[^\t\r\n]*/y;
/** Only these give a program a reason to add quotes. So `"hi"` is a text with its quotes. */
const NEEDS_QUOTES = /["\t\r\n]/;

export function readText(text: string): string[][] {
  if (!text) return [];
  const table = text.replace(/(?:\r\n?|\n)$/, '');
  const literal = table.split(LINE_END).map((line) => line.split('\t'));
  if (!table.includes('"')) return literal;

  const unquoted = splitQuoted(table);
  const isEven = literal.length > 1 && literal.every((row) => row.length === literal[0].length);
  return isEven && unquoted.some((row) => row.some(looksLikeRows)) ? literal : unquoted;
}

/** Two stray quotes look like one quoted cell, which then holds all the cells between them. */
const looksLikeRows = (field: string): boolean =>
  field.startsWith('\n') || (field.includes('\n') && field.includes('\t'));

function splitQuoted(text: string): string[][] {
  const rows: string[][] = [[]];
  for (let at = 0; at <= text.length; at++) {
    QUOTED.lastIndex = BARE.lastIndex = at;
    const quoted = QUOTED.exec(text);
    const isQuoted = quoted && NEEDS_QUOTES.test(quoted[1]);
    const [written] = isQuoted ? quoted : (BARE.exec(text) as RegExpExecArray);
    const field = isQuoted ? quoted[1].replaceAll('""', '"') : written;
    rows[rows.length - 1].push(field);
    at += written.length;
    if (text.startsWith('\r\n', at)) at++;
    if (at < text.length && text[at] !== '\t') rows.push([]);
  }
  return rows;
}
