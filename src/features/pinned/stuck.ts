import type { AxisLayout, Ends } from '../../layout/axis-layout.js';

/** The most lines that can be pinned at one end. */
const MAX_PINNED = 100;

/** Reads "2", "0 1" or "2 1". */
export function parsePinned(text: string): Ends {
  const [, start, end = '0'] = /^\s*(\d+)(?:[\s,]+(\d+))?\s*$/.exec(text) ?? [];
  if (start === undefined) throw new RangeError('write one or two counts, such as "2" or "0 1".');
  if (Math.max(+start, +end) > MAX_PINNED)
    throw new RangeError(`the limit is ${MAX_PINNED} lines.`);
  return { start: +start, end: +end };
}

/** Counts that fit an axis of this length, so that no line is pinned at both ends. */
export function within({ start, end }: Ends, length: number): Ends {
  const first = Math.min(start, length);
  return { start: first, end: Math.min(end, length - first) };
}

/** The sizes of the pinned lines that stick at each end, from the edge inwards. */
export type Stuck = Readonly<Record<keyof Ends, readonly number[]>>;

/** As many pinned lines stick as leave the rest of the view its room. The innermost give way first. */
export function chooseStuck(layout: AxisLayout, share: number): Stuck {
  const { sizes, pinned, viewport, header } = layout;
  const stuck = { start: [] as number[], end: [] as number[] };
  let room = layout.total > layout.body ? viewport * share - header : Infinity;
  for (let depth = 0; depth < Math.max(pinned.start, pinned.end); depth++) {
    for (const end of ['start', 'end'] as const) {
      const size = sizes.sizeOf(end === 'start' ? depth : sizes.count - 1 - depth);
      if (depth >= pinned[end] || stuck[end].length < depth || size > room) continue;
      stuck[end].push(size);
      room -= size;
    }
  }
  return stuck;
}
