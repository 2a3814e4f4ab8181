import { expect } from '@open-wc/testing';
import { fromArray, fromCsv } from '../../../src/index.ts';
import { withMeasure } from '../../../src/model/measures.ts';
import { all, catchErrors, part, parts, settled, textOf } from '../../helpers.js';
import { middle, moveTo } from '../arranging.js';
import { until } from '../editing/helpers.js';
import { BLACK, colorOf, computed, mountHeat, NO_COLOR, RED, REDS, ticks } from './helpers.js';

const row = (element, index, length) =>
  Array.from({ length }, (_, column) => colorOf(element, index, column));

describe('heat', () => {
  it('takes its range from the data, less the totals', async () => {
    const source = fromArray([[10, 20, 30, 60]], { columns: ['a', 'b', 'c', { total: true }] });
    const element = await mountHeat(source, `heat legend ${REDS}`);
    expect(row(element, 0, 4)).to.deep.equal([BLACK, 'rgb(99, 0, 0)', RED, NO_COLOR]);
    expect(ticks(element)).to.deep.equal(['10', '15', '20', '25', '30']);
  });

  it('follows a filter and a live change, and is the same on every page', async () => {
    const source = fromArray([[0], [5], [10]]);
    const element = await mountHeat(source, `heat ${REDS}`);
    source.setCell(2, 0, 1, 2, 0);
    await until(() => colorOf(element, 1, 0) === RED);
    element.filter = { rows: (index) => index !== 1 };
    await settled(element);
    expect(colorOf(element, 1, 0)).to.equal(RED);
    Object.assign(element, { filter: undefined, pageSize: 1, page: 1 });
    await settled(element);
    expect(colorOf(element, 0, 0)).to.equal(RED);
  });

  it('leaves the sizes of cohorts out of a scale of percentages', async () => {
    const source = fromCsv('Cohort,Users,M0,M1,M2\nJan,1200,100%,50%,0\nFeb,900,100%,40%,');
    const element = await mountHeat(source, `heat legend lang="en" ${REDS}`);
    expect(row(element, 0, 4)).to.deep.equal([NO_COLOR, RED, 'rgb(99, 0, 0)', BLACK]);
    expect(ticks(element)).to.include.members(['0%', '100%']);
    element.heatBy = 'columns';
    await until(() => colorOf(element, 0, 0) === RED);
    expect(colorOf(element, 1, 0)).to.equal(BLACK);
  });

  for (const property of ['background', 'background-color']) {
    it(`leaves the text alone where a template binds the ${property}`, async () => {
      const source = fromArray([[1, 2, 3, 1]]);
      const element = await mountHeat(source, `heat ${REDS}`);
      element.style.color = 'rgb(0, 0, 99)';
      element.innerHTML = `<template slot="cell"
        dm-style-${property}="value == 1 ? 'white' : null">[[ value ]]</template>`;
      await until(() => colorOf(element, 0, 0) === 'rgb(255, 255, 255)');
      expect(getComputedStyle(element.cellElement(0, 0)).color).to.equal('rgb(0, 0, 99)');
      // The range stays the same, so only this cell is painted again.
      source.setCell(0, 0, 3, 0, 0);
      await settled(element);
      expect(colorOf(element, 0, 0)).to.equal(RED);
    });
  }

  it('centres data with both signs on zero', async () => {
    const element = await mountHeat(
      fromArray([[-2, 0, 10]]),
      'heat legend heat-colors="blue, white, red"',
    );
    expect(row(element, 0, 3).slice(1)).to.deep.equal(['rgb(255, 255, 255)', RED]);
    expect(ticks(element)).to.deep.equal(['-10', '-5', '0', '5', '10']);
  });

  for (const [lang, values, expected] of [
    ['de', [0, 1], ['0', '0,2', '0,4', '0,6', '0,8', '1']],
    ['en', [-0.1, 0.1], ['-0.1', '-0.05', '0', '0.05', '0.1']],
    ['de', [0, 4000], ['0', '1.000', '2.000', '3.000', '4.000']],
    ['en', [0, 4e7], ['0', '10M', '20M', '30M', '40M']],
    ['en', [0, 4e-7], ['0', '1E-7', '2E-7', '3E-7', '4E-7']],
  ]) {
    it(`writes the ticks up to ${values[1]} readably, in ${lang}`, async () => {
      const element = await mountHeat(fromArray([values]), `heat legend lang="${lang}"`);
      expect(ticks(element)).to.deep.equal(expected);
    });
  }

  it('rounds the ticks of a quantile scale', async () => {
    const source = fromArray([[1, 2, 3, 4, 5].map((value) => value * Math.PI)]);
    const element = await mountHeat(source, 'heat legend heat-scale="quantile"');
    expect(ticks(element)).to.deep.equal(['3.1', '6.3', '9.4', '12.6', '15.7']);
  });

  it('narrows the range only when the last of its highest values has gone', async () => {
    const source = fromArray([[0, 4, 8, 8]]);
    const element = await mountHeat(source, `heat legend ${REDS}`);
    source.setCell(0, 3, null, 0, 3);
    await until(() => textOf(part(element, 'legend')).includes('No value'));
    expect(colorOf(element, 0, 2)).to.equal(RED);
    source.setCell(0, 2, 1, 0, 2);
    await until(() => colorOf(element, 0, 1) === RED);
    source.setCell(0, 3, 40, 0, 3);
    await until(() => ticks(element).includes('40'));
    expect(textOf(part(element, 'legend'))).to.not.contain('No value');
  });

  it('stops at the ends of a given range', async () => {
    const element = await mountHeat(fromArray([[-5, 200]]), `heat="0 100" ${REDS}`);
    expect(row(element, 0, 2)).to.deep.equal([BLACK, RED]);
  });

  it('tells empty cells from zero, and marks what a log scale cannot take', async () => {
    const source = fromArray([[null, 0, 1, 10, 100]]);
    const element = await mountHeat(source, `heat heat-scale="log" legend ${REDS}`);
    expect(row(element, 0, 5).slice(2)).to.deep.equal([BLACK, 'rgb(99, 0, 0)', RED]);
    expect(colorOf(element, 0, 0)).to.equal(NO_COLOR);
    expect(parts(element, 'out-of-scale')).to.deep.equal([element.cellElement(0, 1)]);
    expect(textOf(part(element, 'legend')))
      .to.contain('≤ 0')
      .and.contain('No value');
  });

  for (const [scale, values] of Object.entries({ sqrt: [0, 25, 100], quantile: [1, 2, 1000] })) {
    it(`puts the middle of a ${scale} scale where it belongs`, async () => {
      const element = await mountHeat(fromArray([values]), `heat heat-scale="${scale}" ${REDS}`);
      expect(row(element, 0, 3)).to.deep.equal([BLACK, 'rgb(99, 0, 0)', RED]);
    });
  }

  it('gives each line its own range, also when transposed', async () => {
    const source = fromArray([
      [1, 2],
      [100, 200],
    ]);
    const element = await mountHeat(source, `heat heat-by="rows" transposed ${REDS}`);
    expect([row(element, 0, 2), row(element, 1, 2)]).to.deep.equal([
      [BLACK, BLACK],
      [RED, RED],
    ]);
  });

  it('gives each measure its own range and its own bar', async () => {
    const columns = ['Sales', 'Share'].map((label, index) =>
      withMeasure({ label }, { index, count: 2, label, format: index ? { style: 'percent' } : {} }),
    );
    const element = await mountHeat(
      fromArray(
        [
          [0, 0],
          [900, 0.4],
        ],
        { columns },
      ),
      `heat legend ${REDS}`,
    );
    expect(row(element, 1, 2)).to.deep.equal([RED, RED]);
    expect(ticks(element)).to.include.members(['800', '40%']);
  });

  it('colours texts by the numbers that they mean, and writes ticks in the format', async () => {
    const source = fromCsv('Name,City,Price\na,Oslo,"$1,000.00"\nb,Rome,"$3,000.00"');
    const element = await mountHeat(source, `heat legend format="currency('USD', 0)" ${REDS}`);
    const last = element.view.columns.length - 1;
    expect([colorOf(element, 1, last - 1), colorOf(element, 1, last)]).to.deep.equal([
      NO_COLOR,
      RED,
    ]);
    expect(ticks(element)).to.include('$2,000');
  });

  it('writes in white on mid blue, and in black on light blue', async () => {
    const element = await mountHeat(
      fromArray([[0, 1]]),
      'heat heat-colors="#cde, rgb(80, 135, 200)"',
    );
    const inks = [0, 1].map((at) => getComputedStyle(element.cellElement(0, at)).color);
    expect(inks).to.deep.equal([BLACK, 'rgb(255, 255, 255)']);
  });

  it('follows the colour scheme and the custom properties', async () => {
    const element = await mountHeat(fromArray([[0, 1]]), 'heat');
    const light = colorOf(element, 0, 0);
    element.style.colorScheme = 'dark';
    await until(() => colorOf(element, 0, 0) !== light);
    element.style.setProperty('--data-matrix-heat-high', 'red');
    await until(() => colorOf(element, 0, 1) === RED);
  });

  it('marks the hovered value in the legend', async () => {
    const element = await mountHeat(fromArray([[0, 25, 100]]), 'heat legend');
    await moveTo(middle(element.cellElement(0, 1)));
    await until(() => all(element, '.dm-legend-mark')[0]?.style.insetInlineStart === '25%');
  });

  it('marks the bar of the hovered measure, also after a measure with no numbers', async () => {
    const columns = ['Empty', 'Sales', 'Cost'].map((label, index) =>
      withMeasure({ label }, { index, count: 3, label, format: {} }),
    );
    const element = await mountHeat(fromArray([[null, 1, 2]], { columns }), 'heat legend');
    // The pointer may be on that cell already, and would then not move.
    for (const column of [0, 1]) await moveTo(middle(element.cellElement(0, column)));
    await until(() => all(element, '.dm-legend-mark')[0]);
    const [mark] = all(element, '.dm-legend-mark');
    expect(textOf(mark.closest('.dm-legend-key'))).to.contain('Sales');
  });

  it('explains a value that a log scale cannot take, in whichever row it is', async () => {
    const source = fromArray([
      [1, 10],
      [0, 10],
    ]);
    const element = await mountHeat(source, 'heat heat-scale="log" heat-by="rows" legend');
    expect(textOf(part(element, 'legend'))).to.contain('≤ 0');
  });

  it('says that the range of a vast source is that of what has been read', async () => {
    const element = await mountHeat(
      computed(1e9, 1e9, (a, b) => a + b),
      'heat legend',
    );
    expect(textOf(part(element, 'heat-note'))).to.contain('read so far');
    expect(colorOf(element, 0, 0)).to.not.equal(NO_COLOR);
  });

  it('tells close values apart in a large matrix, also when they become close', async () => {
    let outlier = 0;
    const source = computed(1001, 1000, (a, b) =>
      a === 500 && b === 500 ? outlier : 1e9 + (b % 2),
    );
    const element = await mountHeat(source, `heat ${REDS}`);
    expect(row(element, 0, 2)).to.deep.equal([RED, RED]);
    outlier = 1e9;
    source.notifyCell(500, 500);
    await until(() => `${row(element, 0, 2)}` === `${[BLACK, RED]}`);
  });

  it('leaves nothing behind when it is switched off', async () => {
    const element = await mountHeat(fromArray([[0, 1]]), 'heat legend zoomable');
    for (const name of ['heat', 'zoomable']) element.removeAttribute(name);
    await settled(element);
    expect([colorOf(element, 0, 1), part(element, 'legend')]).to.deep.equal([NO_COLOR, undefined]);
  });

  for (const wrong of [
    'heat="9 1"',
    'heat-scale="cubic"',
    'heat-colors="red, nope"',
    'zoom="-1"',
  ]) {
    it(`reports ${wrong} once, and goes on`, async () => {
      const errors = catchErrors();
      const element = await mountHeat(fromArray([[0, 1]]), `${wrong} heat`);
      errors.stop();
      expect(errors.map(({ message }) => message.startsWith(wrong))).to.deep.equal([true]);
      expect(colorOf(element, 0, 1)).to.not.equal(NO_COLOR);
    });
  }
});
