import { createMatrix, range } from '../../../src/index.ts';
import { all, part, settled, textOf } from '../../helpers.js';
import { boxOf, mountSized } from '../../scenarios/helpers.js';
import { until } from '../editing/helpers.js';

/** From black to red, so that the red of a colour tells its place on the scale. */
export const REDS = 'heat-colors="#000, #f00"';
export const HEADERS = 'header-width="60" header-height="30"';

export const computed = (rows, columns, cell) =>
  createMatrix({ rows: range(rows), columns: range(columns), cell });

export async function mountHeat(source, attributes, more) {
  const element = await mountSized(source, '', {
    attributes,
    style: 'width: 662px; height: 432px',
    ...more,
  });
  await until(() => !part(element, 'grid').hasAttribute('aria-busy'));
  await settled(element);
  return element;
}

export const colorOf = (element, row, column) =>
  getComputedStyle(element.cellElement(row, column)).backgroundColor;
export const NO_COLOR = 'rgba(0, 0, 0, 0)';
export const ticks = (element) => all(element, '.dm-legend-tick').map(textOf);

/** The point of the window in the middle of a cell, for a fitted matrix with `HEADERS`. */
export function pointOf(element, row, column) {
  const { left, right, top, width, height } = boxOf(part(element, 'viewport'));
  // Lines of under two px keep clear of the frame's round corner.
  const along = (index, room, { length }) =>
    ((index + 0.5) * (room < 2 * length ? room - 3 : room)) / length;
  const x = 60 + along(column, width - 62, element.view.columns);
  const y = 30 + along(row, height - 32, element.view.rows);
  return [element.matches(':dir(rtl)') ? right - x : left + x, top + y];
}

/** The colour that the canvas has at a point of the window. */
export function pixelAt(element, [x, y]) {
  const canvas = part(element, 'canvas');
  const { left, right, top, width, height } = boxOf(canvas);
  const along = element.matches(':dir(rtl)') ? right - x : x - left;
  const at = [(along * canvas.width) / width, ((y - top) * canvas.height) / height].map(Math.floor);
  const [red, green, blue] = canvas.getContext('2d').getImageData(...at, 1, 1).data;
  return `rgb(${red}, ${green}, ${blue})`;
}

export function countPixels(canvas, holds) {
  const { data } = canvas.getContext('2d').getImageData(0, 0, canvas.width, canvas.height);
  let count = 0;
  for (let at = 0; at < data.length; at += 4)
    if (holds(data[at], data[at + 1], data[at + 2])) count++;
  return count;
}

export const isRed = (red, green) => red === 255 && green === 0;
export const RED = 'rgb(255, 0, 0)';
export const BLACK = 'rgb(0, 0, 0)';

/** The arguments of each call of a canvas method during `act`. */
export async function callsOf(method, act) {
  const { prototype } = CanvasRenderingContext2D;
  const original = prototype[method];
  const calls = [];
  prototype[method] = function (...args) {
    calls.push(Object.assign(args, { transform: this.getTransform(), font: this.font }));
    return original.apply(this, args);
  };
  try {
    await act();
  } finally {
    prototype[method] = original;
  }
  return calls;
}
