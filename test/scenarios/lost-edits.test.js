import { aTimeout, expect, fixture } from '@open-wc/testing';
import { resetMouse, sendMouse } from '@web/test-runner-commands';
import { createMatrix, fromArray, fromRecords, sorted } from '../../src/index.ts';
import { middle } from '../features/arranging.js';
import { click, enter, focus, focused, mountEditable } from '../features/editing/helpers.js';
import { paste, plain, press, slowStore, type, until } from '../features/editing/helpers.js';
import { all, catchErrors, mount, settled, texts } from '../helpers.js';

async function inForm(source, attributes = 'editable') {
  const form = await fixture(
    `<form><data-matrix name="m" ${attributes}></data-matrix><button name="go">Save</button></form>`,
  );
  const element = Object.assign(form.firstChild, { source });
  const value = () => JSON.parse(new FormData(form).get('m'));
  const submits = [];
  form.addEventListener('submit', (event) => {
    event.preventDefault();
    submits.push([event.submitter?.name, value().map((cell) => cell.value)]);
  });
  await element.updateComplete;
  return { form, element, value, submits, errors: catchErrors(element) };
}

const people = () => [
  { name: 'Ann', age: 30 },
  { name: 'Bo', age: 40 },
];

afterEach(() => resetMouse());

describe('a form whose source is slow', () => {
  let calls, form, element, value, submits;

  beforeEach(async () => {
    const store = slowStore();
    ({ calls } = store);
    ({ form, element, value, submits } = await inForm(plain([{ id: 1, n: 1 }], ['n'], store)));
    await focus(element, 0, 0);
    await type('5');
  });

  it('submits once, with its button, when the write has been accepted', async () => {
    await click(form.go);
    await click(form.go);
    expect(submits).to.eql([]);
    calls[0].resolve();
    await until(() => submits.length);
    await aTimeout(0);
    expect(submits).to.eql([['go', [5]]]);
  });

  it('does not submit when the write is refused', async () => {
    await click(form.go);
    const invalid = new Promise((resolve) => element.addEventListener('invalid', resolve));
    calls[0].reject(new Error('No'));
    await invalid;
    expect([submits, element.validationMessage]).to.eql([[], 'No']);
  });

  it('saves an open editor when a script asks it to submit', async () => {
    form.requestSubmit();
    calls[0].resolve();
    await until(() => submits.length);
    expect(submits).to.eql([[undefined, [5]]]);
  });

  it('takes back a write that ends after a reset', async () => {
    await press('Enter');
    form.reset();
    calls[0].resolve();
    await until(() => calls[1]);
    calls[1].resolve();
    await until(() => !value().length);
    expect(element.source.rows[0].n).to.equal(1);
  });
});

describe("a form's edits", () => {
  const keyless = (rows) => plain(rows, ['age'], { rowKey: undefined });

  for (const [change, make, rowIndex] of [
    ['made again', (rows) => rows, 1],
    ['made again and reordered', (rows) => rows.reverse(), 0],
    ['made again after a new one', (rows) => [{ name: 'Cy' }, ...rows], 2],
  ]) {
    it(`stay when headers with no key are ${change}`, async () => {
      const { element, value } = await inForm(keyless(people()));
      await enter(element, 1, 0, '41');
      const rows = make(structuredClone(element.source.rows));
      element.source = keyless(rows);
      await element.updateComplete;
      expect(value()).to.eql([{ row: 'Bo', column: 'age', rowIndex, columnIndex: 0, value: 41 }]);
      element.undo();
      await element.updateComplete;
      expect([rows[rowIndex].age, value()]).to.eql([40, []]);
    });
  }

  for (const [name, view] of Object.entries({
    directly: (one) => one,
    'through a view': (one) => sorted(one, {}),
  })) {
    it(`stay, and can be undone, when the name that heads a record is edited ${name}`, async () => {
      const records = people();
      const options = { header: 'name', fields: ['name', 'age'], recordsAs: 'rows' };
      const { element, value, errors } = await inForm(view(fromRecords(records, options)));
      await enter(element, 0, 1, '31');
      await enter(element, 0, 0, 'Bo');
      await element.updateComplete;
      expect(value().map(({ row, value }) => `${row} ${value}`)).to.eql(['Ann Bo', 'Ann 31']);
      await press('Control+z', 'Control+z');
      expect([records, value(), errors]).to.eql([people(), [], []]);
    });
  }

  it('reach the rest of a record whose name the same paste has changed', async () => {
    const records = people();
    const options = { header: 'name', fields: ['name', 'age'], recordsAs: 'rows' };
    const { element } = await inForm(fromRecords(records, options));
    await focus(element, 0, 0);
    paste(element, 'Bo\t1\nAnn\t2');
    expect(records.map(Object.values).join()).to.equal('Bo,1,Ann,2');
  });

  it('are kept, and can be reset, after editable is switched off', async () => {
    const values = [[1]];
    const { form, element, value } = await inForm(fromArray(values));
    await enter(element, 0, 0, '5');
    element.editable = false;
    await element.updateComplete;
    await press('Control+z', '7', 'Enter');
    expect([values, value().length]).to.eql([[[5]], 1]);
    form.reset();
    await element.updateComplete;
    expect([values, value(), texts(element, 'cell')]).to.eql([[[1]], [], ['1']]);
  });

  it('keep an edit that the source refuses to reset', async () => {
    let isLocked = false;
    const setCell = (row, _, n) => {
      if (isLocked) throw new Error('Locked');
      row.n = n;
    };
    const { form, element, value } = await inForm(plain([{ id: 1, n: 1 }], ['n'], { setCell }));
    await enter(element, 0, 0, '5');
    isLocked = true;
    form.reset();
    await element.updateComplete;
    expect(value().map((cell) => cell.value)).to.eql([5]);
  });

  it('include those made before the element had a name', async () => {
    const { element, value } = await inForm(fromArray([[1]]));
    element.removeAttribute('name');
    await enter(element, 0, 0, '5');
    element.name = 'm';
    await element.updateComplete;
    expect(value().map((cell) => cell.value)).to.eql([5]);
  });
});

