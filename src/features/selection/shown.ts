import type { MatrixRange } from '../../api/options.js';
import { AXES, pair, type Pair } from '../../model/pair.js';
import { merged, spanOf, type Span } from '../../model/span.js';
import type { FeatureHost } from '../feature.js';
import { has } from './ranges.js';

/** Longer stretches of a lazy axis are judged by their ends. Sorts and filters are never lazy. */
const MAX_STEPS = 100_000;

/** Where `map` takes the indexes of a span; -1 is nowhere. */
function mapSpan({ start, end }: Span, map: (index: number) => number, walk?: boolean): Span[] {
  if (!walk && end - start > MAX_STEPS) {
    const [first, last] = [map(start), map(end - 1)];
    if (first < 0 && last < 0) return [];
    if (first >= 0 && last - first === end - 1 - start) return [spanOf(first, last)];
    const middle = Math.floor((start + end) / 2);
    return [...mapSpan({ start, end: middle }, map), ...mapSpan({ start: middle, end }, map)];
  }
  const runs: { start: number; end: number }[] = [];
  for (let index = start; index < end; index++) {
    const to = map(index);
    const run = runs.at(-1);
    if (run?.end === to) run.end++;
    else if (to >= 0) runs.push(spanOf(to));
  }
  return runs;
}

/** The range between two shown items. From a header, it takes in whole lines. */
export function rangeBetween(host: FeatureHost, from: Pair<number>, to: Pair<number>): MatrixRange {
  const range: Partial<Pair<Span[]>> = {};
  const between = pair((axis) => spanOf(from[axis], Math.max(0, to[axis])));
  const isOfCells = AXES.every((axis) => from[axis] >= 0);
  const spans = (isOfCells && host.merges?.enclose(between)) || between;
  for (const axis of AXES) {
    if (from[axis] < 0) continue;
    const { sourceIndex, searchable } = host.grid.shown.lines[axis];
    range[host.sourceAxis(axis)] = merged(mapSpan(spans[axis], sourceIndex, searchable));
  }
  return range;
}

/** The rectangles in which a range is shown. */
export function rectanglesOf(host: FeatureHost, range: MatrixRange): Pair<Span>[] {
  const { rows, columns } = pair((shownAs) => {
    const axis = host.sourceAxis(shownAs);
    const spans = range[axis];
    const lines = host.grid.shown.lines[shownAs];
    const all = { start: 0, end: lines.length };
    if (!spans) return merged([all]);
    if (lines.length <= MAX_STEPS) {
      return mapSpan(all, (index) => (has(spans, lines.sourceIndex(index)) ? index : -1));
    }
    const shownIndex = (index: number): number => host.shownIndex(axis, index);
    return merged(spans.flatMap((span) => mapSpan(span, shownIndex, lines.searchable)));
  });
  return rows.flatMap((span) => columns.map((across) => ({ rows: span, columns: across })));
}
