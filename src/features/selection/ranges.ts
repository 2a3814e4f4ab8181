import type { MatrixRange, MatrixSelection } from '../../api/options.js';
import { AXES, type Pair } from '../../model/pair.js';
import { countWhile } from '../../model/search.js';
import { merged, type Span } from '../../model/span.js';

/** An axis that a range leaves out holds every line, and the header too. */
type Spans = readonly Span[] | undefined;

/** The spans must be in order. */
export function has(spans: Spans, index: number): boolean {
  if (!spans) return true;
  return spans[countWhile(spans.length, (at) => spans[at].end <= index)]?.start <= index;
}

export const isFilled = (range: MatrixRange): boolean =>
  AXES.every((axis) => range[axis]?.length !== 0);

/** The parts of `spans` that lie from `start` up to `end`. */
export const clipped = (spans: readonly Span[], start: number, end: number): Span[] =>
  merged(
    spans.map((span) => ({ start: Math.max(span.start, start), end: Math.min(span.end, end) })),
  );

/** Takes a cell, a line or everything out of a selection. `at` counts in the source. */
export function without(
  selection: MatrixSelection,
  at: Pair<number>,
  lengths: Pair<number>,
): MatrixSelection {
  return selection.flatMap((range) => {
    const axes = AXES.filter((axis) => at[axis] >= 0);
    if (!axes.every((axis) => has(range[axis], at[axis]))) return range;
    let rest = range;
    return axes.map((axis) => {
      const index = at[axis];
      const spans = range[axis] ?? [{ start: 0, end: lengths[axis] }];
      const others = [...clipped(spans, 0, index), ...clipped(spans, index + 1, Infinity)];
      const kept = { ...rest, [axis]: others };
      rest = { ...rest, [axis]: [{ start: index, end: index + 1 }] };
      return kept;
    });
  });
}

export function checkSelection(selection: MatrixSelection): void {
  const isSpan = (span: Span): boolean =>
    Number.isInteger(span?.start) && Math.floor(span.end) === span.end && span.end >= span.start;
  const isList = (spans: Spans): boolean => Array.isArray(spans) && spans.every(isSpan);
  // A misspelt axis would otherwise select everything.
  const isRange = (range: MatrixRange): boolean =>
    range instanceof Object &&
    Object.entries(range).every(
      ([name, spans]) => (name === 'rows' || name === 'columns') && isList(spans ?? []),
    );
  if (Array.isArray(selection) && selection.every(isRange)) return;
  throw new TypeError('"selection" must be a list like [{ rows: [{ start: 0, end: 2 }] }].');
}
