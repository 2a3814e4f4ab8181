import { expect, fixture, waitUntil } from '@open-wc/testing';
import { resetMouse, sendKeys, sendMouse } from '@web/test-runner-commands';
import { createMatrix, pivot, range } from '../../src/index.ts';
import { all, catchErrors, coordinates, letters, mount, part } from '../helpers.js';
import { settled, table, textOf, texts } from '../helpers.js';
import { boxOf, FIXED, inBothModes, mountSized } from '../scenarios/helpers.js';

const attributes = 'selectable';
const MODIFIER = /Mac/.test(navigator.platform) ? 'Meta' : 'Control';
const span = (start, end = start + 1) => ({ start, end });
const until = (condition) => waitUntil(condition, undefined, { timeout: 20_000 });
const abc = (more) => mount(letters(['a', 'b', 'c']), { attributes, ...more });
const item = (element, text) => all(element, '.dm-item').find((one) => textOf(one) === text);

function middleOf(node) {
  const { left, top, width, height } = boxOf(node);
  return [left + width / 2, top + height / 2].map(Math.round);
}

async function click(element, text, key) {
  if (key) await sendKeys({ down: key });
  await sendMouse({ type: 'click', position: middleOf(item(element, text)) });
  if (key) await sendKeys({ up: key });
}

async function press(...chords) {
  for (const chord of chords) {
    const keys = chord.split('+');
    for (const down of keys) await sendKeys({ down });
    for (const up of keys.reverse()) await sendKeys({ up });
  }
}

async function dragFrom(element, text, position) {
  await sendMouse({ type: 'move', position: middleOf(item(element, text)) });
  await sendMouse({ type: 'down' });
  await sendMouse({ type: 'move', position });
}

async function expectSelected(element, expected) {
  await element.updateComplete;
  expect(texts(element, 'selected').join(' ')).to.equal(expected);
  expect(all(element, '[aria-selected=true]').map(textOf).join(' ')).to.equal(expected);
}

/** Copies with the real keys, and gives what was put on the clipboard. */
async function copy() {
  let copied;
  const listener = ({ clipboardData }) => {
    copied = ['text/plain', 'text/html'].map((type) => clipboardData.getData(type));
  };
  addEventListener('copy', listener, { once: true });
  await press(`${MODIFIER}+c`);
  await until(() => copied);
  return { text: copied[0].replaceAll('\r\n', '\n'), html: copied[1] };
}

afterEach(() => resetMouse());

