import { CellText } from './cell-text.js';
import { classFormatsIn, exactValueOf } from './exact-values.js';
import { decode, hasUnknownName, tokensOf, type Tag } from './html-tokens.js';
import type { PastedCell, PastedTable } from './pasted.js';

interface HtmlCell {
  readonly tag: Tag;
  readonly text: CellText;
}

/** A few bytes of `colspan` and `rowspan` could ask for any number of cells. */
const MAX_COVERED = 1_000_000;
const COVERED: PastedCell = { text: '' };

/** Calc, Google Sheets and the matrix itself write spaces as they are in the cell. */
const LITERAL_WRITER =
  /a\.comment-indicator|<google-sheets-html-origin|data-sheets-root|data-decimal-mark/;

/** The cells of HTML that is one table and nothing else. Undefined for any other HTML. */
export function readHtml(html: string): PastedTable | undefined {
  const found = findCells(html);
  if (!found?.length) return undefined;
  const formats = classFormatsIn(html);
  const rows = layOut(found, ({ tag, text }) => {
    const shown = text.toString();
    const value = exactValueOf(tag, shown, formats);
    return { text: typeof value === 'string' ? value : shown, value };
  });
  const mark = /<table [^<>]*data-decimal-mark="([.,])"/.exec(html)?.[1] as PastedTable['mark'];
  return rows && { rows, mark };
}

/** End tags are optional in HTML, so a cell or a row also ends where the next one starts. */
function findCells(html: string): HtmlCell[][] | undefined {
  const rows: HtmlCell[][] = [];
  let row: HtmlCell[] | undefined;
  let cell: HtmlCell | undefined;
  const isLiteral = LITERAL_WRITER.test(html.split(/<t[dh][\s>]/i, 1)[0]);
  let tables = 0;
  let isCaption = false;

  for (const token of tokensOf(html)) {
    if (typeof token === 'string') {
      if (hasUnknownName(token)) return undefined;
      if (cell) cell.text.addText(decode(token));
      else if (!isCaption && /[^\s\0]/.test(token)) return undefined;
      continue;
    }
    const { name, isEnd, attributes } = token;
    // Google Sheets copies a single cell as a <span>.
    const isCell = name === 'td' || name === 'th' || (!cell && attributes.has('data-sheets-value'));
    if (name === 'table' && !isEnd && ++tables > 1) return undefined;
    if (name === 'caption') isCaption = !isEnd;
    else if (name === 'tr' || name === 'table') {
      cell = row = undefined;
      if (name === 'table' || isEnd) continue;
      row = [];
      // Excel may end a table with a hidden row that sets the widths of its columns.
      if (!/display:\s*none/.test(attributes.get('style') ?? '')) rows.push(row);
    } else if (!isCell) cell?.text.addTag(token);
    else if (isEnd) cell = undefined;
    else {
      if (!row) rows.push((row = []));
      row.push((cell = { tag: token, text: new CellText(token, isLiteral) }));
    }
  }
  return rows.some((cells) => cells.length) ? rows : undefined;
}

/** A merged cell has its value in its first place, and is empty in the others. */
function layOut(
  found: HtmlCell[][],
  read: (cell: HtmlCell) => PastedCell,
): PastedCell[][] | undefined {
  const rows = found.map((): PastedCell[] => []);
  let covered = 0;
  for (const [top, cells] of found.entries()) {
    let left = 0;
    for (const cell of cells) {
      const span = (name: string): number =>
        Math.max(1, parseInt(cell.tag.attributes.get(name) ?? '') || 1);
      const [width, height] = [span('colspan'), Math.min(span('rowspan'), rows.length - top)];
      if ((covered += width * height - 1) > MAX_COVERED) return undefined;
      while (rows[top][left]) left++;
      for (const row of rows.slice(top, top + height)) {
        for (let column = left; column < left + width; column++) row[column] = COVERED;
      }
      rows[top][left] = read(cell);
    }
  }
  return rows;
}
