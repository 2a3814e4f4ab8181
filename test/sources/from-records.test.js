import { expect } from '@open-wc/testing';
import { fromRecords } from '../../src/model.ts';
import { cellsOf, changesOf } from '../model/helpers.js';

const planets = () => [
  { name: 'Earth', moons: 1 },
  { name: 'Mars', moons: 2, red: true },
];

describe('fromRecords', () => {
  it('puts the records themselves in the columns, against every field', () => {
    const records = planets();
    const matrix = fromRecords(records);
    expect(matrix.rows).to.eql(['name', 'moons', 'red']);
    expect(matrix.columns[1]).to.equal(records[1]);
    expect(cellsOf(matrix)).to.eql([
      ['Earth', 'Mars'],
      [1, 2],
      [undefined, true],
    ]);
  });

  it('takes a header, described fields and the other axis', () => {
    const fields = [{ field: 'moons', label: 'Moons' }];
    const matrix = fromRecords(planets(), { header: 'name', fields, recordsAs: 'rows' });
    expect([matrix.rows, [...matrix.columns]]).to.eql([['Earth', 'Mars'], fields]);
    expect(cellsOf(matrix)).to.eql([[1], [2]]);
  });

  it('grows on both axes with its records', () => {
    const matrix = fromRecords(planets(), { header: 'name' });
    const changes = changesOf(matrix);
    matrix.records.push({ name: 'Saturn', rings: true });
    expect([matrix.rows, matrix.columns.at(-1)]).to.eql([['moons', 'red', 'rings'], 'Saturn']);
    expect(changes).to.eql([{ type: 'all' }]);
  });

  it('edits the right one of two records with the same header', () => {
    const records = [
      { name: 'A', n: 1 },
      { name: 'A', n: 2 },
    ];
    const matrix = fromRecords(records, { header: 'name' });
    const changes = changesOf(matrix);
    matrix.setCell('n', 'A', 9, 0, 1);
    expect(records.map(({ n }) => n)).to.eql([1, 9]);
    expect(changes).to.eql([{ type: 'cell', rowIndex: 0, columnIndex: 1 }]);
  });

  it('follows a record that moved, and refuses one that has gone', () => {
    const matrix = fromRecords(planets(), { header: 'name' });
    matrix.records.shift();
    expect(() => matrix.setCell('moons', 'Earth', 7, 0, 0)).to.throw('no longer');
    matrix.setCell('moons', 'Mars', 3, 0, 1);
    expect(matrix.records[0].moons).to.equal(3);
  });

  it('redraws the header when an edit changes it', () => {
    const matrix = fromRecords(planets());
    const changes = changesOf(matrix);
    matrix.setCell('name', matrix.columns[0], 'Terra', 0, 0);
    expect(changes).to.eql([{ type: 'all' }]);
  });

  it('treats __proto__ and constructor as ordinary fields', () => {
    const records = JSON.parse('[{ "__proto__": 1, "constructor": 2, "": 3 }, {}]');
    const matrix = fromRecords(records);
    expect(cellsOf(matrix)).to.eql([
      [1, undefined],
      [2, undefined],
      [3, undefined],
    ]);
    matrix.setCell('__proto__', records[1], records[0], 0, 1);
    expect(Object.getPrototypeOf(records[1])).to.equal(Object.prototype);
    expect(cellsOf(matrix)[0][1]).to.equal(records[0]);
  });

  it('shows frozen records and refuses to edit them', () => {
    const records = Object.freeze([Object.freeze({ n: 1 })]);
    const matrix = fromRecords(records);
    expect(() => matrix.setCell('n', records[0], 2, 0, 0)).to.throw('read-only');
    expect(cellsOf(matrix)).to.eql([[1]]);
  });

  it('names what is wrong with its input', () => {
    expect(() => fromRecords([{}, null])).to.throw('index 1 is null');
    expect(() => fromRecords(planets(), { header: 'id' })).to.throw('"name", "moons", "red"');
    expect(() => fromRecords([], { fields: [{}] })).to.throw('fields[0]');
    expect(() => fromRecords([], { recordsAs: 'row' })).to.throw('"recordsAs"');
  });
});
