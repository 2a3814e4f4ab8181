import { expect, fixture } from '@open-wc/testing';
import { paged, transposed } from '../../src/index.ts';
import {
  enter,
  focus,
  focused,
  mountEditable,
  press,
  type,
  until,
} from '../features/editing/helpers.js';
import { deferred, mount, part, parts, settled, textOf, texts } from '../helpers.js';
import { remoteTable } from '../sources/remote/table.js';

const DESCENDING = { rows: [{ by: 'n', descending: true }] };
const abc = () => ['A', 'B', 'C'].map((name, at) => ({ id: at + 1, name, n: 10 * (at + 1) }));
const numbers = (records) => records.map(({ n }) => n);
const shows = (element, cells) =>
  until(() => texts(element, 'cell').join().startsWith(cells) && !part(element, 'pending'));

const HEADERS = {
  texts: {},
  'objects with an id': { headerOf: ({ id, name }) => ({ id, name }) },
  'objects with no id': { headerOf: ({ name }) => ({ name }) },
  'objects with a key of their own': {
    headerOf: ({ id }) => ({ sku: id, name: 'Same' }),
    rowKey: ({ sku }) => sku,
  },
};

describe('an edit of a remote source', () => {
  for (const [kind, options] of Object.entries(HEADERS)) {
    for (const waits of [true, false]) {
      it(`is undone in its own record ${waits ? 'after' : 'during'} a sort, headed by ${kind}`, async () => {
        const records = abc();
        const { element, changes, errors } = await mountEditable(remoteTable(records, options));
        await shows(element, '10,20,30');
        await enter(element, 0, 0, '15');
        await until(() => changes[0]);
        element.sort = DESCENDING;
        if (waits) await shows(element, '30,20,15');
        element.undo();
        await shows(element, '30,20,10');
        expect([numbers(records), errors]).to.eql([[10, 20, 30], []]);
        element.redo();
        await shows(element, '30,20,15');
      });
    }
  }

  it('is undone though its record is in no block that is loaded', async () => {
    const records = Array.from({ length: 5000 }, (_, n) => ({ name: `r${n}`, n }));
    const { element, changes } = await mountEditable(remoteTable(records));
    await shows(element, '0,1,2');
    await enter(element, 1, 0, '-5');
    await until(() => changes[0]);
    element.sort = DESCENDING;
    await shows(element, '4999,4998');
    element.undo();
    await until(() => changes[1]);
    expect(records.filter(({ n }, at) => n !== at)).to.eql([]);
  });

  it('is refused if its line has no key and may have moved', async () => {
    const records = abc();
    const source = remoteTable(records, { headerOf: () => null });
    const { element, changes, errors } = await mountEditable(source);
    await shows(element, '10,20,30');
    await enter(element, 0, 0, '15');
    await until(() => changes[0]);
    element.sort = DESCENDING;
    await shows(element, '30,20,15');
    element.undo();
    await until(() => errors[0]);
    expect([numbers(records), errors[0].message]).to.eql([
      [15, 20, 30],
      'This cell is no longer in the matrix.',
    ]);
  });

  it('follows its record, with the editor open, when the server inserts a row', async () => {
    const records = abc();
    const source = remoteTable(records);
    const { element, changes } = await mountEditable(source);
    await shows(element, '10,20,30');
    await focus(element, 1, 0);
    await type('2');
    records.unshift({ name: 'Z', n: 1 });
    source.invalidate();
    await until(() => texts(element, 'row-header').join() === 'Z,A,B,C');
    await type('5');
    await press('Enter');
    await until(() => changes[0]);
    expect([numbers(records), changes[0].previous]).to.eql([[1, 10, 25, 30], 20]);
    expect(textOf(focused(element))).to.equal('25');
  });

  it('takes its previous value from its own record when the lines move meanwhile', async () => {
    const records = abc();
    const source = remoteTable(records);
    const { element, changes } = await mountEditable(source);
    await shows(element, '10,20,30');
    records.reverse();
    source.invalidate();
    element.edit([{ rowIndex: 0, columnIndex: 0, value: 11 }]);
    await until(() => changes[0]);
    expect([numbers(records), changes[0].previous]).to.eql([[30, 20, 11], 10]);
  });

  it("stays in a form, under the server's key, when its line is no longer loaded", async () => {
    const records = Array.from({ length: 5000 }, (_, n) => ({ id: `id${n}`, n }));
    const form = await fixture('<form><data-matrix name="m" editable></data-matrix></form>');
    const element = form.firstChild;
    const submitted = () => JSON.parse(new FormData(form).get('m'));
    element.source = remoteTable(records, { headerOf: ({ id }) => ({ id }) });
    await shows(element, '0,1,2');
    await enter(element, 1, 0, '-5');
    await until(() => submitted().length);
    element.sort = DESCENDING;
    await shows(element, '4999,4998');
    expect(submitted()).to.eql([
      { row: 'id1', column: 'n', rowIndex: 1, columnIndex: 0, value: -5 },
    ]);
    form.reset();
    await until(() => !submitted().length);
    expect(records[1].n).to.equal(1);
  });
});

describe('a view of a remote source', () => {
  for (const [name, view] of Object.entries({
    paged: (one) => paged(one, { size: 2 }),
    transposed,
  })) {
    it(`shows as loading until the first reply, ${name}`, async () => {
      const reply = deferred();
      const element = await mount(view(remoteTable(abc(), { wait: () => reply.promise })));
      expect(texts(element, 'status')).to.eql(['Loading…']);
      reply.resolve();
      await shows(element, '10,20');
      await settled(element);
      expect(parts(element, 'status')).to.eql([]);
    });
  }
});
