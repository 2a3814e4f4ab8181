import { expect, fixtureSync, oneEvent } from '@open-wc/testing';
import '../../src/index.ts';

async function mount(markup, cell = (row, column) => row * column, properties = {}) {
  const matrix = fixtureSync(`<data-matrix label="Test">${markup}</data-matrix>`);
  const errors = [];
  matrix.addEventListener('matrix-error', (event) => {
    event.preventDefault();
    errors.push(event.detail.error.message);
  });
  Object.assign(matrix, { source: { rows: [1], columns: [2, 3], cell } }, properties);
  await matrix.updateComplete;
  const texts = () => [0, 1].map((index) => matrix.cellElement(0, index).textContent);
  return { matrix, errors, texts };
}

describe('templates in a matrix', () => {
  it('take effect when added or changed later', async () => {
    const { matrix, texts } = await mount('');
    matrix.innerHTML = '<template slot="cell">#[[ value ]]</template>';
    await Promise.resolve();
    await matrix.updateComplete;
    expect(texts()).to.eql(['#2', '#3']);
    matrix.firstChild.innerHTML = '[[ value + 1 ]]';
    await Promise.resolve();
    await matrix.updateComplete;
    expect(texts()).to.eql(['3', '4']);
  });

  it('fire a command for their own item', async () => {
    const { matrix } = await mount('<template slot="cell"><b dm-on-click="pick"></b></template>');
    const fired = oneEvent(matrix, 'matrix-command');
    matrix.cellElement(0, 1).querySelector('b').click();
    const { command, item } = (await fired).detail;
    expect([command, item.value]).to.eql(['pick', 3]);
  });

  it('mark only the cell whose converter throws', async () => {
    const half = (value) => {
      if (value % 2) throw new Error('odd');
      return value / 2;
    };
    const { texts, errors } = await mount(
      `<template slot="cell">[[ value | half ]]</template>
       <template slot="error" dm-when="kind">[[ error.message ]]!</template>`,
      undefined,
      { converters: { half } },
    );
    expect(texts()).to.eql(['1', 'odd!']);
    expect(errors).to.include('odd');
  });

  it('bring their styles into the shadow root', async () => {
    const { matrix } = await mount(`
      <template slot="styles"><style>.big { color: rgb(1, 2, 3) }</style></template>
      <template slot="cell" dm-class-big="value gt 2">[[ value ]]</template>`);
    expect(getComputedStyle(matrix.cellElement(0, 1)).color).to.equal('rgb(1, 2, 3)');
    expect(getComputedStyle(matrix.cellElement(0, 0)).color).not.to.equal('rgb(1, 2, 3)');
  });
});
