import { assembleNested } from 'hyparquet/src/assemble.js';
import { DEFAULT_PARSERS } from 'hyparquet/src/convert.js';
import { parquetMetadata, parquetSchema } from 'hyparquet/src/metadata.js';
import { getSchemaPath } from 'hyparquet/src/schema.js';
import type {
  ColumnDecoder,
  ColumnMetaData,
  FileMetaData,
  RowGroup,
  SchemaTree,
} from 'hyparquet/src/types.js';
import { asPart, type Work } from '../../../model/work.js';
import { ColumnBuilder, type Column } from '../../column.js';
import { plainValue } from '../../exact.js';
import { columnsOfRecords, type Fields } from '../../from-objects.js';
import { checkCells, checkSize } from '../../limits.js';
import { hasBytes } from '../../text/bytes.js';
import { explaining, Refusal } from '../reader.js';
import { readerOf } from './flat-page.js';
import { readChunk } from './pages.js';
import { converterFor, type Converter } from './values.js';

/** The stretches of a row group that hold a field, or any field. */
const chunksOf = ({ columns }: RowGroup, name?: string): ColumnMetaData[] =>
  columns.flatMap(({ meta_data: chunk }) =>
    chunk && (name === undefined || chunk.path_in_schema[0] === name) ? [chunk] : [],
  );

class ParquetFile {
  readonly length: number;
  readonly #bytes: Uint8Array;
  readonly #metadata: FileMetaData;

  constructor(bytes: Uint8Array, metadata: FileMetaData) {
    this.#bytes = bytes;
    this.#metadata = metadata;
    this.length = metadata.row_groups.reduce((length, group) => length + Number(group.num_rows), 0);
  }

  /** Reads a field that holds one value for each record. */
  *readFlat(name: string): Work<Column> {
    const builder = new ColumnBuilder(this.length);
    let isDate: boolean | undefined;
    for (const chunk of this.#metadata.row_groups.flatMap((group) => chunksOf(group, name))) {
      const converter = converterFor(this.#decoderOf(chunk));
      isDate = converter.isDate;
      yield* this.#read(chunk, converter, (value) => builder.push(value));
      yield builder.length / this.length;
    }
    this.#checkLength(name, builder.length);
    const column = builder.build();
    return column.codes ? column : { ...column, isDate };
  }

  /** Reads a struct, list or map. The members of a struct become fields, such as `user.city`. */
  *readNested(field: SchemaTree): Work<Map<string, Column>> {
    const { name } = field.element;
    const records: Fields[] = [];
    for (const group of this.#metadata.row_groups) {
      const parts = new Map<string, unknown[]>();
      for (const chunk of chunksOf(group, name)) {
        const { isDate, convert } = converterFor(this.#decoderOf(chunk));
        const converter = {
          convert: isDate ? (stored: never): Date => new Date(convert(stored) as number) : convert,
        };
        const values: unknown[] = [];
        yield* asPart(
          this.#read(chunk, converter, (value) => values.push(value)),
          0,
          0,
        );
        parts.set(chunk.path_in_schema.join('.'), values);
      }
      assembleNested(parts, field, DEFAULT_PARSERS);
      for (const value of parts.get(name) ?? []) records.push({ [name]: value });
      yield records.length / this.length;
    }
    this.#checkLength(name, records.length);
    return yield* columnsOfRecords(records, (key) => key, plainValue);
  }

  #checkLength(name: string, length: number): void {
    if (length !== this.length) throw new Error(`"${name}" has ${length} of ${this.length} values`);
  }

  #read(chunk: ColumnMetaData, converter: Converter, take: (value: unknown) => void): Work {
    const start = Number(chunk.dictionary_page_offset || chunk.data_page_offset);
    const end = start + Number(chunk.total_compressed_size);
    const reader = readerOf(this.#bytes.subarray(start, end));
    return readChunk(reader, this.#decoderOf(chunk), converter, take);
  }

  #decoderOf({ path_in_schema: pathInSchema, type, codec }: ColumnMetaData): ColumnDecoder {
    const schemaPath = getSchemaPath(this.#metadata.schema, pathInSchema);
    const { element } = schemaPath[schemaPath.length - 1];
    return { pathInSchema, type, codec, element, schemaPath, parsers: DEFAULT_PARSERS };
  }
}

export const read = explaining('Parquet file', function* (bytes, { headerColumns = 1 }) {
  if (!hasBytes(bytes, 'PAR1', bytes.length - 4)) throw new Error('its footer is missing');
  const footerSize = new DataView(bytes.buffer, bytes.byteOffset).getUint32(bytes.length - 8, true);
  const metadata = parquetMetadata(bytes.slice(-footerSize - 8).buffer);
  const groups = metadata.row_groups;
  if (groups.some(({ columns }) => columns.some((column) => column.crypto_metadata))) {
    throw new Refusal('The Parquet file has encrypted columns, which cannot be read.');
  }
  const chunks = groups.flatMap((group) => chunksOf(group));
  checkSize(chunks.reduce((size, chunk) => size + Number(chunk.total_uncompressed_size), 0));

  const file = new ParquetFile(bytes, metadata);
  const fields = parquetSchema(metadata).children;
  if (fields.length === 0 && chunks.length > 0) throw new Error('its columns are not listed');
  checkCells(file.length, fields.length);
  const named: [name: string, column: Column][] = [];
  for (const [index, field] of fields.entries()) {
    const { name, repetition_type: repetition } = field.element;
    const share = [index / fields.length, (index + 1) / fields.length] as const;
    if (field.children.length > 0 || repetition === 'REPEATED') {
      named.push(...(yield* asPart(file.readNested(field), ...share)));
    } else named.push([name, yield* asPart(file.readFlat(name), ...share)]);
  }
  return {
    length: file.length,
    columns: named.map(([, column]) => column),
    paths: named.map(([name]) => [name]),
    headerColumns,
    mark: '.',
    warnings: [],
  };
});
