// Tells where a table ends: at the notes under it, or where another table starts.
import { quote } from '../draft.js';
import { isComment, isName, isSeries, isValue, usedWidth, type Row } from './cells.js';
import type { Layout } from './layout.js';

const NOTE =
  /^(?:[*†©]\s*\p{L}|[_=]{5}|\(?\d\) \p{L}|\(\d+ rows?|\d+ rows? |(?:sources?|notes?|quelle|fuente|fonte|copyright|last updated|generated|exported|data from)\b.*[: ]\S)/iu;

/** How far the rows after a single cell are searched for a record. */
const MOST_NOTES = 50;

const filledCells = (row: Row): number => row.filter(Boolean).length;

/** Whether a row is the header of another table, or a note of several cells. */
function startsAnother(given: Row, layout: Layout): boolean {
  const row = given.slice(layout.left);
  const firstName = layout.paths?.[layout.left].at(-1);
  if (firstName && row[0] === firstName) return true;
  // A record with too many fields is a fault, and no reason to stop reading.
  if (usedWidth(given) > layout.width)
    return !row.some(isValue) || isSeries(row.filter(isValue), false);
  const covered = layout.valueColumns.filter((index) => row[index]);
  if (covered.length > 0) return covered.every((index) => isName(row[index]));
  return given.length < layout.width && !row.some(isValue);
}

/**
 * What a row is, if it follows a blank one or is not as wide as the table. `ahead` gives the rows
 * after it, and is read only as far as needed.
 */
export function judgeRow(
  row: Row,
  ahead: Iterable<Row>,
  followsBlank: boolean,
  layout: Layout,
): 'record' | 'comment' | 'end' {
  const text = row.find(Boolean) ?? '';
  const isOneColumn = layout.width - layout.left === 1;
  const isUneven = row.length !== layout.width;
  if (text.startsWith('```') && row.length === 1) return 'comment';
  if (isUneven && isComment(row[0]) && (row.length === 1 || /^\W+ /.test(row[0]))) return 'comment';

  if (layout.isOwnExport && !followsBlank && !isUneven) return 'record';
  const isNoteText = NOTE.test(text) && (isUneven || /:|^[\W_]|^\d\)/.test(text));
  if (isOneColumn && !isNoteText) return 'record';
  if (filledCells(row) > 1 && !isNoteText)
    return followsBlank && startsAnother(row, layout) ? 'end' : 'record';

  // A single cell may also be a record with no values, or the heading of a section.
  const isSentence = !layout.hasSentences && text.split(' ').length > (row.length === 1 ? 3 : 7);
  const isOutOfPlace = layout.valueColumns.includes(0) && isName(text) && isUneven;
  if (!isNoteText && !isSentence && !isOutOfPlace && !(followsBlank && isName(text)))
    return 'record';
  let notes = 0;
  for (const next of ahead) {
    if (filledCells(next) > 1) return startsAnother(next, layout) ? 'end' : 'record';
    if (++notes > MOST_NOTES) return isNoteText || followsBlank ? 'end' : 'record';
  }
  return 'end';
}

export const endWarning = (row: Row, place: string): string =>
  `The table ends before ${place}. What follows was left out: ${quote(row.filter(Boolean).join(', '))}. ` +
  'To read a later table, set the "skipRows" option.';
