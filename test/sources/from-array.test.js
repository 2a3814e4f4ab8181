import { expect } from '@open-wc/testing';
import { fromArray } from '../../src/model.ts';
import { cellsOf, changesOf } from '../model/helpers.js';

describe('fromArray', () => {
  it('is as wide as its longest row, and follows the array', () => {
    const values = [[1], [2, 3]];
    const matrix = fromArray(values);
    expect(cellsOf(matrix)).to.eql([
      [1, undefined],
      [2, 3],
    ]);
    values.pop();
    expect(cellsOf(matrix)).to.eql([[1]]);
  });

  it('keeps equal and awkward headers apart', () => {
    const matrix = fromArray([[1, 2, 3, 4]], { columns: ['__proto__', '', 'a', 'a'] });
    expect(cellsOf(matrix)).to.eql([[1, 2, 3, 4]]);
  });

  it('writes an edit into the array, past its end too', () => {
    const values = [[1]];
    const matrix = fromArray(values, { rows: ['a'] });
    const changes = changesOf(matrix);
    matrix.rows.push('b');
    matrix.setCell('b', 0, 5, 1, 0);
    expect(values).to.eql([[1], [5]]);
    expect(changes).to.eql([{ type: 'all' }, { type: 'cell', rowIndex: 1, columnIndex: 0 }]);
  });

  it('shows frozen data and refuses to edit it', () => {
    const matrix = fromArray(Object.freeze([Object.freeze([1])]));
    expect(() => matrix.setCell(0, 0, 2, 0, 0)).to.throw('read-only');
    expect(cellsOf(matrix)).to.eql([[1]]);
  });

  it('names what is wrong with its input', () => {
    expect(() => fromArray('1,2')).to.throw('not a string');
    expect(() => fromArray([{ a: 1 }])).to.throw('fromRecords()');
    expect(() => fromArray([[1, 2]], { columns: ['a'] })).to.throw('has 2 columns');
  });
});
