// What every engine shares: from paths and their values to headers, shares and formats.
import { IS_PIVOT, type LineMeasure } from '../model/measures.js';
import { AXES, type Pair } from '../model/pair.js';
import type { AxisName } from '../model/source.js';
import type { Work } from '../model/work.js';
import type { Description } from './description.js';
import { fieldLabel, measureLabel } from './labels.js';
import { listLines, type Path, type PivotAxis, type PivotHeader } from './lines.js';
import { formatOf, isCount, type Sample } from './number-format.js';
import type { PivotCells } from './source.js';
import { divide } from './summary.js';
import type { Tree } from './tree.js';

/** A measure's value for the records of two paths: after `per`, and before `share`. */
export type ValueAt = (row: Path, column: Path, measure: number) => unknown;

/** The decimals of a measure are chosen from this many lines of each axis. */
const SAMPLED_LINES = 150;

const keyOf = (header: PivotHeader): string => header.key;

function sampleOf(
  axes: Pair<PivotAxis>,
  totals: boolean,
  valueAt: (row: Path, column: Path) => unknown,
): Sample {
  let isWhole = true;
  const [rows, columns] = AXES.map((axis) => {
    const { paths, depth } = axes[axis];
    const shown = totals ? paths : paths.filter(({ values }) => values.length === depth);
    const step = Math.ceil(shown.length / SAMPLED_LINES);
    isWhole &&= step <= 1;
    return shown.filter((_, index) => index % step === 0);
  });
  return { values: rows.flatMap((row) => columns.map((column) => valueAt(row, column))), isWhole };
}

/**
 * `valueAt` is not called until a cell or a format is read. `names` are those of the row fields,
 * as the data spells them.
 */
export function* assemble<T, V>(
  description: Description<T, V>,
  trees: Pair<Tree>,
  valueAt: ValueAt,
  names: readonly (string | undefined)[] = [],
): Work<{ source: PivotCells<T, V>; axes: Pair<PivotAxis> }> {
  const { values, valuesAs, totals } = description;
  const measures = values.map((measure, index): LineMeasure => {
    let format: Intl.NumberFormatOptions | undefined;
    const sample = (): Sample => sampleOf(axes, totals, (...paths) => valueAt(...paths, index));
    return {
      index,
      count: values.length,
      label: measureLabel(measure),
      isUnitless: !!measure.share || isCount(measure),
      get format(): Intl.NumberFormatOptions {
        return (format ??= formatOf(measure, sample));
      },
    };
  });
  // On an axis with no fields, the one line has the measure's label, if it has one, not "Total".
  const { label } = values[0];
  const axisOf = (axis: AxisName): Work<PivotAxis> =>
    axis === valuesAs
      ? listLines(trees[axis], description[axis].length, totals, measures, label)
      : listLines(trees[axis], description[axis].length, totals);
  const axes: Pair<PivotAxis> = { rows: yield* axisOf('rows'), columns: yield* axisOf('columns') };

  function cell(row: PivotHeader, column: PivotHeader): unknown {
    const down = axes.rows.lines.get(row.key);
    const across = axes.columns.lines.get(column.key);
    if (!down || !across) return null;
    // A group stands for its first measure.
    const measure = across.measure ?? down.measure ?? 0;
    const value = valueAt(down.path, across.path, measure);
    const { share } = values[measure];
    if (!share || value === null) return value;
    const [allRows, allColumns] = [axes.rows.paths[0], axes.columns.paths[0]];
    const wholes = {
      row: [down.path, allColumns],
      column: [allRows, across.path],
      grand: [allRows, allColumns],
      parent: [down.path.parent ?? allRows, across.path],
    };
    return divide(value, valueAt(wholes[share][0], wholes[share][1], measure));
  }

  const groupsOn = (axis: AxisName, name: string): object | false => {
    const levels = description[axis].length + Number(axis === valuesAs && values.length > 1);
    const groupsOf = ({ key }: PivotHeader): unknown => axes[axis].lines.get(key)?.groups ?? [];
    return levels > 1 && { [name]: groupsOf };
  };
  const source = {
    [IS_PIVOT]: true,
    options: description,
    corner: description.rows.flatMap((field, at) => fieldLabel(field, names[at]) ?? []).join(' / '),
    rows: axes.rows.headers,
    columns: axes.columns.headers,
    rowKey: keyOf,
    columnKey: keyOf,
    ...groupsOn('rows', 'rowGroups'),
    ...groupsOn('columns', 'columnGroups'),
    cell,
  };
  return { source: source as PivotCells<T, V>, axes };
}
