// Takes the place of load.ts and load-writer.ts in the classic script, which loads nothing by itself.
import type { BinaryFormat } from '../format.js';
import { READERS, type BinaryReader, type Readers, type XlsxWriter } from './reader.js';

const NAMES = { xlsx: 'an xlsx workbook or a zip archive', parquet: 'Parquet', arrow: 'Arrow' };

/** `purpose` starts the sentence that asks for the second script. */
async function secondScript(purpose: string): Promise<Readers> {
  const page = globalThis as {
    [READERS]?: Readers;
    document?: EventTarget & { readyState: string };
  };
  // A small file may arrive before the page has run its next script.
  if (!page[READERS] && page.document?.readyState === 'loading') {
    await new Promise((resolve) => page.document?.addEventListener('DOMContentLoaded', resolve));
  }
  if (page[READERS]) return page[READERS];
  throw new Error(`${purpose}, add the script data-matrix-formats.min.js to the page.`);
}

export const loadReader = async (format: BinaryFormat): Promise<BinaryReader> =>
  (await secondScript(`It is ${NAMES[format]}. To read it`))[format];

export const loadWriter = async (): Promise<XlsxWriter> =>
  (await secondScript('To write an xlsx workbook')).writeXlsx;
