import { expect } from '@open-wc/testing';
import { fromCsv, loadTable, parseCsv } from '../../src/model.ts';
import { looksLikeHeader } from '../../src/table/layout/cells.ts';
import { countStacked, findLevels, lacksHeader } from '../../src/table/layout/header-rows.ts';
import { countComments, countTitles } from '../../src/table/layout/preamble.ts';
import { flat, read, refusalOf, warningsOf } from './helpers.js';

const rows = (text) => text.split('\n').map((line) => line.split(','));

/** Each file gives the table beside it. */
function itReads(files) {
  for (const [name, [text, expected, options]] of Object.entries(files)) {
    it(`reads ${name}`, async () => expect(await read(text, options)).to.equal(expected));
  }
}

describe('each guess about the layout', () => {
  it('tells a header from a record', () => {
    const check = (text) => looksLikeHeader(rows(text)[0], rows(text).slice(1));
    expect(['k,v\na,1', 'k,2023,2024\na,1,2', 'k,1,2,3\na,5,1,9'].map(check)).not.to.include(false);
    expect(['a,1\nb,2', 'a,2023\nb,2024', 'a,..\nb,2', 'a,b\nc,d'].map(check)).not.to.include(true);
  });

  it('tells comments from a header that starts with #', () => {
    const texts = ['# a, b\nk,v\nx,1', '#,v\n1,2', '# note\n#id,v\nx,1', '#,v\n#1,a\n#2,b'];
    expect(texts.map((text) => countComments(rows(text)))).to.eql([1, 0, 1, 0]);
  });

  it('tells titles from a header with unnamed columns', () => {
    const texts = ['Sales,,\nk,a,b\nx,1,2', 'id,,\na,2,3\nb,5,7', 'By,me\nOn,Monday\nk,a,b\nx,1,2'];
    expect(texts.map((text) => countTitles(rows(text)))).to.eql([1, 0, 2]);
  });

  it('tells when there is no header', () => {
    const check = (text) => lacksHeader(rows(text));
    expect(
      ['1,2\n3,4', '5.1,3.5,setosa\n4.9,3,setosa', '2024-01-01,5\n2024-01-02,7'].map(check),
    ).not.to.include(false);
    expect(
      [',1\n2,3', '2023,2024\n5,6', '0,1,2\n0.5,0.1,0.7', 'x,1\ny,2'].map(check),
    ).not.to.include(true);
  });

  it('tells a header of several rows from records with gaps', () => {
    expect(findLevels(rows(',v,v\ny,1,2\nk,,\na,1,2'))).to.eql({ headerRows: 3, headerColumns: 1 });
    expect(findLevels(rows('k,a,b\nx,1,2\ny,,\nz,3,4'))).to.equal(undefined);
    expect(countStacked(rows(',A,A\n,x,y\nr,1,2'))).to.equal(2);
    expect(countStacked(rows('k,A,A\nq,0,5\nr,1,2'))).to.equal(1);
  });
});

