import { expect } from '@open-wc/testing';
import { fromArray, fromCsv, parseCsv, range, toArray, toCsv } from '../../src/model.ts';

const read = (input, options) => toArray(fromCsv(input, options));
const column = (texts, options) =>
  parseCsv(['k\tv', ...texts.map((text) => `x\t${text}`)].join('\n'), options).map(({ v }) => v);
const utf8 = (text) => new TextEncoder().encode(text);
const utf16 = (text) => Uint16Array.from(text, (character) => character.charCodeAt(0));

describe('files as they are saved', () => {
  const clean = 'name,units,price\nZoë €,1200,3.5\nBob,,1234.25\n';
  const saved = {
    'UTF-8': utf8(clean),
    'UTF-8 with a mark': utf8(`\ufeff${clean}`).buffer,
    'UTF-16': utf16(`\ufeff${clean}`),
    'UTF-16 without a mark': utf16(clean),
    'Windows-1252': Uint8Array.from(utf16(clean.replace('€', '\x80'))),
    tabs: clean.replaceAll(',', '\t'),
    pipes: clean.replaceAll(',', '|'),
    'a sep= line': `sep=:\r\n${clean.replaceAll(',', ':')}`,
    'a Markdown fence': `\`\`\`csv\n${clean}\`\`\``,
    'fields padded with zeros': clean.replace('€', '€\0\0'),
    'carriage returns': clean.replaceAll('\n', '\r'),
    'a title': `Sales,,\n,,\n${clean}`,
    'a title with a comma': `Sales, 2024\n${clean}`,
    'empty rows and trailing separators': clean.replaceAll('\n', ',\n\n'),
    'spaces around fields': clean.replaceAll(',', ' , ').replace('3.5', '"3.5"'),
    'decimal commas': 'name;units;price\nZoë €;1.200;3,5\nBob;NA;1.234,25',
    'grouped thousands': 'name,units,price\nZoë €,"1,200",3.5\nBob,,"1,234.25"',
  };
  for (const [name, input] of Object.entries(saved)) {
    it(`reads ${name}`, () => {
      expect(read(input)).to.eql([
        ['name', 'units', 'price'],
        ['Zoë €', 1200, 3.5],
        ['Bob', null, 1234.25],
      ]);
    });
  }

  it('reads a header one field short, as R writes it', () => {
    expect(parseCsv('"a","b"\n"x",1,2\n"y",3,NA')[1]).to.eql({ '': 'y', a: 3, b: null });
    expect(parseCsv('"a"\n"x",1\n"y",3')[0]).to.eql({ '': 'x', a: 1 });
  });

  it('leaves as typed a column that is not all numbers', () => {
    for (const text of ['007', '12345678901234567890', '2024-01-02', '+4930123456', '"Big" Jim']) {
      expect(column([text, '1', 'NA'])).to.eql([text, '1', 'NA']);
    }
    expect(column(['1', ''], { typed: false })).to.eql(['1', '']);
  });

  it('reads negative numbers as accountants write them', () => {
    expect(column(['(1,200.5)', '4-', '−2', '-inf'])).to.eql([-1200.5, -4, -2, -Infinity]);
  });

  it('names a stray byte in UTF-8 rather than garbling the rest', () => {
    expect(() => fromCsv(Uint8Array.of(...utf8('é,ü\nx,'), 0xe9))).to.throw(/line 2.*"encoding"/);
    expect(read(utf8('é,\ufffd'))).to.eql([['é', '\ufffd']]);
  });

  it('asks for a locale where a number is ambiguous', () => {
    expect(() => column(['5', '1,234'])).to.throw(/"1,234" on line 3.*"locale"/);
    expect(column(['1,234'], { locale: 'de' })).to.eql([1.234]);
    expect(column(['1,234'], { locale: 'en' })).to.eql([1234]);
  });

  it('names the line of a fault, counting lines within quotes', () => {
    const start = 'a,b\n"x\ny",1\n\n';
    expect(() => fromCsv(`${start}"z,2\n"w",3`)).to.throw('line 5');
    expect(() => fromCsv(`${start}z,2,3`)).to.throw('line 5');
  });

  it('refuses what is not a text file, or is too large', () => {
    expect(() => fromCsv(utf8('PK\x03\x04\x14\0\x06\0'))).to.throw('not text');
    expect(() => fromCsv(Promise.resolve(''))).to.throw('await');
    expect(() => fromCsv(new ArrayBuffer(250e6 + 1))).to.throw('250 MB');
  });

  it('keeps every column, whatever its name', () => {
    const [record] = parseCsv('a,a,a 2,__proto__\n1,2,3,4');
    expect(Object.keys(record)).to.eql(['a', 'a 3', 'a 2', '__proto__']);
    expect(parseCsv('')).to.eql([]);
  });

  it('takes edits', () => {
    const source = fromCsv('k,a\nx,1');
    source.setCell('x', 'a', 2, 0, 0);
    expect(toCsv(source)).to.equal('k,a\nx,2');
  });
});

describe('export', () => {
  it('guards formulas, and leaves negative numbers', () => {
    const source = fromArray([['=1+1', -2, '@a']], { rows: ['+r'], columns: ['a', -1, '-c'] });
    expect(toCsv(source)).to.equal(",a,-1,'-c\n'+r,'=1+1,-2,'@a");
  });

  it('reads back any two values of one type', () => {
    const texts = [
      '12',
      '007',
      '1,5',
      'NA',
      'true',
      '-',
      '=a',
      "'=a",
      "'",
      ' a ',
      'a;b',
      '"',
      '\n',
    ];
    const numbers = [0, -1.234, 1e20, 1e-9, 0.1 + 0.2, -Infinity, '=a', '12'];
    for (const values of [texts, numbers, [true, false]]) {
      for (const first of values) {
        for (const second of [...values, null]) {
          const source = fromArray([[first], [second]]);
          expect(read(toCsv(source)), toCsv(source)).to.eql(toArray(source));
        }
      }
    }
  });

  it('gives each level of ragged groups a header line', () => {
    const lines = [{ label: 'a', in: ['G'] }, { label: 'Total' }];
    const groups = (line) => line.in ?? [];
    const source = { rows: lines, columns: lines, rowGroups: groups, columnGroups: groups };
    expect(toArray({ ...source, cell: () => 1 })).to.eql([
      ['', '', 'G', 'Total'],
      ['', '', 'a', ''],
      ['G', 'a', 1, 1],
      ['Total', '', 1, 1],
    ]);
  });

  it('refuses promises and a vast matrix', () => {
    expect(() => toCsv({ rows: [1], columns: [1], cell: async () => 1 })).to.throw('promise');
    const vast = { rows: range(1e9), columns: [], cell: () => 1 };
    expect(() => toArray(vast)).to.throw('25 million');
  });
});
