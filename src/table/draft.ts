import type { DecimalMark } from '../model/meaning/locale.js';
import type { Column } from './column.js';

/** What a reader finds in a file, before it is a `Table`. */
export interface Draft {
  readonly length: number;
  readonly columns: Column[];
  /** The header texts of each column, outermost first. With no header row, there are none. */
  readonly paths?: readonly (readonly string[])[];
  /** The names of the fields, if they are not those that the paths give. */
  readonly names?: readonly string[];
  readonly headerColumns: number;
  /** The records that the file itself marks as totals. */
  readonly totals?: readonly number[];
  /** The same of the columns. */
  readonly totalColumns?: readonly number[];
  /** The decimal mark that the file shows. */
  readonly mark?: DecimalMark;
  readonly warnings: readonly string[];
}

/** A name for each column. One that is taken gets a number, so that no column is lost. */
export function namesOf(paths: Draft['paths'], width: number): string[] {
  const header = Array.from(
    { length: width },
    (_, index) => paths?.[index].join(' ') ?? `${index}`,
  );
  const uses = new Map(header.map((name) => [name, 0]));
  return header.map((name) => {
    let count = (uses.get(name) as number) + 1;
    while (count > 1 && uses.has(`${name} ${count}`)) count++;
    uses.set(name, count);
    return count > 1 ? `${name} ${count}` : name;
  });
}

/** The index of a field, in any letter case if only one fits. Refuses an unknown name. */
export function findName(name: string, option: string, names: readonly string[]): number {
  if (names.includes(name)) return names.indexOf(name);
  const matches = names.filter((known) => known.trim().toLowerCase() === name.toLowerCase());
  if (matches.length === 1) return names.indexOf(matches[0]);
  const list = names.map((known) => `"${known}"`).join(', ');
  throw new RangeError(`"${option}" names the unknown field "${name}". The fields are ${list}.`);
}

/** A text for a message: in quotes, and cut if it is long. */
export const quote = (text: string): string =>
  `"${text.length > 40 ? `${text.slice(0, 40)}…` : text}"`;
