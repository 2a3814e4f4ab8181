import { Scanner } from './scanner.js';

/** Splits text into rows of fields. Spaces around a field are dropped, unless they are quoted. */
export function splitRows(text: string, delimiter: string): string[][] {
  const scanner = new Scanner(new TextEncoder().encode(text), delimiter);
  const rows: string[][] = [];
  while (scanner.next()) rows.push(scanner.texts());
  return rows;
}
