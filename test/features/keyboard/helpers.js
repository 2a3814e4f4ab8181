import { expect } from '@open-wc/testing';
import { sendKeys } from '@web/test-runner-commands';
import { settled, textOf } from '../../helpers.js';

/** Presses real keys, such as `Control+End`, one after another. */
export async function press(...chords) {
  for (const chord of chords) {
    const modifiers = chord.split('+');
    const key = modifiers.pop();
    for (const down of modifiers) await sendKeys({ down });
    await sendKeys({ press: key });
    for (const up of modifiers) await sendKeys({ up });
  }
}

export function focusedNode() {
  let node = document.activeElement;
  while (node.shadowRoot?.activeElement) node = node.shadowRoot.activeElement;
  return node;
}

/** The focused node's name or text. */
export function focused() {
  const node = focusedNode();
  if (node === document.body) return 'nothing';
  return node.name || (node.part.contains('corner') ? 'corner' : textOf(node));
}

/** Presses each key, and checks where the focus is after it. */
export async function expectWalk(element, steps) {
  const seen = [];
  for (const [chord] of steps) {
    await press(chord);
    await settled(element);
    seen.push([chord, focused()]);
  }
  expect(seen).to.eql(steps);
}

export async function focusCell(element, row, column) {
  element.focusCell(row, column);
  await settled(element);
}

/** Puts a field before the element and one after it. */
export function surround(element) {
  return ['before', 'after'].map((name) => {
    const field = Object.assign(document.createElement('input'), { name });
    element[name](field);
    return field;
  });
}
