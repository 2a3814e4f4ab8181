import { expect } from '@open-wc/testing';
import fc from 'fast-check';
import { AxisLayout } from '../../src/layout/axis-layout.ts';
import { MAX_SCROLL_SIZE, rescale } from '../../src/layout/scroll-scale.ts';
import { below, itAlways } from './property.js';

const size = fc.integer({ min: 8 * 64, max: 400 * 64 }).map((units) => units / 64);
const share = fc.nat(1e9).map((billionths) => billionths / 1e9);
const indexAt = (part, count) => Math.min(Math.floor(part * count), count - 1);

/** From one track to a billion, so on both sides of the size at which the scrollbar is scaled. */
const tracks = fc.record({
  count: below(10).chain((digits) => fc.integer({ min: 1, max: 10 ** digits })),
  usual: size,
  measured: fc.array(fc.tuple(share, size)),
  chosen: fc.array(fc.tuple(share, size)),
  viewport: fc.integer({ min: 100, max: 2000 }),
});

function layOut({ count, usual, measured, chosen, viewport }) {
  const layout = Object.assign(new AxisLayout(30), { windowed: true, viewport, header: 30 });
  const byIndex = (list) => new Map(list.map(([part, px]) => [indexAt(part, count), px]));
  layout.sizes.count = count;
  layout.sizes.fix(undefined, byIndex(chosen));
  layout.sizes.measure([0], [usual]);
  // Sizes within a rounding error of the estimate count as the estimate.
  const distinct = byIndex(measured.filter(([, px]) => Math.abs(px - usual) > 1));
  layout.sizes.measure([...distinct.keys()], [...distinct.values()]);
  const odd = [...new Map([...distinct, ...byIndex(chosen)])];
  const offsetOf = (index) =>
    odd.reduce((sum, [at, px]) => (at < index ? sum + px - usual : sum), index * usual);
  return { layout, offsetOf, odd: odd.map(([index]) => index) };
}

describe('layout at random sizes', () => {
  itAlways(
    'maps indexes to offsets and back',
    500,
    fc.property(tracks, share, (given, part) => {
      const { layout, offsetOf, odd } = layOut(given);
      const { sizes } = layout;
      expect(sizes.total).to.equal(offsetOf(given.count));
      for (const index of [indexAt(part, given.count), ...odd]) {
        const [start, end] = [offsetOf(index), offsetOf(index + 1)];
        expect(sizes.offsetOf(index)).to.equal(start);
        expect([sizes.indexAt(start), sizes.indexAt(end - 0.01)]).to.eql([index, index]);
      }
    }),
  );

  itAlways(
    'scales offsets in order, within the scroller, and back',
    500,
    fc.property(fc.integer({ min: 1, max: 50_000 }), share, share, (factor, a, b) => {
      const [from, to] = [MAX_SCROLL_SIZE * factor, MAX_SCROLL_SIZE];
      const [low, high] = [Math.min(a, b) * from, Math.max(a, b) * from];
      expect(rescale(low, from, to)).within(0, rescale(high, from, to));
      expect(rescale(high, from, to)).at.most(to);
      expect(rescale(rescale(low, from, to), to, from)).closeTo(low, 0.01);
    }),
  );

  itAlways(
    'covers the view after any scroll, and shows a revealed track',
    500,
    fc.property(tracks, fc.array(fc.tuple(below(3), share)), (given, moves) => {
      const { layout, offsetOf } = layOut(given);
      const limit = Math.max(0, layout.extent - layout.body);
      for (const [kind, part] of moves) {
        const index = indexAt(part, given.count);
        const nearby = Math.max(0, Math.min(layout.scroll + (part - 0.5) * 400, limit));
        if (kind) layout.scrolledTo(kind === 1 ? part * limit : nearby, limit, false);
        else layout.reveal(index);
        layout.align();
        layout.moveWindow();
        const { start, end, position, body, scroll } = layout;
        expect(scroll).within(0, limit + 0.5);
        expect(offsetOf(start)).at.most(position);
        if (end < given.count) expect(offsetOf(end)).at.least(position + body - 0.5);
        if (kind) continue;
        expect(index).within(start, end - 1);
        expect(layout.placeOf(index) - scroll).within(-0.01, body);
      }
    }),
  );
});
