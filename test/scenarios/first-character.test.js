import { expect } from '@open-wc/testing';
import { fromArray } from '../../src/index.ts';
import {
  editorOf,
  enter,
  focus,
  focused,
  mountEditable,
  press,
  type,
} from '../features/editing/helpers.js';

describe('the character that starts an edit', () => {
  for (const [old, text, value] of [
    [1, '-5', -5],
    [1, '.5', 0.5],
    ['a', 'Österreich', 'Österreich'],
    ['a', 'яблоко', 'яблоко'],
  ]) {
    it(`is kept when ${text} is typed`, async () => {
      const values = [[old]];
      const { element } = await mountEditable(fromArray(values));
      await enter(element, 0, 0, text);
      expect(values).to.eql([[value]]);
    });
  }

  it('is not the letter of a shortcut with Alt', async () => {
    const { element } = await mountEditable(fromArray([['a']]));
    await focus(element, 0, 0);
    await press('Control+Alt+j');
    expect(editorOf(element)?.localName).to.equal(undefined);
  });

  it('may be typed with AltGr, which Windows reports as Ctrl and Alt', async () => {
    const { element } = await mountEditable(fromArray([['a']]));
    await focus(element, 0, 0);
    const keys = { key: 'ż', code: 'KeyZ', ctrlKey: true, altKey: true };
    const event = new KeyboardEvent('keydown', { ...keys, bubbles: true, cancelable: true });
    // WebKit ignores `modifierAltGraph` in an event that a script makes.
    event.getModifierState = (name) => name === 'AltGraph';
    focused(element).dispatchEvent(event);
    expect([editorOf(element)?.localName, event.defaultPrevented]).to.eql(['input', false]);
  });
});

describe("the number pad's decimal key", () => {
  it('types the decimal mark of the language, whatever the keyboard layout sends', async () => {
    const values = [[0]];
    const { element } = await mountEditable(fromArray(values), { attributes: 'lang="de"' });
    await focus(element, 0, 0);
    await type('1');
    // WebDriver cannot press this key in every browser, so the test does what the browser would.
    const keys = { key: '.', code: 'NumpadDecimal', bubbles: true, cancelable: true };
    if (focused(element).dispatchEvent(new KeyboardEvent('keydown', keys))) await type('.');
    await type('234');
    await press('Enter');
    expect(values).to.eql([[1.234]]);
  });
});
