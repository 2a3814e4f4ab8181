import { expect } from '@open-wc/testing';
import { range } from '../../src/model.ts';
import { readLines } from '../../src/model/lines.ts';

for (const [axis, keyMethod] of [
  ['rows', 'rowKey'],
  ['columns', 'columnKey'],
]) {
  const read = (values) => readLines({ [axis]: values }, axis);

  describe(`reading the ${axis}`, () => {
    it('keeps the length it first saw', () => {
      const values = ['a', 'b'];
      const lines = read(values);
      values.push('c');
      expect([lines.length, lines.at(1), lines.at(2), lines.at(-1)]).to.eql([
        2,
        'b',
        undefined,
        undefined,
      ]);
    });

    it('asks a lazy axis only for the hint and the shifted hint', () => {
      const asked = [];
      const lines = read(range(1e9, (index) => (asked.push(index), index)));
      expect([lines.find(7, 7, 2), lines.find(9, 7, 2), lines.find(8, 7, 2)]).to.eql([7, 9, -1]);
      expect(asked).to.eql([7, 7, 9, 7, 9]);
    });

    it('finds the nearest of equal keys, from any hint', () => {
      const lines = read(['x', 'a', 'b', NaN, 'x']);
      expect([-5, 1, 3, 1e9].map((hint) => lines.find('x', hint))).to.eql([0, 0, 4, 4]);
      expect([lines.find('x', 2, -1), lines.find('x', 2, 1)]).to.eql([0, 4]);
      expect([lines.find(NaN, 0), lines.find('z', 2), read([]).find('x', 0)]).to.eql([3, -1, -1]);
    });

    it('calls the key function as a method', () => {
      const source = {
        [axis]: [{ id: 4 }, { id: 5 }],
        field: 'id',
        [keyMethod](value) {
          return value[this.field];
        },
      };
      expect(readLines(source, axis).find(5, 0)).to.equal(1);
    });

    it('reads a one-shot iterator twice, and a set afresh', () => {
      const set = new Set(['a']);
      const keys = set.keys();
      expect([read(keys).at(0), read(keys).at(0), read(set).length]).to.eql(['a', 'a', 1]);
      expect(read(set.add('b')).length).to.equal(2);
    });

    it('refuses an endless iterator every time', () => {
      const endless = (function* () {
        for (;;) yield 0;
      })();
      expect(() => read(endless)).to.throw('more than 5,000,000');
      expect(() => read(endless)).to.throw('more than 5,000,000');
    });

    it('refuses what is not an axis', () => {
      expect(() => read('abc')).to.throw(`"${axis}" must be`);
      expect(() => read(3)).to.throw('range(3)');
      for (const length of [-1, 1.5, NaN, Infinity, '3']) {
        expect(() => read({ length, at: () => 0 })).to.throw(`length of "${axis}"`);
      }
    });
  });
}
