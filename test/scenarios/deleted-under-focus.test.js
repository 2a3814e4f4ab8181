import { expect } from '@open-wc/testing';
import { focus, focused, press } from '../features/editing/helpers.js';
import { letters, mount, settled } from '../helpers.js';

describe('a button that deletes its own line', () => {
  for (const [axis, header] of [
    ['rows', 'row'],
    ['columns', 'column'],
  ]) {
    it(`leaves the focus on the cell, so that a second Enter spares the other ${axis}`, async () => {
      const source = letters(['a', 'b', 'c'], ['a', 'b', 'c']);
      const markup =
        '<template slot="cell"><button dm-on-click="delete">Delete</button></template>';
      const element = await mount(source, { markup });
      element.addEventListener('matrix-command', ({ detail }) => {
        source[axis].splice(source[axis].indexOf(detail.item[header]), 1);
      });
      await focus(element, 1, 1);
      await press('F2', 'Enter');
      await settled(element);
      expect([...source[axis]]).to.eql(['a', 'c']);
      expect(focused(element) === element.cellElement(1, 1)).to.equal(true);
      await press('Enter');
      expect([...source[axis]]).to.eql(['a', 'c']);
    });
  }
});
