import type { Mapping } from './mapping.js';

/** An empty axis still has one page. */
export const countPages = (length: number, size: number): number => Math.ceil(length / size) || 1;

export const clampPage = (length: number, page: number, size: number): number =>
  Math.max(0, Math.min(Math.trunc(page) || 0, countPages(length, size) - 1));

export function checkPageSize(size: number): void {
  if (!Number.isInteger(size) || size < 1) {
    throw new RangeError(`A page's size must be a whole number from 1, not ${size}.`);
  }
}

/** One page of an axis. Pages count from 0, and one that does not exist gives the nearest. */
export function pageMapping(length: number, page: number, size: number): Mapping {
  checkPageSize(size);
  const start = clampPage(length, page, size) * size;
  const end = Math.min(length, start + size);
  return {
    length: end - start,
    toSource: (index) => start + index,
    fromSource: (index) => (index >= start && index < end ? index - start : -1),
  };
}
