import { expect } from '@open-wc/testing';
import { fromTable, loadTable, parseCsv, pivot } from '../../src/model.ts';
import { flat, read, refusalOf, utf8, warningsOf } from './helpers.js';

const many = (count, valueAt) => Array.from({ length: count }, (_, index) => valueAt(index));
const fileOf = (texts) => `k;v\n${texts.map((text) => `x;${text}`).join('\n')}\n`;

describe('a table', () => {
  it('has typed fields, and keeps what is written around a number', async () => {
    const table = await loadTable(
      'name,n,price,day,ok,zip\nAda,1,$5,21/10/2024,true,007\nBo,,$6,,false,1\n',
    );
    expect(table.length).to.equal(2);
    expect(table.fields.map(({ type }) => type).join()).to.equal(
      'text,number,number,date,boolean,text',
    );
    expect(['n', 'PRICE', 'day'].map((name) => table.column(name))).to.eql([
      [1, null],
      ['$5', '$6'],
      ['21/10/2024', null],
    ]);
    expect(() => table.column('size')).to.throw('The fields are "name", "n"');
  });

  it('takes edits of any type, which a later pivot sees and an earlier one does not', async () => {
    const table = await loadTable('[{"k":"a","v":1},{"k":"b","v":2}]');
    const [source, before] = [fromTable(table), pivot(table, { value: 'v' })];
    source.setCell('a', 'v', 5, 0, 0);
    source.setCell('b', 'v', '$7', 1, 0);
    expect(table.column('v')).to.eql([5, '$7']);
    expect([before, pivot(table, { value: 'v' })].map(flat)).to.eql([
      '|Total / Total|3',
      '|Total / Total|12',
    ]);
  });

  it('heads its rows with the texts of the file', async () => {
    const labels = many(6000, (index) => (index / 100).toFixed(2));
    const table = await loadTable(`k,v\n${labels.join(',x\n')},x\n`);
    expect([...fromTable(table).rows]).to.eql(labels);
    expect(table.column('k')).to.eql(labels.map(Number));
  });

  it('keeps the fields that are named as text', async () => {
    const text = 'k,v\na,1.1\nb,1.10\nc,1.2\n';
    expect(await warningsOf(text)).to.match(/"1.1" and "1.10".*"textFields"/);
    const table = await loadTable(text, { textFields: ['V'] });
    expect(table.warnings).to.eql([]);
    expect(pivot(table, { rows: 'v' }).rows.map(({ label }) => label)).to.eql([
      '1.1',
      '1.2',
      '1.10',
    ]);
    expect(await refusalOf(text, { textFields: ['w'] })).to.include('unknown field "w"');
  });

  it('says when it rounds a number', async () => {
    expect(await warningsOf('k,v\na,123456789012345.678\n')).to.include('was rounded');
  });

  it('asks about day and month only when no value tells', async () => {
    const text = 'k,day\na,1/2/2024\nb,3/4/2024\n';
    expect(await warningsOf(text)).to.match(/"1\/2\/2024".*"locale"/);
    expect(await warningsOf(`${text}c,13/4/2024\n`)).to.equal('');
    expect(await warningsOf(text, { locale: 'en_GB' })).to.equal('');
  });
});

describe('a column of very many different numbers', () => {
  const numbers = many(6000, (index) => ((index - 3000) / 8).toFixed(3));
  const column = (texts, options) => parseCsv(fileOf(texts), options).map(({ v }) => v);

  it('has the values that a short one would', () => {
    const texts = [...numbers, '0.30000000000000004', '1e3', 'NA', '', "'12", '-0.5'];
    expect(column(texts)).to.eql([...numbers.map(Number), 0.1 + 0.2, 1000, null, null, '12', -0.5]);
    expect(column(numbers.map((text) => text.replace('.', ',')))).to.eql(numbers.map(Number));
  });

  it('keeps every spelling when a late value makes it text', () => {
    for (const late of ['#DIV/0!', '007', '1,5', '12345678901234567890']) {
      expect(column([...numbers, late])).to.eql([...numbers, late]);
    }
  });

  it('follows a decimal mark that only a late value shows', () => {
    const thousands = many(6000, (index) => (1 + index / 1000).toFixed(3));
    expect(column([...thousands, '1,5']).slice(-2)).to.eql([6999, 1.5]);
    expect(column([...thousands, '1.5']).slice(-2)).to.eql([6.999, 1.5]);
    expect(column(thousands, { locale: 'de_DE' }).at(-1)).to.equal(6999);
    expect(() => column(thousands)).to.throw('ambiguous');
  });
});

