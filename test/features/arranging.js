import { sendKeys, sendMouse } from '@web/test-runner-commands';
import { all, settled, textOf } from '../helpers.js';
import { boxOf } from '../scenarios/helpers.js';

/** What differs between the axes as shown, so that each test runs on both. */
export const SIDES = {
  rows: { selector: '.dm-row-header', size: 'height', forward: 'ArrowDown', back: 'ArrowUp' },
  columns: {
    selector: '.dm-column-header',
    size: 'width',
    forward: 'ArrowRight',
    back: 'ArrowLeft',
  },
};

const headers = (element, axis) => all(element, `${SIDES[axis].selector}:not(.dm-group)`);
export const order = (element, axis) => headers(element, axis).map(textOf);
export const header = (element, axis, text) =>
  headers(element, axis).find((node) => textOf(node) === `${text}`);

export function middle(node) {
  const { x, y, width, height } = boxOf(node);
  return [x + width / 2, y + height / 2];
}

/** Stops at the page's top and left edges, past which only Chromium moves the mouse. */
export const moveTo = (point) =>
  sendMouse({ type: 'move', position: point.map((at) => Math.max(0, Math.round(at))) });

export async function pickUp(from, to) {
  await moveTo(from);
  await sendMouse({ type: 'down' });
  await moveTo(to);
}

export async function letGo(element) {
  await sendMouse({ type: 'up' });
  await settled(element);
}

export async function pressOn(element, node, ...keys) {
  node.tabIndex = 0;
  node.focus();
  for (const chord of keys) {
    const modifiers = chord.split('+');
    const press = modifiers.pop();
    for (const down of modifiers) await sendKeys({ down });
    await sendKeys({ press });
    for (const up of modifiers) await sendKeys({ up });
    await settled(element);
  }
}

export const announced = (element) => textOf(all(element, '[aria-live]')[0]);
