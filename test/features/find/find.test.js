import { expect } from '@open-wc/testing';
import { createMatrix, range, remote } from '../../../src/index.ts';
import { coordinates, deferred, mount, part, settled, textOf, texts } from '../../helpers.js';
import { boxOf, expectInView, FIXED, goTo, mountSized } from '../../scenarios/helpers.js';
import { announced, order } from '../arranging.js';
import { click, editorOf, focus, press, type, until } from '../editing/helpers.js';
import { focused, focusedNode } from '../keyboard/helpers.js';
import { byKind, heard, stock } from '../stock.js';

const attributes = 'searchable';
const field = (element) => part(element, 'find').querySelector('input');
const says = (element, text) => until(() => textOf(part(element, 'find')).includes(text));
const listOf = (...values) => ({
  rows: values.map(() => ''),
  columns: [''],
  cell: (_, __, at) => values[at],
});

async function walk(element, text, steps) {
  const values = [];
  while (values.length < steps) values.push(await element.find(text).then(() => focused()));
  return values;
}

describe('find()', () => {
  it('focuses each match in turn, headers too, and goes round, with no attribute', async () => {
    const element = await mount(stock());
    expect(await element.find('bolt')).to.include({ kind: 'row-header', rowIndex: 0 });
    expect(await walk(element, '20', 4)).to.eql(['120', '2026-01-05', '2026-02-10', '$1,200.00']);
    expect(await walk(element, 'OU', 3)).to.eql(['Counted', 'Écrou', 'Counted']);
    expect([texts(element, 'match'), part(element, 'find')]).to.eql([
      ['Counted', 'Écrou'],
      undefined,
    ]);
  });

  it('gives null for a text that is nowhere, and an empty text takes the marks off', async () => {
    const element = await mount(stock());
    await element.find('nut');
    expect([await element.find(''), texts(element, 'match')]).to.eql([null, []]);
    expect([await element.find('.*'), focused()]).to.eql([null, 'Nut']);
  });

  for (const [value, text] of [
    ['Zürich', 'ZURICH'],
    ['Zurich', 'zürich'],
    ['Straße', 'strasse'],
    ['Łódź', 'lodz'],
    ['İstanbul', 'istanbul'],
    ['ΟΔΟΣ', 'οδός'],
    ['1\u00a0000', '1 000'],
    [new Date('2026-03-01'), '2026-03'],
    [true, 'true'],
  ]) {
    it(`finds ${JSON.stringify(value)} by "${text}"`, async () => {
      const element = await mount(listOf('x', value));
      expect((await element.find(text)).value).to.equal(value);
    });
  }

  it('goes in the order shown, and leaves out what is filtered', async () => {
    const sort = { rows: [{ by: 'Stock' }] };
    const element = await mount(stock(), { sort, filter: { rows: ({ name }) => name !== 'Nut' } });
    expect(await walk(element, '2026', 4)).to.eql([
      '2026-03-01',
      '2026-02-28',
      '2026-01-05',
      '2026-03-01',
    ]);
  });

  for (const transposed of [false, true]) {
    it(`opens the group and the page that hold a match${transposed ? ', transposed' : ''}`, async () => {
      const state = { version: 1, collapsed: { rows: [{ path: ['Metal'] }, { path: ['Wood'] }] } };
      const element = await mount(stock(byKind), {
        attributes: 'page-size="2"',
        state,
        transposed,
      });
      const seen = heard(element, 'matrix-state');
      expect(await element.find('02-28')).to.include({ rowIndex: 2, columnIndex: 3 });
      expect([focused(), element.page]).to.eql(['2026-02-28', 1]);
      expect(seen.map(({ state }) => state.collapsed.rows.map(({ path }) => path))).to.eql([
        [['Wood']],
      ]);
    });
  }

  it('finds the headers of groups, also one inside a collapsed group', async () => {
    const rowGroups = ({ kind, Shelf }) => [kind, `${kind} shelf ${Shelf}`];
    const state = { version: 1, collapsed: { rows: [{ path: ['Wood'] }] } };
    const element = await mount(stock({ rowGroups }), { state });
    expect(await walk(element, 'wood', 4)).to.eql([
      'Wood',
      'Wood shelf C',
      'Wood shelf null',
      'Wood',
    ]);
    expect([texts(element, 'current-match'), order(element, 'rows').length]).to.eql([['Wood'], 5]);
  });

  it('opens a collapsed section, whose first row is not shown either', async () => {
    const state = { version: 1, collapsed: { rows: [{ path: ['Wood'] }] } };
    const element = await mount(stock(byKind), { attributes: 'sections', state });
    expect(await walk(element, '$3', 1)).to.eql(['$3.00']);
    expect(await walk(element, 'metal', 1)).to.eql(['Metal']);
    expect(element.state).to.eql({ version: 1 });
  });

  it('takes a merged cell as one match', async () => {
    const element = await mount(listOf('ab', 'ab', 'ab', 'x', 'abc'), {
      attributes: 'merged searchable',
    });
    expect(await walk(element, 'ab', 3)).to.eql(['ab', 'abc', 'ab']);
    await says(element, '1 of 2');
  });

  it('matches a value as it is held, and as format shows it', async () => {
    const element = await mount(listOf(7, 1234.5), {
      attributes: `lang="en" format="currency('USD')"`,
    });
    for (const text of ['1234.5', '$1,234.50'])
      expect((await element.find(text)).value).to.equal(1234.5);
  });

  it('waits for cells that are promises, and passes by those that fail', async () => {
    const source = {
      ...listOf(0, 1),
      cell: (_, __, at) => (at ? Promise.resolve('late') : Promise.reject(new Error('No'))),
    };
    const quiet = (event) => event.preventDefault();
    document.addEventListener('matrix-error', quiet);
    const element = await mount(source);
    expect((await element.find('late')).rowIndex).to.equal(1);
    document.removeEventListener('matrix-error', quiet);
  });

  it('works in slices, and a new text cancels it', async () => {
    let reads = 0;
    const cell = (row, column) => (reads++, `${row}:${column}`);
    const source = { rows: [...range(200_000)], columns: [...range(100)], cell };
    const element = await mountSized(source, FIXED);
    const slow = element.find('nowhere');
    await until(() => reads > 5000);
    await element.find('');
    const stoppedAt = reads;
    expect([await slow, stoppedAt < 2e7]).to.eql([null, true]);
    await settled(element);
    expect(reads - stoppedAt).to.be.below(1000);
    await element.find('5000:77');
    expectInView(element, 5000, 77);
  });

  it('lets go of a cell that never comes', async () => {
    const element = await mount(listOf(deferred().promise));
    const waiting = element.find('x');
    await settled(element);
    await element.find('');
    expect(await waiting).to.equal(null);
  });
});

