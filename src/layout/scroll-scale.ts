/** Chromium's offsets lose a pixel above 8.39M px, and Firefox's headers unstick at 8.94M. */
export const MAX_SCROLL_SIZE = 8_000_000;

/** The stretch at either end that is never scaled, so that both ends are reached by true pixels. */
const EDGE = 20_000;

/**
 * Maps an offset in one range to the same place in another. Swap the ranges to map it back.
 *
 *     data      |edge|----------------------------|edge|
 *                    \____________    ____________/
 *     scroller               |edge|--|edge|
 */
export function rescale(offset: number, from: number, to: number): number {
  if (from === to || offset <= EDGE) return offset;
  if (offset >= from - EDGE) return to - (from - offset);
  return EDGE + ((offset - EDGE) / (from - 2 * EDGE)) * (to - 2 * EDGE);
}
