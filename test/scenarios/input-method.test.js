import { expect } from '@open-wc/testing';
import { fromArray } from '../../src/index.ts';
import { editorOf, focus, focused, mountEditable, type } from '../features/editing/helpers.js';

const BUBBLING = { bubbles: true, composed: true, cancelable: true };

describe('an input method', () => {
  let element, changes;

  beforeEach(async () => {
    ({ element, changes } = await mountEditable(fromArray([['old']])));
    await focus(element, 0, 0);
  });

  it('keeps the Enter that ends its composition', async () => {
    await type('k');
    for (const sign of [{ isComposing: true }, { keyCode: 229 }]) {
      const init = { ...BUBBLING, key: 'Enter', ...sign };
      editorOf(element).dispatchEvent(new KeyboardEvent('keydown', init));
    }
    expect([editorOf(element).value, changes]).to.eql(['k', []]);
  });

  it('can start on a focused cell, and goes on in the editor', () => {
    const cell = element.cellElement(0, 0);
    expect([focused(element) === cell, cell.isContentEditable]).to.eql([true, true]);
    cell.dispatchEvent(new CompositionEvent('compositionstart', BUBBLING));
    const { selectionStart, selectionEnd } = focused(element);
    expect([selectionStart, selectionEnd]).to.eql([0, 3]);
  });

  it('may insert text without any key', () => {
    focused(element).dispatchEvent(new InputEvent('beforeinput', { ...BUBBLING, data: '。' }));
    expect(editorOf(element).value).to.equal('。');
  });
});
