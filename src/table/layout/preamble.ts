// Finds the row on which a table starts, below any comments, titles and notes.
import { isComment, isValue, looksLikeHeader, median, usedWidth, type Row } from './cells.js';

const isBlank = (row: Row | undefined): boolean => !!row && usedWidth(row) === 0;
const isFilled = (row: Row): boolean => usedWidth(row) > 0;

/** Whether blank rows are rare enough to part one thing from another. */
export function blankRowsMatter(rows: readonly Row[]): boolean {
  const spaced = rows.filter((row, index) => usedWidth(row) > 1 && isBlank(rows[index + 1])).length;
  return spaced < 2 || spaced * 2 < rows.filter((row) => usedWidth(row) > 1).length;
}

/** The number of rows at the top that are comments. A header may start with # too. */
export function countComments(rows: readonly Row[]): number {
  const found = rows.findIndex((row) => isFilled(row) && !isComment(row[0]));
  let end = found < 0 ? rows.length : found;
  const [next = rows.findLast(isFilled), ...below] = rows.slice(end).filter(isFilled);
  const endsInProse = end > 1 && /^\W+ /.test(rows[end - 1][0]) && !next?.some(isValue);
  if (!next || endsInProse || looksLikeHeader(next, below)) return end;
  const fits = (row?: Row): boolean =>
    row?.length === next.length &&
    usedWidth(row) >= Math.min(2, next.length) &&
    !row[0].startsWith('```');
  while (fits(rows[end - 1])) end--;
  return end;
}

/** The number of rows that are titles, or notes such as `Updated,2024-05-01`. None is blank. */
export function countTitles(rows: readonly Row[]): number {
  const width = median(rows.map(usedWidth).filter((used) => used > 1)) ?? 1;
  const isHeader = (index: number): boolean => looksLikeHeader(rows[index], rows.slice(index + 1));
  const full = rows.findIndex((row) => usedWidth(row) >= width);
  if (full < 0 || rows.length < 2) return 0;

  if (full === 0) {
    // A sentence with commas in it may be as wide as the table, or wider.
    const [first, second, third] = rows;
    const isWider = first.length > second.length && second.length === third?.length;
    const isNote =
      width === 2 &&
      first[0] !== '' &&
      isValue(first[1]) &&
      first[1].length !== 4 &&
      !second.some(isValue);
    return (isWider || (isNote && !isValue(first[0]))) && isHeader(1)
      ? 1 + countTitles(rows.slice(1))
      : 0;
  }
  if (isHeader(full)) return full;

  // The first full row may be data, under a header that leaves some columns unnamed.
  const hasOnlyNames = !rows[full].some(isValue);
  function isTitle(row: Row): boolean {
    const used = usedWidth(row);
    if (used > 1) return used < width - 1 && (hasOnlyNames || row.length < width - 1);
    return hasOnlyNames || /[ :]/.test(row[0]) || (row.length === 1 && width > 2);
  }
  const lastAbove = rows
    .slice(0, full)
    .findLastIndex((row) => row.length < width - 1 && isTitle(row));
  return rows.findIndex((row, index) => index === full || (index > lastAbove && !isTitle(row)));
}

/** The runs of rows between blank ones. */
function blocksOf(rows: readonly Row[]): Row[][] {
  const blocks: Row[][] = [[]];
  for (const row of rows) {
    if (isFilled(row)) blocks[blocks.length - 1].push(row);
    else blocks.push([]);
  }
  return blocks.filter((block) => block.length > 0);
}

/** The rows of the first block that has a header over values, from that header on. */
function firstTable(blocks: readonly Row[][]): Row[] | undefined {
  const tables = blocks.slice(0, 20).map((block) => block.slice(countTitles(block)));
  const isTable = ([header, ...body]: Row[]): boolean => looksLikeHeader(header, body);
  const found = tables.filter(isTable);
  // Settings above a table, in one row or as pairs of a name and a value, look like a table too.
  const table = found.find((rows, index) => {
    const next = found[index + 1];
    if (!next || next.length < rows.length) return true;
    return rows.length > 2 && (usedWidth(rows[0]) > 2 || usedWidth(next[0]) <= 2);
  });
  // A longer block that comes first is the table, even if it has only text.
  const isSubstantial = (rows: Row[]): boolean => rows.length > 2 && usedWidth(rows[0]) > 2;
  return table && tables.find((rows) => rows === table || (isSubstantial(rows) && !isTable(rows)));
}

/** The index of the table's first row, and those of its rows that show what it is like. */
export function findStart(rows: readonly Row[]): { start: number; table: Row[] } {
  const rest = rows.slice(countComments(rows));
  let blocks = blankRowsMatter(rest) ? blocksOf(rest) : [rest.filter(isFilled)];
  let table = blocks.length > 1 ? firstTable(blocks) : undefined;
  if (!table) {
    // A narrow block at the top, with a blank row under it, is a title whatever follows.
    const widthOf = (block: readonly Row[]): number => Math.max(...block.map(usedWidth));
    while (
      blocks.length > 1 &&
      blocks[1].length > 1 &&
      widthOf(blocks[0]) < widthOf(blocks[1]) &&
      blocks[0].length < 4
    ) {
      blocks = blocks.slice(1);
    }
    const filled = blocks.flat();
    table = filled.slice(countTitles(filled));
  }
  return { start: table.length > 0 ? rows.indexOf(table[0]) : rows.length, table };
}