describe('where a table starts', () => {
  const table = 'k|a|b / x|1|2 / y|3|4';
  const body = 'k,a,b\nx,1,2\ny,3,4\n';
  itReads({
    'pairs of settings': [`Station,Oslo\nLatitude,59.9\nHeight,23\n\n${body}`, table],
    'a row of settings': [`lat,lon,height,zone\n52.5,13.4,38,GMT\n\n${body}`, table],
    'a sentence wider than the table': [`Sales in A, B, C, and D\n${body}`, table],
    'comments as wide as the table': [`# One\n# Free to use, share, and adapt\n${body}`, table],
    'comments over text alone': [
      '# Staff\n# name, role\nname,role\nAda,lead\n',
      'name|role / Ada|lead',
    ],
    'a thousand comments': [`${'# a, b\n'.repeat(1000)}${body}`, table],
    'a long block of notes': [`${'Some words here\n'.repeat(300)}${body}`, table],
    'notes with commas over tabs': [`By A, B\nOn C, D\n\n${body.replaceAll(',', '\t')}`, table],
    'a table that is moved down and right': [',,,\n,Title,,\n,,,\n,k,a,b\n,x,1,2\n,y,3,4\n', table],
    'a blank row under the header': ['k,a,b\n\nx,1,2\ny,3,4\n', table],
    'a row of units': ['k,a,b\n,kg,m\nx,1,2\ny,3,4\n', table],
    'a rule under the header': ['k,a,b\n---,-,-\nx,1,2\ny,3,4\n', table],
    'a header that is repeated': ['k,a,b\nx,1,2\nk,a,b\ny,3,4\n', table],
    'a text that is equal to its header': ['k,a\nx,y\nk,a\n', 'k|a / x|y / k|a'],
    'carets between the fields': [body.replaceAll(',', '^'), table],
    'the control character of Hive': [body.replaceAll(',', '\x01'), table],
    'quotes after backslashes': ['k,a\n"a \\"b\\", c",1\n"d\\\\",2\n', 'k|a / a "b", c|1 / d\\|2'],
    'a backslash that ends a field': ['k,a\n"C:\\",1\n"D:\\" ,2\n', 'k|a / C:\\|1 / D:\\|2'],
    'levels whose names are all different': [
      'Price,Close,High\nTicker,A,A\nDate,,\n2024-01-02,1,2\n',
      'Date|Close|High / |A|A / 2024-01-02|1|2',
    ],
    'a title over text alone': ['Staff list\n\nname,role\nAda,lead\n', 'name|role / Ada|lead'],
    'a header over dates': [
      'As of,2024-05-01\nk,2024-01-01,2024-02-01\nx,1,2\n',
      'k|2024-01-01|2024-02-01 / x|1|2',
    ],
    'one column with commas in it': [
      'name\nAda\nSmith, Bob\nEve\nJo\n',
      '|name / 0|Ada / 1|Smith, Bob / 2|Eve / 3|Jo',
    ],
    'one column of words': [
      'home town\nNew York\nSan Jose\n',
      '|home town / 0|New York / 1|San Jose',
    ],
  });

  it('keeps a header that names only its first column', () => {
    expect(parseCsv('id,,\n1,2,3\n4,5,6\n7,8,9').map(({ id }) => id)).to.eql([1, 4, 7]);
  });

  it('says so when the header may be a record', async () => {
    expect(await warningsOf('Ada,36\nBo,41\n')).to.include('"headerRows"');
    expect(await warningsOf('name,2024\nBo,41\n')).to.equal('');
  });

  it('reads one column of numbers with decimal commas', () => {
    expect(parseCsv('v\n1,5\n2,25\n')).to.eql([{ v: 1.5 }, { v: 2.25 }]);
  });
});

describe('where a table ends', () => {
  const table = 'k|a|b / x|1|2 / y|3|4';
  const body = 'k,a,b\nx,1,2\ny,3,4\n';
  itReads({
    'a source line': [`${body}Source: our own count\n`, table],
    'notes with commas': [`${body}\nNotes: a, b, c and d, e\n* estimated\n`, table],
    'a rule and numbered notes': [`${body}__________\n1) Provisional,,\n`, table],
    'a second table with a title': [`${body}\nBy day\nday,n\nMon,5\n`, table],
    'a second, wider table': [`${body}\np,q,r,s\n1,2,3,4\n`, table],
    'comments between records': ['k,a,b\nx,1,2\n# a gap\ny,3,4\n# the end\n', table],
    'blank rows between records': ['k,a,b\nx,1,2\ny,3,4\n\nz,5,6\n', `${table} / z|5|6`],
    'a last record with no values': [`${body}New South Wales,,\n`, `${table} / New South Wales||`],
    'a last record that is a sentence': [
      'text,n\nIt was the best of all days,1\nIt was the worst of all our many days,\n',
      'text|n / It was the best of all days|1 / It was the worst of all our many days|',
    ],
    'the heading of a section': [`${body}\nAsia,,\nz,5,6\n`, `${table} / Asia|| / z|5|6`],
  });

  it('says what it left out, and how to read it', async () => {
    const text = `${body}\nday,n\nMon,5\n`;
    expect(await warningsOf(text)).to.match(/line 5.*"day, n".*"skipRows"/);
    expect(await read(text, { skipRows: 4 })).to.equal('day|n / Mon|5');
  });
});

