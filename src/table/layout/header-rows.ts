// Tells how many rows a header has: none, one, or several that make groups.
import {
  isName,
  isSeries,
  isValue,
  looksLikeHeader,
  usedWidth,
  valueColumns,
  type Row,
} from './cells.js';

/** Whether the first row is a record like the others. */
export function lacksHeader([first, ...below]: readonly Row[]): boolean {
  if (!isValue(first[0])) return false;
  if (below.length === 0) return !first.some(isName) && !isSeries(first, false);
  const columns = valueColumns(below);
  if (!columns.includes(0) || columns.some((index) => isName(first[index]))) return false;
  if (looksLikeHeader(first, below)) return false;
  // pandas numbers the columns of a frame that has no names.
  const counts = (row: Row = []): boolean => isSeries(row, true) && row.length > 0;
  return !(first[0] === '0' && counts(first) && !counts(below[0]));
}

/** Whether the first row has values wherever the others do. They may still be names: `size,10,25`. */
export function looksLikeRecord([first, ...below]: readonly Row[]): boolean {
  const columns = valueColumns(below);
  return (
    columns.length > 0 &&
    columns.every((index) => isValue(first[index] ?? '')) &&
    !looksLikeHeader(first, below)
  );
}

/** Whether neighbours share a name: it is repeated, or written once over several columns. */
export function hasGroups(row: Row, width: number): boolean {
  const names = Array.from({ length: width - 1 }, (_, index) => row[index + 1] ?? '');
  const filled = names.filter(Boolean);
  if (filled.some((name, index) => name === filled[index - 1])) return true;
  const hasGap = names.slice(names.findIndex(Boolean)).includes('');
  return hasGap && (filled.length > 1 || (filled.length === 1 && row[0] === ''));
}

/**
 * The header of a pandas frame with levels: a row for each level of the columns, and then one
 * that names the levels of the rows and is otherwise empty.
 */
export function findLevels(
  rows: readonly Row[],
  isOwnExport = false,
): { headerRows: number; headerColumns: number } | undefined {
  const width = usedWidth(rows[0]);
  const namesRow = rows.slice(0, 6).findIndex((row) => usedWidth(row) < width);
  if (namesRow < 2 || namesRow === rows.length - 1) return undefined;
  const headerColumns = usedWidth(rows[namesRow]);
  const levels = rows.slice(0, namesRow);
  const isLevel = (row: Row): boolean =>
    !isValue(row[0]) &&
    row.slice(1, width).every((text, index) => !text === index + 1 < headerColumns);
  if (!levels.every(isLevel) || !rows[namesRow].slice(0, headerColumns).every(isName))
    return undefined;
  // Otherwise this is a record, and then one whose values are missing.
  const body = rows.slice(namesRow + 1);
  const hasSecondHeader =
    (rows[1].slice(0, width).every(isName) && looksLikeHeader(rows[1], body)) ||
    (rows[0][0] === '' && looksLikeHeader(['', ...rows[1].slice(1)], body));
  const signs = [hasGroups(rows[0], width), hasSecondHeader];
  // An export may have two columns of one name, or a row of texts above a section's heading.
  const isEvident = headerColumns > 1 || (isOwnExport ? signs.every(Boolean) : signs.some(Boolean));
  return isEvident ? { headerRows: namesRow + 1, headerColumns } : undefined;
}

/** The number of header rows, where each but the last puts the columns in groups. */
export function countStacked(rows: readonly Row[]): number {
  const width = Math.max(...rows.slice(0, 10).map(usedWidth));
  const isLower = (index: number): boolean => {
    const [row, above] = [rows[index], rows[index - 1]];
    const below = rows.slice(index + 1);
    const hasOneLabel = row[0] === '' || ['', row[0], above[1]].includes(above[0]);
    return (
      hasOneLabel &&
      (looksLikeHeader(row, below) ||
        (hasGroups(row, width) && index < 3 && below.length > 1 && isLower(index + 1)))
    );
  };
  let count = 1;
  while (
    count < 4 &&
    count < rows.length - 1 &&
    hasGroups(rows[count - 1], width) &&
    isLower(count)
  )
    count++;
  return count;
}

/**
 * What the row under the header is, if it has no values where the rows below have them. It holds
 * `units` if it has no label either. With one, it may be more `names`, or a record with a fault.
 */
export function judgeSecondRow([row, ...below]: readonly Row[]): 'units' | 'names' | undefined {
  // The shell of SQL Server draws a rule there.
  if (row.some((text) => text.length > 2) && row.every((text) => /^-+$/.test(text))) return 'units';
  const columns = valueColumns(below);
  if (below.length < 2 || row.some(isValue) || !columns.some((index) => row[index]))
    return undefined;
  const hasNames = looksLikeHeader(row, below);
  const isUnit = (text: string): boolean => /^[([].*[)\]]$/.test(text);
  if (row[0] === '' || isUnit(row[0]) || (hasNames && columns[0] === 0 && row[columns[1]]))
    return 'units';
  return hasNames ? 'names' : undefined;
}

/** The header texts of each column, outermost first. */
export function pathsOf(header: readonly Row[], width: number, headerColumns: number): string[][] {
  const filled = header.map((row) => Array.from({ length: width }, (_, index) => row[index] ?? ''));
  // A group's name stands for the columns after it, until one above or beside it starts.
  filled.slice(0, -1).forEach((row, level) => {
    for (let index = headerColumns + 1; index < width; index++) {
      const startsAbove = level > 0 && filled[level - 1][index] !== filled[level - 1][index - 1];
      const hasLower = filled.slice(level + 1).some((lower) => lower[index]);
      if (!row[index] && !startsAbove && hasLower) row[index] = row[index - 1];
    }
  });
  return Array.from({ length: width }, (_, index) => {
    const path = filled
      .map((row) => row[index])
      .filter((text, level, all) => text && text !== all[level - 1]);
    // Above the row headers, the upper rows name the levels of the columns.
    return index < headerColumns ? path.slice(-1) : path;
  });
}
