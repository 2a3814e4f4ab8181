import { expect, fixture } from '@open-wc/testing';
import { createMatrix, DataMatrixElement, fromArray } from '../../src/index.ts';
import { letters, mount, part, table, texts } from '../helpers.js';

describe('the source of an element', () => {
  it('is drawn as headers and cells', async () => {
    expect(table(await mount(letters()))).to.eql([
      ['', '1', '2', '3'],
      ['a', 'a1', 'a2', 'a3'],
      ['b', 'b1', 'b2', 'b3'],
    ]);
  });

  it('shows a header object by its label, name or title', async () => {
    const rows = [{ label: 'L', name: 'no' }, { name: 'N' }, { title: 'T' }];
    expect(texts(await mount(letters(rows)), 'row-header')).to.eql(['L', 'N', 'T']);
  });

  it('is read once for any number of changes in a task', async () => {
    let reads = 0;
    const source = createMatrix({ rows: ['a'], columns: [1], cell: () => ++reads });
    const element = await mount(source);
    reads = 0;
    source.rows.push('b');
    source.columns = [1, 2];
    source.notify();
    source.notifyCell(0, 0);
    element.label = 'Changed';
    await element.updateComplete;
    expect(reads).to.equal(4);
  });

  it('is read again on refresh, and never modified', async () => {
    const rows = ['a'];
    const element = await mount(Object.freeze({ rows, columns: [1], cell: (row) => row }));
    rows.push('b');
    element.refresh();
    await element.updateComplete;
    expect(texts(element, 'cell')).to.eql(['a', 'b']);
  });

  it('may call its listener with nothing', async () => {
    let listener;
    let value = 1;
    const subscribe = (given) => ((listener = given), () => {});
    const element = await mount({ rows: [0], columns: [0], cell: () => value, subscribe });
    value = 2;
    listener();
    await element.updateComplete;
    expect(texts(element, 'cell')).to.eql(['2']);
  });

  it('is shared by several elements', async () => {
    const source = letters(['a'], [1]);
    const elements = [await mount(source), await mount(source)];
    source.rows.push('b');
    for (const element of elements) {
      await element.updateComplete;
      expect(texts(element, 'cell')).to.eql(['a1', 'b1']);
    }
  });

  it('is let go of when the element is removed or given another, and taken up on return', async () => {
    let listeners = 0;
    const subscribe = () => (listeners++, () => listeners--);
    const element = await mount({ rows: [0], columns: [0], cell: () => 0, subscribe });
    const parent = element.parentNode;
    const counts = [listeners];
    for (const step of [
      () => (element.remove(), element.refresh()),
      () => parent.append(element),
      () => (element.source = letters()),
    ]) {
      step();
      await element.updateComplete;
      counts.push(listeners);
    }
    expect(counts).to.eql([1, 0, 1, 0]);
  });

  it('redraws one line when its header fires change, while that is drawn', async () => {
    const row = Object.assign(new EventTarget(), { label: 'old' });
    const read = [];
    const cell = (header) => (read.push(header.label), header.label);
    const element = await mount({ rows: [row, { label: 'other' }], columns: [1], cell });
    read.length = 0;
    row.label = 'new';
    row.dispatchEvent(new Event('change'));
    await element.updateComplete;
    expect(table(element)[1]).to.eql(['new', 'new']);
    expect(read).to.eql(['new']);

    element.remove();
    row.dispatchEvent(new Event('change'));
    await element.updateComplete;
    expect(read).to.eql(['new']);
  });

  it('reads a lazy header again when its line is notified', async () => {
    let label = 'old';
    const source = letters({ length: 1, at: () => label }, [1]);
    const element = await mount(source);
    label = 'new';
    source.notifyRow(0);
    await element.updateComplete;
    expect(table(element)[1]).to.eql(['new', 'new1']);
  });

  it('gives its axes to the element until they are set there', async () => {
    const source = fromArray([[1], [2], [3]], { rows: ['a', 'b', 'c'], columns: ['x'] });
    const element = await mount(source);
    expect([...element.rows]).to.eql(['a', 'b', 'c']);
    element.rows = ['c', 'a'];
    await element.updateComplete;
    expect(table(element).slice(1)).to.eql([
      ['c', '3'],
      ['a', '1'],
    ]);
    element.rows = undefined;
    await element.updateComplete;
    expect(texts(element, 'cell')).to.eql(['1', '2', '3']);
  });

  it('keeps its groups and its corner when an axis is replaced', async () => {
    const source = { ...fromArray([[1], [2]]), rowGroups: () => ['all'], corner: 'Id' };
    const element = await mount(source, { rows: [1] });
    expect(table(element)).to.eql([
      ['Id', '0'],
      ['all', '1', '2'],
    ]);
  });

  it('shows the empty state when an axis is empty, in words that can be replaced', async () => {
    const source = letters([]);
    const element = await mount(source, { messages: { empty: 'Nichts' } });
    expect(texts(element, 'empty')).to.eql(['Nichts']);
    expect(texts(element, 'column-header')).to.eql(['1', '2', '3']);
    source.rows.push('a');
    await element.updateComplete;
    expect(part(element, 'empty')).to.equal(undefined);
  });

  it('may be set, with an axis, before the element is defined', async () => {
    const element = await fixture('<late-matrix></late-matrix>');
    Object.assign(element, { source: letters(), columns: [9] });
    DataMatrixElement.define('late-matrix');
    DataMatrixElement.define('late-matrix');
    await element.updateComplete;
    expect(texts(element, 'cell')).to.eql(['a9', 'b9']);
  });
});
