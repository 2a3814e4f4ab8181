import type { Bookmark } from '../../model/bookmark.js';
import { pair } from '../../model/pair.js';
import { textOf } from '../../model/text.js';
import type { CellChange } from '../feature.js';

/** JSON has no big integers, and would drop an emptied cell's value. */
const toJson = (_: string, value: unknown): unknown =>
  typeof value === 'bigint' ? `${value}` : (value ?? null);

/** What a form submits: version 1 of the format in docs/forms.md. `changes` come oldest first. */
export function formValue(changes: readonly CellChange[]): string {
  // A line whose key has been edited goes by the key that the server knows: its first.
  const firstKeys = pair(() => new Map<unknown, unknown>());
  const nameOf = (keys: Map<unknown, unknown>, { id, header }: Bookmark, key: unknown): unknown => {
    if (!keys.has(id)) keys.set(id, key);
    const first = keys.get(id);
    return typeof first === 'string' || typeof first === 'number' ? first : textOf(header);
  };
  const cells = changes.map(({ bookmarks: { rows, columns }, keys, value }) => ({
    row: nameOf(firstKeys.rows, rows, keys.rows),
    column: nameOf(firstKeys.columns, columns, keys.columns),
    rowIndex: rows.index,
    columnIndex: columns.index,
    value,
  }));
  cells.sort((a, b) => a.rowIndex - b.rowIndex || a.columnIndex - b.columnIndex);
  return JSON.stringify(cells, toJson);
}
