import { isEmpty } from '../model/compare.js';
import { textOf } from '../model/text.js';
import { HEAVY_STEP, type Work } from '../model/work.js';
import { ColumnBuilder } from './column.js';
import type { Draft } from './draft.js';
import { endWarning, judgeRow } from './layout/end.js';
import { findLayout, keptColumns } from './layout/layout.js';
import { checkCells } from './limits.js';
import type { ReadOptions } from './options.js';

/** Rows whose values have their types already, as in a sheet. A row or a cell may be missing. */
export type Rows = readonly (readonly unknown[] | undefined)[];

const HEAD_ROWS = 200;

/** Finds the table among the rows. With `isExact`, every row is part of it. */
export function* readRows(all: Rows, options: ReadOptions, isExact = false): Work<Draft> {
  const skipped = options.skipRows ?? 0;
  const rows = skipped > 0 ? all.slice(skipped) : all;
  const width = rows.reduce((most, row) => Math.max(most, row?.length ?? 0), 0);
  checkCells(rows.length, width);
  const textsAt = (index: number): string[] =>
    Array.from({ length: width }, (_, field) => textOf(rows[index]?.[field]).trim());
  function* rowsAfter(index: number): Generator<string[]> {
    for (let next = index + 1; next < rows.length; next++) yield textsAt(next);
  }

  const headLength = Math.min(rows.length, Math.max(0, rows.findIndex(Boolean)) + HEAD_ROWS);
  const head = Array.from({ length: headLength }, (_, index) => textsAt(index));
  const layout = findLayout(head, isExact ? { ...options, skipRows: skipped } : options, isExact);
  const warnings = [...layout.warnings];
  const builders = Array.from({ length: layout.width }, () => new ColumnBuilder(rows.length));
  const used = new Set<number>();
  let length = 0;
  let followsBlank = false;
  for (let index = layout.start; index < rows.length; index++) {
    if (index % Math.ceil((HEAVY_STEP * 8) / width) === 0) yield index / rows.length;
    const row = rows[index] ?? [];
    const filled = row.filter((value) => !isEmpty(value)).length;
    if (!isExact && filled === 0) {
      followsBlank = length > 0 && layout.blankRowsMatter;
      continue;
    }
    if (
      !isExact &&
      (followsBlank || filled === 1) &&
      judgeRow(textsAt(index), rowsAfter(index), followsBlank, layout) === 'end'
    ) {
      warnings.push(endWarning(textsAt(index), `row ${skipped + index + 1}`));
      break;
    }
    followsBlank = false;
    builders.forEach((builder, field) => {
      builder.push(row[field]);
      if (!isEmpty(row[field])) used.add(field);
    });
    length++;
  }

  const kept = keptColumns(layout, (field) => used.has(field));
  return {
    length,
    columns: kept.map((field) => builders[field].build()),
    paths: layout.paths && kept.map((field) => layout.paths?.[field] ?? []),
    headerColumns: layout.headerColumns,
    warnings,
  };
}
