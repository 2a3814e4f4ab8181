import { expect } from '@open-wc/testing';
import { AxisLayout } from '../../src/layout/axis-layout.ts';
import { MAX_SCROLL_SIZE, rescale } from '../../src/layout/scroll-scale.ts';
import { TrackSizes } from '../../src/layout/track-sizes.ts';
import { seeded } from './seeded.js';

function axis(count) {
  const layout = Object.assign(new AxisLayout(30), { windowed: true, viewport: 330, header: 30 });
  layout.sizes.count = count;
  return layout;
}

describe('TrackSizes', () => {
  it('agrees with a plain sum of measured and chosen sizes', () => {
    const random = seeded(1);
    const expected = Array.from({ length: 200 }, () => 10 + random(5) * 10);
    const sizes = Object.assign(new TrackSizes(30), { count: expected.length });
    sizes.fix(undefined, new Map([[7, 99]]));
    sizes.measure([...expected.keys()], expected);
    expected[7] = 99;
    let offset = 0;
    expected.forEach((size, index) => {
      expect(sizes.offsetOf(index)).to.equal(offset);
      expect([sizes.indexAt(offset), sizes.indexAt(offset + size - 1)]).to.eql([index, index]);
      offset += size;
    });
    expect(sizes.total).to.equal(offset);
  });

  it('forgets distant tracks, so that its memory is bounded', () => {
    const sizes = Object.assign(new TrackSizes(30), { count: 1e9 });
    for (let index = 0; index < 5000; index++) sizes.measure([index], [30]);
    expect([sizes.measuredAt(0), sizes.measuredAt(4999)]).to.eql([undefined, 30]);
  });
});

describe('rescale', () => {
  it('is true to the pixel at both ends, and can be undone', () => {
    expect([100, 3e10 - 100].map((offset) => rescale(offset, 3e10, 8e6))).to.eql([100, 8e6 - 100]);
    expect(rescale(rescale(1e10, 3e10, 8e6), 8e6, 3e10)).closeTo(1e10, 0.01);
  });
});

describe('AxisLayout', () => {
  it('puts any revealed track in a small window, within the scroller', () => {
    const [layout, random] = [axis(1e9), seeded(2)];
    for (let trial = 0; trial < 200; trial++) {
      const index = random(1e9);
      layout.reveal(index);
      layout.align();
      layout.moveWindow();
      expect(index).within(layout.start, layout.end - 1);
      expect(layout.end - layout.start).below(20);
      expect(layout.placeOf(index) - layout.scroll).within(0, 270);
      expect(layout.scroll).within(0, MAX_SCROLL_SIZE - 300);
    }
  });

  it('takes a drag as a share of the data, and a step or a gesture as pixels', () => {
    const [layout, limit] = [axis(1e9), MAX_SCROLL_SIZE - 300];
    layout.scrolledTo(limit / 2, limit, false);
    expect(layout.firstVisible).closeTo(5e8, 10);
    const { position } = layout;
    layout.scrolledTo(limit / 2 + 100, limit, false);
    layout.scrolledTo(limit / 2 + 50000, limit, true);
    expect(layout.position - position).closeTo(50000, 0.01);
  });

  it('stays on its track when one before it is measured', () => {
    const layout = axis(1000);
    layout.reveal(500);
    layout.hold();
    const { firstVisible } = layout;
    layout.sizes.measure([3], [300]);
    expect(layout.firstVisible).to.equal(firstVisible);
  });
});
