import { waitUntil } from '@open-wc/testing';
import { sendKeys, sendMouse } from '@web/test-runner-commands';
import { catchErrors, deferred, mount, settled } from '../../helpers.js';

export const until = (test) => waitUntil(test, `never true: ${test}`, { timeout: 20_000 });
export const type = (text) => sendKeys({ type: text });
export const focused = (element) => element.shadowRoot.activeElement;
export const editorOf = (element) => element.shadowRoot.querySelector('[part~=editor] [dm-model]');

/** Presses keys such as `Enter` and `Control+z` in turn. */
export async function press(...chords) {
  for (const chord of chords) {
    const keys = chord.split('+');
    for (const down of keys) await sendKeys({ down });
    for (const up of keys.reverse()) await sendKeys({ up });
  }
}

export function click(node) {
  const { left, top, width, height } = node.getBoundingClientRect();
  const position = [left + width / 2, top + height / 2].map(Math.round);
  return sendMouse({ type: 'click', position });
}

export async function focus(element, row, column) {
  element.focusCell(row, column);
  await settled(element);
}

export async function enter(element, row, column, text) {
  await focus(element, row, column);
  await type(text);
  await press('Enter');
}

export function paste(element, text) {
  const event = new Event('paste', { bubbles: true, composed: true, cancelable: true });
  event.clipboardData = { getData: (format) => (format === 'text/plain' ? text : '') };
  focused(element).dispatchEvent(event);
}

/** An editable matrix, with the errors and the changes that it has told of. */
export async function mountEditable(source, { attributes = '', ...more } = {}) {
  const element = await mount(source, { attributes: `editable ${attributes}`, ...more });
  const changes = [];
  element.addEventListener('matrix-change', ({ detail }) => changes.push(detail));
  return { element, changes, errors: catchErrors(element) };
}

/** A plain source over records with an `id`. It never notifies. */
export const plain = (rows, columns, more) => ({
  rows,
  columns,
  rowKey: (row) => row.id,
  cell: (row, column) => row[column],
  setCell: (row, column, value) => void (row[column] = value),
  ...more,
});

/** A `setCell` whose calls end when the test says so. */
export function slowStore() {
  const calls = [];
  function setCell(row, column, value) {
    const call = Object.assign(deferred(), { value });
    calls.push(call);
    return call.promise.then(() => void (row[column] = value));
  }
  return { calls, setCell };
}
