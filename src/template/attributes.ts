/* Turns the attributes of one element into bindings. */
import { textOf } from '../model/text.js';
import type { Expression } from './expression.js';
import { assertBindable } from './safety.js';
import { attempt, comparable, parseText, parseValue, type ParseContext } from './text.js';
import {
  attributeWriter,
  classWriter,
  DECLARATION,
  propertyWriter,
  sharedAttributeWriter,
  styleWriter,
  type Writer,
} from './writers.js';

export interface BindingPlan {
  readonly read: Expression;
  readonly write: Writer;
  /** The attribute it takes over entirely, which a container gets back on release. */
  readonly replaces?: string;
}

export interface BoundAttributes {
  readonly bindings: BindingPlan[];
  readonly commands: [event: string, command: string][];
}

const ON_CONTAINER = 'dm-when, dm-use, dm-attr-*, dm-class-*, dm-style-*, dm-on-*';
const ON_ELEMENT = 'dm-if, dm-for, dm-model, dm-attr-*, dm-prop-*, dm-class-*, dm-style-*, dm-on-*';

function attributeBinding(element: Element, name: string, read: Expression): BindingPlan {
  const write = sharedAttributeWriter(name);
  return write ? { read, write } : { read, write: attributeWriter(element, name), replaces: name };
}

function interpolated(
  element: Element,
  { name, value }: Attr,
  context: ParseContext,
): BindingPlan[] {
  // Declarations are bound one by one, so that data cannot add its own.
  if (name === 'style' && !value.replace(DECLARATION, '').includes('[[')) {
    return [...value.matchAll(DECLARATION)].map(([, property, text]) => ({
      read: parseText(text.trim(), context),
      write: styleWriter(property),
    }));
  }
  const read = parseText(value, context);
  return [attributeBinding(element, name, (scope, frame) => textOf(read(scope, frame)))];
}

/** Compiles the bound attributes of `element`, a working copy, and takes them off it. */
export function takeBindings(
  element: Element,
  context: ParseContext,
  isContainer = false,
): BoundAttributes {
  const bindings: BindingPlan[] = [];
  const commands: BoundAttributes['commands'] = [];

  function add(attribute: Attr): void {
    const { name, value } = attribute;
    const [, kind, target] = /^dm-(attr|prop|class|style|on)-(.+)/.exec(name) ?? [];
    if (!name.startsWith('dm-')) {
      assertBindable(element, name);
      bindings.push(...interpolated(element, attribute, context));
    } else if (kind === 'attr') {
      assertBindable(element, target);
      bindings.push(attributeBinding(element, target, comparable(parseValue(value, context))));
    } else if (kind === 'class') {
      bindings.push({ read: parseValue(value, context), write: classWriter(target) });
    } else if (kind === 'style') {
      bindings.push({ read: comparable(parseValue(value, context)), write: styleWriter(target) });
    } else if (kind === 'prop' && !isContainer) {
      const property = target.replace(/-(.)/g, (_, letter: string) => letter.toUpperCase());
      assertBindable(element, property);
      bindings.push({ read: parseValue(value, context), write: propertyWriter(element, property) });
    } else if (kind === 'on') {
      commands.push([target, value.trim()]);
    } else {
      const known = isContainer ? ON_CONTAINER : ON_ELEMENT;
      context.report(`unknown attribute "${name}" on <${element.localName}>; known: ${known}`);
    }
  }

  for (const attribute of [...element.attributes]) {
    if (!attribute.name.startsWith('dm-') && !attribute.value.includes('[[')) continue;
    // It stays, as the mark by which editing finds the control.
    if (attribute.name === 'dm-model' && !isContainer) continue;
    element.removeAttributeNode(attribute);
    attempt(context, () => add(attribute));
  }
  return { bindings, commands };
}
