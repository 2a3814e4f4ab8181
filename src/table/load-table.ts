import { asPart, inSteps, Pacer, type Work } from '../model/work.js';
import { completeTable } from './complete.js';
import { readCsv } from './csv/read-csv.js';
import type { Draft } from './draft.js';
import { binaryFormatOf, declaredEncoding, textFormatOf, withoutWrapping } from './format.js';
import { loadReader } from './formats/load.js';
import { readHtml } from './html/read-html.js';
import { loadFile, type LoadedFile, type TableInput } from './input.js';
import { readJson } from './json/read-json.js';
import { checkOptions, type ReadOptions, type TableOptions } from './options.js';
import { readRows } from './read-rows.js';
import { DOWNLOAD_SHARE } from './stream.js';
import type { ColumnTable, Table } from './table.js';
import { decodeBytes, encodeText } from './text/decode.js';

function* textOfBytes(bytes: Uint8Array): Work<string> {
  const decoder = new TextDecoder();
  let text = '';
  yield* inSteps(bytes.length, 262_144, (from, to) => {
    text += decoder.decode(bytes.subarray(from, to), { stream: true });
  });
  return text;
}

function* readText({ content, charset }: LoadedFile, options: ReadOptions): Work<Draft> {
  const decoding =
    typeof content === 'string'
      ? encodeText(content)
      : decodeBytes(content, options.encoding, charset ?? declaredEncoding(content));
  const { bytes, warnings } = yield* asPart(decoding, 0, 0.05);
  const format = textFormatOf(bytes);
  const reading =
    format === 'html'
      ? readHtml(yield* asPart(textOfBytes(bytes), 0, 0.05), options)
      : format === 'json'
        ? readJson(withoutWrapping(bytes), options)
        : readCsv(bytes, options);
  const draft = yield* asPart(reading, 0.05, 1);
  return { ...draft, warnings: [...warnings, ...draft.warnings] };
}

/** Reads a file of any format. Its progress runs from the end of the download to `end`. */
export async function readFile(
  file: LoadedFile,
  given: ReadOptions,
  pacer: Pacer,
  end = 1,
): Promise<ColumnTable> {
  const options = checkOptions(given);
  const { content } = file;
  const format = typeof content === 'string' ? undefined : binaryFormatOf(content);
  const readBinary = format && (await loadReader(format));

  function* read(): Work<Draft> {
    if (!readBinary) return yield* readText(file, options);
    const found = yield* asPart(readBinary(content as Uint8Array, options), 0, 0.9);
    if ('columns' in found) return found;
    const draft = yield* asPart(
      'rows' in found ? readRows(found.rows, options) : readText(found, options),
      0.9,
      1,
    );
    return { ...draft, warnings: [...found.warnings, ...draft.warnings] };
  }
  const draft = await pacer.run(read(), DOWNLOAD_SHARE, end * 0.98);
  return pacer.run(completeTable(draft, options), 0, 0);
}

/** A table of typed columns from a file of any format. It works in short steps, so the page stays responsive. */
export async function loadTable(input: TableInput, options: TableOptions = {}): Promise<Table> {
  const pacer = new Pacer(checkOptions(options));
  const table = await readFile(await loadFile(input, pacer), options, pacer);
  pacer.report(1);
  return table;
}
