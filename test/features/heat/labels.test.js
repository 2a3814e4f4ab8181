import { expect } from '@open-wc/testing';
import { part, parts, settled } from '../../helpers.js';
import { boxOf } from '../../scenarios/helpers.js';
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

  it('are all painted on the canvas', async () => {
    const source = named(36);
    const drawn = await callsOf('fillText', () => mountHeat(source, 'heat zoom="fit"'));
    expect(drawn.map(([text]) => text)).to.include.members(source.columns);
  });
});
