/** The indexes from `start` up to, but without, `end`. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

export const spanOf = (first: number, last = first): Span => ({
  start: Math.min(first, last),
  end: Math.max(first, last) + 1,
});

export const sizeOf = (spans: readonly Span[]): number =>
  spans.reduce((size, { start, end }) => size + end - start, 0);

export function indexesIn(spans: readonly Span[]): number[] {
  const indexes = [];
  for (const { start, end } of spans) for (let at = start; at < end; at++) indexes.push(at);
  return indexes;
}

/** The same indexes in the fewest spans, in order. */
export function merged(spans: Span[]): Span[] {
  const result: { start: number; end: number }[] = [];
  for (const { start, end } of spans.sort((a, b) => a.start - b.start)) {
    const last = result.at(-1);
    if (last && start <= last.end) last.end = Math.max(last.end, end);
    else if (start < end) result.push({ start, end });
  }
  return result;
}
