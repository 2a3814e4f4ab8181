import { elementDeclaration } from '../build/manifest.mjs';
import { readSource } from './source.mjs';

function code(text) {
  if (!text) return '';
  // A template literal type has backticks of its own.
  return text.includes('`') ? `\`\` ${text} \`\`` : `\`${text}\``;
}

const codes = (texts) => texts.map(code).join(', ');
const cell = (text = '') => text.replaceAll('|', '\\|').replace(/\s+/g, ' ');

function section(title, lead, head, rows) {
  const lines = [head, head.map(() => '-'), ...rows].map((row) => `|${row.map(cell).join('|')}|`);
  return `## ${title}\n\n${lead}\n\n${lines.join('\n')}`;
}

const described = (entries) => entries.map(({ name, description }) => [code(name), description]);

function properties({ members, attributes }) {
  const typeOf = ({ type }) => code(type.text.replace(' | undefined', ''));
  const fields = members.filter(({ kind }) => kind === 'field');
  return section(
    'Properties and attributes',
    'A property with no default starts as `undefined`. `R`, `C` and `V` are the types of the row headers, the column headers and the values.',
    ['Property', 'Attribute', 'Type', 'Default', 'Meaning'],
    [
      ...fields.map((field) => [
        code(field.name),
        code(field.attribute) + (field.reflects ? ', reflected' : ''),
        typeOf(field),
        field.readonly ? 'Read-only' : code(field.default),
        field.description,
      ]),
      ...attributes
        .filter(({ fieldName }) => !fieldName)
        .map((one) => ['', code(one.name), typeOf(one), '', one.description]),
    ],
  );
}

function methods({ members, name: className }) {
  const parameter = ({ name, type, default: value }) =>
    value ? `${name} = ${value}` : `${name}: ${type.text}`;
  const row = ({ name, parameters = [], description, static: isStatic, return: { type } }) => {
    const call = `${isStatic ? `${className}.` : ''}${name}(${parameters.map(parameter).join(', ')})`;
    return [code(type.text === 'void' ? call : `${call}: ${type.text}`), description];
  };
  return section(
    'Methods',
    'Indexes count from 0.',
    ['Method', 'What it does'],
    members.filter(({ kind }) => kind === 'method').map(row),
  );
}

function events(element, { fieldsOf }) {
  return section(
    'Events',
    'Each is a `CustomEvent` that bubbles, also out of shadow roots.',
    ['Event', '`detail`', 'When'],
    element.events.map(({ name, type, description }) => [
      code(name),
      codes(fieldsOf(type.text.match(/<(\w+)/)[1])),
      description,
    ]),
  );
}

/** The text of docs/api.md, before Prettier. */
export function referencePage() {
  const element = elementDeclaration();
  const source = readSource();
  return [
    '# API reference',
    '<!-- Written by `npm run build:reference`. Edit the doc comments in src/, not this page. -->',
    'This page lists every public name. If you are new to the element, start with the [tutorial](tutorial.md). Editors and tools can read the same facts from `dist/custom-elements.json`.',
    properties(element),
    methods(element),
    events(element, source),
    section(
      'Slots',
      'Put a [`<template>`](templates.md) in these slots. With `slotted`, each drawn item also has its own slot, for a [framework component](frameworks.md).',
      ['Slot', 'Takes'],
      described(element.slots),
    ),
    section(
      'Parts',
      'Use these names in `::part()`. See [Styling](styling.md).',
      ['Part', 'Is'],
      described(element.cssParts),
    ),
    section(
      'Custom properties',
      'Set them on the element or on an ancestor.',
      ['Property', 'Default', 'Sets'],
      element.cssProperties.map((one) => [code(one.name), code(one.default), one.description]),
    ),
    section(
      'Messages',
      'The `messages` property replaces any of these texts. If a key has arguments, give a function that returns the text. Numbers are passed to it already formatted. A note also applies to the related keys below it.',
      ['Key', 'Default', 'Note'],
      source.messages.map(({ call, text, description }) => [code(call), code(text), description]),
    ),
    section(
      'Exports',
      '`data-matrix-element` exports all of these, and registers the tag. The classic script does the same, and puts them in the global `DataMatrix`. `data-matrix-element/element` exports only the class, and does not register it. `data-matrix-element/model` exports everything else, and needs no DOM. [Frameworks](frameworks.md) covers the `/react` and `/vue` entries, and [Pivots in a database](pivot-sql.md) the `/sql` entry.',
      ['Name', 'Is'],
      source.values.map(({ call, description }) => [code(call), description]),
    ),
    `The types are ${codes(source.types)}.`,
  ].join('\n\n');
}
