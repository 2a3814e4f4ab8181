import { fixtureSync } from '@open-wc/testing';
import { TemplateLibrary } from '../../src/template/library.ts';

/** A library on a plain element, with a host that records what it is told. */
export function open(markup, { converters, locale = 'en-US' } = {}) {
  const element = fixtureSync('<div></div>');
  element.innerHTML = markup;
  const seen = { errors: [], commands: [], changes: 0 };
  const library = new TemplateLibrary(element, () => seen.changes++);
  library.connect();
  const host = {
    converters,
    locale,
    command: (...args) => seen.commands.push(args),
    report: (error) => seen.errors.push(error.message),
  };
  return { element, library, seen, compile: () => library.compile(host) };
}

/** Stamps a compiled template; `show(value)` updates it. */
export function stampOf(template, { context, row, prepare } = {}) {
  const box = fixtureSync('<div></div>');
  prepare?.(box);
  const scope = { item: { kind: 'cell', row, rowIndex: 2 }, selected: false, context };
  const stamp = template.stamp(box, scope);
  const show = (value) => {
    scope.item.value = value;
    stamp.update();
    return box;
  };
  return { box, scope, stamp, show };
}

export function cell(content, options = {}) {
  const markup = `<template slot="cell" ${options.attributes ?? ''}>${content}</template>`;
  const { seen, compile } = open(markup + (options.siblings ?? ''), options);
  const [template] = compile().slots.cell;
  return { ...seen, template, ...stampOf(template, options) };
}

/** The text of an expression that must compile. */
export function evaluate(expression, value, options) {
  const { errors, show } = cell(`[[ ${expression} ]]`, options);
  if (errors.length) throw new Error(errors[0]);
  return show(value).textContent;
}
