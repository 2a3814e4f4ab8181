import { expect } from '@open-wc/testing';
import { createMatrix, range } from '../../src/index.ts';
import { editorOf, enter, focus, press, type, until } from '../features/editing/helpers.js';
import { catchErrors, coordinates, part, scrollTo, settled, textOf } from '../helpers.js';
import { expectInView, expectTiled, goTo, inBothModes, visibleCells } from './helpers.js';

const attributes = 'editable selectable sortable resizable reorderable';
const MEMBERS = ['cell', 'at', 'rowKey', 'rowGroups', 'subscribe', 'isReadOnly', 'setCell'];

/** A source of 5,000 rows. The member that `fault.member` names does what `fault.act` does. */
function fragile(fault) {
  const written = new Map();
  const member =
    (name, sound) =>
    (...args) =>
      fault.member === name ? fault.act() : sound(...args);
  const source = {
    rows: { length: 5000, at: member('at', (index) => index) },
    columns: range(10),
    cell: member('cell', (row, column) => written.get(`${row}:${column}`) ?? `${row}:${column}`),
    rowKey: member('rowKey', (row) => row),
    rowGroups: member('rowGroups', (row) => [Math.floor(row / 100)]),
    subscribe: member('subscribe', () => () => {}),
    isReadOnly: member('isReadOnly', () => false),
    setCell: member('setCell', (row, column, value) => void written.set(`${row}:${column}`, value)),
  };
  return { source, written };
}

function fail() {
  throw new Error('Out of order');
}

async function expectWorking(element, written) {
  element.refresh();
  // Twice, since WebKit scrolls a little towards an open editor as the jump resizes its column.
  // The focus goes along: WebKit scrolls a little toward the caret of an editor that is left open.
  await focus(element, 3000, 2);
  // The focus goes along: WebKit scrolls a little toward the caret of an editor that is left open.
  await focus(element, 3000, 2);
  expectInView(element, 3000, 2);
  await enter(element, 3000, 2, 'new');
  await until(() => written.get('3000:2') === 'new');
}

inBothModes('a faulty source', (show) => {
  let errors;
  beforeEach(() => (errors = catchErrors()));
  afterEach(() => errors.stop());
  const expectReported = () => until(() => errors.some(({ message }) => /Out of/.test(message)));

  for (const member of MEMBERS) {
    it(`is reported when ${member} throws from the start, and works once mended`, async () => {
      const fault = { member, act: fail };
      const { source, written } = fragile(fault);
      const element = await show(source, { attributes });
      await enter(element, 0, 0, 'x');
      await expectReported();
      fault.member = undefined;
      await expectWorking(element, written);
    });

    if (member === 'subscribe') continue;

    it(`is reported when ${member} starts to throw in use`, async () => {
      const fault = { act: fail };
      const { source, written } = fragile(fault);
      const element = await show(source, { attributes });
      await focus(element, 1, 1);
      fault.member = member;
      await scrollTo(element, 0, 9000);
      await press('ArrowDown', 'Shift+ArrowDown', 'x', 'Enter');
      await expectReported();
      fault.member = undefined;
      await expectWorking(element, written);
    });

    it(`loses no draft unseen when ${member} throws as it is saved`, async () => {
      const fault = { act: fail };
      const { source, written } = fragile(fault);
      const element = await show(source, { attributes });
      const refused = [];
      element.addEventListener('matrix-error', ({ detail }) => refused.push(detail.item?.value));
      await focus(element, 1, 1);
      await type('draft');
      fault.member = member;
      await press('Enter');
      await settled(element);
      fault.member = undefined;
      element.refresh();
      await settled(element);
      expect([written.get('1:1'), editorOf(element)?.value, ...refused]).to.include('draft');
    });
  }

  it('is subscribed to by refresh() after subscribe has thrown', async () => {
    let listener;
    let subscribe = fail;
    const source = { rows: [0], columns: [0], cell: () => 0, subscribe: (it) => subscribe(it) };
    const element = await show(source);
    subscribe = (given) => void (listener = given);
    element.refresh();
    await settled(element);
    expect(listener).to.be.a('function');
  });

  it('is replaced even if ending its subscription throws', async () => {
    const element = await show({ rows: [0], columns: [0], cell: () => 0, subscribe: () => fail });
    element.source = coordinates(2, 2);
    await settled(element);
    await expectReported();
    expectInView(element, 1, 1);
  });

  for (const [how, act] of Object.entries({
    rejects: async () => fail(),
    'never answers': () => new Promise(() => {}),
  })) {
    it(`still scrolls when cell ${how}`, async () => {
      const fault = { member: 'cell', act };
      const { source, written } = fragile(fault);
      const element = await show(source, { attributes });
      await goTo(element, 2000, 0);
      expect(textOf(element.cellElement(2000, 0))).to.equal(
        how === 'rejects' ? 'Error' : 'Loading…',
      );
      fault.member = undefined;
      await expectWorking(element, written);
    });

    it(`keeps the edit in its cell when setCell ${how}`, async () => {
      const fault = { member: 'setCell', act };
      const { source, written } = fragile(fault);
      const element = await show(source, { attributes });
      await enter(element, 1, 1, 'kept');
      fault.member = undefined;
      await expectWorking(element, written);
      await goTo(element, 1, 1);
      expect(textOf(element.cellElement(1, 1))).to.contain('kept');
    });
  }

  for (const tells of [true, false]) {
    it(`may shrink in mid-scroll, ${tells ? 'and say so' : 'and say so only later'}`, async () => {
      const rows = Array.from({ length: 5000 }, (_, id) => ({ id, label: `${id}` }));
      const source = createMatrix({
        rows: {
          get length() {
            return rows.length;
          },
          at: (index) => rows[index],
        },
        columns: range(30),
        rowKey: (row) => row.id,
        cell: (row, column) => `${row.id}:${column}`,
      });
      const element = await show(source, { attributes });
      await focus(element, 4000, 0);
      while (rows.length > 200) {
        part(element, 'viewport').scrollBy(0, 400);
        rows.length -= 800;
        if (tells) source.notify();
        await new Promise(requestAnimationFrame);
      }
      source.notify();
      await goTo(element, 199, 0);
      expectTiled(element);
      expect(visibleCells(element).map(textOf)).to.include('199:0');
      if (tells) expect(errors).to.eql([]);
    });
  }
});
