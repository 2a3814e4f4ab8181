import { expect } from '@open-wc/testing';
import { tableFromArrays } from '@uwdata/flechette';
import { gzipSync, zipSync } from 'fflate';
import { loadTable, pivot } from '../../src/model.ts';
import { styleOf } from '../../src/table/formats/xlsx/workbook.ts';
import { bytesOf, flat, read, refusalOf, urlOf, utf8, warningsOf } from './helpers.js';

const firstRecord = (table) => table.fields.map(({ name }) => table.column(name)[0]);

describe('a workbook', () => {
  it('gives merged headers, dates, padded codes and the results of formulas', async () => {
    expect(await read(urlOf('report.xlsx'))).to.equal(
      'Region|Shop|2024|2024|Opened|Code|At / ||Q1|Q2||| / ' +
        'North|a 😀|1|2|2024-02-29|007|10:30:00 / North|bc|3|#DIV/0!|2024-03-01 10:30|042|12:00:00',
    );
  });

  it('names its other sheets, and opens one by name', async () => {
    const url = urlOf('report.xlsx');
    expect(await warningsOf(url)).to.match(/"Sales & more".*"Other".*"sheet"/);
    expect(await read(url, { sheet: 'other' })).to.equal('k|v / x| / y|true');
    expect(await warningsOf(url, { sheet: 'Other' })).to.include('no saved result');
    expect(await refusalOf(url, { sheet: 'Costs' })).to.include('the sheets are "Read me"');
  });

  it('tells dates from other number formats', () => {
    const codes = ['d-mmm', 'mmm', 'h:mm AM/PM', '[h]:mm', '0.0" days"', '[Red]#,##0', '0.00E+00'];
    expect(codes.map((code) => styleOf(164, code)).join()).to.equal('date,date,time,duration,,,');
  });

  it('says that it is old, or encrypted', async () => {
    const bytes = await bytesOf('old.xls');
    expect(await refusalOf(bytes)).to.include('old .xls');
    bytes.set(utf8([...'EncryptedPackage'].join('\0')), 1024);
    expect(await refusalOf(bytes)).to.include('encrypted');
  });
});

describe('Parquet', () => {
  for (const kind of ['snappy', 'gzip', 'zstd', 'lz4_raw', 'v2']) {
    it(`keeps every digit and type: ${kind}`, async () => {
      const table = await loadTable(urlOf(`types-${kind}.parquet`));
      expect(firstRecord(table)).to.eql([
        ...['Zoë', '9007199254740993', '1234567890123456789.12', 0.1],
        ...[new Date('2024-02-29'), new Date('2024-02-29T10:30Z'), '10:30:00', true],
        ...['Oslo', 1.25, [1, 2]],
      ]);
      expect(['id', 'amount', 'day', 'user.city'].map((name) => table.column(name)[1])).to.eql([
        -5,
        -0.05,
        null,
        null,
      ]);
      expect(pivot(table, { value: 'amount' }).warnings[0]).to.include('rounded');
    });
  }

  it('names a compression that it cannot read', async () => {
    expect(await refusalOf(urlOf('types-brotli.parquet'))).to.include('BROTLI');
  });
});

describe('Arrow', () => {
  it('keeps every digit and type', async () => {
    const table = await loadTable(urlOf('types.arrow'));
    expect(firstRecord(table)).to.eql(['a', 1, new Date(0), new Date(5000), 0.1, 'x', 123.45]);
    expect(table.column('id')).to.eql([1, '9007199254740993', null]);
    expect(table.column('dec')).to.eql([123.45, -0.05, '184467440737095516.16']);
  });

  for (const codec of ['lz4', 'zstd']) {
    it(`is unpacked from ${codec}`, async () => {
      const amounts = (await loadTable(urlOf(`${codec}.arrow`))).column('amount');
      expect(amounts).to.eql(Array.from({ length: 300 }, (_, index) => (index % 7) + 0.5));
    });
  }

  it('is pivoted as a table in memory', () => {
    const source = pivot(tableFromArrays({ k: ['b', 'a', 'b'], v: [1, 2, 4] }), {
      rows: 'k',
      value: 'v',
    });
    expect(flat(source)).to.equal('k|Total / a|2 / b|5');
    expect(source.records(source.rows[0], source.columns[0])).to.eql([{ k: 'a', v: 2 }]);
  });
});