describe('the find bar', () => {
  it('opens on Ctrl+F, counts and marks, steps both ways, and leaves the focus on the match', async () => {
    const element = await mount(stock(), { attributes });
    expect(field(element)).to.equal(null);
    await focus(element, 0, 0);
    await press('Control+f');
    await type('2026-02');
    await says(element, '1 of 2');
    expect(texts(element, 'match')).to.eql(['2026-02-10', '2026-02-28']);
    for (const [key, status, text] of [
      ['Enter', '2 of 2', '2026-02-28'],
      ['Enter', '1 of 2', '2026-02-10'],
      ['Shift+Enter', '2 of 2', '2026-02-28'],
    ]) {
      await press(key);
      await says(element, status);
      expect([texts(element, 'current-match'), focusedNode()]).to.eql([[text], field(element)]);
    }
    expect(announced(element)).to.equal('2 of 2. Écrou, Counted, 2026-02-28');
    await press('Escape');
    expect([focused(), texts(element, 'match'), field(element)]).to.eql(['2026-02-28', [], null]);
  });

  it('opens from its button, says when nothing matches, and takes its texts from messages', async () => {
    const messages = { find: 'Suchen', noMatches: 'Nichts' };
    const element = await mount(stock(), { attributes: 'searchable label="Stock"', messages });
    await says(element, 'Suchen');
    await click(part(element, 'find').querySelector('button'));
    await type('zzz');
    await says(element, 'Nichts');
    await expect(element).to.be.accessible();
  });

  it('leaves Ctrl+F to the browser without the attribute', async () => {
    const element = await mount(stock());
    await element.find('nut');
    const event = new KeyboardEvent('keydown', {
      key: 'f',
      ctrlKey: true,
      bubbles: true,
      cancelable: true,
    });
    expect(element.cellElement(0, 0).dispatchEvent(event)).to.equal(true);
  });

  it('types nothing into an editable cell', async () => {
    const element = await mount(stock({ setCell() {} }), { attributes: 'searchable editable' });
    await focus(element, 0, 0);
    await press('Control+f');
    await type('nut');
    await says(element, '1 of 1');
    expect(editorOf(element)).to.equal(null);
  });

  it('stays in view while the page scrolls to a match', async () => {
    const element = await mount(coordinates(5000, 3), { attributes: 'searchable page-scroll' });
    await focus(element, 0, 0);
    await press('Control+f');
    await type('4000:1');
    await says(element, '1 of 1');
    await settled(element);
    const [bar, match] = ['find', 'current-match'].map((name) => boxOf(part(element, name)));
    expect(bar.top).to.be.closeTo(0, 1);
    expect(match.top).to.be.within(bar.bottom, innerHeight - match.height + 1);
    scrollTo(0, 0);
  });

  it('follows live values, in view and out of it', async () => {
    const values = new Map([[1, 'needle']]);
    const source = createMatrix({
      rows: [...range(5000)],
      columns: ['a'],
      cell: (row) => values.get(row),
    });
    const element = await mountSized(source, FIXED, { attributes });
    await element.find('needle');
    for (const row of [2, 4000]) {
      values.set(row, 'needles');
      source.notifyCell(row, 0);
    }
    await says(element, '1 of 3');
    expect(texts(element, 'match')).to.eql(['needle', 'needles']);
  });

  it('looks from the view onwards in a vast matrix, says how far, and can go further', async () => {
    const element = await mountSized(coordinates(1e9, 4), FIXED, { attributes });
    await goTo(element, 700_000_000, 0);
    expect((await element.find('700000003:2')).rowIndex).to.equal(700_000_003);
    expect(await element.find('700600000:1')).to.equal(null);
    expect(textOf(part(element, 'find'))).to.match(
      /Searched rows 699,999,9\d\d–700,499,9\d\d of 1,000,000,000\./,
    );
    await click(part(element, 'find').querySelector('p button'));
    await says(element, '1 of 1');
    expectInView(element, 700_600_000, 1);
  });

  it('asks a server for a bounded part, and says so', async () => {
    let requests = 0;
    const list = ({ start, end }, name) =>
      Array.from(
        { length: Math.min(end, name === 'c' ? 5 : end) - start },
        (_, at) => `${name}${start + at}`,
      );
    const load = async (request) => {
      const [rows, columns] = [list(request.rows, 'r'), list(request.columns, 'c')];
      requests++;
      return {
        rowCount: 1e6,
        columnCount: 5,
        rows,
        columns,
        cells: rows.map((row) => columns.map((column) => `${column}/${row}.`)),
      };
    };
    const element = await mountSized(remote({ load }), FIXED, { attributes });
    await until(() => element.cellElement(0, 0));
    await element.find('c3/r900.');
    expect(focused()).to.equal('c3/r900.');
    await says(element, 'Searched rows 1–2,000 of 1,000,000');
    expect(requests).to.be.below(40);
  });
});
