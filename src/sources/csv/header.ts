import { looksTyped } from './numbers.js';
import { median } from './split.js';

/** The length of a row without its trailing separators. */
export const usedWidth = (row: readonly string[]): number => row.findLastIndex(Boolean) + 1;

const hasValues = (row: readonly string[] = []): boolean =>
  row.slice(0, usedWidth(row)).some((text, index) => index > 0 && looksTyped(text));

/** The index of the header among `filled`, the rows of `all` that are not empty. */
export function findHeader(filled: readonly string[][], all: readonly string[][]): number {
  const top = filled.slice(0, 100);
  const standsApart = (row: string[]): boolean => usedWidth(all[all.indexOf(row) + 1] ?? ['.']) < 1;

  // A title is narrower than the table. So is a header as R writes it, but data follows that.
  function isTitle(row: string[], index: number): boolean {
    const below = top.slice(index + 1);
    const [width, tableWidth] = [usedWidth(row), median(below.map(usedWidth))];
    if (below.length === 0 || width >= tableWidth) return false;
    if (standsApart(row) && !standsApart(below[0])) return true;
    if (width === 1 && (tableWidth > 2 || row[0].includes(' '))) return true;
    return !hasValues(below[0]) && (width === 1 || hasValues(below[1]));
  }
  return top.findIndex((row, index) => !isTitle(row, index));
}
