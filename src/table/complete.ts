// The last steps of reading, which are the same for every format.
import { isEmpty } from '../model/compare.js';
import type { Meaning } from '../model/meaning/line.js';
import { textOf } from '../model/text.js';
import { HEAVY_STEP, inSteps, type Work } from '../model/work.js';
import { ColumnBuilder, valueAt, type Column } from './column.js';
import { findName, namesOf, quote, type Draft } from './draft.js';
import type { ReadOptions } from './options.js';
import { ColumnTable } from './table.js';
import { findTotals } from './totals.js';

/** The indexes of the columns that `textFields` names. */
export const textColumnsOf = (
  names: readonly string[],
  { textFields = [] }: ReadOptions,
): Set<number> => new Set(textFields.map((name) => findName(name, 'textFields', names)));

function* asText(column: Column, length: number): Work<Column> {
  const builder = new ColumnBuilder(length);
  yield* inSteps(length, HEAVY_STEP, (from, to) => {
    for (let index = from; index < to; index++) {
      const value = valueAt(column, index);
      builder.push(isEmpty(value) ? null : textOf(value));
    }
  });
  return builder.build();
}

/** A warning if nothing tells how the values of a field are spelled. */
export function doubtAbout(name: string, { kind, unclear, reading }: Meaning): string | undefined {
  if (!unclear) return undefined;
  const [question, answer] =
    kind === 'date'
      ? ['the day or the month first', `the ${reading} first`]
      : ['decimals or thousands', `"${reading}" as the decimal mark`];
  return (
    `${quote(unclear)} in the field ${quote(name)} may have ${question}. ` +
    `It was read with ${answer}.`
  );
}

export function* completeTable(draft: Draft, options: ReadOptions): Work<ColumnTable> {
  const names = draft.names ?? namesOf(draft.paths, draft.columns.length);
  const textColumns = textColumnsOf(names, options);
  for (const field of textColumns) {
    const { textAt } = draft.columns[field];
    draft.columns[field] = { ...(yield* asText(draft.columns[field], draft.length)), textAt };
  }
  // A file's only column holds its cells. As headers, it would leave the matrix with no data.
  const headerColumns = names.length === 1 ? (options.headerColumns ?? 0) : draft.headerColumns;
  const table = new ColumnTable(
    // Records that have no fields, as in `[{}, {}]`, hold nothing.
    { ...draft, headerColumns, length: names.length > 0 ? draft.length : 0 },
    names,
    options.locale ?? options.language,
    textColumns,
  );

  let doubt: string | undefined;
  for (let field = 0; field < names.length && !doubt && !options.locale; field++) {
    const meaning = table.meaningAt(field);
    if (meaning.kind !== 'number' || !draft.mark) doubt = doubtAbout(names[field], meaning);
    yield;
  }
  if (doubt) table.warnings.push(`${doubt} Set the "locale" option, such as "en-US" or "de".`);
  if (table.totals.length === 0) table.totals = yield* findTotals(table);
  return table;
}
