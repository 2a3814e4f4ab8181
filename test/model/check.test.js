import { expect } from '@open-wc/testing';
import { checkSource } from '../../src/model/check.ts';

const good = { rows: [], columns: new Set(), cell() {} };

describe('checking a source', () => {
  it('accepts two axes and a function', () => {
    expect(() => checkSource(good)).not.to.throw();
  });

  for (const [value, message] of [
    [null, 'not null'],
    [[[1]], 'fromArray() or fromRecords()'],
    [Promise.resolve(good), 'await it'],
    [{ rows: [] }, 'lacks "columns" and "cell"'],
    [{ ...good, columns: {} }, '"columns" must be an array'],
    [{ ...good, cell: 1 }, '"cell" must be a function'],
    [{ ...good, rowKey: 'id' }, '"rowKey" must be a function'],
  ]) {
    it(`says: ${message}`, () => {
      expect(() => checkSource(value)).to.throw(message);
    });
  }
});
