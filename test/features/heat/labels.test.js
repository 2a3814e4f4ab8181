import { expect } from '@open-wc/testing';
import { all, part, parts, settled } from '../../helpers.js';
import { boxOf } from '../../scenarios/helpers.js';
import { until } from '../editing/helpers.js';
import { callsOf, mountHeat } from './helpers.js';

const named = (count) => ({
  rows: ['a', 'b', 'c'],
  columns: Array.from({ length: count }, (_, at) => `September ${at}`),
  cell: (row, column, rowIndex, columnIndex) => (rowIndex + columnIndex) % 9,
});
const isCutOff = (box) => box.scrollWidth > box.clientWidth || box.scrollHeight > box.clientHeight;

describe('long column headers of a fitted heatmap', () => {
  it('stand upright and whole over narrow columns, and lie level over wide ones', async () => {
    const element = await mountHeat(named(14), 'heat zoom="fit"');
    expect(parts(element, 'column-header').filter(isCutOff)).to.have.length(0);
    expect(boxOf(part(element, 'column-header')).height).to.be.above(80);
    element.source = named(3);
    await settled(element);
    expect(boxOf(part(element, 'column-header')).height).to.be.below(40);
  });

  it('leave most of a low view to the cells when they are turned', async () => {
    const style = 'width: 600px; height: 150px';
    const element = await mountHeat(named(100), 'heat zoom="fit" header-angle="60"', { style });
    expect(boxOf(part(element, 'canvas')).height).to.be.above(90);
  });

  it('are all painted on the canvas', async () => {
    const source = named(36);
    const drawn = await callsOf('fillText', () => mountHeat(source, 'heat zoom="fit"'));
    expect(drawn.map(([text]) => text)).to.include.members(source.columns);
  });
});

describe('the row headers of a zoomed heatmap', () => {
  it('get the room that a web font needs, when that comes late', async () => {
    const file = '/node_modules/@fontsource-variable/inter/files/inter-latin-wght-normal.woff2';
    const font = new FontFace('Late', `url(${file})`);
    const element = await mountHeat({ ...named(3), rows: ['WWW iiiiiiiiiiiiii'] }, 'heat zoom="1"');
    element.style.fontFamily = 'Late, monospace';
    element.refresh();
    await settled(element);
    const widthOfHeader = () => boxOf(part(element, 'row-header')).width;
    const before = widthOfHeader();
    try {
      document.fonts.add(font);
      await font.load();
      await until(() => widthOfHeader() !== before);
      expect(isCutOff(part(element, 'row-header'))).to.equal(false);
    } finally {
      document.fonts.delete(font);
    }
  });
});

describe('the legend', () => {
  it('keeps only its outer ticks in an element that is too narrow for all', async () => {
    const source = { ...named(3), cell: (row, column, at) => 30 + at * 25 };
    const element = await mountHeat(source, 'heat legend format="number(2)"');
    const shown = () =>
      all(element, '.dm-legend-tick').filter(
        (tick) => getComputedStyle(tick).visibility === 'visible',
      );
    expect(shown().length).to.be.above(3);
    element.style.width = '150px';
    await until(() => shown().length === 2);
    element.style.width = '600px';
    await until(() => shown().length > 3);
  });

  it('turns its colours round when `dir` changes', async () => {
    const element = await mountHeat(named(3), 'heat legend');
    element.dir = 'rtl';
    await until(() => all(element, '.dm-legend-bar')[0].style.backgroundImage.includes('to left'));
  });

  it('runs its colours in the direction of its ticks', async () => {
    const element = await mountHeat(named(3), 'heat legend', { style: 'direction: rtl' });
    expect(all(element, '.dm-legend-bar')[0].style.backgroundImage).to.contain('to left');
  });
});
