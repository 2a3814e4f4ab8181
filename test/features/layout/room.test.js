import { expect, waitUntil } from '@open-wc/testing';
import { fromArray } from '../../../src/index.ts';
import { mount, part, parts, settled } from '../../helpers.js';
import { boxOf, goTo, mountSized } from '../../scenarios/helpers.js';
import { isUncovered, sales } from './helpers.js';

function textBox(node) {
  const range = new Range();
  range.selectNodeContents(node);
  return range.getBoundingClientRect();
}

describe('a narrow matrix', () => {
  const headerWidth = (element) => part(element, 'corner').offsetWidth;

  for (const [name, sizes] of [
    ['of nested groups', ''],
    ['that are set wide', 'header-width="300"'],
  ]) {
    it(`gives half its width at most to headers ${name}, so every value can be seen`, async () => {
      const element = await mountSized(sales(2, { totals: true }), sizes, {
        style: 'width: 320px',
      });
      await waitUntil(() => headerWidth(element) <= 165, 'the headers stayed wide', {
        timeout: 10_000,
      });
      for (const column of [2, 1, 0]) {
        await goTo(element, 1, column);
        expect(isUncovered(element, element.cellElement(1, column)), `${column}`).to.equal(true);
      }
    });
  }

  it('gives the headers their width back when there is room', async () => {
    const element = await mountSized(sales(), 'header-width="110"', { style: 'width: 320px' });
    await waitUntil(() => headerWidth(element) <= 165, 'the headers stayed wide', {
      timeout: 10_000,
    });
    element.style.width = '780px';
    await waitUntil(() => headerWidth(element) === 330, 'they stayed narrow', { timeout: 10_000 });
  });
});

describe('small cells', () => {
  for (const count of [3, 100]) {
    it(`have exactly their size, and still show "0.85" (${count} by ${count})`, async () => {
      const values = Array.from({ length: count }, () => Array(count).fill(0.85));
      const element = await mountSized(fromArray(values), 'column-width="32" row-height="16"');
      const cell = element.cellElement(1, 1);
      const [box, text] = [boxOf(cell), textBox(cell)];
      expect([box.width, box.height]).to.eql([32, 16]);
      expect(text.left).least(box.left);
      expect(text.right).most(box.right);
    });
  }
});

describe('turned headers', () => {
  const columns = ['Age', 'Systolic blood pressure', 'A long name at the very end'];

  for (const angle of [30, 45, 90]) {
    it(`are whole at ${angle} degrees, in narrow columns`, async () => {
      const source = fromArray([[1, 2, 3]], { columns });
      const element = await mount(source, {
        attributes: `header-angle="${angle}" column-width="32"`,
      });
      await settled(element);
      const frame = boxOf(element);
      for (const header of parts(element, 'column-header')) {
        const text = textBox(header);
        expect(boxOf(header).width).to.equal(32);
        expect(text.top).least(frame.top - 1);
        expect(text.right).most(frame.right + 1);
        expect(text.bottom).most(boxOf(header).bottom + 3);
      }
      const longest = textBox(parts(element, 'column-header')[2]);
      expect(longest.height, 'the height of the text').above(60);
      expect(boxOf(part(element, 'corner')).height).below(longest.height + 40);
    });
  }
});