describe('a packed file', () => {
  const csv = utf8('k,v\na,1\n');

  it('is read from gzip, and from a zip of one file', async () => {
    expect(await read(gzipSync(csv))).to.equal('k|v / a|1');
    expect(await read(zipSync({ 'data.csv': csv, 'README.txt': csv }))).to.equal('k|v / a|1');
    expect(await refusalOf(zipSync({ 'a.csv': csv, 'b.csv': csv }))).to.include('"a.csv", "b.csv"');
  });

  it('is refused by its unpacked size, before it is unpacked', async () => {
    const zip = zipSync({ 'data.csv': csv });
    const view = new DataView(zip.buffer);
    view.setUint32(view.getUint32(zip.length - 6, true) + 24, 2e9, true);
    const gzip = gzipSync(new Uint8Array(3e6), { level: 0 });
    new DataView(gzip.buffer).setUint32(gzip.length - 4, 2e9, true);
    for (const bytes of [zip, gzip]) expect(await refusalOf(bytes)).to.include('500 MB');
  });

  for (const name of ['book.xlsx', 'data.csv.gz', 'types-zstd.parquet', 'types.arrow']) {
    it(`says that it is damaged when cut off: ${name}`, async () => {
      const bytes = await bytesOf(name);
      expect(await refusalOf(bytes.subarray(0, bytes.length >> 1))).to.include('damaged');
    });
  }
});

describe('loading', () => {
  const text = `k,v\n${'some text,1.5\n'.repeat(300_000)}`;

  it('takes text, bytes, a Blob, a Response and a URL', async () => {
    const small = 'k,v\na,1\n';
    const url = new URL(`/__file?${new URLSearchParams({ body: small })}`, location.href);
    for (const input of [
      small,
      utf8(small).buffer,
      new File([small], 'a'),
      new Response(small),
      url,
    ]) {
      expect(await read(input)).to.equal('k|v / a|1');
    }
    expect(await refusalOf(new Response('', { status: 404 }))).to.equal('HTTP 404');
    expect(await refusalOf(Promise.resolve(small))).to.include('await');
  });

  it('lets other tasks run, and tells its progress', async () => {
    const fractions = [];
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = () => fractions.push('task');
    port2.postMessage(null);
    await loadTable(text, { onProgress: (fraction) => fractions.push(fraction) });
    expect(fractions).to.include('task');
    const numbers = fractions.filter((fraction) => fraction !== 'task');
    expect(numbers).to.eql(numbers.toSorted((a, b) => a - b));
    expect(numbers.at(-1)).to.equal(1);
  });

  it('stops at its next pause once it is aborted', async () => {
    const controller = new AbortController();
    let calls = 0;
    const onProgress = () => controller.abort(new Error(`Stopped after ${++calls}`));
    expect(await refusalOf(text, { signal: controller.signal, onProgress })).to.equal(
      'Stopped after 1',
    );
    expect(calls).to.equal(1);
  });
});

describe('a reply', () => {
  const text = `k,v\n${'a,1\n'.repeat(300_000)}`;
  const streamOf = () =>
    new ReadableStream({
      start(controller) {
        for (let at = 0; at < text.length; at += 70_000) {
          controller.enqueue(new TextEncoder().encode(text.slice(at, at + 70_000)));
        }
        controller.close();
      },
    });

  // A server that packs its reply states the packed length.
  it('is read whole, whatever length it states', async () => {
    for (const length of [0, 1000, text.length, text.length + 1000]) {
      for (const body of [streamOf(), new Blob([text])]) {
        const table = await loadTable(
          new Response(body, { headers: { 'content-length': length } }),
        );
        expect([table.length, table.warnings]).to.eql([300_000, []]);
      }
    }
  });
});
