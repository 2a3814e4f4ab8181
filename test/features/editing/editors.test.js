import { expect } from '@open-wc/testing';
import { fromArray, fromCsv, fromRecords, sorted } from '../../../src/index.ts';
import { deferred, part, settled, textOf } from '../../helpers.js';
import { click, editorOf, enter, focus, focused, mountEditable } from './helpers.js';
import { plain, press, slowStore, type, until } from './helpers.js';

describe('editors', () => {
  it('open by Enter, F2 and a double click, and cancel by Escape', async () => {
    const values = [['a']];
    const { element } = await mountEditable(fromArray(values));
    const cell = element.cellElement(0, 0);
    await focus(element, 0, 0);
    const twice = () => cell.dispatchEvent(new MouseEvent('dblclick', { bubbles: true }));
    for (const open of [() => press('Enter'), () => press('F2'), twice]) {
      await open();
      await type('b');
      expect(editorOf(element).value).to.equal('ab');
      await press('Escape');
      expect(focused(element) === cell).to.equal(true);
    }
    expect(values).to.eql([['a']]);
  });

  it('save on Tab and on a click away, and tell before and after', async () => {
    const values = [['a', 1, 'c']];
    const { element, changes } = await mountEditable(fromArray(values));
    const seen = [];
    element.addEventListener('matrix-edit', () => seen.push(`${values}`));
    await focus(element, 0, 0);
    await type('xy');
    await press('Tab');
    await type('25');
    await click(element.cellElement(0, 2));
    expect(values).to.eql([['xy', 25, 'c']]);
    expect(seen).to.eql(['a,1,c', 'xy,1,c']);
    expect(changes[1]).to.include({ value: 25, previous: 1 });
    expect(changes[1].item).to.include({ rowIndex: 0, columnIndex: 1 });
  });

  it('write nothing when matrix-edit is cancelled', async () => {
    const { element, changes } = await mountEditable(fromArray([['a']]));
    element.addEventListener('matrix-edit', (event) => event.preventDefault());
    await enter(element, 0, 0, 'b');
    expect([textOf(element.cellElement(0, 0)), changes]).to.eql(['a', []]);
  });

  it('read numbers in the locale, and keep an invalid draft with its reason', async () => {
    const values = [[1.5, 2]];
    const { element, errors } = await mountEditable(fromArray(values), { attributes: 'lang=de' });
    await focus(element, 0, 0);
    await press('Enter');
    expect(editorOf(element).value).to.equal('1,5');
    await type('x');
    await press('Enter');
    expect(editorOf(element).value).to.equal('1,5x');
    expect(textOf(part(element, 'reason'))).to.equal(errors[0].message);
    await click(element.cellElement(0, 1));
    expect(textOf(element.cellElement(0, 0))).to.contain('1,5x');
    await focus(element, 0, 0);
    await press('Enter', 'Backspace', '5', 'Enter');
    expect(values).to.eql([[1.55, 2]]);
    expect(textOf(element.cellElement(0, 0))).to.equal('1.55');
  });

  it('suit booleans, dates, lines of text, and the neighbours of an empty cell', async () => {
    const values = [
      [true, new Date('2020-02-03'), 'a\nb', 4],
      [null, null, null, null],
    ];
    const { element } = await mountEditable(fromArray(values));
    await focus(element, 0, 0);
    await press(' ');
    expect(values[0][0]).to.equal(false);
    await press('Enter', ' ', 'Enter');
    expect(values[0][0]).to.equal(true);
    await focus(element, 1, 1);
    await press('Enter');
    expect(editorOf(element).type).to.equal('date');
    editorOf(element).value = '2021-04-05';
    editorOf(element).dispatchEvent(new Event('input', { bubbles: true }));
    await press('Enter');
    await focus(element, 0, 2);
    await press('Enter', 'Control+End', 'c', 'Enter');
    await enter(element, 1, 2, '7');
    await enter(element, 1, 3, '7');
    expect(values[0][2]).to.equal('a\nbc');
    expect(values[1]).to.eql([null, new Date('2021-04-05'), '7', 7]);
  });

  it('take the type of a value ten cells above or below an empty cell', async () => {
    for (const filled of [0, 20]) {
      const values = Array.from({ length: 21 }, (_, row) => [row === filled ? 1 : null]);
      const { element } = await mountEditable(fromArray(values));
      await enter(element, 10, 0, '7');
      expect(values[10]).to.eql([7]);
    }
  });

  it('keep numbers numbers where cells are promises, loaded or not', async () => {
    const rows = [
      { id: 1, n: 1 },
      { id: 2, n: null },
      { id: 3, n: 3 },
    ];
    const slow = deferred();
    const cell = (row) => (row.id === 3 ? slow.promise : Promise.resolve(row.n));
    const { element, changes } = await mountEditable(plain(rows, ['n'], { cell }));
    await enter(element, 1, 0, '5');
    element.source = plain(rows.slice(2), ['n'], { cell });
    await enter(element, 0, 0, '6');
    slow.resolve(3);
    await until(() => changes[1]);
    expect(rows.map(({ n }) => n)).to.eql([1, 5, 6]);
  });

  it('edit records and CSV as they come, transposed too', async () => {
    for (const source of [fromRecords([{ n: 1 }]), fromCsv('k,n\na,1')]) {
      const { element } = await mountEditable(source, { attributes: 'transposed' });
      await enter(element, 0, 0, '8');
      expect(textOf(element.cellElement(0, 0))).to.equal('8');
    }
  });

  it('show a write as pending, and keep the draft when it is refused', async () => {
    const { calls, setCell } = slowStore();
    const source = plain([{ id: 1, a: 'old' }], ['a'], { setCell });
    const { element, errors, changes } = await mountEditable(source);
    const cell = element.cellElement(0, 0);
    await enter(element, 0, 0, 'new');
    expect([textOf(cell), cell.ariaBusy]).to.eql(['new', 'true']);
    calls[0].reject(new Error('Taken'));
    await until(() => cell.ariaInvalid);
    expect([textOf(cell), cell.ariaBusy, errors.length]).to.eql(['newTaken', null, 1]);
    expect(textOf(element.shadowRoot.querySelector('[aria-live]'))).to.equal('Taken');
    await press('Escape');
    expect([textOf(cell), changes]).to.eql(['old', []]);
  });

  it('keep two writes to one cell in order', async () => {
    const { calls, setCell } = slowStore();
    const { element, changes } = await mountEditable(
      plain([{ id: 1, a: 'a' }], ['a'], { setCell }),
    );
    await enter(element, 0, 0, 'b');
    await enter(element, 0, 0, 'c');
    expect(calls).to.have.length(1);
    calls[0].resolve();
    await until(() => calls[1]);
    expect(textOf(element.cellElement(0, 0))).to.equal('c');
    calls[1].resolve();
    await until(() => changes[1]);
    expect(changes.map(({ previous, value }) => previous + value)).to.eql(['ab', 'bc']);
  });

  it('mark read-only cells, and say why a source cannot be edited', async () => {
    const isReadOnly = (_, column) => column === 'id';
    const source = plain([{ id: 1, a: 2 }], ['id', 'a'], { isReadOnly });
    const { element, errors } = await mountEditable(source);
    expect([0, 1].map((at) => element.cellElement(0, at).ariaReadOnly)).to.eql(['true', null]);
    await enter(element, 0, 0, '5');
    expect(source.rows[0].id).to.equal(1);
    element.source = { ...source, setCell: undefined };
    await focus(element, 0, 1);
    await press('Enter');
    expect(errors[0].message).to.contain('setCell');
  });

  it('save the draft when the element is removed', async () => {
    const values = [['a']];
    const { element } = await mountEditable(fromArray(values));
    await focus(element, 0, 0);
    await type('b');
    element.remove();
    await until(() => values[0][0] === 'b');
  });

  it('give the editor template the fuller value, through a view, and undo to it', async () => {
    const rows = [{ id: 1, a: 'long text' }];
    const source = plain(rows, ['a'], {
      cell: (row) => row.a.slice(0, 4),
      editValue: async (row) => row.a,
    });
    const markup =
      '<template slot="editor"><textarea dm-model></textarea><b>[[ value.length ]]</b></template>';
    const { element } = await mountEditable(sorted(source, {}), { markup });
    await focus(element, 0, 0);
    await press('Enter');
    await until(() => editorOf(element));
    await press('End', 's');
    expect(textOf(part(element, 'editor'))).to.equal('10');
    await press('Enter');
    expect(rows[0].a).to.equal('long texts');
    element.undo();
    await settled(element);
    expect(rows[0].a).to.equal('long text');
  });
});
