import { typeColumns } from '../../sources/csv/column-types.js';
import { decimalMarkOf } from '../../sources/csv/numbers.js';
import { tableRecords } from '../../sources/csv/table.js';
import { fromArray } from '../../sources/from-array.js';
import type { Content } from './content.js';

type Cell = HTMLTableCellElement;
type Row = HTMLTableRowElement;

/** The text of a node as it reads: a line break is a space, and so is any run of spaces. */
export function plainText(node: Node): string {
  const copy = node.cloneNode(true) as Element;
  for (const lineBreak of copy.querySelectorAll('br')) lineBreak.replaceWith(' ');
  return (copy.textContent ?? '').replace(/\s+/g, ' ').trim();
}

/** The cell at each position, with a spanning cell at all that it covers. */
function layOut(rows: readonly Row[]): Cell[][] {
  const grid = rows.map((): Cell[] => []);
  rows.forEach((row, top) => {
    let left = 0;
    for (const cell of row.cells) {
      while (grid[top][left]) left++;
      const bottom = top + (cell.rowSpan || Infinity);
      for (let at = top; at < bottom && rows[at]?.parentNode === row.parentNode; at++) {
        for (let span = 0; span < cell.colSpan; span++) grid[at][left + span] = cell;
      }
    }
  });
  return grid;
}

const isHeading = (cell?: Cell): boolean => cell?.localName === 'th';

/** The texts of a line's header cells, outermost first, with each spanning cell once. */
const pathOf = (cells: readonly (Cell | undefined)[]): string[] =>
  [...new Set(cells)].map((cell) => (cell ? plainText(cell) : '')).filter(Boolean);

/** A plain label, unless the line is in a group or is a total. */
function headerOf(groups: string[], total = false): unknown {
  const label = groups.pop() ?? '';
  return groups.length > 0 || total ? { label, groups, total } : label;
}

const groupsOf = (header: unknown): string[] => (header as { groups?: string[] }).groups ?? [];

/** Reads a `<table>`. The language of the page settles a number like `1.234`. */
export function readTable(table: HTMLTableElement, locale?: string, language?: string): Content {
  const rows = [...table.rows].filter((row) => row.cells.length > 0);
  const grid = layOut(rows);
  const top =
    rows.filter((row) => row.parentNode === table.tHead).length ||
    Math.max(
      1,
      grid.findIndex((cells) => !cells.slice(1).every(isHeading)),
    );
  const [head, body] = [grid.slice(0, top), grid.slice(top)];
  const isFooter = (index: number): boolean => rows[top + index].parentNode === table.tFoot;
  const width = grid.reduce((most, cells) => Math.max(most, cells.length), 0);
  const paths = Array.from({ length: width }, (_, at) => pathOf(head.map((cells) => cells[at])));

  function values(lines: readonly Cell[][], from: number): unknown[][] {
    // A value that spans columns counts once.
    const texts = lines.map((cells) =>
      paths.map((_, at) => (cells[at] && cells[at] !== cells[at - 1] ? plainText(cells[at]) : '')),
    );
    typeColumns(texts, { from, locale, settle: () => decimalMarkOf(language ?? 'en') });
    return texts;
  }

  return {
    records: () =>
      tableRecords({
        header: paths.map((path) => path.join(' ')),
        body: values(
          body.filter((_, index) => !isFooter(index)),
          0,
        ),
      }),
    matrix() {
      const left = Math.max(1, body[0]?.findIndex((cell) => !isHeading(cell)) ?? 1);
      const headers = {
        rows: body.map((cells, index) => headerOf(pathOf(cells.slice(0, left)), isFooter(index))),
        columns: paths.slice(left).map((path) => headerOf([...path])),
      };
      const cells = values(body, left).map((row) => row.slice(left));
      return Object.assign(
        fromArray(cells, headers),
        { corner: paths[0]?.at(-1) },
        left > 1 && { rowGroups: groupsOf },
        top > 1 && { columnGroups: groupsOf },
      );
    },
  };
}
