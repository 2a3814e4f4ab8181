import { expect } from '@open-wc/testing';
import { createMatrix, range } from '../../src/index.ts';
import { all, mount, part, parts, settled, textOf } from '../helpers.js';

export const FIXED = 'row-height="35" column-width="190" header-height="30" header-width="110"';
export const BOX = 'width: 600px; height: 300px';

/** Mounts a matrix in a box of a known size, and waits until it is at rest. */
export async function mountSized(source, sizes, { style = BOX, attributes = '', ...more } = {}) {
  const element = await mount(source, {
    attributes: `${sizes} ${attributes} style="${style}"`,
    ...more,
  });
  await settled(element);
  return element;
}

/** Runs a suite with fixed sizes, which draws rows as boxes, and again with measured ones. */
export function inBothModes(title, suite) {
  for (const [mode, sizes] of Object.entries({ fixed: FIXED, 'content-sized': '' })) {
    describe(`${title}, ${mode}`, () => suite((source, more) => mountSized(source, sizes, more)));
  }
}

/** A source like `coordinates` whose rows are an array, so that they can be changed. */
export const listed = (rows, columns) =>
  createMatrix({
    rows: [...range(rows)],
    columns: range(columns),
    cell: (row, column) => `${row}:${column}`,
  });

export function block(text, height) {
  const element = Object.assign(document.createElement('div'), { textContent: text });
  element.style.height = `${height}px`;
  return element;
}

/** Renderers that give rows one of five heights. */
export const mixedHeights = { cell: ({ value, row }) => block(value, 20 + ((row * 7) % 5) * 12) };

export const boxOf = (node) => node.getBoundingClientRect();
export const cellReading = (element, text) =>
  parts(element, 'cell').find((cell) => textOf(cell) === text);

/** The part of the viewport in which cells show. */
export function bodyOf(element) {
  const viewport = part(element, 'viewport');
  const [outer, corner] = [viewport, part(element, 'corner')].map(boxOf);
  const scale = outer.width / viewport.offsetWidth;
  const start = outer.left + viewport.clientLeft * scale;
  const rightToLeft = element.matches(':dir(rtl)');
  return {
    top: corner.bottom,
    bottom: outer.top + viewport.clientHeight * scale,
    left: rightToLeft ? start : corner.right,
    right: rightToLeft ? corner.left : start + viewport.clientWidth * scale,
  };
}

export function visibleCells(element) {
  const body = bodyOf(element);
  return parts(element, 'cell').filter((cell) => {
    const { top, bottom, left, right } = boxOf(cell);
    return (
      Math.min(bottom, body.bottom) - Math.max(top, body.top) > 1.5 &&
      Math.min(right, body.right) - Math.max(left, body.left) > 1.5
    );
  });
}

/** What the user is looking at: the first visible cell, and where it is. */
export function placeOf(element) {
  const [cell] = visibleCells(element);
  const [box, host] = [cell, element].map(boxOf);
  return { text: textOf(cell), top: box.top - host.top, left: box.left - host.left };
}

export function expectPlace(element, place) {
  const { text, top, left } = placeOf(element);
  expect(text).to.equal(place.text);
  expect(top, 'top').to.be.closeTo(place.top, 1);
  expect(left, 'left').to.be.closeTo(place.left, 1);
}

export function expectInView(element, row, column, name = `${row}:${column}`) {
  const cell = element.cellElement(row, column);
  expect(cell && textOf(cell)).to.equal(name);
  const [box, body] = [boxOf(cell), bodyOf(element)];
  for (const edge of ['top', 'left']) expect(box[edge], `${name} ${edge}`).above(body[edge] - 1.5);
  for (const edge of ['bottom', 'right']) {
    expect(box[edge], `${name} ${edge}`).below(body[edge] + 1.5);
  }
}

/** Cells fill the view with no gap or overlap, and each lines up with the headers that it names. */
export function expectTiled(element) {
  const [headers, ...rows] = all(element, '[role=row]').map((row) => [...row.children]);
  const [start, end] = element.matches(':dir(rtl)') ? ['right', 'left'] : ['left', 'right'];
  const meet = (a, edgeOfA, b, edgeOfB = edgeOfA) =>
    expect(boxOf(a)[edgeOfA], `${edgeOfA} of ${textOf(a)}`).to.be.closeTo(boxOf(b)[edgeOfB], 0.6);
  rows.forEach(([header, ...cells], row) => {
    if (row) meet(header, 'top', rows[row - 1][0], 'bottom');
    cells.forEach((cell, column) => {
      expect(textOf(cell)).to.equal(`${textOf(header)}:${textOf(headers[column + 1])}`);
      for (const edge of ['top', 'bottom']) meet(cell, edge, header);
      for (const edge of ['left', 'right']) meet(cell, edge, headers[column + 1]);
      if (column) meet(cell, start, cells[column - 1], end);
    });
  });
  const viewport = part(element, 'viewport');
  meet(headers[0], 'top', viewport);
  meet(headers[1], 'top', viewport);
  meet(rows[0][0], start, headers[0]);
  const body = bodyOf(element);
  const boxes = [rows[0][1], rows.at(-1).at(-1)].map(boxOf);
  for (const edge of ['top', 'left']) {
    expect(Math.min(...boxes.map((box) => box[edge])), `blank ${edge}`).below(body[edge] + 1.5);
  }
  for (const edge of ['bottom', 'right']) {
    expect(Math.max(...boxes.map((box) => box[edge])), `blank ${edge}`).above(body[edge] - 1.5);
  }
}

export async function goTo(element, row, column) {
  element.scrollToCell(row, column);
  await settled(element);
}

/** Scrolls by a short step, and checks that what stays in view moved by just that much. */
export async function expectTrueStep(element, left, top) {
  const cells = visibleCells(element);
  const witness = left + top > 0 ? cells.at(-1) : cells[0];
  const [text, before] = [textOf(witness), boxOf(witness)];
  part(element, 'viewport').scrollBy(left, top);
  await new Promise(requestAnimationFrame);
  const after = boxOf(cellReading(element, text));
  expect(before.top - after.top, `${text} moved up`).to.be.closeTo(top, 1);
  expect(before.left - after.left, `${text} moved left`).to.be.closeTo(left, 1);
}
