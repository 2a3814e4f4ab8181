import { isOnFor } from '../../../api/options.js';
import { isSimulated } from '../../../dom/window.js';
import { clamp } from '../../../layout/axis-layout.js';
import { groupsOf } from '../../../model/groups.js';
import { spread } from '../../../model/meaning/cell-numbers.js';
import { across, pair, type Pair } from '../../../model/pair.js';
import type { AxisName } from '../../../model/source.js';
import { shownText } from '../../../model/text.js';
import type { Shown } from '../../../render/shown.js';
import type { Sizing } from '../../../render/track-list.js';
import type { FeatureHost } from '../../feature.js';
import type { Coloring } from '../color/coloring.js';
import { cellFormat } from '../format.js';
import { angleOf } from './view.js';

/** How many headers of an axis are looked at to find the longest. */
const SAMPLE = 300;

/** The px of one axis's tracks at a zoom of 1. */
export interface FullSize {
  readonly cell: number;
  readonly header: number;
  readonly band: number;
  /** The px that the text of a cell takes along the axis, and that of a line's header. */
  readonly text: number;
  readonly label: number;
  /** The px of the header if its labels stand upright. It is 0 if they are better left level. */
  readonly upright: number;
}

/** The px that a filter's button takes in a header. */
const FILTER_BUTTON = 26;

/** The headers of one axis filter the lines across it. */
const hasFilterButtons = (host: FeatureHost, axis: AxisName): boolean =>
  isOnFor(host.element.filterable, host.sourceAxis(across(axis)));

let ruler: CanvasRenderingContext2D | null | undefined;

/**
 * The sizes that the page has set, and for the others what the content needs. They are worked out
 * from texts, since the canvas has no items to measure and nothing may move when those appear.
 */
export function fullSizeOf(
  host: FeatureHost,
  coloring: Coloring,
  shown: Shown,
  given: Pair<Sizing>,
): Pair<FullSize> {
  const { fontSize: em, font } = coloring.theme;
  if (!isSimulated(host.element)) ruler ??= document.createElement('canvas').getContext('2d');
  if (ruler) ruler.font = `600 ${em}px ${font}`;
  const widest = (values: readonly unknown[]): number => {
    const longest = values
      .map(shownText)
      .sort((a, b) => b.length - a.length)
      .slice(0, 12);
    return Math.max(0, ...longest.map((text) => ruler?.measureText(text).width ?? 0));
  };
  const headersOf = (axis: AxisName): unknown[] => {
    const { length, at } = shown.lines[axis];
    return [...spread(length, SAMPLE), length - 1].map((index) => at(index));
  };
  const [rows, columns] = [headersOf('rows'), headersOf('columns')];
  const widestColumn = widest(columns);
  const groups = groupsOf(shown.source, 'rows');
  const most = Math.min(14 * em, Math.max(4 * em, host.element.clientWidth * 0.28));
  const padded = (width: number, least: number, cap: number): number =>
    Math.ceil(clamp(width + 1.5 * em + 2, least, cap));
  const angle = (angleOf(host) * Math.PI) / 180;
  const turned = widestColumn * Math.sin(angle) + em * (1.2 + Math.cos(angle));
  const band =
    given.columns.band ?? padded(widest(groups ? rows.flatMap(groups) : []) + em, 3 * em, most);
  // The corner lies over the groups too.
  const corner = widest([shown.source.corner]) - (given.columns.bands ?? 0) * band;
  // In sections, each level of groups indents the row headers.
  const depths = given.rows.headings && groups ? rows.map((row) => groups(row)?.length ?? 0) : [];
  const indent = Math.max(0, ...depths) * 1.05 * em;
  const button = pair((axis) => (hasFilterButtons(host, axis) ? FILTER_BUTTON : 0));
  // A remote source has no headers yet, and may have long ones.
  const labels =
    Math.max(
      (widest(rows) || 5 * em) + button.rows,
      corner + Math.max(button.rows, button.columns),
    ) + indent;
  const value = widest(valuesOf(host, coloring));
  const label = angle ? 0 : Math.min(widestColumn, 6 * em) + button.columns;
  const mayTurn = label - button.columns > 3 * em && !given.rows.header;

  return {
    rows: {
      cell: given.rows.cell ?? Math.round(2 * em),
      header: given.rows.header ?? Math.ceil(clamp(angle && turned, 2 * em, 10 * em)),
      band: given.rows.band ?? Math.round(1.8 * em),
      text: 1.25 * em,
      label: 0,
      upright: mayTurn ? padded(widestColumn, 0, 9 * em) : 0,
    },
    columns: {
      cell: given.columns.cell ?? padded(Math.max(value, label), 3.5 * em, 10 * em),
      // A width that the page has set may be for a template that shows no numbers.
      text: given.columns.cell ? 0 : Math.min(value, 8 * em) + em,
      label: label + em,
      upright: 0,
      header: given.columns.header ?? padded(labels, 2.5 * em, most),
      band,
    },
  };
}

/** The ends of each range and a few values between, as their cells show them. */
function valuesOf(host: FeatureHost, coloring: Coloring): unknown[] {
  const { scales } = coloring;
  if (!scales) return [];
  const { field } = scales;
  const { columns } = field.size;
  // A rounded number has other digits than its cell.
  const exactAt = (at: number): unknown =>
    field.isRounded ? field.fetch(Math.floor(at / columns), at % columns) : field.values[at];
  return scales.measures.flatMap((measure) => {
    const { min, max } = scales.extentOf(measure?.index ?? 0);
    const ends = [min, max].map((end) => (field.isRounded ? Number(end.toPrecision(7)) : end));
    const between = measure ? [] : spread(field.values.length, 50).map(exactAt);
    const format = cellFormat(host, scales, measure) ?? shownText;
    return [...ends, ...between].filter(Number.isFinite).map((value) => format(value as number));
  });
}
