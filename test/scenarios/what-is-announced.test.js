// What listening with Orca has taught. test/clients/ does the same with Orca itself.
import { expect, fixture } from '@open-wc/testing';
import { resetMouse } from '@web/test-runner-commands';
import { fromArray } from '../../src/index.ts';
import { announced } from '../features/arranging.js';
import {
  click,
  editorOf,
  focus,
  focused,
  mountEditable,
  press,
  type,
} from '../features/editing/helpers.js';
import { all, mount, part, settled, textOf } from '../helpers.js';

function animals() {
  const values = [
    [6, false],
    [4, true],
  ];
  return fromArray(values, { rows: ['Ant', 'Bat'], columns: ['Legs', 'Flies'] });
}

async function hear(element, ...keys) {
  const heard = [];
  for (const key of keys) {
    await press(key);
    await settled(element);
    heard.push(announced(element));
  }
  return heard;
}

afterEach(() => resetMouse());

describe('a screen reader', () => {
  it('finds every header focusable from the first draw, which Orca needs to name it', async () => {
    const headers = all(await mount(animals()), '[role$=header]');
    expect(headers.map((one) => one.getAttribute('tabindex'))).to.eql([
      '0',
      '-1',
      '-1',
      '-1',
      '-1',
    ]);
  });

  it('is told the new state of a checkbox, an undo and a redo', async () => {
    const { element } = await mountEditable(animals());
    await focus(element, 0, 1);
    const heard = await hear(element, ' ', ' ', 'Control+z', 'Control+y');
    expect(heard).to.eql(['Checked', 'Not checked', 'Undone', 'Redone']);
  });

  it('is told that a selection has been extended or cleared', async () => {
    const element = await mount(animals(), { attributes: 'selectable' });
    await focus(element, 0, 0);
    const heard = await hear(element, 'Shift+ArrowRight', 'Shift+ArrowDown', 'Escape');
    expect(heard).to.eql(['Selected cells: 2', 'Selected cells: 4', 'Selection cleared']);
  });

  it('finds an editor named by its row and column, and invalid with its reason', async () => {
    const { element } = await mountEditable(animals());
    await focus(element, 1, 0);
    await type('x');
    const editor = editorOf(element);
    expect([editor.ariaLabel, editor.ariaInvalid]).to.eql(['Cell value: Bat, Legs', null]);
    const [said] = await hear(element, 'Enter');
    const reason = element.shadowRoot.getElementById(editor.getAttribute('aria-describedby'));
    expect(said).to.contain('does not fit here');
    expect([editor.ariaInvalid, textOf(reason)]).to.eql(['true', said]);
  });
});

describe('a matrix that is named like an <input>', () => {
  async function mountIn(markup) {
    const parent = await fixture(`<form>${markup}</form>`);
    const element = Object.assign(parent.querySelector('data-matrix'), { source: animals() });
    await settled(element);
    return element;
  }
  const LABELLED = '<label for="m">Animals</label><data-matrix id="m"></data-matrix>';

  for (const [how, markup] of Object.entries({
    'a label': LABELLED,
    'a label around it': '<label>Animals <data-matrix></data-matrix></label>',
    'aria-label': '<data-matrix aria-label="Animals"></data-matrix>',
    'aria-labelledby': '<p id="n">Animals</p><data-matrix aria-labelledby="n"></data-matrix>',
  })) {
    it(`gives its grid the name from ${how}`, async () => {
      expect(part(await mountIn(markup), 'grid').ariaLabel).to.equal('Animals');
    });
  }

  it('has labels and willValidate', async () => {
    const element = await mountIn(LABELLED);
    expect([[...element.labels].map(textOf), element.willValidate]).to.eql([['Animals'], true]);
  });

  for (const [how, act] of Object.entries({
    'a click on its label': (element) => click(element.labels[0]),
    'focus()': (element) => element.focus(),
  })) {
    it(`takes the focus on ${how}`, async () => {
      const element = await mountIn(LABELLED);
      await act(element);
      await settled(element);
      await press('ArrowDown');
      expect(textOf(focused(element))).to.equal('Ant');
    });
  }
});
