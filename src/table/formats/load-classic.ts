// Takes the place of load.ts in the classic script, which loads nothing by itself.
import type { BinaryFormat } from '../format.js';
import { READERS, type BinaryReader, type Readers } from './reader.js';

const NAMES = { xlsx: 'an xlsx workbook or a zip archive', parquet: 'Parquet', arrow: 'Arrow' };

export async function loadReader(format: BinaryFormat): Promise<BinaryReader> {
  const page = globalThis as {
    [READERS]?: Readers;
    document?: EventTarget & { readyState: string };
  };
  // A small file may arrive before the page has run its next script.
  if (!page[READERS] && page.document?.readyState === 'loading') {
    await new Promise((resolve) => page.document?.addEventListener('DOMContentLoaded', resolve));
  }
  if (page[READERS]) return page[READERS][format];
  throw new Error(
    `It is ${NAMES[format]}. To read it, add the script data-matrix-formats.min.js to the page.`,
  );
}
