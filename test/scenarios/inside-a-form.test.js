import { expect, fixture } from '@open-wc/testing';
import { resetMouse } from '@web/test-runner-commands';
import { fromArray } from '../../src/index.ts';
import { click, enter, focused, press } from '../features/editing/helpers.js';
import { all, settled, texts } from '../helpers.js';

afterEach(() => resetMouse());

async function mountInForm(values) {
  const form = await fixture(
    '<form><data-matrix name="cells" editable page-size="1"></data-matrix><button></button></form>',
  );
  const submits = [];
  form.addEventListener('submit', (event) => submits.push(event.preventDefault()));
  const element = Object.assign(form.firstElementChild, { source: fromArray(values) });
  await settled(element);
  return { element, submits, next: all(element, '[aria-label="Next page"]')[0] };
}

describe('a matrix inside a form', () => {
  it('does not submit it when an edit is saved or a page is turned', async () => {
    const values = [['a'], ['b']];
    const { element, submits, next } = await mountInForm(values);
    await enter(element, 0, 0, 'x');
    await click(next);
    await settled(element);
    expect([values[0][0], texts(element, 'cell'), submits]).to.eql(['x', ['b'], []]);
  });

  it('keeps the focus in the pager when the last page is reached by keyboard', async () => {
    const { element, next } = await mountInForm([['a'], ['b']]);
    next.focus();
    await press('Enter');
    await settled(element);
    expect(texts(element, 'cell')).to.eql(['b']);
    expect(focused(element)?.matches('button:enabled')).to.be.true;
  });
});
