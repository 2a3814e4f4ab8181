import { writeField } from '../fields.js';
import { fromArray } from '../from-array.js';

/** Values row by row, under the names of their columns. */
export interface Table {
  readonly header: readonly string[];
  readonly body: unknown[][];
}

/** An editable source whose headers are the first row and column of a file. */
export type TableMatrix = ReturnType<
  typeof fromArray<unknown, string, string, string[], string[]>
> & { corner?: unknown };

export function tableMatrix({ header: [corner, ...columns], body }: Table): TableMatrix {
  const rows = body.map((row) => row[0] as string);
  const values = body.map((row) => row.slice(1));
  return Object.assign(fromArray(values, { rows, columns }), { corner: corner || undefined });
}

/** One record for each row. A name that is taken gets a number, so that no column is lost. */
export function tableRecords({ header, body }: Table): Record<string, unknown>[] {
  const uses = new Map(header.map((name) => [name, 0]));
  const names = header.map((name) => {
    let count = (uses.get(name) as number) + 1;
    while (count > 1 && uses.has(`${name} ${count}`)) count++;
    uses.set(name, count);
    return count > 1 ? `${name} ${count}` : name;
  });
  return body.map((row) => {
    const record = {};
    names.forEach((name, index) => writeField(record, name, row[index]));
    return record;
  });
}