describe('selecting', () => {
  it('takes a cell, a range with Shift, and more or fewer with Ctrl', async () => {
    const element = await abc();
    const events = [];
    element.addEventListener('matrix-select', ({ detail }) => events.push(detail.selection));
    await click(element, 'a1');
    await click(element, 'b2', 'Shift');
    expect(element.selection).to.eql([{ rows: [span(0, 2)], columns: [span(0, 2)] }]);
    await click(element, 'c3', MODIFIER);
    await click(element, 'a2', MODIFIER);
    await expectSelected(element, 'a1 b1 b2 c3');
    expect(events).to.have.length(4);
    expect(events.at(-1)).to.equal(element.selection);
    expect((await copy()).text).to.equal('a1\t\t\nb1\tb2\t\n\t\tc3');
  });

  it('takes whole lines by their headers, and everything by the corner', async () => {
    const element = await abc();
    await click(element, 'b');
    expect(element.selection).to.eql([{ rows: [span(1)] }]);
    await dragFrom(element, '2', middleOf(item(element, '3')));
    await sendMouse({ type: 'up' });
    await expectSelected(element, '2 3 a2 a3 b2 b3 c2 c3');
    await click(element, '');
    expect(element.selection).to.eql([{}]);
  });

  it('works by keyboard', async () => {
    const element = await abc();
    element.focusCell(0, 0);
    await settled(element);
    await press('Shift+ArrowRight', 'Shift+ArrowDown');
    await expectSelected(element, 'a1 a2 b1 b2');
    await press('ArrowRight');
    await expectSelected(element, 'b3');
    await press('Shift+ ', 'Shift+ArrowDown');
    await expectSelected(element, 'b b1 b2 b3 c c1 c2 c3');
    await press('Control+ ');
    await expectSelected(element, '3 a3 b3 c3');
    await press('Escape');
    await expectSelected(element, '');
  });

  it('leaves a click on a sortable header to the sort, but not Ctrl or a drag', async () => {
    const element = await abc({ sortable: true });
    await click(element, '1');
    await expectSelected(element, '');
    const { sort } = element;
    await click(element, '2', MODIFIER);
    expect(element.selection).to.eql([{ columns: [span(1)] }]);
    await dragFrom(element, 'a', middleOf(item(element, 'b')));
    await sendMouse({ type: 'up' });
    expect(element.selection).to.eql([{ rows: [span(0, 2)] }]);
    expect(element.sort).to.equal(sort);
  });

  it('goes with the focus when that leaves it', async () => {
    const element = await abc();
    await click(element, 'a1');
    element.focusCell(2, 2);
    await expectSelected(element, 'c3');
  });

  it('shows in templates without reading the source, and leaves no mark when off', async () => {
    let reads = 0;
    const source = { rows: ['a'], columns: [1, 2], cell: () => ++reads };
    const markup = '<template slot="cell">[[ selected ]]</template>';
    const element = await mount(source, { attributes, markup });
    const before = reads;
    element.selection = [{ columns: [span(1)] }];
    await element.updateComplete;
    expect(texts(element, 'cell')).to.eql(['false', 'true']);
    expect(reads).to.equal(before);
    expect(part(element, 'grid').ariaMultiSelectable).to.equal('true');
    await expect(element).to.be.accessible({ ignoredRules: ['empty-table-header'] });
    element.selectable = false;
    await element.updateComplete;
    expect(texts(element, 'cell')).to.eql(['false', 'false']);
    expect(all(element, '[aria-selected], [aria-multiselectable]').length).to.equal(0);
  });

  it('refuses a faulty selection, and keeps the one it had', async () => {
    const element = await abc({ selection: [{ rows: [span(0)], columns: [span(0)] }] });
    const errors = catchErrors(element);
    const faulty = ['all', [null], [{ row: [span(0)] }], [{ rows: [1] }], [{ rows: [span(0.5)] }]];
    for (const selection of faulty) {
      element.selection = selection;
      await expectSelected(element, 'a1');
    }
    expect(errors).to.have.length(faulty.length);
  });
});

inBothModes('dragging a selection', (mountIn) => {
  for (const dir of ['ltr', 'rtl']) {
    it(`scrolls at the edge, ${dir}`, async () => {
      const element = await mountIn(coordinates(1e9, 1e4), { attributes: `selectable dir=${dir}` });
      const { left, right, bottom } = boxOf(element);
      const x = dir === 'rtl' ? left - 6 : right + 40;
      await dragFrom(element, '1:1', [x, bottom + 40].map(Math.round));
      await until(() => element.selection[0].rows[0].end > 15);
      await until(() => element.selection[0].columns[0].end > (dir === 'rtl' ? 3 : 12));
      await sendMouse({ type: 'up' });
      const { selection } = element;
      await settled(element);
      expect(element.selection).to.equal(selection);
      const [{ rows, columns }] = selection;
      expect([rows[0].start, columns[0].start]).to.eql([1, 1]);
      expect(textOf(element.shadowRoot.activeElement)).to.equal(
        `${rows[0].end - 1}:${columns[0].end - 1}`,
      );
    });
  }
});

