import {
  CompressionType,
  getCompressionCodec,
  setCompressionCodec,
  tableFromIPC,
} from '@uwdata/flechette';
import { asPart, type Work } from '../../../model/work.js';
import type { Column } from '../../column.js';
import { arrowFields, type ArrowTable } from '../../from-arrow.js';
import { checkCells, checkSize } from '../../limits.js';

import { unpackFrame } from '../lz4.js';
import { explaining } from '../reader.js';
import { unpack } from '../unpack.js';
import { checkMetadata } from './check.js';

type Codec = (packed: Uint8Array, size: number) => Work<Uint8Array>;

const CODECS = [
  [CompressionType.LZ4_FRAME, unpackFrame],
  [CompressionType.ZSTD, (packed: Uint8Array, size: number) => unpack('ZSTD', packed, size)],
] as const;

/** Opens the table, with `decode` in charge of its packed buffers. The page's codecs are kept. */
function open(
  bytes: Uint8Array,
  decode: (codec: Codec, packed: Uint8Array, size: number) => Uint8Array,
): ArrowTable {
  const before = CODECS.map(([type]) => getCompressionCodec(type));
  for (const [type, codec] of CODECS) {
    setCompressionCodec(type, {
      decode: (packed, size) => decode(codec, packed, size),
      encode: (plain) => plain,
    });
  }
  try {
    return tableFromIPC(bytes, { useBigInt: true, useDecimalInt: true });
  } finally {
    CODECS.forEach(([type], index) => setCompressionCodec(type, before[index] as never));
  }
}

/**
 * Flechette unpacks all buffers in one go. So it first gets zeros while they are listed, and then
 * opens the table again once they have been unpacked in steps.
 */
function* openInSteps(bytes: Uint8Array): Work<ArrowTable> {
  const jobs: Work<Uint8Array>[] = [];
  let total = 0;
  const table = open(bytes, (codec, packed, size) => {
    checkSize((total += size));
    jobs.push(codec(packed, size));
    return new Uint8Array(size);
  });
  // Each record takes at least one bit.
  if (!(table.numRows >= 0 && table.numRows <= (bytes.length + total) * 8))
    throw new Error('it has fewer records than it says');
  if (jobs.length === 0) return table;
  const unpacked: Uint8Array[] = [];
  for (const [index, job] of jobs.entries()) {
    unpacked.push(yield* asPart(job, index / jobs.length, (index + 1) / jobs.length));
  }
  let next = 0;
  return open(bytes, () => unpacked[next++]);
}

export const read = explaining('Arrow file', function* (given, { headerColumns = 1 }) {
  // Typed arrays must start at a multiple of their element's size.
  const bytes = given.byteOffset % 8 === 0 ? given : given.slice();
  checkMetadata(bytes);
  const table = yield* asPart(openInSteps(bytes), 0, 0.2);
  const fields = arrowFields(table, true);
  if (fields.length === 0) throw new Error('it has no fields');
  checkCells(table.numRows, fields.length);
  const columns: Column[] = [];
  const share = (count: number): number => 0.2 + (0.8 * count) / fields.length;
  for (const [index, field] of fields.entries()) {
    columns.push(yield* asPart(field.read(), share(index), share(index + 1)));
  }
  const paths = fields.map(({ name }) => [name]);
  return { length: table.numRows, columns, paths, headerColumns, mark: '.', warnings: [] };
});
