import { expect } from '@open-wc/testing';
import { fromMembership, fromRecords, pivot } from '../../src/model.ts';

const planets = () => [{ Name: 'Mars', Moons: 2 }];

describe('naming a field', () => {
  it('finds it in another letter case, in every source', () => {
    expect(fromMembership(planets(), { by: 'moons', header: 'NAME' }).rows).to.eql([2]);
    expect(fromRecords(planets(), { header: 'name' }).rows).to.eql(['Moons']);
    const matrix = pivot(planets(), { rows: ['name'], value: 'MOONS' });
    expect([matrix.corner, matrix.cell(matrix.rows[0], matrix.columns[0])]).to.eql(['Name', 2]);
  });

  it('reads and writes the field as the records spell it', () => {
    const records = planets();
    const matrix = fromRecords(records, { fields: ['moons'] });
    expect(matrix.cell('moons', records[0], 0, 0)).to.equal(2);
    matrix.setCell('moons', records[0], 3, 0, 0);
    expect(records).to.eql([{ Name: 'Mars', Moons: 3 }]);
  });

  it('prefers the exact spelling, and does not guess between two others', () => {
    const records = [{ id: 1, ID: 2 }];
    expect(fromMembership(records, { by: 'ID' }).rows).to.eql([2]);
    expect(() => fromMembership(records, { by: 'Id' })).to.throw('"id", "ID"');
  });

  it('lists the known fields for an unknown one', () => {
    for (const name of ['rings', 'constructor', '__proto__']) {
      const message = `unknown field "${name}". The fields are "Name", "Moons".`;
      expect(() => fromRecords(planets(), { fields: [name] })).to.throw(message);
      expect(() => fromMembership(planets(), { by: name })).to.throw(message);
      expect(() => pivot(planets(), { columns: [name] })).to.throw(message);
    }
  });
});
