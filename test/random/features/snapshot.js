/* A matrix must look the same however it has come to its settings. */
import { expect } from '@open-wc/testing';
import { all, part, settled, textOf } from '../../helpers.js';
import { boxOf } from '../../scenarios/helpers.js';
import { pair } from '../naive-matrix.js';
import { isShown } from '../operations.js';

const ATTRIBUTES = /^(role|aria-(?!describedby|busy)|data-sort)/;
const STYLES = ['position', 'backgroundColor', 'color', 'fontSize', 'padding'];
const BARS = ['pager', 'filter-status', 'legend', 'heat-note', 'pivot-controls', 'status'];

/** These depend on where the user has been. */
const PASSING_PARTS = /^(current|flash)/;

function describeNode(node, withStyles) {
  const parts = [...node.part];
  const style = getComputedStyle(node);
  const isPassing = parts.some((name) => PASSING_PARTS.test(name));
  return {
    parts: `${parts.filter((name) => !PASSING_PARTS.test(name)).sort()}`,
    ...Object.fromEntries(
      [...node.attributes]
        .filter(({ name }) => ATTRIBUTES.test(name))
        .map((one) => [one.name, one.value])
        .sort(),
    ),
    ...(withStyles && !isPassing && Object.fromEntries(STYLES.map((name) => [name, style[name]]))),
  };
}

/** Describes the matrix as it is seen from its start. */
export async function snapshotOf(element) {
  element.shadowRoot.activeElement?.blur();
  // The item that had the focus goes on standing for its merged cell until the next draw.
  if (element.merged) element.refresh();
  element.selection = [];
  scrollTo(0, 0);
  part(element, 'viewport').scrollTo(0, 0);
  await settled(element);
  const grid = part(element, 'grid');
  const { rows, columns } = element.view;
  // A window keeps the sizes of the lines that it has seen, and the focus decides what spans.
  const isWhole = rows.length * columns.length <= 2000 && !element.zoom && !element.zoomable;
  const items = all(element, '[part~=grid] .dm-item')
    .filter((node) => isShown(node) && (isWhole || !node.matches('.dm-merged, .dm-group')))
    .map((node) => {
      const { width, height } = boxOf(node);
      const key = `${node.parentNode.ariaRowIndex}, ${node.ariaColIndex}`;
      const look = { text: textOf(node), ...describeNode(node, true) };
      return [key, { look, size: isWhole ? [width, height] : [] }];
    });
  return {
    isWhole,
    items: new Map(items),
    general: {
      lines: pair((axis) => [...element.view[axis]].map((line) => line.key ?? line).join()),
      state: JSON.stringify(element.state, (name, value) => (name === 'index' ? undefined : value)),
      grid: describeNode(grid),
      bars: BARS.map((name) => part(element, name)).map(
        (bar) => bar && isShown(bar) && textOf(bar),
      ),
      parts: ['canvas', 'find', 'zoom-button'].filter((name) => part(element, name)),
    },
  };
}

export function expectSame(actual, expected, what) {
  for (const [name, value] of Object.entries(expected.general)) {
    const [a, b] = [actual.general[name], value].map((one) => JSON.stringify(one));
    if (a !== b) expect.fail(`${what}: ${name} ${a} in place of ${b}`);
  }
  if (expected.isWhole) expect([...actual.items.keys()], what).to.eql([...expected.items.keys()]);
  for (const [key, { look, size }] of expected.items) {
    const other = actual.items.get(key);
    if (!other) continue;
    for (const name of Object.keys({ ...look, ...other.look })) {
      const isMissingStyle = STYLES.includes(name) && !(name in look && name in other.look);
      if (look[name] === other.look[name] || isMissingStyle) continue;
      expect.fail(`${what}: ${name} of ${key} is ${other.look[name]} in place of ${look[name]}`);
    }
    if (size.every((px, at) => Math.abs(px - other.size[at]) <= 1)) continue;
    expect.fail(`${what}: the size of ${key} is ${other.size} in place of ${size}`);
  }
}
