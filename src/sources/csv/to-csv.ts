import { isMissing, looksTyped } from '../../model/meaning/numbers.js';
import type { MatrixSource } from '../../model/source.js';
import { guard, isGuarded } from '../../table/csv/guard.js';
import { joinRows } from '../../table/csv/join.js';
import { flatten } from './to-array.js';

/** Labels are text, but one that is a negative number is no formula. */
const guardLabel = (label: unknown): string =>
  /^-\d+(\.\d+)?$/.test(label as string) ? (label as string) : guard(label);

/** The table of `toArray` as CSV, safe to open in a spreadsheet. */
export function toCsv(source: MatrixSource): string {
  const { table, axes } = flatten(source);
  const [top, left] = [axes.columns.depth, axes.rows.depth];
  const texts = table.map((row, rowIndex) =>
    row.map((value, index) => (rowIndex < top || index < left ? guardLabel : guard)(value)),
  );
  const body = texts.slice(top);
  for (let index = left; index < table[0].length; index++) {
    const bare = body.map((row) => row[index]).filter((text) => !isGuarded(text));
    if (!bare.every((text) => looksTyped(text) || /^-?\d+\.$/.test(text)) || bare.every(isMissing))
      continue;
    // This column will be read as numbers or booleans, so the text in it has to be marked.
    body.forEach((row, rowIndex) => {
      const isText = typeof table[top + rowIndex][index] === 'string';
      if (isText && looksTyped(row[index])) row[index] = `'${row[index]}`;
    });
  }
  return joinRows(texts, ',');
}
