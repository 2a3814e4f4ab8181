// hyparquet's own loop decodes a whole row group at once. This one takes a page at a time, so
// that it can pause.
import { parquetHeader, readPage } from 'hyparquet/src/column.js';
import type { ColumnDecoder, DataReader, DecodedArray, PageHeader } from 'hyparquet/src/types.js';
import { asPart, inSteps, mapInSteps, type Work } from '../../../model/work.js';
import { checkCells, checkSize } from '../../limits.js';
import { unpackBlock } from '../lz4.js';
import { Refusal } from '../reader.js';
import { unpack } from '../unpack.js';
import { canReadFlat, dataHeaderOf, readFlatPage } from './flat-page.js';
import { storedForm, type Converter } from './values.js';

/** The decoder for the page at the reader's offset, which has that page unpacked if it is slow to. */
function* decoderFor(
  { view, offset }: DataReader,
  header: PageHeader,
  decoder: ColumnDecoder,
): Work<ColumnDecoder> {
  const { codec } = decoder;
  if (!codec) throw new Error('a column has no codec');
  const v2 = header.data_page_header_v2;
  if (codec === 'SNAPPY' || codec === 'UNCOMPRESSED' || v2?.is_compressed === false) return decoder;
  const levels = v2 ? v2.definition_levels_byte_length + v2.repetition_levels_byte_length : 0;
  const packed = new Uint8Array(
    view.buffer,
    view.byteOffset + offset + levels,
    header.compressed_page_size - levels,
  );
  const size = header.uncompressed_page_size - levels;
  let page: Uint8Array;
  if (codec === 'GZIP' || codec === 'ZSTD') page = yield* unpack(codec, packed, size);
  else if (codec === 'LZ4_RAW') unpackBlock(packed, (page = new Uint8Array(size)));
  else
    throw new Refusal(
      `The Parquet file is packed with ${codec}. Write it with Snappy, gzip or zstd.`,
    );
  return { ...decoder, compressors: { [codec]: () => page } };
}

/**
 * Reads one column of a row group, and gives each record's value to `take`. In a list or a map,
 * that is an array of values.
 */
export function* readChunk(
  reader: DataReader,
  given: ColumnDecoder,
  { convert }: Converter,
  take: (value: unknown) => void,
): Work {
  const stored = storedForm(given);
  const isRepeated = given.schemaPath.some(({ element }) => element.repetition_type === 'REPEATED');
  const isNested = isRepeated || given.pathInSchema.length > 1;
  function convertAll(value: unknown): unknown {
    if (value === null || value === undefined) return value;
    return Array.isArray(value) ? value.map(convertAll) : convert(value as never);
  }

  let dictionary: DecodedArray | undefined;
  // A list may go on in the next page, so nested values are held until the last.
  const held: unknown[] = [];
  let size = 0;
  while (reader.offset < reader.view.byteLength - 1) {
    const header = parquetHeader(reader);
    if (!(header.compressed_page_size >= 0)) throw new Error('a page has no size');
    checkSize((size += header.uncompressed_page_size));
    checkCells((dataHeaderOf(header) ?? header.dictionary_page_header)?.num_values ?? 0, 1);
    const decoder = yield* asPart(decoderFor(reader, header, stored), 0, 0);
    if (!isNested && canReadFlat(header, decoder)) {
      const { buffer, byteOffset } = reader.view;
      const packed = new Uint8Array(
        buffer,
        byteOffset + reader.offset,
        header.compressed_page_size,
      );
      reader.offset += packed.length;
      const column = { decoder, dictionary, convert: convertAll, take };
      yield* asPart(readFlatPage(packed, header, column), 0, 0);
      continue;
    }
    const { data = [] } = readPage(
      reader,
      header,
      decoder,
      dictionary,
      isNested ? held : undefined,
      0,
    );
    yield;
    if (header.type === 'DICTIONARY_PAGE') {
      dictionary = isNested
        ? data
        : yield* asPart(mapInSteps<unknown, unknown>(data, convertAll), 0, 0);
    } else if (!isNested) {
      const isConverted = dataHeaderOf(header)?.encoding.endsWith('DICTIONARY');
      const taking = inSteps(data.length, 4096, (from, to) => {
        for (let index = from; index < to; index++)
          take(isConverted ? data[index] : convertAll(data[index]));
      });
      yield* asPart(taking, 0, 0);
    }
  }
  yield* mapInSteps(held, (value) => take(convertAll(value)));
}
