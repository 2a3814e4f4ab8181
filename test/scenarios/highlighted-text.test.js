import { expect } from '@open-wc/testing';
import { resetMouse } from '@web/test-runner-commands';
import { fromArray } from '../../src/index.ts';
import { letGo, pickUp } from '../features/arranging.js';
import { focus, press } from '../features/editing/helpers.js';
import { mount } from '../helpers.js';
import { characterBox } from './text-boxes.js';

afterEach(() => resetMouse());

describe('text that is highlighted with the mouse, where cells cannot be selected', () => {
  for (const attributes of ['sortable', 'editable']) {
    it(`is what Ctrl+C copies, with ${attributes}`, async () => {
      const element = await mount(fromArray([['order 12345 sent']]), { attributes });
      await focus(element, 0, 0);
      const [first, last] = [6, 10].map((at) => characterBox(element.cellElement(0, 0), at));
      const y = first.top + first.height / 2;
      await pickUp([first.left + 1, y], [last.right - 1, y]);
      await letGo(element);
      await press('Control+c');
      const area = element.parentNode.appendChild(document.createElement('textarea'));
      area.focus();
      await press('Control+v');
      expect(area.value).to.equal('12345');
    });
  }
});