describe('an undo', () => {
  for (const isSlow of [false, true]) {
    it(`can be tried again after it was refused ${isSlow ? 'late' : 'at once'}`, async () => {
      const rows = [{ id: 1, a: 1, b: 2 }];
      let refusals = 0;
      function store(row, column, value) {
        if (column === 'b' && refusals-- > 0) throw new Error('Busy');
        row[column] = value;
      }
      const setCell = isSlow ? async (...edit) => store(...edit) : store;
      const { element, errors, changes } = await mountEditable(
        plain(rows, ['a', 'b'], { setCell }),
      );
      await focus(element, 0, 0);
      paste(element, '5\t6');
      await until(() => changes[1]);
      refusals = 1;
      await press('Control+z');
      await until(() => errors[0]);
      expect(rows).to.eql([{ id: 1, a: 1, b: 6 }]);
      await press('Control+z');
      await until(() => rows[0].b === 2);
      await press('Control+y', 'Control+y');
      await until(() => rows[0].a === 5 && rows[0].b === 6);
    });
  }

  it('is refused, not given to a namesake, when its record has gone', async () => {
    const rows = [1, 2, 3].map((age) => ({ name: 'Smith', age }));
    const { element, errors } = await mountEditable(plain(rows, ['age'], { rowKey: undefined }));
    await enter(element, 0, 0, '9');
    rows.shift();
    rows.push({ name: 'Jones', age: 4 });
    element.refresh();
    element.undo();
    await until(() => errors[0]);
    expect(rows.map(({ age }) => age)).to.eql([2, 3, 4]);
  });

  it('tells equal headers apart after a row is inserted before them', async () => {
    const values = [[1], [2], [3]];
    const source = fromArray(values, { rows: ['x', 'x', 'y'] });
    const { element } = await mountEditable(source);
    await enter(element, 1, 0, '9');
    values.unshift([0]);
    source.rows.unshift('new');
    element.undo();
    await element.updateComplete;
    expect(values.flat()).to.eql([0, 1, 2, 3]);
  });
});

describe('a date or a time that is typed in place', () => {
  for (const [kind, old, keys, value] of [
    ['date', '2020-01-01', '11232032', '2032-11-23'],
    ['time', '01:01', '1145A', '11:45'],
  ]) {
    for (const end of ['Enter', 'a click elsewhere']) {
      it(`is saved whole, and once, as a ${kind} by ${end}`, async function () {
        // WebKitGTK's date and time fields take no digits from WebDriver.
        if (navigator.vendor.includes('Apple')) this.skip();
        const values = [[old]];
        const markup = `<template slot="cell"><input type="${kind}" dm-model></template>`;
        const { element, changes } = await mountEditable(fromArray(values), { markup });
        await focus(element, 0, 0);
        await press('Enter');
        await type(keys);
        expect(focused(element).localName).to.equal('input');
        if (end === 'Enter') await press(end);
        else await click(all(element, '[part=corner]')[0]);
        expect([values, changes.length]).to.eql([[[value]], 1]);
      });
    }
  }
});

