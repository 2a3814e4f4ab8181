import { expect } from '@open-wc/testing';
import { fromMembership } from '../../src/model.ts';
import { cellsOf, changesOf } from '../model/helpers.js';

describe('fromMembership', () => {
  it('marks each record in its groups, which are distinct and in natural order', () => {
    const records = [{ room: 'A10' }, { room: ['A2', 'A10'] }, { room: null }];
    const matrix = fromMembership(records, { by: 'room' });
    expect(matrix.rows).to.eql(['A2', 'A10']);
    expect(cellsOf(matrix)).to.eql([
      [false, true, false],
      [true, true, false],
    ]);
  });

  it('grows and shrinks on both axes', () => {
    const matrix = fromMembership([{ room: 'B' }], { by: (record) => record.room });
    const changes = changesOf(matrix);
    matrix.columns.push({ room: 'A' });
    expect(matrix.rows).to.eql(['A', 'B']);
    matrix.records.shift();
    expect([matrix.rows, matrix.columns.length, changes.length]).to.eql([['A'], 1, 2]);
  });

  it('takes equal dates for one group', () => {
    const records = [
      { id: 1, day: new Date(0) },
      { id: 2, day: new Date(0) },
    ];
    expect(cellsOf(fromMembership(records, { by: 'day', header: 'id' }))).to.eql([[true, true]]);
  });

  it('names a missing or unknown field', () => {
    expect(() => fromMembership([])).to.throw('"by" must be');
    expect(() => fromMembership([{ room: 1 }], { by: 'floor' })).to.throw('unknown field "floor"');
  });
});