describe('a selection follows its data', () => {
  const selection = [{ rows: [span(0, 2)], columns: [span(0)] }];

  it('through a sort, and copies in the order shown', async () => {
    const element = await mount(letters(['c', 'a', 'b']), { attributes });
    await click(element, 'c1');
    await click(element, 'a1', 'Shift');
    element.sort = { rows: [{}] };
    await expectSelected(element, 'a1 c1');
    expect(texts(element, 'row-header')).to.eql(['a', 'b', 'c']);
    expect((await copy()).text).to.equal('a1\nc1');
  });

  it('through filters, pages and transposing', async () => {
    const element = await abc({ selection, filter: { rows: (row) => row !== 'a' } });
    await expectSelected(element, 'b1');
    Object.assign(element, { filter: undefined, pageSize: 1 });
    await expectSelected(element, 'a1');
    Object.assign(element, { pageSize: undefined, transposed: true });
    await expectSelected(element, 'a1 b1');
    await click(element, 'c2');
    expect(element.selection).to.eql([{ rows: [span(2)], columns: [span(1)] }]);
  });

  it('through changes in place, and into a new source', async () => {
    const rows = ['a', 'b', 'c'];
    const source = { rows, columns: [1, 2], cell: (row, column) => row + column };
    const element = await mount(source, { attributes, selection });
    rows.splice(1, 0, 'x');
    element.refresh();
    await expectSelected(element, 'a1 b1');
    element.source = letters(['c', 'z', 'b'], [2, 1]);
    await expectSelected(element, 'b1');
    expect(element.selection).to.eql([{ rows: [span(2)], columns: [span(1)] }]);
  });

  it('when thousands of lines are reversed', async () => {
    const rows = [...range(50_000)];
    const element = await mountSized(letters(rows), FIXED, {
      attributes,
      selection: [{ rows: [span(0, 20_000)] }],
    });
    element.source = letters(rows.toReversed());
    await element.updateComplete;
    expect(element.selection).to.eql([{ rows: [span(30_000, 50_000)] }]);
  });

  it('from before the data came', async () => {
    const element = await mount(undefined, { attributes, selection });
    element.source = letters();
    await expectSelected(element, 'a1 b1');
  });

  it('along a billion lines, without walking them', async () => {
    let reads = 0;
    const from = (first) =>
      coordinates(0, 3, { rows: range(1e9 - first, (index) => (reads++, index + first)) });
    const element = await mountSized(from(0), FIXED, { attributes });
    await click(element, '2:0');
    await press(`${MODIFIER}+Shift+ArrowDown`);
    expect(element.selection[0].rows).to.eql([span(2, 1e9)]);
    element.source = from(-5);
    await element.updateComplete;
    expect(element.selection[0].rows).to.eql([span(7, 1e9 + 5)]);
    const errors = catchErrors(element);
    await press(`${MODIFIER}+a`);
    expect(element.selection).to.eql([{}]);
    expect((await copy()).text).to.equal('');
    expect(errors[0].message).to.match(/limit is 250.000 cells/);
    expect(all(element, '[aria-live]').map(textOf)).to.include(errors[0].message);
    expect(reads).below(2000);
  });
});

describe('copying', () => {
  async function copyAll(element) {
    element.focusCell(0, 0);
    await settled(element);
    await press(`${MODIFIER}+a`);
    return copy();
  }
  const row = (values) =>
    createMatrix({ rows: ['r'], columns: range(values.length), cell: (_, at) => values[at] });

  it('quotes as a spreadsheet does, and keeps formulas and markup as text', async () => {
    const element = await mount(row(['a\nb', 'c"d', '=1+1', -2, '<b>&', null]), { attributes });
    const { text, html } = await copyAll(element);
    expect(text).to.equal(`"a\nb"\t"c""d"\t'=1+1\t-2\t<b>&\t`);
    const { cells } = new DOMParser().parseFromString(html, 'text/html').querySelector('tr');
    expect([...cells].map(textOf)).to.eql(['ab', 'c"d', "'=1+1", '-2', '<b>&', '']);
    expect(cells[0].querySelectorAll('br')).to.have.length(1);
  });

  it('gives the values of a pivot, totals included', async () => {
    const records = [
      { kind: 'a', year: 1, count: 2 },
      { kind: 'b', year: 2, count: 5 },
    ];
    const options = { rows: 'kind', columns: 'year', value: 'count', aggregate: 'sum' };
    const element = await mount(pivot(records, { ...options, totals: true }), { attributes });
    expect(table(element).at(-1).at(-1)).to.equal('7');
    expect((await copyAll(element)).text).to.equal('2\t\t2\n\t5\t5\n2\t5\t7');
  });

  it('refuses cells that are loading, and takes them once they have loaded', async () => {
    let resolve;
    const element = await mount(row([new Promise((done) => (resolve = done))]), { attributes });
    const errors = catchErrors(element);
    expect((await copyAll(element)).text).to.equal('');
    expect(errors[0].message).to.match(/not loaded/);
    resolve('late');
    await settled(element);
    expect((await copy()).text).to.equal('late');
  });

  it('works two shadow roots deep, and leaves the copy of a widget alone', async () => {
    const markup = '<template slot="row-header"><input value="own"></template>';
    const element = await abc({ markup });
    const outer = (await fixture('<div></div>')).attachShadow({ mode: 'open' });
    outer.appendChild(document.createElement('div')).attachShadow({ mode: 'open' }).append(element);
    await settled(element);
    await click(element, 'b2');
    expect((await copy()).text).to.equal('b2');
    const [input] = all(element, 'input');
    input.focus();
    input.select();
    expect((await copy()).text).to.not.equal('b2');
  });
});
