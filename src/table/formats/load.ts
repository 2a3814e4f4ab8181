import type { BinaryFormat } from '../format.js';
import type { BinaryReader } from './reader.js';

const MODULES: Record<BinaryFormat, () => Promise<{ read: BinaryReader }>> = {
  xlsx: () => import('./xlsx/read-xlsx.js'),
  parquet: () => import('./parquet/read-parquet.js'),
  arrow: () => import('./arrow/read-arrow.js'),
};

/** These readers are large, so each is fetched when a file first needs it. */
export const loadReader = async (format: BinaryFormat): Promise<BinaryReader> =>
  (await MODULES[format]()).read;
