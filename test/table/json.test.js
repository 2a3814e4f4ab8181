import { expect } from '@open-wc/testing';
import { loadTable } from '../../src/model.ts';
import { read, refusalOf, warningsOf } from './helpers.js';

describe('JSON', () => {
  it('is an empty table if its records have no fields', async () => {
    for (const text of ['[{}, {}, {}]', '[null, null, {}]', '{}\n{}\n{}']) {
      const { length, fields } = await loadTable(text);
      expect([length, fields]).to.eql([0, []]);
    }
  });

  const table = 'k|v / a|1 / b|2';
  const records = '[{"k":"a","v":1},{"k":"b","v":2}]';
  const shapes = {
    'records deep in a reply': `{"ok":true,"result":{"errors":[],"items":${records}}}`,
    'records beside their schema': `{"schema":{"fields":[{"name":"k"},{"name":"v"}]},"data":${records}}`,
    'more fields than records': `{"fields":[{"id":"k"},{"id":"v"},{"id":"w"}],"records":${records}}`,
    'rows beside their names': '{"columns":["k","v"],"rows":[["a",1],["b",2]]}',
    'rows in a reply': '{"range":"A1:B3","values":[["k","v"],["a",1],["b",2]]}',
    'a list for each field': '{"k":["a","b"],"v":[1,2]}',
    'lines of arrays': '["k","v"]\n["a",1]\r\n\n["b",2]',
    'records of several lines each': '{\n "k": "a",\n "v": 1\n}\n{\n "k": "b",\n "v": 2\n}\n',
    "ClickHouse's rows": '{"meta":[{"name":"k"},{"name":"v"}],"data":[["a",1],["b",2]],"rows":2}',
    'a comment and a fence': `// Exported\n\`\`\`json\n${records}\n\`\`\`\n`,
  };
  for (const [name, text] of Object.entries(shapes)) {
    it(`is read as ${name}`, async () => expect(await read(text)).to.equal(table));
  }

  it('is read as records under their keys', async () => {
    expect(await read('{"9":{"k":"a","v":1},"1":{"k":"b","v":2}}')).to.equal(
      '|k|v / 9|a|1 / 1|b|2',
    );
  });

  it('is read as records under their keys in a reply', async () => {
    const data = '"data":{"x":{"k":"a","u":{"v":1}},"y":{"k":"b","u":{"v":2}}}';
    for (const other of ['"ok":true', '"about":{"page":1}']) {
      expect(await read(`{${other},${data}}`)).to.equal('|k|u.v / x|a|1 / y|b|2');
    }
    expect(await read('{"base":"EUR","rates":{"USD":1.09}}')).to.equal(
      'name|value / base|EUR / rates.USD|1.09',
    );
  });

  it('loses no first row in silence', async () => {
    expect((await loadTable('[["2024-01-01",1.5],["2024-01-02",2]]')).length).to.equal(2);
    expect(await warningsOf('[["a",1],["b",2]]')).to.include('"headerRows"');
    expect(await warningsOf('[["",2023,2024],["b",2,3]]')).to.equal('');
  });

  it('is read as names and values, if it is one plain object', async () => {
    expect(await read('{"2024":1,"2023":2}')).to.equal('name|value / 2024|1 / 2023|2');
  });

  it('says which list it took', async () => {
    expect(await warningsOf(shapes['records deep in a reply'])).to.include('"result.items"');
  });

  it('has a field for each member of an object, whatever its name', async () => {
    const { fields } = await loadTable('[{"u":null,"__proto__":1},{"u":{"a":1,"b":{"c":2}}}]');
    expect(fields.map(({ name }) => name)).to.have.members(['__proto__', 'u.a', 'u.b.c']);
  });

  it('keeps digits that a number would round, and takes the NaN of Python', async () => {
    const text = '[{"v":9007199254740993},{"v":0.12345678901234567891},{"v":NaN},{"v":"NaN"}]';
    expect((await loadTable(text)).column('v')).to.eql([
      '9007199254740993',
      '0.12345678901234567891',
      null,
      'NaN',
    ]);
  });

  it('says what is wrong with it', async () => {
    expect(await refusalOf('[{"a":1},{"a"')).to.include('cut off');
    expect(await refusalOf('[{"a":1},]')).to.include('not valid');
    expect(await refusalOf('{"a":1}\n{a:2}')).to.include('Record 2');
  });

  it('is not taken for CSV that starts with a bracket', async () => {
    expect(await read('[id],v\na,1\n')).to.equal('[id]|v / a|1');
  });
});
