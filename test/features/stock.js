import { createMatrix } from '../../src/index.ts';

export const FIELDS = ['Shelf', 'Stock', 'Price', 'Counted'];

export const records = () =>
  [
    ['Bolt', 'Metal', 'A', 120, '$1.50', '2026-01-05'],
    ['Nut', 'Metal', 'B', 30, '$0.25', '2026-02-10'],
    ['Écrou', 'Metal', 'A', 75, '$1,200.00', '2026-02-28'],
    ['Dowel', 'Wood', 'C', 8, '$3.00', '2026-03-01'],
    ['Peg', 'Wood', null, null, '$0.10', null],
  ].map(([name, kind, Shelf, Stock, Price, Counted]) => ({
    name,
    kind,
    Shelf,
    Stock,
    Price,
    Counted,
  }));

/** Five items against four fields: text, numbers, money as text, and days as text. */
export const stock = (more) =>
  createMatrix({
    rows: records(),
    columns: [...FIELDS],
    corner: 'Item',
    rowKey: ({ name }) => name,
    cell: (row, column) => row[column],
    ...more,
  });

export const byKind = { rowGroups: ({ kind }) => [kind] };

/** The details of an element's events of one type, as they come. */
export function heard(element, type) {
  const details = [];
  element.addEventListener(type, ({ detail }) => details.push(detail));
  return details;
}
