import { aTimeout, expect } from '@open-wc/testing';
import { remote } from '../../../src/index.ts';
import { connect, counted, read, until } from './server.js';

describe('remote', () => {
  it('keeps the blocks read last, and no more', async () => {
    const source = await counted(connect(undefined, { cacheSize: 2 }).source);
    await read(source, 100);
    expect(read(source, 0)).to.equal('0:0');
    await read(source, 200);
    expect(read(source, 0)).to.equal('0:0');
    expect(read(source, 100)).to.be.a('promise');
  });

  it('keeps a request whose cell is abandoned and read again in one task', async () => {
    const { source, calls } = connect(() => ({ delay: 50 }));
    read(await counted(source), 100).abandon();
    await Promise.resolve();
    expect(await read(source, 100)).to.equal('100:0');
    expect(calls).to.have.length(2);
  });

  it('drops the late reply to an aborted request', async () => {
    const server = connect();
    const source = await counted(server.source);
    server.behave = () => ({ deaf: true, delay: 200, mark: 'late', rowCount: 500 });
    read(source, 100).abandon();
    await until(() => server.calls[1]?.signal.aborted);
    server.behave = () => ({});
    await read(source, 100);
    await until(() => server.calls[1].done);
    await aTimeout(0);
    expect([read(source, 100), source.rows.length]).to.deep.equal(['100:0', 1e6]);
  });

  it('believes the counts of the newest request, and completes a block that has grown', async () => {
    const server = connect(() => ({ rowCount: 100 }));
    const source = await counted(server.source);
    server.behave = ({ columns }) =>
      columns.start ? { rowCount: 120 } : { rowCount: 100, delay: 150 };
    await Promise.all([read(source, 70), read(source, 70, 40)]);
    expect(source.rows.length).to.equal(120);
    server.behave = () => ({ rowCount: 120 });
    expect(await read(source, 110)).to.equal('110:0');
  });

  it("saves under the server's own headers, and reloads", async () => {
    const edits = [];
    const server = connect(() => ({ mark: edits[0]?.value ?? '' }), {
      save: (edit) => edits.push(edit),
    });
    const source = await counted(server.source);
    await source.setCell(source.rows.at(1), source.columns.at(2), '!', 1, 2);
    expect(edits).to.deep.equal([{ row: { id: 1, name: 'r1' }, column: 'c2', value: '!' }]);
    expect(read(source, 1, 2)).to.equal('1:2!');
    expect(connect().source.setCell).to.be.undefined;
  });

  const good = { rowCount: 1, columnCount: 2, rows: ['a'], columns: ['x', 'y'], cells: [[1, 2]] };
  for (const [cause, load] of Object.entries({
    'gave undefined, with no "cells"': () => {},
    '("rowCount") must be a whole number from 0, not a string': () => ({ ...good, rowCount: '1' }),
    '"columns" must be an array of 2, not 1': () => ({ ...good, columns: ['x'] }),
    '"cells" must be an array of 1, not 0': () => ({ ...good, cells: [] }),
    '"cells[0]" must be an array of 2, not an object': () => ({ ...good, cells: [{}] }),
    'thrown at once': () => {
      throw new Error('thrown at once');
    },
  })) {
    it(`fails with the cause: ${cause}`, async () => {
      const source = remote({ load });
      expect(source.rows).to.have.length(0);
      await aTimeout(0);
      expect(() => source.rows).to.throw(cause);
    });
  }

  it('refuses bad options by name', () => {
    const load = () => good;
    expect(() => remote()).to.throw('"load"');
    expect(() => remote({ load, blockSize: { rows: 0 } })).to.throw('"blockSize.rows"');
    expect(() => remote({ load, blockSize: 50 })).to.throw('"blockSize"');
    expect(() => remote({ load, cacheSize: '9' })).to.throw('"cacheSize"');
  });
});
