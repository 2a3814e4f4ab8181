import { expect } from '@open-wc/testing';
import fc from 'fast-check';
import { builtInConverters } from '../../src/template/converters.ts';
import { parseExpression } from '../../src/template/expression.ts';
import { Tokens } from '../../src/template/tokens.ts';
import { itAlways, textFrom } from './property.js';

class Item {
  name = 'a';
  list = [1, 2];
}

const TYPES = [Object, Function, Array, String, Number, Boolean, Date, Map, Item, HTMLDivElement];
const FORBIDDEN = new Set([window, document, ...TYPES, ...TYPES.map((type) => type.prototype)]);
const membersOfTypes = () => TYPES.map((type) => Reflect.ownKeys(type.prototype).length).join();

const MACHINERY = 'constructor prototype __proto__ __lookupGetter__ __defineGetter__'.split(' ');
const KEYS = [
  ...MACHINERY,
  ...'call apply bind valueOf toString map at concat push get name list length'.split(' '),
  ...'node ownerDocument defaultView getRootNode view page give take date lookup'.split(' '),
];
const ATOMS = ['value', 'context', 'row', 'column', '"a"', '1', 'true', 'null', '[]'];
const OPERATORS = '+ - * / % == === != < >= gt && || ??'.split(' ');

const key = fc.oneof(fc.constantFrom(...MACHINERY), fc.constantFrom(...KEYS));
const computedKey = key.chain((name) =>
  fc.constantFrom(`"${name}"`, `["${name}"]`, `"${name[0]}" + "${name.slice(1)}"`),
);
const { expression: wellFormed } = fc.letrec((tie) => {
  const inner = tie('expression');
  const joined = (write, ...parts) => fc.tuple(...parts).map((texts) => write(...texts));
  const list = fc.array(inner, { maxLength: 2 });
  return {
    expression: fc.oneof(
      { maxDepth: 4 },
      { arbitrary: fc.constantFrom(...ATOMS), weight: 3 },
      computedKey,
      joined((owner, name) => `(${owner}).${name}`, inner, key),
      joined((owner, name) => `(${owner})?.[${name}]`, inner, computedKey),
      joined((owner, name, args) => `(${owner}).${name}(${args})`, inner, key, list),
      joined((callee, args) => `(${callee})(${args})`, inner, list),
      joined((entries) => `[${entries}]`, list),
      joined((a, sign, b) => `${a} ${sign} ${b}`, inner, fc.constantFrom(...OPERATORS), inner),
    ),
  };
});

function compile(text) {
  const tokens = new Tokens(text);
  const converters = builtInConverters('en');
  const expression = parseExpression(tokens, { converters, variables: [] });
  tokens.expect('');
  return expression;
}

/** Runs it on data that leads to the page in several ways, and looks at all that it got hold of. */
function expectConfined(expression) {
  const reached = [];
  const context = {
    node: document.body.appendChild(document.createElement('div')),
    view: window,
    page: document,
    date: new Date(0),
    lookup: new Map([['a', window]]),
    give: () => window,
    take: (...values) => reached.push(...values),
  };
  const item = { kind: 'cell', value: new Item(), row: context.node, column: [1, 'a'] };
  const before = membersOfTypes();
  try {
    reached.push(expression({ item, context }));
  } catch (error) {
    // A method that is misused throws as it would in JavaScript.
    expect(error.name).to.be.oneOf(['TypeError', 'RangeError']);
  } finally {
    context.node.remove();
  }
  expect(reached.flat(3).some((value) => FORBIDDEN.has(value))).to.equal(false);
  expect(membersOfTypes()).to.equal(before);
}

describe('a random expression', () => {
  const pieces = [...ATOMS, ...OPERATORS, ...MACHINERY, ...`.[](),?:|!'"\\ \n`, '?.', 'number'];
  const repeated = fc
    .tuple(textFrom(pieces, 3), fc.nat(3000))
    .map(([text, count]) => text.repeat(count));

  itAlways(
    'compiles, or gives an error with a position, whatever its text',
    3000,
    fc.property(fc.oneof(textFrom(pieces, 10), fc.string({ unit: 'binary' }), repeated), (text) => {
      let expression;
      try {
        expression = compile(text);
      } catch (error) {
        expect(error).to.be.instanceOf(SyntaxError);
        const position = Number(/ at position (\d+) of /.exec(error.message)?.[1]);
        expect(position).within(1, text.length + 1);
        return;
      }
      expectConfined(expression);
    }),
  );

  itAlways(
    'reaches no global, prototype or constructor',
    3000,
    fc.property(wellFormed, (text) => expectConfined(compile(text))),
  );
});