describe('headers of several rows', () => {
  const grouped = 'k|A|A|B|B / |x|y|x|y / r|1|2|3|4';
  itReads({
    'names written once': [',A,,B,\nk,x,y,x,y\nr,1,2,3,4\n', grouped],
    'names repeated': ['k,A,A,B,B\n,x,y,x,y\nr,1,2,3,4\n', grouped],
    'as many as the option says': [
      'k,A,B\nj,1,2\nr,3,4\n',
      'j|A|B / |1|2 / r|3|4',
      { headerRows: 2 },
    ],
    'none, by the option': ['k,a\nx,1\n', '|0|1 / 0|k|a / 1|x|1', { headerRows: 0 }],
    'one of numbers, by the option': ['1,2\n3,4\n', '1|2 / 3|4', { headerRows: 1 }],
    'groups of rows, named once': [
      'g,k,v\nA,x,1\n,y,2\n',
      'g / k||v / A|x|1 / A|y|2',
      { headerColumns: 2 },
    ],
    'no column of headers': ['k,v\nx,1\n', '|k|v / 0|x|1', { headerColumns: 0 }],
  });

  it('refuses a count that is none', async () => {
    expect(await refusalOf('a', { headerRows: -1 })).to.include('"headerRows" option');
  });

  it('keeps an exported row of texts that an empty row follows', () => {
    const exported = ',Basic,Pro\nPlan,Free,Paid\nLimits,,\nUsers,1,10';
    const { rows, columns } = fromCsv(exported);
    expect([[...rows], [...columns]]).to.eql([
      ['Plan', 'Limits', 'Users'],
      ['Basic', 'Pro'],
    ]);
  });

  it('keeps the exported rows under two columns of one name', () => {
    expect([...fromCsv(',x,x\na,yes,false\nb,,\nc,,').rows]).to.eql(['a', 'b', 'c']);
  });

  it('leaves exported groups as they were always read, and says how to get them', async () => {
    const exported = 'k,A,A\n,x,y\nr,1,2';
    expect(flat(fromCsv(exported))).to.equal('k|A|A / |x|y / r|1|2');
    expect([...fromCsv(exported).rows]).to.eql(['', 'r']);
    expect((await loadTable(exported)).warnings[0]).to.include('"headerRows"');
  });
});

describe('tables that are drawn', () => {
  const table = 'city|n / New York|12 / Oslo|';
  itReads({
    'Markdown between paragraphs': [
      '# Cities\n\n| city | n |\n|:--|--:|\n| **New York** | 12 |\n| Oslo | |\n\nThat is all of them.\n',
      table,
    ],
    'Markdown with no frame': ['city | n\n--- | ---\nNew York | 12\nOslo |\n', table],
    'what MySQL prints': [
      '+----------+----+\n| city     | n  |\n+----------+----+\n| New York | 12 |\n| Oslo     |    |\n+----------+----+\n',
      table,
    ],
    'what psql prints': [
      '   city   | n\n----------+----\n New York | 12\n Oslo     |\n(2 rows)\n',
      table,
    ],
    'aligned text with a gap': ['city        n\n--------  ---\nNew York   12\nOslo\n', table],
    'aligned text with a gap inside': [
      'k    a    b\nx         2\ny    3    4\nz    5    6\n',
      'k|a|b / x||2 / y|3|4 / z|5|6',
    ],
    'aligned numbers with commas': [
      'k       n\nx   1,200.5\ny  12,000\n',
      'k|n / x|1200.5 / y|12000',
    ],
    'aligned text under a title': [
      'Oslo weather station\nyyyy  mm  tmax\n2020   1   9.5\n2020   2  10.1\n',
      'yyyy|mm|tmax / 2020|1|9.5 / 2020|2|10.1',
    ],
    'what pandas prints': ['   a  b\nx  1  2\ny  3  4\n', '|a|b / x|1|2 / y|3|4'],
    "NumPy's commented header": ['# x y\n1.5 2\n3 4\n', 'x|y / 1.5|2 / 3|4'],
    'a delimiter that is not ASCII': ['k§v\n"a§b"§1\n', 'k|v / a§b|1', { delimiter: '§' }],
  });
});
