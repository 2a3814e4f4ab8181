import { expect, waitUntil } from '@open-wc/testing';
import { remotePivot, toArray } from '../../src/index.ts';
import { catchErrors, deferred, mount, part, settled, table, textOf } from '../helpers.js';

const FIELDS = [
  { name: 'region', type: 'text' },
  { name: 'day', type: 'date' },
];

/** A server's reply, with a count of 1000 for each of these paths of the rows. */
const replyTo = (options, ...paths) => ({
  version: 1,
  options,
  fields: FIELDS,
  groups: [[], ...paths].map((rows) => ({ rows, columns: [], values: [1000] })),
});

/** A server whose requests the test answers. */
function createServer() {
  const requests = [];
  function load(options, signal) {
    const request = { options, signal, ...deferred() };
    requests.push(request);
    return request.promise;
  }
  const answer = (at, ...paths) => requests[at].resolve(replyTo(requests[at].options, ...paths));
  return { load, requests, answer };
}

const failureOf = (promise) =>
  promise.then(
    () => undefined,
    (error) => error,
  );

describe('remotePivot', () => {
  it('is loading until the reply comes, and then shows its groups, dates and formats', async () => {
    const server = createServer();
    const source = remotePivot(server, { rows: ['region', 'day'] });
    const element = await mount(source, { attributes: 'lang="en"' });
    expect(textOf(part(element, 'status'))).to.contain('Loading');
    server.answer(0, ['North'], ['North', { date: Date.UTC(2024, 0, 2) }]);
    await waitUntil(() => part(element, 'row-group'));
    await settled(element);
    expect(table(element).at(-1).slice(-2)).to.eql(['2024-01-02', '1,000']);
    expect(source.fields).to.eql(FIELDS);
  });

  it('shows a failure, with a button that tries again', async () => {
    catchErrors();
    const server = createServer();
    const element = await mount(remotePivot(server, { rows: 'region' }));
    server.requests[0].reject(new Error('The server is down.'));
    await waitUntil(() => part(element, 'retry'));
    expect(textOf(part(element, 'status'))).to.contain('The server is down.');
    part(element, 'retry').click();
    server.answer(1, ['North']);
    await waitUntil(() => part(element, 'cell'));
    expect(toArray(element.view)[1]).to.eql(['North', 1000]);
  });

  it('drops a reply that comes after its signal was aborted', async () => {
    const [server, controller] = [createServer(), new AbortController()];
    const late = remotePivot(server).pivotedBy({ rows: 'region' }, controller.signal);
    controller.abort();
    expect(server.requests[1].signal.aborted).to.equal(true);
    server.answer(1, ['North']);
    expect((await failureOf(late)).name).to.equal('AbortError');
  });

  it('asks the server for the values of a filter', async () => {
    const server = createServer();
    const values = remotePivot(server).valuesOf('region');
    expect(server.requests[1].options.valuesOnly).to.equal(true);
    server.answer(1, ['South'], [null], ['North']);
    expect(await values).to.eql(['North', 'South', null]);
  });

  it('sends a day as a day, so that a range includes all of it', () => {
    const server = createServer();
    remotePivot(server, { where: { day: { to: new Date('2024-12-31') } } });
    expect(server.requests[0].options.where).to.eql({ day: { to: '2024-12-31' } });
  });

  it('names what is wrong with its arguments or with a reply', async () => {
    expect(() => remotePivot({})).to.throw('"load"');
    expect(() => remotePivot(createServer(), { rows: () => 1 })).to.throw('is a function');
    const failure = await failureOf(remotePivot({ load: () => '<html>' }).pivotedBy({}));
    expect(failure.message).to.contain('parsed JSON');
  });
});
