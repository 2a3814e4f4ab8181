import { expect } from '@open-wc/testing';
import { naturalOrder } from '../../src/model/compare.ts';

describe('natural order', () => {
  const values = [null, 'item10', 10, -2, '', 'item2', 0, 2.5, NaN, -10];

  it('puts numbers by size, then text, then empty values', () => {
    expect([...values].sort(naturalOrder())).to.eql([
      -10,
      -2,
      0,
      2.5,
      10,
      'item2',
      'item10',
      null,
      '',
      NaN,
    ]);
  });

  it('keeps empty values last when descending', () => {
    expect([...values].sort(naturalOrder({ descending: true }))).to.eql([
      'item10',
      'item2',
      10,
      2.5,
      0,
      -2,
      -10,
      null,
      '',
      NaN,
    ]);
  });

  it('follows the locale', () => {
    expect(['z', 'ä'].sort(naturalOrder({ locale: 'de' }))).to.eql(['ä', 'z']);
    expect(['ä', 'z'].sort(naturalOrder({ locale: 'sv' }))).to.eql(['z', 'ä']);
  });
});
