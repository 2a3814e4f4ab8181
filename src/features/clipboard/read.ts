import type { PastedTable } from './pasted.js';
import { readHtml } from './read-html.js';
import { readText } from './read-text.js';

/** The cells on the clipboard. HTML comes first: it has exact values, and no doubtful quotes. */
export function readClipboard(data: Pick<DataTransfer, 'getData'>): PastedTable {
  return (
    readHtml(data.getData('text/html')) ?? {
      rows: readText(data.getData('text/plain')).map((row) => row.map((text) => ({ text }))),
    }
  );
}
