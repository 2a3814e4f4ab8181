// A page may hold hundreds of thousands of values, and hyparquet makes four arrays of them in one
// go. This reads the usual encodings of a field that is not nested in short steps.
import { decompressPage } from 'hyparquet/src/datapage.js';
import { readRleBitPackedHybrid } from 'hyparquet/src/encoding.js';
import { readPlain } from 'hyparquet/src/plain.js';
import type { ColumnDecoder, DataReader, PageHeader } from 'hyparquet/src/types.js';
import { inSteps, type Work } from '../../../model/work.js';
import { createCodes } from '../../codes.js';

const STEP = 4096;

export interface FlatColumn {
  readonly decoder: ColumnDecoder;
  /** The values of the dictionary page, already converted. */
  readonly dictionary: ArrayLike<unknown> | undefined;
  convert(stored: unknown): unknown;
  take(value: unknown): void;
}

export const dataHeaderOf = (
  header: PageHeader,
): { encoding: string; num_values: number } | undefined =>
  header.data_page_header ?? header.data_page_header_v2;

/** Booleans are packed by the bit, so they cannot be read from the middle. */
export function canReadFlat(header: PageHeader, { type }: ColumnDecoder): boolean {
  const encoding = dataHeaderOf(header)?.encoding ?? '';
  return type !== 'BOOLEAN' && (encoding === 'PLAIN' || encoding.endsWith('_DICTIONARY'));
}

export const readerOf = ({ buffer, byteOffset, length }: Uint8Array): DataReader => ({
  view: new DataView(buffer, byteOffset, length),
  offset: 0,
});

/** Unpacks a page. `isFilled` has a 1 for each record that has a value. */
function openPage(
  packed: Uint8Array,
  header: PageHeader,
  { element, codec, compressors }: ColumnDecoder,
): { values: DataReader; isFilled: Uint8Array } {
  const v2 = header.data_page_header_v2;
  // Version 2 has its levels before the packed part, and version 1 inside it.
  const start = v2 ? v2.repetition_levels_byte_length + v2.definition_levels_byte_length : 0;
  const size = header.uncompressed_page_size - start;
  const isPacked = v2?.is_compressed !== false && size > 0;
  const rest = packed.subarray(start);
  const values = readerOf(isPacked ? decompressPage(rest, size, codec, compressors) : rest);
  const isFilled = new Uint8Array(dataHeaderOf(header)?.num_values ?? 0);
  if (element.repetition_type === 'REQUIRED') isFilled.fill(1);
  else if (!v2) readRleBitPackedHybrid(values, 1, isFilled);
  else {
    const levels = readerOf(packed.subarray(v2.repetition_levels_byte_length));
    readRleBitPackedHybrid(levels, 1, isFilled, v2.definition_levels_byte_length);
  }
  return { values, isFilled };
}

/** Gives a function that reads the next of `count` values. */
function dictionaryReader(
  reader: DataReader,
  count: number,
  dictionary: ArrayLike<unknown> = [],
): () => unknown {
  const width = count > 0 ? reader.view.getUint8(reader.offset++) : 0;
  const codes = createCodes(count, 2 ** width);
  if (width > 0) {
    const length = reader.view.byteLength - reader.offset;
    readRleBitPackedHybrid(reader, width, codes as Uint32Array, length);
  }
  let index = 0;
  return () => {
    const code = codes[index++];
    if (code >= dictionary.length) throw new Error('a value is not in its dictionary');
    return dictionary[code];
  };
}

function plainReader(reader: DataReader, count: number, column: FlatColumn): () => unknown {
  const { type, element } = column.decoder;
  let batch: ArrayLike<unknown> = [];
  let index = 0;
  return () => {
    if (index % STEP === 0) {
      batch = readPlain(reader, type, Math.min(STEP, count - index), element.type_length);
    }
    return column.convert(batch[index++ % STEP]);
  };
}

export function* readFlatPage(packed: Uint8Array, header: PageHeader, column: FlatColumn): Work {
  const { values, isFilled } = openPage(packed, header, column.decoder);
  let count = 0;
  for (let index = 0; index < isFilled.length; index++) count += isFilled[index];
  yield;
  const next =
    dataHeaderOf(header)?.encoding === 'PLAIN'
      ? plainReader(values, count, column)
      : dictionaryReader(values, count, column.dictionary);
  yield;
  yield* inSteps(isFilled.length, STEP, (from, to) => {
    for (let index = from; index < to; index++) column.take(isFilled[index] ? next() : null);
  });
}
