import { decimalMarkOf } from '../../model/meaning/locale.js';
import { asPart, type Work } from '../../model/work.js';
import { textColumnsOf } from '../complete.js';
import { namesOf, quote, type Draft } from '../draft.js';
import { lacksHeader, looksLikeRecord } from '../layout/header-rows.js';
import { checkCells } from '../limits.js';
import type { ReadOptions } from '../options.js';
import { textColumnOf, type TextColumn } from '../text-column.js';
import { typeColumns } from '../typing.js';
import { parseTables, type HtmlCell, type HtmlRow } from './parse.js';

/** A row, with each spanning cell at all the positions that it covers. */
interface Line {
  readonly cells: (HtmlCell | undefined)[];
  readonly section: string;
}

/** HTML's table model. An empty row counts, since a cell from above may span it. */
function* layOut(rows: readonly HtmlRow[]): Work<Line[]> {
  const grid = rows.map((): Line['cells'] => []);
  const lines: Line[] = [];
  for (const [top, { cells, section }] of rows.entries()) {
    let left = 0;
    for (const cell of cells) {
      while (grid[top][left]) left++;
      checkCells(rows.length, left + cell.columnSpan);
      const bottom = top + (cell.rowSpan || Infinity);
      for (let at = top; at < bottom && rows[at]?.section === section; at++) {
        for (let span = 0; span < cell.columnSpan; span++) grid[at][left + span] = cell;
      }
    }
    if (cells.length > 0) lines.push({ cells: grid[top], section: section.name });
    if (top % 512 === 0) yield;
  }
  const inSection = (test: RegExp): Line[] => lines.filter(({ section }) => test.test(section));
  return [...inSection(/head/), ...inSection(/body/), ...inSection(/foot/)];
}

const isHeading = (cell?: HtmlCell): boolean => !!cell?.isHeading;
const isTotal = (cell?: HtmlCell): boolean => !!cell?.isHeading && cell.isTotal;

/** Whether a row is one cell across the whole table: a title, a section's heading or a note. */
const isBand = ({ cells }: Line, width: number): boolean =>
  width > 1 && cells.length >= width && cells[0] === cells[width - 1];

function countHeaderRows(lines: readonly Line[], width: number): number {
  const inHead = lines.findIndex(({ section }) => section !== 'thead');
  if (inHead !== 0) return inHead < 0 ? lines.length : inHead;
  const isHeader = (line: Line): boolean =>
    !isBand(line, width) && line.cells.slice(Math.min(1, width - 1)).every(isHeading);
  const headings = lines.findIndex((line) => !isHeader(line));
  if (headings !== 0) return Math.max(1, headings);
  const texts = lines
    .slice(0, 20)
    .map(({ cells }) => Array.from(cells, (cell) => cell?.text ?? ''));
  // Headings down the side alone are those of the rows.
  const isSideways = lines.every(({ cells }) => isHeading(cells[0])) && looksLikeRecord(texts);
  return isSideways || lacksHeader(texts) ? 0 : 1;
}

function* draftOf(rows: readonly HtmlRow[], options: ReadOptions): Work<Draft> {
  const warnings: string[] = [];
  const lines = (yield* layOut(rows)).slice(options.skipRows);
  const width = lines.reduce((most, { cells }) => Math.max(most, cells.length), 0);
  const leaveOut = (line?: Line): unknown =>
    line?.cells[0]?.text &&
    warnings.push(`A row across the table was left out: ${quote(line.cells[0].text)}.`);
  if (lines.some((line) => !isBand(line, width))) {
    while (options.headerRows === undefined && isBand(lines[0], width)) leaveOut(lines.shift());
    while (isBand(lines[lines.length - 1], width)) leaveOut(lines.pop());
  }

  const headerRows = options.headerRows ?? countHeaderRows(lines, width);
  const head = lines.slice(0, headerRows);
  const body: Line[] = [];
  const sections: string[] = [];
  let section = '';
  for (const line of lines.slice(headerRows)) {
    if (isBand(line, width)) section = line.cells[0]?.text ?? '';
    else sections[body.push(line) - 1] = line.section === 'tfoot' ? '' : section;
  }

  const texts: TextColumn[] = [];
  const paths: string[][] = [];
  const hasSections = sections.some(Boolean);
  if (hasSections) {
    texts.push(yield* textColumnOf(body.length, (index) => sections[index]));
    paths.push(['Section']);
  }
  const headings = body[0]?.cells.findIndex((cell) => !isHeading(cell)) ?? 1;
  for (let at = 0; at < width; at++) {
    const path = [...new Set(head.map(({ cells }) => cells[at]))].flatMap(
      (cell) => cell?.text || [],
    );
    // Above the row headers, the upper rows name the levels of the columns.
    paths.push(at < headings ? path.slice(-1) : path);
    texts.push(
      yield* textColumnOf(body.length, (index) => {
        const { cells } = body[index];
        // A value that spans columns counts once.
        return (cells[at] !== cells[at - 1] && cells[at]?.text) || '';
      }),
    );
  }
  const names = namesOf(headerRows > 0 ? paths : undefined, paths.length);
  // The sections have a name as a field, but none in the corner.
  if (hasSections) paths[0] = [];

  const labels = options.headerColumns ?? Math.max(Math.min(1, headerRows), headings);
  const headerColumns = labels + Number(hasSections);
  const typed = yield* typeColumns(
    texts,
    {
      names,
      headerColumns,
      textColumns: textColumnsOf(names, options),
      usualMark: () => decimalMarkOf(options.language ?? 'en'),
      placeOf: (index) => `row ${index + 1}`,
    },
    options,
  );
  return {
    ...typed,
    length: body.length,
    paths: headerRows > 0 ? paths : undefined,
    names,
    headerColumns,
    totals: body.flatMap((line, index) =>
      line.section === 'tfoot' || line.cells.some(isTotal) ? index : [],
    ),
    totalColumns: (head.at(-1)?.cells ?? []).flatMap((cell, at) =>
      isTotal(cell) ? at + Number(hasSections) : [],
    ),
    warnings: [...warnings, ...typed.warnings],
  };
}

/** Reads the table with the most cells or, of a text that is one `<table>` element, that one. */
export function* readHtml(html: string, options: ReadOptions, isOneTable = false): Work<Draft> {
  const { tables, warnings } = yield* asPart(parseTables(html), 0, 0.7);
  const sizes = tables.map((rows) => rows.reduce((size, { cells }) => size + cells.length, 0));
  const rows = tables[isOneTable ? 0 : sizes.indexOf(Math.max(...sizes))];
  if (!rows || (rows.length === 0 && !isOneTable))
    throw new TypeError('It is an HTML page or XML with no table, where data was expected.');
  if (tables.length > 1 && !isOneTable)
    warnings.push(`The largest of the page's ${tables.length} tables was read.`);
  const language =
    /^\s*<table[^>]*\sdata-locale="([a-z]{2,3}(?:-[a-z]{2})?)\b/i.exec(html)?.[1] ??
    /^[^]{0,1000}?<html[^>]*\slang=["']?([a-z]{2,3}(?:-[a-z]{2})?)\b/i.exec(html)?.[1] ??
    options.language;
  const draft = yield* asPart(draftOf(rows, { ...options, language }), 0.7, 1);
  return { ...draft, warnings: [...warnings, ...draft.warnings] };
}
