import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { DataMatrixElement } from 'data-matrix-element/element';
import { LitElement } from 'lit';
import { root } from '../../scripts/root.mjs';
import { inSource } from './source-text.mjs';

const { modules } = JSON.parse(readFileSync(join(root, 'dist/custom-elements.json'), 'utf8'));
const [element, ...others] = modules.flatMap(({ declarations }) => declarations);

const quoted = (text) => [...text.matchAll(/'([a-z-]+)'/g)].map(([, word]) => word);
const used = (pattern) => inSource(pattern).map(({ match }) => match[1]);

function assertLists(entries, names) {
  assert.deepEqual(entries.map(({ name }) => name).sort(), [...new Set(names)].sort());
  assert.deepEqual(
    entries.filter(({ description }) => !description),
    [],
  );
}

test('the manifest declares the element alone, and the import that registers it', () => {
  assert.deepEqual(
    [element.name, element.tagName, others],
    ['DataMatrixElement', 'data-matrix', []],
  );
  const registering = modules.filter(({ exports }) =>
    exports.some(({ kind }) => kind === 'custom-element-definition'),
  );
  assert.deepEqual(
    registering.map(({ path }) => path),
    ['dist/index.js'],
  );
});

test('it lists the observed attributes', () => {
  assertLists(element.attributes, DataMatrixElement.observedAttributes);
});

test('it lists the properties and methods, without the callbacks of Lit and the browser', () => {
  DataMatrixElement.finalize();
  const own = Object.getOwnPropertyNames(DataMatrixElement.prototype).filter(
    (name) => !(name in LitElement.prototype) && !name.endsWith('Callback'),
  );
  assertLists(element.members, [...own, 'define', 'updateComplete']);
});

test('it gives the defaults of the properties', () => {
  const defaultOf = (name) => element.members.find((one) => one.name === name).default;
  const names = ['totals', 'editable', 'page', 'selection', 'source'];
  assert.deepEqual(names.map(defaultOf), ['false', 'false', '0', '[]', undefined]);
});

test('it lists the events that src/ fires', () => {
  assertLists(element.events, used(/'(matrix-[a-z-]+)'/g));
});

test('it lists the slots that templates may have', () => {
  assertLists(element.slots, used(/const SLOTS = \[([^\]]+)\]/g).flatMap(quoted));
});

test('it lists the custom properties that src/ reads, with their true defaults', () => {
  // What ends in a hyphen is only the start of a name that code completes.
  assertLists(element.cssProperties, used(/(--data-matrix-[a-z-]*[a-z])(?![a-z-])/g));
  const bare = (text) => text.replace(/\s/g, '');
  for (const { name, default: value } of element.cssProperties.filter((one) => one.default)) {
    const fallbacks = used(new RegExp(`${name},(.+)`, 'g')).map(bare);
    assert.ok(
      fallbacks.some((text) => text.startsWith(`${bare(value)})`)),
      name,
    );
  }
});

test('it lists the parts that src/ sets', () => {
  // An item's kind is its part, and so is the status's.
  const kinds = [
    ...used(/type ItemKind =([^;]+);/g),
    ...used(/interface Notice \{[^}]*?kind:([^;]+);/g),
  ].flatMap(quoted);
  assertLists(element.cssParts, [
    ...used(/\bpart="([a-z-]+)"/g),
    ...used(/(?:\.mark\(|'part', |part: |describe\([^,]+, )'([a-z-]+)'/g),
    ...used(/\.part\.(?:add|remove|toggle)\(([^)]+)\)/g).flatMap(quoted),
    ...kinds,
  ]);
});
