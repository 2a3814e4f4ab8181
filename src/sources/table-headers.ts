// The headers of a matrix that shows a table.
import { isEmpty } from '../model/compare.js';
import { range } from '../model/range.js';
import type { Axis } from '../model/source.js';
import { textOf } from '../model/text.js';
import { HEAVY_STEP, inSteps, type Work } from '../model/work.js';
import type { ColumnTable } from '../table/table.js';
import { isNamedAsTotal } from '../table/totals.js';

export interface TableHeaders {
  readonly axes: { readonly rows: Axis<unknown>; readonly columns: Axis<unknown> };
  /** The other members of the source that its headers call for. */
  readonly members: {
    readonly corner: string | undefined;
    rowGroups?(header: unknown): readonly unknown[];
    columnGroups?(header: unknown): readonly unknown[];
  };
}

const groupsOf = (header: unknown): unknown[] =>
  (header as { groups?: unknown[] } | null)?.groups ?? [];

/** A plain label, unless the line is in a group or is a total. */
function headerOf(path: readonly unknown[], total: boolean): unknown {
  const groups = path.filter((part) => !isEmpty(part));
  const label = groups.pop() ?? '';
  return groups.length > 0 || total ? { label, groups, total } : label;
}

function* rowHeaders(table: ColumnTable): Work<Axis<unknown>> {
  const { length, headerColumns } = table;
  const totals = new Set(table.totals);
  if (headerColumns === 0 && totals.size === 0) return range(length);
  const headers = new Array<unknown>(length);
  let above: unknown[] = [];
  yield* inSteps(length, HEAVY_STEP, (from, to) => {
    for (let index = from; index < to; index++) {
      const total = totals.has(index);
      if (headerColumns === 1 && !total) {
        headers[index] = table.labelAt(0, index);
        continue;
      }
      const path = Array.from({ length: headerColumns }, (_, field) => table.labelAt(field, index));
      // Reports write the name of a group on its first row only.
      const named = path.findIndex((part) => !isEmpty(part));
      if (!total && named > 0) path.splice(0, named, ...above.slice(0, named));
      headers[index] = headerOf(headerColumns > 0 ? path : [index], total);
      above = path;
    }
  });
  return headers;
}

export function* tableHeaders(table: ColumnTable): Work<TableHeaders> {
  const { paths, headerColumns, columns, totals } = table;
  const own = paths?.slice(headerColumns);
  // A cross-tab with a row of totals may end in a column of the same name.
  const lastTotal = totals.length > 0 && table.nameOfRecord(totals[totals.length - 1]);
  const isTotal = (path: readonly string[], index: number): boolean =>
    index > 0 &&
    index + 1 === own?.length &&
    path.join(' ') === lastTotal &&
    isNamedAsTotal(lastTotal);
  const corner = new Set(
    paths?.slice(0, headerColumns).flatMap((path) => textOf(path.at(-1)) || []),
  );
  return {
    axes: {
      rows: yield* rowHeaders(table),
      columns:
        own?.map((path, index) =>
          headerOf(
            path,
            table.totalColumns.includes(index + headerColumns) || isTotal(path, index),
          ),
        ) ?? range(columns.length - headerColumns),
    },
    members: {
      corner: [...corner].join(' / ') || undefined,
      ...(headerColumns > 1 && { rowGroups: groupsOf }),
      ...(own?.some((path) => path.length > 1) && { columnGroups: groupsOf }),
    },
  };
}
