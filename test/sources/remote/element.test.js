import { expect } from '@open-wc/testing';
import { all, catchErrors, mount, settled, texts } from '../../helpers.js';
import { timersDone } from '../../timers.js';
import { connect, hasArrived, hungUp, until } from './server.js';

const show = (source, markup) =>
  mount(source, { attributes: 'row-height="30" style="height:300px;width:500px"', markup });
const shows = (element, text) => texts(element, 'cell').includes(text);
const retryButton = (element) => all(element, 'button').find((b) => /retry/i.test(b.textContent));

describe('remote in the element', () => {
  let errors;
  beforeEach(() => (errors = catchErrors()));
  afterEach(() => errors.stop());

  it('draws counts, headers and cells from one slow request', async () => {
    const server = connect(() => ({ delay: 100 }));
    const markup = '<template slot="row-header">[[ row ]]/[[ row.value.id ]]</template>';
    expect(server.source.loading).to.be.true;
    const element = await show(server.source, markup);
    await until(() => shows(element, '2:1'));
    expect(texts(element, 'row-header')[2]).to.equal('r2/2');
    expect(texts(element, 'column-header')[1]).to.equal('c1');
    expect(server.calls.map((call) => call.request)).to.deep.equal([
      {
        rows: { start: 0, end: 64 },
        columns: { start: 0, end: 32 },
        sort: { rows: [], columns: [] },
      },
    ]);
  });

  for (const cacheSize of [1000, 1]) {
    it(`places replies that come out of order, and rests, keeping ${cacheSize}`, async () => {
      const server = connect(
        ({ rows, columns }) => ({ delay: (rows.start * 7 + columns.start * 13) % 50 }),
        {
          blockSize: { rows: 5, columns: 4 },
          cacheSize,
        },
      );
      const element = await show(server.source);
      const isRight = () => {
        const [rows, columns] = ['row-header', 'column-header'].map((name) => texts(element, name));
        const cells = rows.flatMap((r) => columns.map((c) => `${r.slice(1)}:${c.slice(1)}`));
        return cells.length > 20 && String(cells) === String(texts(element, 'cell'));
      };
      await until(isRight);
      await until(async () => {
        const sent = server.calls.length;
        await timersDone();
        return server.calls.length === sent && server.calls.every((call) => call.done);
      });
      expect(isRight()).to.be.true;
    });
  }

  it('hangs up on a block that has scrolled away', async () => {
    const server = connect(({ rows }) => ({ delay: rows.start === 640 ? 10000 : 0 }));
    const element = await show(server.source);
    await until(() => shows(element, '0:0'));
    element.scrollToCell(670, 0);
    await settled(element);
    const slow = server.calls.find(({ request }) => request.rows.start === 640);
    await until(() => hasArrived(slow));
    await timersDone();
    expect(slow.signal.aborted).to.be.false;
    element.scrollToCell(5000, 0);
    await until(() => shows(element, '5000:0') && texts(element, 'row-header').includes('r5000'));
    await until(() => hungUp(slow));
    expect(errors).to.be.empty;
  });

  it('shows a failed block, and asks again only on Retry', async () => {
    const server = connect(({ rows }) => (rows.start ? { status: 503 } : {}));
    const element = await show(server.source);
    await until(() => shows(element, '0:0'));
    element.scrollToCell(670, 0);
    await until(() => retryButton(element));
    expect(errors[0].message).to.equal('HTTP 503');
    server.behave = () => ({});
    await element.updateComplete;
    await timersDone();
    expect(server.calls).to.have.length(2);
    retryButton(element).click();
    await until(() => shows(element, '670:0'));
  });

  it('offers Retry when the first request fails, in an element that comes later too', async () => {
    const server = connect(() => ({ status: 500 }));
    const first = await show(server.source);
    await until(() => retryButton(first));
    const second = await show(server.source);
    await until(() => retryButton(second));
    expect(server.calls).to.have.length(1);
    server.behave = () => ({});
    retryButton(second).click();
    await until(() => shows(first, '0:0') && shows(second, '0:0'));
  });

  it('lets the server sort, and invalidates the sorted variant too', async () => {
    const server = connect();
    const sort = { rows: [{ index: 3, descending: true }] };
    const element = await show(server.source.sortedBy(sort));
    await until(() => shows(element, '999999:0'));
    expect(server.calls[0].request.sort.rows).to.deep.equal(sort.rows);
    server.behave = () => ({ mark: '!', delay: 100 });
    server.source.invalidate();
    await element.updateComplete;
    expect(texts(element, 'row-header')[0]).to.equal('r999999');
    expect(shows(element, '999999:0')).to.be.true;
    await until(
      () => shows(element, '999999:0!') && texts(element, 'row-header')[0] === 'r999999!',
    );
  });

  it('keeps up with changes that come faster than replies', async () => {
    let version = 0;
    const server = connect(() => ({ delay: 60, mark: `v${version}` }));
    const element = await show(server.source);
    const feed = setInterval(() => server.source.invalidate(version++), 10);
    const shown = () => Number(texts(element, 'cell')[0]?.split('v')[1]);
    await until(() => shown() > 20).finally(() => clearInterval(feed));
    await until(() => shown() === version);
  });

  it('grows from empty, and shrinks', async () => {
    const server = connect(() => ({ rowCount: 0 }));
    const element = await show(server.source);
    await until(() => !server.source.loading);
    for (const rowCount of [2, 4, 1]) {
      server.behave = () => ({ rowCount });
      server.source.invalidate();
      await until(() => texts(element, 'row-header').at(-1) === `r${rowCount - 1}`);
    }
    expect(errors).to.be.empty;
  });
});
