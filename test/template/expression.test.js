import { expect } from '@open-wc/testing';
import { cell, evaluate } from './harness.js';

describe('an expression', () => {
  for (const [expression, value, text] of [
    ['1 + 2 * 3 - 4 / 2 % 3', 0, '5'],
    ['10 - 3 - 2', 0, '5'],
    ['-(1 + .5e1) + +"2"', 0, '-4'],
    ['value gt 1 && value lte 2', 2, 'true'],
    ['value >= 3 || !value', 2, 'false'],
    ['value ?? "none"', 0, '0'],
    ['value == null', undefined, 'true'],
    ['value ? 1 : value === 0 ? 2 : 3', 0, '2'],
    ['value?.5:1', true, '0.5'],
    ['value ? 1 : 2 | number(1)', true, '1.0'],
    ['(value | number(1)) + "!"', 2, '2.0!'],
    ['value.a.b?.c[0].trim()', {}, ''],
    ['value.größe', { größe: 3 }, '3'],
    ['value[value[0]]', [1, 'b'], 'b'],
    ['["a", "b"].includes(value)', 'b', 'true'],
    [String.raw`'it\'s ]]'`, 0, "it's ]]"],
    ['value.toFixed(rowIndex) + kind + selected', 1, '1.00cellfalse'],
    ['value.constructor', { constructor: 'Ferrari' }, 'Ferrari'],
  ]) {
    it(`reads ${expression}`, () => expect(evaluate(expression, value)).to.equal(text));
  }

  it('names the slot, text and position of a mistake, and the rest still works', () => {
    const { errors, show } = cell('[[ value + ) ]] and [[ value ]]');
    expect(errors).to.have.length(1);
    expect(errors[0]).to.include('slot="cell"').and.include('position 12 of "[[ value + ) ]]');
    expect(show(1).textContent).to.equal(' and 1');
  });

  it('lists the known names and converters', () => {
    const { errors } = cell('[[ valeu ]][[ value | toString ]]');
    expect(errors[0]).to.match(/unknown name "valeu".*known: value, row/);
    expect(errors[1]).to.match(/unknown converter "toString".*known: number, currency/);
  });

  it('refuses globals, assignment and unfinished text', () => {
    for (const text of ['window ]]', 'constructor ]]', 'value = 1 ]]', '"a ]]', 'value', ']]']) {
      expect(cell(`[[ ${text}`).errors, text).to.have.length(1);
    }
  });

  it('refuses any kind of excessive depth', () => {
    for (const text of ['('.repeat(1e4), '!'.repeat(1e4), '1+'.repeat(1e4), 'row.'.repeat(1e4)]) {
      expect(cell(`[[ ${text}1 ]]`).errors[0]).to.include('64 levels deep');
    }
  });

  it('says so when what it calls is not a function', () => {
    expect(() => evaluate('value.trim()', 1)).to.throw(/Not a function.*value\.trim/);
  });

  it("passes on the data's own functions, but no built-in method", () => {
    expect(evaluate('[1, 2].map(value.twice).join()', { twice: (n) => n * 2 })).to.equal('2,4');
    expect(() => evaluate('[5].forEach([].push, "".trim)')).to.throw(TypeError);
    expect(Object.keys(String.prototype.trim)).to.eql([]);
  });

  it('reads a record that has a field called nodeType as ordinary data', () => {
    const record = { nodeType: 9, name: 'Root', describe: () => 'a root' };
    expect(evaluate('value.name', record)).to.equal('Root');
    expect(evaluate('value.nodeType', record)).to.equal('9');
    expect(evaluate('value.describe()', record)).to.equal('a root');
  });

  it('hides the document of another frame, and the methods of its nodes', () => {
    const frame = document.body.appendChild(document.createElement('iframe'));
    const { body } = frame.contentDocument;
    const read = ['ownerDocument', 'append'].map((key) =>
      evaluate(`value.${key} === undefined`, body),
    );
    frame.remove();
    expect(read).to.eql(['true', 'true']);
  });

  it('reaches no prototype, constructor, window or document', () => {
    const node = document.createElement('p');
    const context = { node, window, list: [window], get: () => window, Map };
    for (const expression of [
      'value.constructor',
      'value.__proto__',
      'value[["constructor"]]',
      'value["__pro" + "to__"]',
      'value.__lookupGetter__',
      'value.trim.call',
      'value.trim["bind"]',
      'context.Map.prototype',
      'context.window',
      'context.list[0]',
      'context.get()',
      'context.node.ownerDocument',
      'context.node.insertAdjacentHTML',
    ]) {
      expect(evaluate(`${expression} === undefined`, 'a', { context }), expression).to.equal(
        'true',
      );
    }
    expect(evaluate('value === undefined', window)).to.equal('true');
  });

  it('reads the key that it checked', () => {
    const keys = ['length', 'constructor'];
    const context = { toString: () => keys.shift() };
    expect(evaluate('value[context]', 'abc', { context })).to.equal('3');
  });
});
