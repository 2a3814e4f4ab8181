import { expect } from '@open-wc/testing';
import { resetMouse } from '@web/test-runner-commands';
import { header, letGo, middle, pickUp } from '../features/arranging.js';
import { coordinates, settled } from '../helpers.js';
import { boxOf, FIXED, mountSized } from './helpers.js';

afterEach(() => resetMouse());

describe('resizing inside a scaled ancestor', () => {
  for (const scaling of ['transform: scale(0.5)', 'transform: scaleX(1.5)']) {
    it(`keeps the edge under the pointer with ${scaling}`, async () => {
      const element = await mountSized(coordinates(4, 4), FIXED, { attributes: 'resizable' });
      element.parentNode.style.cssText = `transform-origin: 0 0; ${scaling}`;
      await settled(element);
      const node = header(element, 'columns', 0);
      const [{ right }, [, y]] = [boxOf(node), middle(node)];
      await pickUp([right - 2, y], [right + 58, y]);
      await letGo(element);
      expect(boxOf(header(element, 'columns', 0)).right).to.be.closeTo(right + 60, 2);
    });
  }
});
