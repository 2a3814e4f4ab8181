import { expect } from '@open-wc/testing';
import { catchErrors, mount, settled } from '../../helpers.js';
import { header, order, pressOn } from '../arranging.js';
import { stock } from '../stock.js';

const visit = (more) => mount(stock(), { attributes: 'sortable persist="view"', ...more });
const sortByStock = (element) => pressOn(element, header(element, 'columns', 'Stock'), 'Enter');
const first = (element) => order(element, 'rows')[0];
const stored = () => JSON.parse(localStorage.getItem('view'));
const BY_NAME = { version: 1, sort: { rows: [{ descending: true }] } };

describe('persist', () => {
  const { getItem, setItem } = Storage.prototype;
  let errors;
  beforeEach(() => (errors = catchErrors()));
  afterEach(() => {
    Object.assign(Storage.prototype, { getItem, setItem });
    localStorage.clear();
    errors.stop();
  });

  it('stores nothing until the user acts, and the next visit is arranged from its first cell', async () => {
    const element = await visit({ state: BY_NAME });
    expect([first(element), stored()]).to.eql(['Peg', null]);
    await sortByStock(element);
    expect(stored()).to.eql(element.state);

    const painted = [];
    const renderers = { 'row-header': ({ value }) => void painted.push(value.name) };
    await visit({ state: BY_NAME, renderers });
    expect([painted[0], errors]).to.eql(['Dowel', []]);
  });

  it('stores a reset', async () => {
    const element = await visit();
    await sortByStock(element);
    element.state = undefined;
    await settled(element);
    expect(stored()).to.eql({ version: 1 });
  });

  it('keeps the states of two keys apart', async () => {
    const element = await visit();
    await sortByStock(element);
    for (const [persist, name] of [
      ['other', 'Bolt'],
      ['view', 'Dowel'],
    ]) {
      element.persist = persist;
      await settled(element);
      expect(first(element)).to.equal(name);
    }
    expect(localStorage.getItem('other')).to.equal(null);
  });

  for (const text of ['{"version":1,"sort', 'null', '[]', '{"sort":{}}']) {
    it(`reports ${text}, and stores over it`, async () => {
      localStorage.setItem('view', text);
      const element = await visit();
      expect(errors.map(({ message }) => /Cannot read .*"view"/.test(message))).to.eql([true]);
      await sortByStock(element);
      expect([first(element), stored()]).to.eql(['Dowel', element.state]);
    });
  }

  it('reports a newer state, and never stores over it', async () => {
    localStorage.setItem('view', '{"version":2}');
    const element = await visit();
    await sortByStock(element);
    expect([first(element), stored()]).to.eql(['Dowel', { version: 2 }]);
    expect(errors.map(({ message }) => /version 2/.test(message))).to.eql([true]);
  });

  it('does not store over a newer state that another tab has written since', async () => {
    const element = await visit();
    localStorage.setItem('view', '{"version":2}');
    await sortByStock(element);
    expect(stored()).to.eql({ version: 2 });
  });

  for (const [method, name, count] of [
    ['setItem', 'QuotaExceededError', 1],
    ['getItem', 'SecurityError', 2],
  ]) {
    it(`reports a ${name}, but not on every change, and goes on working`, async () => {
      Storage.prototype[method] = () => {
        throw new DOMException('Refused', name);
      };
      const element = await visit();
      await sortByStock(element);
      await sortByStock(element);
      expect(first(element)).to.equal('Bolt');
      expect(errors.map(({ cause }) => cause.name)).to.eql(Array(count).fill(name));
    });
  }
});
