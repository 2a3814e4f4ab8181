import type { Work } from '../../../model/work.js';
import { timeText } from '../../exact.js';
import { checkCells } from '../../limits.js';
import { unescapeText, type Workbook } from './workbook.js';
import { readXml, type Attributes } from './xml.js';
import type { ZipEntry } from './zip.js';

export interface SheetRows {
  readonly rows: unknown[][];
  /** The number of formulas whose result was not saved. */
  readonly unsaved: number;
}

const DAY = 86_400_000;
const MAX_ROWS = 1_048_576;

/** The row and column of a reference such as `AB12`, from 0. */
function positionOf(reference: string): [row: number, column: number] {
  let column = 0;
  let at = 0;
  for (; reference.charCodeAt(at) >= 65; at++) column = column * 26 + reference.charCodeAt(at) - 64;
  const row = Number(reference.slice(at));
  if (!(row >= 1 && row <= MAX_ROWS && column >= 1 && column <= 16_384))
    throw new Error(`there is no cell ${reference}`);
  return [row - 1, column - 1];
}

/** A sheet's dates have no time zone, so they become text that shows as it did there. */
function dateText(serial: number, countsFrom1904: boolean): string | undefined {
  // Excel counts a 29 February 1900, which never was.
  const epoch = countsFrom1904 ? Date.UTC(1904, 0, 1) : Date.UTC(1899, 11, serial < 61 ? 31 : 30);
  const iso = new Date(epoch + Math.round((serial * DAY) / 1000) * 1000).toJSON();
  return iso?.replace(/T00:00:00.*|(?::00)?\.000Z/, '').replace('T', ' ');
}

function valueOf(
  text: string,
  { t: type = 'n', s: styleIndex }: Attributes,
  workbook: Workbook,
): unknown {
  if (type === 's') return workbook.strings[Number(text)];
  if (type === 'b') return text === '1' || text === 'true';
  if (type === 'd') return text.replace(/T00:00:00(?:\.0+)?Z?$/, '');
  const number = Number(text);
  if (type !== 'n' || Number.isNaN(number)) return unescapeText(text);
  if (!Number.isSafeInteger(number) && /^-?\d+$/.test(text)) return text;

  const style = workbook.styles[Number(styleIndex ?? 0)];
  if (style === undefined || number < 0) return number;
  if (typeof style === 'number')
    return Number.isInteger(number) ? String(number).padStart(style, '0') : number;
  if (style === 'date' || (style === 'time' && number >= 1))
    return dateText(number, workbook.countsFrom1904) ?? number;
  const seconds = Math.round(number * 86_400);
  return (
    String(Math.floor(seconds / 3600)).padStart(2, '0') + timeText((seconds % 3600) * 1000).slice(2)
  );
}

/**
 * Text that is merged over several cells names them all. A number counts once, and so does a title,
 * which has its row to itself.
 */
function fillMerged(rows: unknown[][], range: string): void {
  const [first, last = first] = range.split(':');
  const [[top, left], [bottom, right]] = [positionOf(first), positionOf(last)];
  const value = rows[top]?.[left];
  const isAlone = rows[top]?.filter((other) => other !== undefined).length === 1;
  const isYear = Number.isInteger(value) && /^(?:19|20)\d\d$/.test(String(value));
  if ((typeof value !== 'string' && !isYear) || (isAlone && right > left)) return;
  checkCells((bottom - top + 1) * 100, right + 1);
  for (let row = top; row <= bottom && row < rows.length; row++) {
    // Under the header, a label that spans columns stays in the first.
    for (let column = left; column <= (top < 10 ? right : left); column++)
      (rows[row] ??= [])[column] = value;
  }
}

export function* readSheet(entry: ZipEntry | undefined, workbook: Workbook): Work<SheetRows> {
  const rows: unknown[][] = [];
  const merged: string[] = [];
  let [row, column, unsaved] = [-1, -1, 0];
  let cell: Attributes = {};
  let text = '';
  let [isValue, isPhonetic, hasFormula] = [false, false, false];

  yield* readXml(entry, {
    open(name, attributes) {
      if (name === 'c') {
        cell = attributes();
        [row, column] = cell.r ? positionOf(cell.r) : [row, column + 1];
        [text, hasFormula] = ['', false];
      } else if (name === 'row') [row, column] = [Number(attributes().r ?? row + 2) - 1, -1];
      else if (name === 'f') hasFormula = true;
      else if (name === 'rPh') isPhonetic = true;
      else if (name === 'mergeCell') merged.push(attributes().ref ?? '');
      isValue = (name === 'v' || name === 't') && !isPhonetic;
    },
    close(name) {
      isValue = false;
      if (name === 'rPh') isPhonetic = false;
      if (name !== 'c') return;
      const value = text && valueOf(text, cell, workbook);
      if (value !== '') (rows[row] ??= [])[column] = value;
      else if (hasFormula && cell.t !== 'str') unsaved++;
    },
    text(value) {
      if (isValue) text += value;
    },
  });
  for (const range of merged) {
    fillMerged(rows, range);
    yield;
  }
  return { rows, unsaved };
}