describe('a row of totals', () => {
  const sum = async (text) => {
    const source = pivot(await loadTable(text), { value: 'v' });
    return [source.cell(source.rows[0], source.columns[0]), source.warnings.length];
  };

  it('is left out of a pivot, with a warning, if its sums show it', async () => {
    for (const text of [
      'k,v\na,1\nb,5\nTotal,6\n',
      'k,v\nInsgesamt,6\na,1\nb,5\n',
      'k,v\na,$1\nb,$5\n,$6\n',
      'k,v\na,1\nb,2\nEast Total,3\nc,3\nWest Total,3\nGrand Total,6\n',
      'k,v,w\na,1,10\nb,2,5\nc,3,1\nWorld,6,16\n',
    ]) {
      expect(await sum(text), text).to.eql([6, 1]);
    }
  });

  it('is a record if they do not', async () => {
    expect(await sum('k,v\nShell,1\nTotal,7\nEni,2\n')).to.eql([10, 0]);
    expect(await sum('k,v\na,1\nb,2\nc,3\n')).to.eql([6, 0]);
    expect(await warningsOf('k,v\na,1\nb,2\nTotal,7\n')).to.include('counts as a record');
  });
});

describe('an encoding', () => {
  /** Encodes a text in a code page of single bytes. */
  function encode(text, label) {
    const characters = new TextDecoder(label).decode(Uint8Array.from(many(256, Number)));
    return Uint8Array.from(text, (character) => characters.indexOf(character));
  }
  const cities = {
    'windows-1251': 'Город|Москва|Новосибирск',
    'koi8-r': 'Город|Москва|Новосибирск',
    'windows-1253': 'Πόλη|Αθήνα|Θεσσαλονίκη',
    'windows-1250': 'Miasto|Łódź|Białystok',
    'windows-1254': 'Şehir|İstanbul|Eskişehir',
    'windows-1252': 'Città|Zürich|Tromsø',
  };
  for (const [label, words] of Object.entries(cities)) {
    it(`is guessed as ${label}, with a warning`, async () => {
      const bytes = encode(`${words.replaceAll('|', ',1\n')},1\n`, label);
      expect(await read(bytes)).to.equal(`${words.replaceAll('|', '|1 / ')}|1`);
      expect(await warningsOf(bytes)).to.include('"encoding"');
    });
  }

  it('is asked for when the text does not show it', async () => {
    const beijing = Uint8Array.of(...utf8('k,v\n'), 0xb1, 0xb1, 0xbe, 0xa9, ...utf8(',1\n'));
    expect(await refusalOf(beijing)).to.include('"encoding"');
    const dos = Uint8Array.from('k,v\nZ\x81rich,1\n', (character) => character.charCodeAt(0));
    expect(() => parseCsv(dos)).to.throw('"encoding"');
    expect(await read(beijing, { encoding: 'gbk' })).to.equal('k|v / 北京|1');
  });

  it('is that of a byte-order mark, the option, the server, and only then a guess', async () => {
    const reply = (bytes, charset) =>
      new Response(bytes, { headers: { 'content-type': `text/csv; charset=${charset}` } });
    const bytes = encode('k,v\nЯ,1\n', 'windows-1251');
    expect(await read(reply(bytes, 'windows-1251'))).to.equal('k|v / Я|1');
    expect(await read(reply(bytes, 'koi8-r'), { encoding: 'windows-1251' })).to.equal('k|v / Я|1');
    expect(await read(utf8('\ufeffk,v\nЯ,1\n'), { encoding: 'koi8-r' })).to.equal('k|v / Я|1');
    expect(await read(reply(bytes, 'utf-8'))).to.equal('k|v / ß|1');
  });
});
