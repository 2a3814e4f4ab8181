import { windowOf } from '../../dom/window.js';
import { groupsOf } from '../../model/groups.js';
import type { MatrixItem } from '../../model/item.js';
import { spellingOf } from '../../model/meaning/spelling.js';
import { AXES, pair, type Pair } from '../../model/pair.js';
import { range } from '../../model/range.js';
import type { MatrixSource } from '../../model/source.js';
import type { Span } from '../../model/span.js';
import { textOf } from '../../model/text.js';
import { pickTemplate } from '../../render/appearance.js';
import { Content } from '../../render/content.js';
import { HEADER } from '../../render/line.js';
import { sheetOf } from '../../sources/export/sheet-of.js';
import type { Sheet } from '../../table/sheet.js';
import type { ExportPlan, FeatureHost } from '../feature.js';

/** What is shown, with all its pages, as the running features have adjusted it. */
export function planExport(host: FeatureHost): ExportPlan {
  const shown = host.grid.shown.unpaged?.() ?? host.grid.shown;
  const plan = { shown };
  for (const adjust of host.all('willExport')) adjust(plan);
  return plan;
}

/** The source that a plan describes. A row that is only a heading has its label, and no cells. */
export function sourceOf({ shown: { source, lines }, headingAt }: ExportPlan): MatrixSource {
  if (!headingAt) return source;
  const headings = new Map<unknown, readonly unknown[]>();
  function rowAt(index: number): unknown {
    const path = headingAt?.(index);
    if (!path) return lines.rows.at(index);
    const heading = { label: path.at(-1) };
    headings.set(heading, path.slice(0, -1));
    return heading;
  }
  return {
    rows: range(lines.rows.length, rowAt),
    columns: source.columns,
    corner: source.corner,
    rowGroups: (row) => headings.get(row) ?? source.rowGroups?.(row) ?? [],
    columnGroups: groupsOf(source, 'columns'),
    cell: (row, ...rest) => (headings.has(row) ? undefined : source.cell(row, ...rest)),
  };
}

/** Gives the function that reads the text of an item's template. Indexes are as shown. */
function templateReader(
  host: FeatureHost,
  { shown: { lines, transposed } }: ExportPlan,
): (at: Pair<number>, value: unknown) => string | undefined {
  const { templates, context } = host.grid.appearance;
  const box = document.createElement('div');
  const content = new Content(box);
  const scope = {
    item: undefined as MatrixItem | undefined,
    context,
    selected: false,
    error: undefined,
  };
  return (at, value) => {
    const [row, column] = (transposed ? AXES.toReversed() : AXES).map((axis) =>
      at[axis] === HEADER
        ? undefined
        : { header: lines[axis].at(at[axis]), index: lines[axis].sourceIndex(at[axis]) },
    );
    const kind = row && column ? 'cell' : row ? 'row-header' : 'column-header';
    scope.item = {
      kind,
      value,
      row: row?.header,
      column: column?.header,
      rowIndex: row?.index ?? HEADER,
      columnIndex: column?.index ?? HEADER,
      gridRow: at.rows + 1,
      gridColumn: at.columns + 1,
    } as MatrixItem;
    try {
      const template = pickTemplate(templates[kind], scope);
      // Pictures would be fetched, and controls and components have no text to read.
      if (!template || template.stateful) return undefined;
      content.showTemplate(template, scope);
      return box.textContent.replace(/\s+/g, ' ').trim() || undefined;
    } catch {
      // The item shows its own error when it is drawn.
      return undefined;
    }
  };
}

function mergedCells(
  { shown, mergeAt, headingAt }: ExportPlan,
  headers: Pair<number>,
): Pair<Span>[] {
  const merges: Pair<Span>[] = [];
  for (let row = 0; mergeAt && row < shown.lines.rows.length; row++) {
    for (let column = 0; column < shown.lines.columns.length; column++) {
      const merge = mergeAt(row, column);
      if (merge?.rows.start !== row || merge.columns.start !== column) continue;
      if (headingAt?.(row)) continue;
      merges.push(
        pair((axis) => ({
          start: merge[axis].start + headers[axis],
          end: merge[axis].end + headers[axis],
        })),
      );
    }
  }
  return merges;
}

/** The sheet of what is shown, with the formats, merged cells and pinned lines of the element. */
export function shownSheet(host: FeatureHost): Sheet {
  const { element, grid } = host;
  const plan = planExport(host);
  const { templates, format } = grid.appearance;
  const readTemplate = templateReader(host, plan);
  const sheet = sheetOf(sourceOf(plan), {
    locale: host.locale,
    spelling: spellingOf(host.base.source),
    labelOf: (axis, index, header) =>
      axis === 'rows' && plan.headingAt?.(index)
        ? undefined
        : readTemplate({ rows: HEADER, columns: HEADER, [axis]: index }, header),
  });
  const { headers, table } = sheet;
  return {
    ...sheet,
    name: element.label,
    isRightToLeft: windowOf(element).getComputedStyle(element).direction === 'rtl',
    frozen: pair((axis) => headers[axis] + (grid.sizing[axis].pinned?.start ?? 0)),
    merges: sheet.merges.concat(mergedCells(plan, headers)),
    shownAt(row, column): string | undefined {
      const value = table[row][column];
      const at = { rows: row - headers.rows, columns: column - headers.columns };
      const { rows, columns } = plan.shown.lines;
      const converted =
        element.format && format ? format(value, rows.at(at.rows), columns.at(at.columns)) : value;
      return (
        (templates.cell && readTemplate(at, value)) ??
        (converted === value ? sheet.shownAt(row, column) : textOf(converted))
      );
    },
  };
}
