import { expect } from '@open-wc/testing';
import { fromArray } from '../../src/index.ts';
import { focus, mountEditable, paste } from '../features/editing/helpers.js';

/** Pastes over the first rows and columns of a 4 × 4 matrix, and gives its rows. */
async function pasteOver(rows, columns, text) {
  const values = Array.from({ length: 4 }, () => Array(4).fill('-'));
  const { element } = await mountEditable(fromArray(values), { attributes: 'selectable' });
  await focus(element, 0, 0);
  element.selection = [{ rows: [{ start: 0, end: rows }], columns: [{ start: 0, end: columns }] }];
  await element.updateComplete;
  paste(element, text);
  return values.map((row) => row.join('')).join(' ');
}

describe('a paste into a larger selection', () => {
  it('repeats a row down the selected rows', async () => {
    expect(await pasteOver(3, 2, 'a\tb')).to.equal('ab-- ab-- ab-- ----');
  });

  it('repeats a column across the selected columns', async () => {
    expect(await pasteOver(2, 3, 'a\nb')).to.equal('aaa- bbb- ---- ----');
  });

  it('is made once along an axis that it does not fill evenly', async () => {
    expect(await pasteOver(2, 3, 'a\tb')).to.equal('ab-- ab-- ---- ----');
  });

  it('is made once at the top of a whole column', async () => {
    expect(await pasteOver(4, 1, 'a\nb')).to.equal('a--- b--- ---- ----');
  });
});
