import { asPart, type Work } from '../../model/work.js';
import { textColumnsOf } from '../complete.js';
import { namesOf, type Draft } from '../draft.js';
import { isComment, usedWidth } from '../layout/cells.js';
import { endWarning, judgeRow } from '../layout/end.js';
import { findLayout, keptColumns, type Layout } from '../layout/layout.js';
import { checkCells } from '../limits.js';
import type { ReadOptions } from '../options.js';
import { typeColumns } from '../typing.js';
import { findDialect, usualMark } from './dialect.js';
import { FieldReader } from './field-reader.js';
import { unguard } from './guard.js';
import { RepeatedHeader } from './repeated-header.js';
import type { Position, Scanner } from './scanner.js';

const STEP_BYTES = 65_536;

/** The rows from the scanner's position on, as far as they can be read. */
function* rowsAhead(scanner: Scanner): Generator<string[]> {
  try {
    while (scanner.next()) yield scanner.texts();
  } catch {
    // A faulty quote is reported when the records are read, if it is among them.
  }
}

/** The first rows, which show the layout, and the position of each. */
function* readHead(scanner: Scanner): Work<{ rows: string[][]; positions: Position[] }> {
  const rows: string[][] = [];
  const positions = [scanner.position];
  let tableRows = 0;
  let fields = 0;
  for (const row of rowsAhead(scanner)) {
    rows.push(row);
    positions.push(scanner.position);
    if (usedWidth(row) > 1 && !isComment(row[0])) tableRows++;
    fields += row.length;
    if (tableRows >= 200 || rows.length >= 3000 || (fields > 20_000 && tableRows > 8)) break;
    yield;
  }
  return { rows, positions };
}

/** Whether the text is as `toCsv` writes it: commas, even rows, and no line break at the end. */
const isOwnExport = ({ bytes }: Scanner, delimiter: string, rows: readonly string[][]): boolean =>
  (delimiter === ',' || rows[0]?.length === 1) &&
  bytes[bytes.length - 1] > 13 &&
  rows.every((row) => row.length === rows[0].length);

/** Reads the rows under the header into columns. */
class Body {
  length = 0;
  readonly fields: FieldReader[];
  readonly warnings: string[] = [];
  readonly #scanner: Scanner;
  readonly #layout: Layout;
  readonly #delimiter: string;
  readonly #start: Position;
  readonly #header: RepeatedHeader;
  #capacity: number;
  #followsBlank = false;

  constructor(scanner: Scanner, layout: Layout, delimiter: string, header: RepeatedHeader) {
    this.#header = header;
    this.#scanner = scanner;
    this.#layout = layout;
    this.#delimiter = delimiter;
    this.#start = scanner.position;
    this.#capacity = Math.ceil(
      Math.min(1000, (scanner.bytes.length - scanner.offset) / layout.width + 1),
    );
    this.fields = Array.from({ length: layout.width }, () => new FieldReader(this.#capacity));
  }

  /** Reads rows up to an offset. False once the table has ended. */
  readTo(offset: number): boolean {
    const scanner = this.#scanner;
    const { fields } = this;
    while (scanner.offset < offset) {
      const { offset: rowOffset, line } = scanner;
      if (!scanner.next()) return false;
      const width = scanner.usedWidth();
      if (width === 0) {
        this.#followsBlank = this.length > 0 && this.#layout.blankRowsMatter;
        continue;
      }
      const isUneven = scanner.count < fields.length || width > fields.length;
      const isLone = width <= this.#layout.left + 1 && fields.length > 1;
      if (isUneven || isLone || this.#followsBlank) {
        const verdict = this.#judge({ offset: rowOffset, line });
        if (verdict === 'end') return false;
        if (verdict === 'comment') continue;
      }
      this.#followsBlank = false;
      if (this.#header.isRepeatedBy(scanner)) continue;
      if (this.length === this.#capacity) this.#grow();
      for (let field = 0; field < width; field++) fields[field].read(scanner, field, this.length);
      this.length++;
    }
    return true;
  }

  /** The line of a record. It reads the rows again, so it is only for an error. */
  lineOf(record: number): number {
    const scanner = this.#scanner;
    scanner.seek(this.#start);
    let { line } = scanner;
    for (let index = 0; scanner.next(); line = scanner.line) {
      const isRecord =
        scanner.usedWidth() > 0 && !(scanner.count === 1 && isComment(scanner.text(0)));
      if (isRecord && index++ === record) break;
    }
    return line;
  }

  /** Looks closer at the row that was just read, which may not be a record. */
  #judge(position: Position): ReturnType<typeof judgeRow> {
    const scanner = this.#scanner;
    const row = scanner.texts();
    const verdict = judgeRow(row, rowsAhead(scanner), this.#followsBlank, this.#layout);
    if (verdict === 'end') this.warnings.push(endWarning(row, `line ${position.line}`));
    if (verdict === 'record' && usedWidth(row) > this.fields.length) {
      throw new SyntaxError(
        `There are ${usedWidth(row)} fields on line ${position.line}, but ${this.fields.length} ` +
          `in the header. Quote values that hold "${this.#delimiter}", or set the "delimiter" option.`,
      );
    }
    scanner.seek(position);
    scanner.next();
    return verdict;
  }

  /** Makes room for as many records as the rest of the file seems to have. */
  #grow(): void {
    const { bytes, offset } = this.#scanner;
    const share = (offset - this.#start.offset) / (bytes.length - this.#start.offset);
    const expected = Math.min((this.length / share) * 1.02, this.length * 50);
    checkCells(this.length, this.fields.length);
    this.#capacity = Math.ceil(Math.max(expected, this.length * 1.2));
    for (const field of this.fields) field.resize(this.#capacity);
  }
}

/** Reads delimited text, given as UTF-8. */
export function* readCsv(bytes: Uint8Array, options: ReadOptions): Work<Draft> {
  const { scanner, delimiter, warnings } = yield* asPart(findDialect(bytes, options), 0, 0.2);
  const { rows, positions } = yield* readHead(scanner);
  const layout = findLayout(rows, options, isOwnExport(scanner, delimiter, rows));
  const header = new RepeatedHeader(scanner, positions[layout.start - 1], layout);
  scanner.seek(positions[layout.start]);
  yield;

  const body = new Body(scanner, layout, delimiter, header);
  while (body.readTo(scanner.offset + STEP_BYTES))
    yield (0.9 * scanner.offset) / scanner.bytes.length;

  const kept = keptColumns(layout, (index) => body.fields[index].isUsed);
  const paths = layout.paths && kept.map((index) => layout.paths?.[index].map(unguard) ?? []);
  const names = namesOf(paths, kept.length);
  const { headerColumns } = layout;
  const typing = typeColumns(
    kept.map((index) => body.fields[index].build(body.length)),
    {
      names,
      headerColumns,
      textColumns: textColumnsOf(names, options),
      usualMark: (text) => usualMark(delimiter, text),
      placeOf: (record) => `line ${body.lineOf(record)}`,
    },
    options,
  );
  const typed = yield* asPart(typing, 0.9, 1);
  return {
    ...typed,
    length: body.length,
    paths,
    names,
    headerColumns,
    warnings: [
      ...warnings,
      ...layout.warnings,
      ...header.warnings,
      ...body.warnings,
      ...typed.warnings,
    ],
  };
}
