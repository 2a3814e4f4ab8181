import { expect } from '@open-wc/testing';
import { createMatrix } from '../../src/index.ts';
import { mount, part } from '../helpers.js';
import { characterBox } from './text-boxes.js';

describe('a negative number in a right-to-left matrix', () => {
  const source = () => createMatrix({ rows: [-1], columns: [-3], cell: () => -7000 });

  for (const name of ['cell', 'row-header', 'column-header']) {
    it(`has its sign on the left in a ${name}`, async () => {
      const item = part(await mount(source(), { attributes: 'dir="rtl"' }), name);
      expect(characterBox(item, 0).left).to.be.below(characterBox(item, 1).left);
    });
  }
});
