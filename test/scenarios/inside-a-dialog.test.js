import { expect, fixture } from '@open-wc/testing';
import { fromArray } from '../../src/index.ts';
import { editorOf, focus, press, type } from '../features/editing/helpers.js';

async function startTyping(markup) {
  const dialog = await fixture(markup);
  dialog.showModal?.();
  const element = Object.assign(dialog.firstElementChild, { source: fromArray([['a']]) });
  await focus(element, 0, 0);
  await type('b');
  return { dialog, element };
}

describe('Escape in the editor of a matrix that is inside a dialog', () => {
  it('closes the editor, and only a second one closes a <dialog>', async () => {
    const { dialog, element } = await startTyping(
      '<dialog><data-matrix editable></data-matrix></dialog>',
    );
    await press('Escape');
    expect([!!editorOf(element), dialog.open]).to.eql([false, true]);
    await press('Escape');
    expect(dialog.open).to.be.false;
  });

  it('does not reach a scripted dialog, which closes on any Escape that it hears', async () => {
    const { dialog, element } = await startTyping(
      '<div role="dialog"><data-matrix editable></data-matrix></div>',
    );
    let heard = 0;
    dialog.addEventListener('keydown', ({ key }) => key === 'Escape' && heard++);
    await press('Escape');
    expect([!!editorOf(element), heard]).to.eql([false, 0]);
    await press('Escape');
    expect(heard).to.equal(1);
  });
});
