import { expect, nextFrame } from '@open-wc/testing';
import { coordinates, mount, settled, textOf } from '../helpers.js';
import { until } from '../features/editing/helpers.js';

const NOTICES = {
  notify: (source) => source.notify(),
  notifyCell: (source, row, column) => source.notifyCell(row, column),
  notifyRow: (source, row) => source.notifyRow(row),
};
const TIMES = {
  'at once': (act) => act(),
  'from a promise': async (act) => act(await await 0),
};
/** A loop that is not stopped ends here, and fails the test rather than hanging it. */
const MAX_READS = 50_000;

const firstCell = (element) => textOf(element.cellElement(0, 0));

describe('a source that notifies while it is read', () => {
  for (const [name, notice] of Object.entries(NOTICES)) {
    for (const [time, schedule] of Object.entries(TIMES)) {
      it(`leaves the page alive when each cell calls ${name} ${time}`, async () => {
        let [reads, text] = [0, 'old'];
        const source = coordinates(time === 'at once' ? 5000 : 3, 2, {
          cell(row, column) {
            if (reads++ < MAX_READS) schedule(() => notice(this, row, column));
            return text;
          },
        });
        const element = await mount(source);
        expect(firstCell(element)).to.equal('old');
        text = 'new';
        await until(() => firstCell(element) === 'new');
        element.focusCell(1, 1);
        await settled(element);
        expect(element.shadowRoot.activeElement === element.cellElement(1, 1)).to.equal(true);
        expect(reads).below(MAX_READS);
      });
    }
  }

  it('is read once a frame while that goes on, and not at all once it stops', async () => {
    let [reads, isRestless] = [0, true];
    const source = coordinates(1, 1, {
      cell() {
        if (reads++ < MAX_READS && isRestless) this.notify();
      },
    });
    await mount(source);
    async function readsIn(frames) {
      const before = reads;
      while (frames--) await nextFrame();
      return reads - before;
    }
    await readsIn(2);
    expect(await readsIn(10)).within(5, 11);
    isRestless = false;
    await readsIn(2);
    expect(await readsIn(3)).to.equal(0);
  });

  it('may tell of a cell as soon as it is subscribed to', async () => {
    const subscribe = (listener) => listener({ type: 'cell', rowIndex: 0, columnIndex: 0 });
    const element = await mount({ rows: ['a'], columns: ['b'], cell: () => 'c', subscribe });
    expect(firstCell(element)).to.equal('c');
  });
});

describe('a long run of changes in one task', () => {
  for (const [name, notice] of Object.entries(NOTICES)) {
    it(`is drawn by each updateComplete after ${name}`, async () => {
      let value = 0;
      const element = await mount(coordinates(1, 1, { cell: () => value }));
      for (let change = 1; change <= 300; change++) {
        value = change;
        notice(element.source, 0, 0);
        await (change < 50 || change % 50 === 0 ? element.updateComplete : 0);
        if (change < 50 || change % 50 === 0) expect(firstCell(element)).to.equal(`${change}`);
      }
    });
  }
});
