import type { Pair } from '../../../model/pair.js';
import type { Span } from '../../../model/span.js';
import type { Work } from '../../../model/work.js';
import type { Sheet } from '../../sheet.js';
import { cellValuesOf } from './cell-values.js';
import type { Styles } from './write-styles.js';

const MAX_SHEET_ROWS = 1_048_576;
const MAX_SHEET_COLUMNS = 16_384;
const MAX_CELL_TEXT = 32_767;

/** In widths of a digit. Longer text wraps. */
const WIDTHS = { least: 8, most: 60, padding: 2 };
const CELLS_IN_STEP = 500;
const PIECE_LENGTH = 1 << 20;
const WIDE = /[\u1100-\u115f\u2e80-\ud7a3\uff01-\uff60]/g;

const lettersOf = (column: number): string =>
  column < 0
    ? ''
    : lettersOf(Math.floor(column / 26) - 1) + String.fromCharCode(65 + (column % 26));

const nameOf = (row: number, column: number): string => lettersOf(column) + (row + 1);

const areaName = ({ rows, columns }: Pair<Span>): string =>
  `${nameOf(rows.start, columns.start)}:${nameOf(rows.end - 1, columns.end - 1)}`;

const widthOf = (text: string): number =>
  text.split('\n').reduce((most, line) => Math.max(most, line.replace(WIDE, '00').length), 0);

function checkLimit(count: number, limit: number, what: string): void {
  if (count <= limit) return;
  const [has, most] = [count, limit].map((number) => number.toLocaleString('en'));
  throw new RangeError(`A workbook cannot hold ${has} ${what}: the limit is ${most}. Use CSV.`);
}

function viewOf({ headers, frozen = headers, isRightToLeft = false }: Sheet): string {
  return (
    `<sheetViews><sheetView workbookViewId="0" rightToLeft="${+isRightToLeft}">` +
    `<pane xSplit="${frozen.columns}" ySplit="${frozen.rows}" activePane="bottomRight" ` +
    `topLeftCell="${nameOf(frozen.rows, frozen.columns)}" state="frozen"/></sheetView></sheetViews>`
  );
}

/** The content of a `<worksheet>`, in pieces. Its texts are added to `texts`, with their indexes. */
export function* writeSheet(
  sheet: Sheet,
  styles: Styles,
  texts: Map<string, number>,
): Work<BlobPart[]> {
  const { table, headers, merges, totals } = sheet;
  const [height, width] = [table.length, table[0].length];
  checkLimit(height, MAX_SHEET_ROWS, 'rows');
  checkLimit(width, MAX_SHEET_COLUMNS, 'columns');

  const mergeAt = new Map<number, Pair<Span>>();
  for (const merge of merges) {
    for (let row = merge.rows.start; row < merge.rows.end; row++) {
      for (let at = merge.columns.start; at < merge.columns.end; at++)
        mergeAt.set(row * width + at, merge);
    }
  }
  const valueAt = cellValuesOf(sheet);
  const widths = new Array<number>(width).fill(WIDTHS.least);

  function cellAt(row: number, column: number): string {
    const header = row < headers.rows ? 'column' : column < headers.columns ? 'row' : undefined;
    const merge = mergeAt.get(row * width + column);
    // Cells under a merged one keep their values, so that sums stay right. Headers do not.
    const isCovered = header && merge && (merge.rows.start < row || merge.columns.start < column);
    const cell = isCovered ? undefined : valueAt(row, column);
    if (!cell && !header) return '';

    const { value, text = '', code } = cell ?? {};
    const isTotal = totals.rows.has(row) || totals.columns.has(column);
    const isBold = header === 'column' || isTotal;
    const { start, end } = merge?.columns ?? { start: column, end: column + 1 };
    const needed = (widthOf(text) * (isBold ? 1.2 : 1.1)) / (end - start);
    for (let at = start; at < end; at++) widths[at] = Math.max(widths[at], needed);
    const isText = typeof value === 'string';
    const wraps = isText && (needed > WIDTHS.most || text.includes('\n'));
    const isQuoted = isText && /^\s*[=+\-@\d]/.test(text);
    const style = styles.indexOf({ code, isBold, header, wraps, isQuoted });

    const tag = `<c r="${nameOf(row, column)}" s="${style}"`;
    if (value === undefined) return `${tag}/>`;
    if (!isText) return `${tag}${typeof value === 'boolean' ? ' t="b"' : ''}><v>${+value}</v></c>`;
    if (!texts.has(value)) {
      checkLimit(value.length, MAX_CELL_TEXT, `characters in the cell ${nameOf(row, column)}`);
      texts.set(value, texts.size);
    }
    return `${tag} t="s"><v>${texts.get(value)}</v></c>`;
  }

  const pieces: Blob[] = [];
  let piece = '<sheetData>';
  for (let row = 0; row < height; row++) {
    piece += `<row r="${row + 1}">`;
    for (let column = 0; column < width; column++) {
      piece += cellAt(row, column);
      if ((row * width + column) % CELLS_IN_STEP === 0) yield;
    }
    piece += '</row>';
    if (piece.length < PIECE_LENGTH) continue;
    pieces.push(new Blob([piece]));
    piece = '';
  }

  const columns = widths.map((needed, at) => {
    const size = Math.ceil(Math.min(needed, WIDTHS.most)) + WIDTHS.padding;
    return `<col min="${at + 1}" max="${at + 1}" width="${size}" customWidth="1"/>`;
  });
  const merged = merges.map((merge) => `<mergeCell ref="${areaName(merge)}"/>`).join('');
  const all = `A1:${nameOf(height - 1, width - 1)}`;
  return [
    `<dimension ref="${all}"/>${viewOf(sheet)}<cols>${columns.join('')}</cols>`,
    ...pieces,
    `${piece}</sheetData>`,
    merged && `<mergeCells>${merged}</mergeCells>`,
    `<ignoredErrors><ignoredError sqref="${all}" numberStoredAsText="1"/></ignoredErrors>`,
  ];
}
