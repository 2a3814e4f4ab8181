import { fixture, nextFrame } from '@open-wc/testing';
import { createMatrix, range } from '../src/index.ts';

/** Mounts a `<data-matrix>` and waits for its first draw. */
export async function mount(source, { attributes = '', markup = '', ...properties } = {}) {
  const parent = await fixture('<div></div>');
  parent.innerHTML = `<data-matrix ${attributes}>${markup}</data-matrix>`;
  const element = Object.assign(parent.firstElementChild, { source }, properties);
  await element.updateComplete;
  return element;
}

/** A small live source whose cells read like `a1`. */
export const letters = (rows = ['a', 'b'], columns = [1, 2, 3]) =>
  createMatrix({ rows, columns, cell: (row, column) => `${row}${column}` });

/** A lazy source whose cells read like `4:7`. */
export const coordinates = (rows, columns, more) =>
  createMatrix({
    rows: range(rows),
    columns: range(columns),
    cell: (row, column) => `${row}:${column}`,
    ...more,
  });

export const all = (element, selector) => [...element.shadowRoot.querySelectorAll(selector)];
export const parts = (element, name) => all(element, `[part~="${name}"]`);
export const part = (element, name) => parts(element, name)[0];
export const textOf = (node) => node.textContent.trim().replace(/\s+/g, ' ');
export const texts = (element, name) => parts(element, name).map(textOf);

/** The text of every drawn item, row by row. */
export const table = (element) =>
  all(element, '[role=row]').map((row) => [...row.children].map(textOf));

/** Waits for the update, and for the frames in which scrolling and resizing are taken in. */
export async function settled(element) {
  await element.updateComplete;
  for (let frame = 0; frame < 3; frame++) await nextFrame();
  await element.updateComplete;
}

export async function scrollTo(element, left, top) {
  part(element, 'viewport').scrollTo(left, top);
  await settled(element);
}

/** Collects the errors that reach `target`, and keeps them out of the console. */
export function catchErrors(target = document) {
  const errors = [];
  const listener = (event) => {
    event.preventDefault();
    errors.push(event.detail.error);
  };
  target.addEventListener('matrix-error', listener);
  return Object.defineProperty(errors, 'stop', {
    value: () => target.removeEventListener('matrix-error', listener),
  });
}

export function deferred() {
  const result = {};
  result.promise = new Promise((resolve, reject) => Object.assign(result, { resolve, reject }));
  return result;
}
