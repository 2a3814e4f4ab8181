import { expect } from '@open-wc/testing';
import { textOf } from '../../src/model/text.ts';

describe('the text of a value', () => {
  it('is empty only for nothing', () => {
    expect([null, undefined, 0, false, 5n].map(textOf)).to.eql(['', '', '0', 'false', '5']);
  });

  it("is an object's label, name or title", () => {
    const objects = [{ label: 0, name: 'n' }, { name: 'n', title: 't' }, { title: 't' }];
    expect(objects.map(textOf)).to.eql(['0', 'n', 't']);
  });

  it('is readable for dates, lists, errors and objects with their own text', () => {
    const values = [
      new Date(0),
      new Date(NaN),
      [1, { name: 'a' }],
      new Error('no'),
      { toString: () => 'own' },
    ];
    expect(values.map(textOf)).to.eql(['1970-01-01', '', '1, a', 'no', 'own']);
  });

  it('never throws', () => {
    const circular = {};
    circular.self = circular;
    expect([Object.create(null), circular, Symbol('s')].map(textOf)).to.eql([
      '{}',
      '[object]',
      'Symbol(s)',
    ]);
  });
});
