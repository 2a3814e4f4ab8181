import { expect } from '@open-wc/testing';
import { coordinates, parts, scrollTo } from '../helpers.js';
import { goTo, inBothModes, visibleCells } from './helpers.js';

inBothModes('inputs in a template', (show) => {
  const markup = '<template slot="cell"><input type="checkbox"><input size="3"></template>';

  for (const [name, left, top] of [
    ['down', 0, 150],
    ['sideways', 250, 0],
    ['far', 9000, 9000],
  ]) {
    it(`leak no state when scrolled ${name}`, async () => {
      const element = await show(coordinates(1000, 1000), { markup });
      const [box, field] = element.cellElement(0, 0).children;
      box.checked = true;
      field.value = 'draft';
      for (let step = 1; step <= 4; step++) await scrollTo(element, step * left, step * top);
      expect(element.cellElement(0, 0)).to.equal(null);
      const used = parts(element, 'cell').filter(
        ({ children }) => children[0].checked || children[1].value,
      );
      expect(used.length).to.equal(0);
    });
  }

  it('keep the focus and the draft while far out of view', async () => {
    const element = await show(coordinates(1000, 1000), { markup });
    const field = element.cellElement(1, 1).lastElementChild;
    field.focus();
    field.value = 'draft';
    await scrollTo(element, 9000, 9000);
    expect(visibleCells(element).includes(field.parentElement)).to.equal(false);
    await goTo(element, 1, 1);
    expect(element.shadowRoot.activeElement === field).to.equal(true);
    expect(element.cellElement(1, 1).lastElementChild.value).to.equal('draft');
  });
});
