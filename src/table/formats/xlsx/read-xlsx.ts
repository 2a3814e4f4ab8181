import { asPart, type Work } from '../../../model/work.js';
import { quote } from '../../draft.js';
import { checkSize } from '../../limits.js';
import { joinBytes } from '../../text/bytes.js';
import { explaining, Refusal, type Found } from '../reader.js';
import { readSheet, type SheetRows } from './sheet.js';
import { readWorkbook, type Sheet } from './workbook.js';
import { openZip, type ZipEntry } from './zip.js';

const list = (names: readonly string[]): string => names.slice(0, 20).map(quote).join(', ');

/** An archive that is no workbook is read if it holds one file of data. */
function* readArchive(entries: Map<string, ZipEntry>): Work<Found> {
  if (entries.has('content.xml'))
    throw new Refusal('It is an OpenDocument file. Save it as .xlsx or CSV.');
  if (entries.has('xl/workbook.bin'))
    throw new Refusal('It is an .xlsb workbook. Save it as .xlsx or CSV.');
  if (entries.has('[Content_Types].xml'))
    throw new Refusal('It is an Office document, but not a workbook.');
  const names = [...entries.keys()].filter(
    (name) => /\.(?:[ct]sv|txt|json|jsonl|ndjson)$/i.test(name) && !/^__MACOSX|readme/i.test(name),
  );
  const entry = entries.get(names[0]);
  if (!entry || names.length > 1) {
    throw new Refusal(
      `It is a zip archive of ${list([...entries.keys()]) || 'nothing'}. Unpack the file that you need.`,
    );
  }
  checkSize(entry.size);
  const parts: Uint8Array[] = [];
  yield* entry.read((piece) => parts.push(piece));
  return { content: yield* joinBytes(parts), warnings: [] };
}

function sheetNamed(name: string, sheets: readonly Sheet[]): Sheet {
  const found =
    sheets.find((sheet) => sheet.name === name) ??
    sheets.find((sheet) => sheet.name.trim().toLowerCase() === name.trim().toLowerCase());
  if (found) return found;
  throw new Refusal(
    `The "sheet" option names "${name}", but the sheets are ${list(sheets.map((sheet) => sheet.name))}.`,
  );
}

/** A cover sheet or a read-me has lines of text, and no table. */
const isTable = ({ rows }: SheetRows): boolean =>
  rows.length > 100 || rows.filter((row) => Object.keys(row).length > 1).length > 1;

export const read = explaining('xlsx workbook or zip archive', function* (bytes, options) {
  const entries = openZip(bytes);
  const path = [...entries.keys()].find((name) => /^(?:xl\/)?workbook\d*\.xml$/i.test(name));
  if (!path) return yield* readArchive(entries);
  checkSize(
    [...entries].reduce(
      (size, [name, entry]) => size + (name.endsWith('.xml') ? entry.size : 0),
      0,
    ),
  );

  const workbook = yield* asPart(readWorkbook(entries, path), 0, 0.1);
  const visible = workbook.sheets.filter(({ isHidden }) => !isHidden);
  let chosen: (SheetRows & { sheet: Sheet }) | undefined;
  for (const sheet of options.sheet ? [sheetNamed(options.sheet, workbook.sheets)] : visible) {
    if (!sheet.entry) throw new Error(`the sheet "${sheet.name}" is missing`);
    const found = { sheet, ...(yield* asPart(readSheet(sheet.entry, workbook), 0.1, 1)) };
    if (isTable(found) || !chosen?.rows.length) chosen = found;
    if (isTable(found)) break;
  }

  const warnings: string[] = [];
  const others = visible.filter((sheet) => sheet !== chosen?.sheet).map(({ name }) => name);
  if (chosen && !options.sheet && others.length > 0) {
    warnings.push(
      `This is the sheet ${quote(chosen.sheet.name)}. For ${list(others)}, set the "sheet" option.`,
    );
  }
  if (chosen?.unsaved) {
    warnings.push(
      `Formulas with no saved result are empty: ${chosen.unsaved} in all. ` +
        'Open the workbook in a spreadsheet and save it.',
    );
  }
  return { rows: chosen?.rows ?? [], warnings };
});
