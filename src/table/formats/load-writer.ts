import type { XlsxWriter } from './reader.js';

const load = (): Promise<{ write: XlsxWriter }> => import('./xlsx/write-xlsx.js');

/** The writer is fetched when a workbook is first made. */
export const loadWriter = async (): Promise<XlsxWriter> => (await load()).write;
