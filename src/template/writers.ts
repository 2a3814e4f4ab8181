import { partsOf, type TokenList } from '../dom/attributes.js';
import { textOf } from '../model/text.js';
import { TextReplaced } from './contract.js';
import { unsafeUrlTest } from './safety.js';

/** Puts a changed value on a node. `previous` is undefined the first time. */
export type Writer<N = HTMLElement> = (node: N, value: unknown, previous: unknown) => void;

/** A declaration's value runs to the next semicolon outside bindings, quotes and brackets. */
export const DECLARATION = /([\w-]+)\s*:((?:\[\[.*?\]\]|"[^"]*"|'[^']*'|\([^)]*\)|[^;])*)/gs;

const IMPORTANT = '!important';
const LENGTH = /^\d+(?:\.\d+)?(%|[a-z]+)$/;

export const isAbsent = (value: unknown): boolean => value == null || value === false;

export const writeText: Writer<Text> = (node, value) => {
  if (!node.parentNode) throw new TextReplaced();
  node.data = textOf(value);
};

function setStyle({ style }: HTMLElement, name: string, value: string): void {
  if (value.endsWith(IMPORTANT)) {
    style.setProperty(name, value.slice(0, -IMPORTANT.length), 'important');
  } else style.setProperty(name, value);
}

const unitOf = (value: unknown): string | undefined => LENGTH.exec(String(value))?.[1];

/** Such a value is as valid as the last, and writing over a style is faster than removing it. */
function hasSameUnit(value: unknown, previous: unknown): boolean {
  const unit = unitOf(value);
  return !!unit && unit === unitOf(previous);
}

/** Styles go through CSSOM, which a content security policy allows. */
export function styleWriter(name: string): Writer {
  return (node, value, previous) => {
    // CSSOM ignores an invalid value, which would leave another item's style showing.
    if (!isAbsent(previous) && !hasSameUnit(value, previous)) node.style.removeProperty(name);
    if (!isAbsent(value)) setStyle(node, name, String(value));
  };
}

const writeDeclarations: Writer = (node, value, previous) => {
  for (const [, name] of textOf(previous).matchAll(DECLARATION)) node.style.removeProperty(name);
  for (const [, name, text] of textOf(value).matchAll(DECLARATION)) {
    setStyle(node, name, text.trim());
  }
};

/** How many bindings hold each token that bindings added. Other tokens are not ours to remove. */
const holders = /* @__PURE__ */ new WeakMap<TokenList, Map<string, number>>();

function hold(list: TokenList, token: string, change: 1 | -1): void {
  let counts = holders.get(list);
  if (!counts) holders.set(list, (counts = new Map()));
  const count = counts.get(token) ?? 0;
  if (!count && (change < 0 || list.contains(token))) return;
  if (list.toggle(token, count + change > 0)) counts.set(token, count + change);
  else counts.delete(token);
}

export function classWriter(name: string): Writer {
  return (node, value, previous) => {
    if (!value !== !previous) hold(node.classList, name, value ? 1 : -1);
  };
}

function tokensWriter(listOf: (node: Element) => TokenList): Writer {
  const tokensOf = (value: unknown): Set<string> =>
    new Set(isAbsent(value) ? null : String(value).match(/\S+/g));
  return (node, value, previous) => {
    for (const token of tokensOf(value)) hold(listOf(node), token, 1);
    for (const token of tokensOf(previous)) hold(listOf(node), token, -1);
  };
}

/** The writer for an attribute that a binding shares with others, if `name` is one. */
export function sharedAttributeWriter(name: string): Writer | undefined {
  if (name === 'class') return tokensWriter((node) => node.classList);
  if (name === 'part') return tokensWriter(partsOf);
  return name === 'style' ? writeDeclarations : undefined;
}

/** HTML lowercases `dm-attr-viewBox`, but SVG minds the case; its properties have the spelling. */
function spelling(element: Element, name: string): string {
  if (element instanceof SVGElement) {
    for (const key in element) {
      if (key.toLowerCase() === name && Reflect.get(element, key)?.animVal) return key;
    }
  }
  return name;
}

export function attributeWriter(element: Element, lowercaseName: string): Writer {
  const name = spelling(element, lowercaseName);
  const isUnsafe = unsafeUrlTest(element, name);
  const isXlink = name.startsWith('xlink:');
  return (node, value) => {
    if (isAbsent(value) || isUnsafe?.(value)) node.removeAttribute(name);
    else if (isXlink) node.setAttributeNS('http://www.w3.org/1999/xlink', name, String(value));
    else node.setAttribute(name, String(value));
  };
}

export function propertyWriter(element: Element, name: string): Writer {
  const isUnsafe = unsafeUrlTest(element, name);
  const isBuiltIn = name in element;
  // A built-in text property would show a missing value as the word "undefined".
  const isText = typeof Reflect.get(element, name) === 'string';
  return (node, value) => {
    if (isUnsafe?.(value)) value = undefined;
    if (isUnsafe && isBuiltIn && value == null) node.removeAttribute(name);
    else Reflect.set(node, name, isText ? (value ?? '') : value);
  };
}