describe('Delete and Backspace', () => {
  it('clear the cell of a right click outside the selection', async () => {
    const values = [['a'], ['b'], ['c'], ['d']];
    const { element } = await mountEditable(fromArray(values), { attributes: 'selectable' });
    element.addEventListener('contextmenu', (event) => event.preventDefault());
    const rightClick = (row) =>
      sendMouse({
        type: 'click',
        button: 'right',
        position: middle(element.cellElement(row, 0)).map(Math.round),
      });
    await click(element.cellElement(0, 0));
    await rightClick(3);
    await press('Delete');
    expect(values.flat()).to.eql(['a', 'b', 'c', '']);

    await click(element.cellElement(0, 0));
    await press('Shift+ArrowDown');
    await rightClick(1);
    await press('Delete');
    expect(values.flat()).to.eql(['', '', 'c', '']);
  });

  it('leave a cell alone while a popover that it opened is showing', async () => {
    const values = [['a']];
    const markup = `<template slot="cell"><button popovertarget="p">i</button>
      <div id="p" popover><p>About this cell</p></div></template>`;
    const { element } = await mountEditable(fromArray(values), {
      markup,
      attributes: 'selectable',
    });
    await click(all(element, 'button')[0]);
    await click(all(element, 'p')[0]);
    await press('Backspace', 'Delete', 'x');
    expect(values).to.eql([['a']]);
    await press('Escape');
    expect(all(element, ':popover-open')).to.eql([]);
  });
});

describe('the edits of a child table', () => {
  const markup = '<table><tr><th>k<th>a<tr><th>x<td>1</table>';

  for (const [event, act] of Object.entries({
    async 'a removal and a later return'(element) {
      const { parentNode } = element;
      element.remove();
      await aTimeout(0);
      parentNode.append(element);
    },
    'a change of language': (element) => (element.lang = 'de'),
  })) {
    it(`outlast ${event}`, async () => {
      const { element } = await mountEditable(undefined, { markup });
      await until(() => element.cellElement(0, 0));
      await enter(element, 0, 0, '5');
      await act(element);
      await settled(element);
      expect(texts(element, 'cell')).to.eql(['5']);
    });
  }

  it('give way to a change that was made to the table while the element was away', async () => {
    const element = await mount(undefined, { markup });
    const { parentNode } = element;
    element.remove();
    await aTimeout(0);
    element.querySelector('td').textContent = '7';
    parentNode.append(element);
    await until(() => texts(element, 'cell').join() === '7');
  });
});

describe('following many lines', () => {
  /** A source that counts how often a key or a cell is asked for. */
  function counted(rows, count) {
    return createMatrix({
      rows,
      columns: ['n'],
      rowKey: (row) => (count.keys++, row.id),
      cell: (row) => (count.cells++, row.n),
      setCell(row, _, n, rowIndex) {
        row.n = n;
        this.notifyCell(rowIndex, 0);
      },
    });
  }
  const records = (length, first = 0) => Array.from({ length }, (_, n) => ({ id: first + n, n }));

  it('reads each key a few times when selected lines leave with their source', async () => {
    const count = { keys: 0, cells: 0 };
    const selection = [{ rows: [{ start: 0, end: 1000 }] }];
    const element = await mount(counted(records(50_000), count), { selectable: true, selection });
    element.source = counted(records(50_000, 1e6), count);
    await element.updateComplete;
    expect(element.selection).to.eql([]);
    expect(count.keys).below(50_000 * 15);
  });

  it('reads each key a few times when the edited rows of a form are reversed', async () => {
    const count = { keys: 0, cells: 0 };
    const { element, value } = await inForm(counted(records(5000), count));
    element.edit(records(5000).map(({ n }) => ({ rowIndex: n, columnIndex: 0, value: -1 - n })));
    await element.updateComplete;
    count.keys = 0;
    element.source.rows.reverse();
    await element.updateComplete;
    expect(value()[0]).to.include({ row: 4999, rowIndex: 0, value: -5000 });
    expect(count.keys).below(5000 * 30);
  });

  for (const [where, sort] of Object.entries({
    'the element': (source) => ({ source, sort: { rows: [{ by: 'n' }] } }),
    'a view': (source) => ({ source: sorted(source, { rows: 'n' }) }),
  })) {
    it(`moves a changed line alone in a sort by ${where}`, async () => {
      const count = { keys: 0, cells: 0 };
      const source = counted(records(20_000), count);
      const element = await mount(undefined, sort(source));
      await settled(element);
      count.cells = 0;
      source.notifyCell(9000, 0);
      await element.updateComplete;
      expect(count.cells).to.equal(1);
      source.setCell(source.rows[9000], 'n', 0.5, 9000);
      source.setCell(source.rows[1], 'n', 2.5, 1);
      await element.updateComplete;
      expect(texts(element, 'cell').slice(0, 5)).to.eql(['0', '0.5', '2', '2.5', '3']);
      expect(count.cells).below(200);
    });
  }
});
