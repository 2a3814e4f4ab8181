import { asPart, mapInSteps, type Work } from '../../model/work.js';
import type { Column } from '../column.js';
import { quote, type Draft } from '../draft.js';
import { columnOf, columnsOfRecords, isFields } from '../from-objects.js';
import { checkCells } from '../limits.js';
import type { ReadOptions } from '../options.js';
import { readRows } from '../read-rows.js';
import { keyOf, parseJson } from './parse.js';
import { findShape, type Shape } from './shapes.js';

/** A value with its keys as the file has them. */
function restore(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(restore);
  if (!isFields(value)) return value;
  return Object.fromEntries(
    Object.entries(value).map(([key, inner]) => [keyOf(key), restore(inner)]),
  );
}

function* draftOf(shape: Shape, options: ReadOptions): Work<Draft> {
  if (shape.type === 'rows') {
    // Rows of numbers alone have no headers to take, and nor has a plain list.
    const { skipRows = 0 } = options;
    const [first = [], second = []] = shape.rows.slice(skipRows, skipRows + 2);
    const isLabelled =
      first.length > 1 && [...first, ...second].some((value) => typeof value === 'string');
    const restoring = mapInSteps(shape.rows, (row) =>
      row.some(isFields) ? row.map(restore) : row,
    );
    const rows = yield* asPart(restoring, 0, 0);
    const headerRows = options.headerRows ?? (isLabelled ? undefined : 0);
    return yield* readRows(rows, { ...options, headerRows }, true);
  }
  if (shape.type === 'records') {
    const { records } = shape;
    const columns = yield* columnsOfRecords(records, keyOf, restore, !options.keepsObjects);
    return {
      length: records.length,
      columns: [...columns.values()],
      paths: [...columns.keys()].map((name) => [name]),
      headerColumns: options.headerColumns ?? 1,
      warnings: [],
    };
  }
  const { length, paths, headerColumns } = shape;
  checkCells(length, paths.length);
  const columns: Column[] = [];
  for (const field of paths.keys()) {
    columns.push(yield* columnOf(length, (index) => restore(shape.valueAt(index, field))));
  }
  return {
    length,
    columns,
    paths,
    headerColumns: options.headerColumns ?? headerColumns,
    warnings: [],
  };
}

/** Reads JSON or JSON Lines, given as UTF-8. Values keep their JSON types. */
export function* readJson(bytes: Uint8Array, options: ReadOptions): Work<Draft> {
  const json = yield* asPart(parseJson(bytes), 0, 0.7);
  const shape = yield* asPart(findShape(json), 0.7, 0.7);
  const draft = yield* asPart(draftOf(shape, options), 0.7, 1);
  const rest = shape.isPartial
    ? 'The JSON has other lists too, which were'
    : 'The rest of the JSON was';
  const warnings = shape.path
    ? [`The records are those in ${quote(shape.path)}. ${rest} left out.`]
    : [];
  // Numbers that JSON holds as text are written for programs, with a decimal point.
  return {
    ...draft,
    mark: options.locale ? undefined : '.',
    warnings: [...warnings, ...draft.warnings],
  };
}
