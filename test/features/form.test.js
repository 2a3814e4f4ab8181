import { expect, fixture, waitUntil } from '@open-wc/testing';
import { sendKeys } from '@web/test-runner-commands';
import { createMatrix, fromArray } from '../../src/index.ts';
import { all, catchErrors, texts } from '../helpers.js';

async function inForm(source, markup = '') {
  const form = await fixture(
    `<form><fieldset><data-matrix name="m" editable>${markup}</data-matrix></fieldset></form>`,
  );
  const element = Object.assign(form.querySelector('data-matrix'), { source });
  await element.updateComplete;
  return { form, element, submitted: () => JSON.parse(new FormData(form).get('m')) };
}

const numbers = () =>
  fromArray(
    [
      [1, 2],
      [3, 4],
    ],
    { rows: ['a', 'b'], columns: ['x', 'y'] },
  );

describe('an element with a name', () => {
  it('submits the cells that differ from what they were', async () => {
    const { form, element, submitted } = await inForm(numbers());
    expect([element.form === form, submitted()]).to.eql([true, []]);
    element.sort = { rows: [{ descending: true }] };
    element.focusCell(0, 1);
    await element.updateComplete;
    await sendKeys({ type: '9' });
    await sendKeys({ press: 'Enter' });
    expect(submitted()).to.eql([{ row: 'b', column: 'y', rowIndex: 1, columnIndex: 1, value: 9 }]);
    element.undo();
    await element.updateComplete;
    expect(submitted()).to.eql([]);
  });

  it('follows an edited line by its key, and leaves it out once it is gone', async () => {
    const source = createMatrix({
      rows: [{ id: 7, n: 1 }],
      columns: ['n'],
      rowKey: (row) => row.id,
      cell: (row) => row.n,
      setCell: (row, _, value) => void (row.n = value),
    });
    const { element, submitted } = await inForm(source);
    element.edit([{ rowIndex: 0, columnIndex: 0, value: undefined }]);
    await element.updateComplete;
    source.rows.unshift({ id: 8, n: 2 });
    await element.updateComplete;
    expect(submitted()).to.eql([{ row: 7, column: 'n', rowIndex: 1, columnIndex: 0, value: null }]);
    source.rows.pop();
    await element.updateComplete;
    expect(submitted()).to.eql([]);
  });

  it('takes the original values back on reset', async () => {
    const { form, element, submitted } = await inForm(numbers());
    for (const value of [5, 6]) element.edit([{ rowIndex: 0, columnIndex: 0, value }]);
    await element.updateComplete;
    expect(texts(element, 'cell')).to.eql(['6', '2', '3', '4']);
    form.reset();
    await element.updateComplete;
    expect([texts(element, 'cell'), submitted()]).to.eql([['1', '2', '3', '4'], []]);
  });

  it('is left out, and locked, in a disabled fieldset', async () => {
    const markup = '<template slot="cell"><input dm-model></template>';
    const { form, element } = await inForm(numbers(), markup);
    form.firstChild.disabled = true;
    await element.updateComplete;
    expect(new FormData(form).has('m')).to.equal(false);
    expect(all(element, 'input').every((input) => input.disabled)).to.equal(true);
  });

  it('is invalid while a draft stands refused', async () => {
    const setCell = () => Promise.reject(new Error('Too many'));
    const { form, element } = await inForm({ rows: [0], columns: [0], cell: () => 1, setCell });
    const errors = catchErrors(element);
    element.focusCell(0, 0);
    await element.updateComplete;
    await sendKeys({ type: '9' });
    await sendKeys({ press: 'Enter' });
    await waitUntil(() => errors.length, '', { timeout: 20_000 });
    expect([form.checkValidity(), element.validationMessage]).to.eql([false, 'Too many']);
    await sendKeys({ press: 'Escape' });
    expect(form.checkValidity()).to.equal(true);
  });

  it("keeps the page's own reason to be invalid through a redraw", async () => {
    const { element } = await inForm(numbers());
    element.setCustomValidity('Pick one');
    element.refresh();
    await element.updateComplete;
    expect([element.checkValidity(), element.validationMessage]).to.eql([false, 'Pick one']);
    element.setCustomValidity('');
    expect(element.validity.valid).to.equal(true);
  });

  it('reports an edit of a cell that does not exist, and makes none of the others', async () => {
    const { element, submitted } = await inForm(numbers());
    const errors = catchErrors(element);
    element.edit([0, 5].map((rowIndex) => ({ rowIndex, columnIndex: 0, value: 8 })));
    await element.updateComplete;
    expect([errors[0].message, submitted()]).to.eql(['The source has no cell at 5, 0.', []]);
  });
});
