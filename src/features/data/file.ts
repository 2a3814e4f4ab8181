import { textOf } from '../../model/text.js';
import { checkSize, decode } from '../../sources/csv/decode.js';
import { fromCsv, parseCsv } from '../../sources/csv/from-csv.js';
import type { CsvOptions } from '../../sources/csv/read-csv.js';
import { tableMatrix, tableRecords } from '../../sources/csv/table.js';
import { checkRecords, fieldNames, readField } from '../../sources/fields.js';
import { fromArray } from '../../sources/from-array.js';
import type { Content } from './content.js';
import type { FileRequest } from './request.js';

export async function download(request: FileRequest): Promise<ArrayBuffer> {
  const response = await request.response;
  if (!response.ok) throw new Error(`HTTP ${response.status} ${response.statusText}`.trim());
  checkSize(Number(response.headers.get('content-length')));
  return readBody(response);
}

/** Counts the bytes as they come, since a compressed or endless body does not tell its size. */
async function readBody({ body }: Response): Promise<ArrayBuffer> {
  const chunks: BlobPart[] = [];
  let size = 0;
  const write = (chunk: Uint8Array<ArrayBuffer>): void => {
    checkSize((size += chunk.length));
    chunks.push(chunk);
  };
  await body?.pipeTo(new WritableStream({ write }));
  return new Blob(chunks).arrayBuffer();
}

/** Tells the format from the content, since servers often give a wrong type. */
export function readFile(bytes: ArrayBuffer, options: CsvOptions): Content {
  const text = decode(bytes, options.encoding);
  if (/^\s*<(?:!|\?xml|(?:html|head|body|meta|script|div|h1)[\s>])/i.test(text)) {
    throw new TypeError('It is an HTML page, where data was expected.');
  }
  if (/^\s*(?:\[\s*(?:[[{\]]|[\d\s,.-]+]\s*$)|{\s*["}])/.test(text)) return readJson(text);
  return { matrix: () => fromCsv(text, options), records: () => parseCsv(text, options) };
}

/** A long identifier stays as it was written, where a number would round it. */
function keepDigits(_: string, value: unknown, written?: { source?: string }): unknown {
  const isRounded = Number.isInteger(value) && !Number.isSafeInteger(value);
  return isRounded && /^-?\d+$/.test(written?.source ?? '') ? written?.source : value;
}

function readJson(text: string): Content {
  const data: object[] = JSON.parse(text, /\d{16}/.test(text) ? keepDigits : undefined);
  checkRecords(data);
  if (!data.every(Array.isArray)) {
    const header = fieldNames(data);
    const rowOf = (record: object): unknown[] => header.map((name) => readField(record, name));
    return { matrix: () => tableMatrix({ header, body: data.map(rowOf) }), records: () => data };
  }
  const [first = [], ...body] = data as unknown[][];
  const table = { header: first.map(textOf), body };
  // Rows of numbers alone have no headers to take.
  const isLabelled = [first, body[0]].flat().some((value) => typeof value === 'string');
  return {
    matrix: () => (isLabelled ? tableMatrix(table) : fromArray(data as unknown[][])),
    records: () => tableRecords(table),
  };
}
