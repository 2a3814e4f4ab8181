import { fromArray } from '../../src/index.ts';
import { catchErrors, mount } from '../helpers.js';

/** Selects all of a new matrix and sends it a clipboard event. `data` maps formats to texts. */
export async function sendToAll(type, values, lang, data = new Map()) {
  const element = await mount(fromArray(values), {
    attributes: `editable selectable lang="${lang}"`,
  });
  const errors = catchErrors(element);
  element.focusCell(0, 0);
  await element.updateComplete;
  element.selection = [{}];
  await element.updateComplete;
  const event = new Event(type, { bubbles: true, composed: true, cancelable: true });
  event.clipboardData = {
    getData: (format) => data.get(format) ?? '',
    setData: (format, text) => data.set(format, text),
  };
  element.shadowRoot.activeElement.dispatchEvent(event);
  await element.updateComplete;
  element.remove();
  if (errors.length) throw errors[0];
  return data;
}
