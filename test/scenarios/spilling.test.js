import { expect } from '@open-wc/testing';
import { createMatrix, range } from '../../src/index.ts';
import { part, settled, textOf } from '../helpers.js';
import { boxOf, FIXED, goTo, mountSized } from './helpers.js';

const LONG = `${'unbreakable'.repeat(12)} and some more words`;
const SIZES = [
  FIXED,
  '',
  'row-height="30"',
  'column-width="80"',
  'header-height="24" header-width="50"',
];
const CONTENTS = {
  'long text': '',
  'a tall template': ['cell', 'row-header', 'column-header']
    .map((slot) => `<template slot="${slot}"><p>[[ value ]]</p><p>b</p><p>c</p></template>`)
    .join(''),
};

function expectContained(element) {
  for (const item of element.shadowRoot.querySelectorAll('[role=row] > *')) {
    const overflows =
      item.scrollWidth > item.clientWidth + 1 || item.scrollHeight > item.clientHeight + 1;
    if (overflows) expect(getComputedStyle(item).overflow, textOf(item)).to.equal('clip');
  }
  const [header, cell] = ['column-header', 'cell'].map((name) => boxOf(part(element, name)));
  expect(cell.width).closeTo(header.width, 0.6);
  expect(cell.height).closeTo(boxOf(part(element, 'row-header')).height, 0.6);
}

describe('content never spills', () => {
  for (const sizes of SIZES) {
    for (const [name, markup] of Object.entries(CONTENTS)) {
      it(`${name} with ${sizes || 'no sizes'}`, async () => {
        let longEvery = 3;
        const lines = range(1000, (index) => (index % 4 ? index : `${index} ${LONG}`));
        const cell = (_, __, row, column) => ((row + column) % longEvery ? row : LONG);
        const source = createMatrix({ rows: lines, columns: lines, cell });
        const element = await mountSized(source, sizes, { markup });
        expectContained(element);
        await goTo(element, 500, 500);
        expectContained(element);
        longEvery = 1;
        source.notifyCell(500, 500);
        await settled(element);
        expect(textOf(element.cellElement(500, 500))).to.include(LONG);
        expectContained(element);
      });
    }
  }
});
