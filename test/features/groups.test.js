import { expect } from '@open-wc/testing';
import { sendKeys } from '@web/test-runner-commands';
import {
  all,
  coordinates,
  mount,
  part,
  parts,
  scrollTo,
  settled,
  textOf,
  texts,
} from '../helpers.js';
import {
  bodyOf,
  boxOf,
  cellReading,
  goTo,
  inBothModes,
  visibleCells,
} from '../scenarios/helpers.js';

const PATHS = { a: ['X', 'p'], b: ['X', 'p'], c: ['X', 'q'], d: ['Y'], e: [] };
const NAMES = Object.keys(PATHS);

for (const [line, other, start, end, span, into, out, along] of [
  ['row', 'column', 'top', 'bottom', 'ariaRowSpan', 'ArrowLeft', 'ArrowRight', 'ArrowDown'],
  ['column', 'row', 'left', 'right', 'ariaColSpan', 'ArrowUp', 'ArrowDown', 'ArrowRight'],
]) {
  const sourceOf = (names = NAMES) => ({
    [`${line}s`]: names,
    [`${other}s`]: [1, 2],
    cell: (row, column) => `${row}${column}`,
    [`${line}Groups`]: (name) => PATHS[name] ?? ['X'],
  });
  const group = (element, name) =>
    parts(element, `${line}-group`).find((one) => textOf(one) === name);
  const header = (element, name) =>
    parts(element, `${line}-header`).find((one) => textOf(one) === name);
  const focused = (element) => textOf(element.shadowRoot.activeElement);

  describe(`groups of ${line}s`, () => {
    it('span their lines, at any depth, with ARIA to match', async () => {
      const element = await mount(sourceOf(), { label: 'Grouped' });
      for (const [name, first, last, count] of [
        ['X', 'a', 'c', '3'],
        ['p', 'a', 'b', '2'],
        ['q', 'c', 'c', '1'],
        ['Y', 'd', 'd', '1'],
      ]) {
        const box = boxOf(group(element, name));
        expect(box[start]).to.be.closeTo(boxOf(header(element, first))[start], 0.5);
        expect(box[end]).to.be.closeTo(boxOf(header(element, last))[end], 0.5);
        expect([group(element, name)[span], group(element, name).role]).to.eql([
          count,
          `${line}header`,
        ]);
      }
      const { ariaRowCount, ariaColCount } = part(element, 'grid');
      const cell = element.cellElement(0, 0);
      const found = [ariaRowCount, ariaColCount, cell.parentNode.ariaRowIndex, cell.ariaColIndex];
      expect(found).to.eql(line === 'row' ? ['6', '5', '2', '4'] : ['5', '6', '4', '2']);
      await expect(element).to.be.accessible();
    });

    it('collapse to their first line on a click, and expand again', async () => {
      const element = await mount(sourceOf());
      group(element, 'X').click();
      await element.updateComplete;
      expect(texts(element, `${line}-header`)).to.eql(['a', 'd', 'e']);
      expect(group(element, 'X').ariaExpanded).to.equal('false');
      expect(group(element, 'p')).to.equal(undefined);
      group(element, 'X').click();
      await element.updateComplete;
      expect(texts(element, `${line}-header`)).to.eql(NAMES);
    });

    it('collapse to their subtotal, and stay so in a new source', async () => {
      const names = ['a', 'c', { label: 'Total', total: true }, 'd'];
      const element = await mount(sourceOf(names));
      group(element, 'X').click();
      element.source = sourceOf(['e', ...names]);
      await element.updateComplete;
      expect(texts(element, `${line}-header`)).to.eql(['e', 'Total', 'd']);
    });

    it('are walked, and collapsed, by keyboard', async () => {
      const element = await mount(sourceOf());
      group(element, 'p').focus();
      const seen = [];
      for (const press of [along, out, into, into, 'Enter', along]) {
        await sendKeys({ press });
        await element.updateComplete;
        seen.push(focused(element));
      }
      expect(seen).to.eql(['q', 'c', 'q', 'X', 'X', 'Y']);
      expect(texts(element, `${line}-header`)).to.eql(['a', 'd', 'e']);
    });

    it('have a template slot, which transposing does not swap', async () => {
      const markup = `<template slot="${line}-group">[[ value ]] [[ group.level ]]/[[ group.span ]]</template>`;
      const element = await mount(sourceOf(), { markup, transposed: true });
      expect(texts(element, `${line}-group`).sort()).to.eql(['X 0/3', 'Y 0/1', 'p 1/2', 'q 1/1']);
      expect(part(element, `${line}-group`).role).to.equal(`${other}header`);
    });

    it('leave nothing behind when the source has none', async () => {
      const element = await mount(sourceOf());
      element.source = { ...sourceOf(), [`${line}Groups`]: undefined };
      await element.updateComplete;
      expect(all(element, '[role=row]')).to.have.length(line === 'row' ? 6 : 3);
      expect(all(element, '.dm-item').filter((item) => item.style.length)).to.eql([]);
    });
  });
}

inBothModes('groups of a billion lines', (mountSized) => {
  const path = (index) => [`A${Math.floor(index / 200)}`, `B${Math.floor(index / 10)}`];
  const source = () => coordinates(1e9, 1e9, { rowGroups: path, columnGroups: path });
  const style = 'width: 900px; height: 400px';

  it('keep their labels in view, over the right cells', async () => {
    const element = await mountSized(source(), { style });
    await goTo(element, 500_000_105, 500_000_105);
    const viewport = part(element, 'viewport');
    await scrollTo(element, viewport.scrollLeft + 30, viewport.scrollTop + 30);
    const body = bodyOf(element);
    const cell = boxOf(cellReading(element, '500000105:500000105'));
    for (const [name, start, end] of [
      ['row', 'top', 'bottom'],
      ['column', 'left', 'right'],
    ]) {
      const named = (text) => parts(element, `${name}-group`).find((one) => textOf(one) === text);
      const label = boxOf(named('A2500000').firstElementChild);
      expect(label[start]).to.be.within(body[start] - 1, body[start] + 20);
      expect(boxOf(named('B50000010'))[start]).to.be.at.most(cell[start] + 0.5);
      expect(boxOf(named('B50000010'))[end]).to.be.at.least(cell[end] - 0.5);
      const leaf = parts(element, `${name}-header`).find((one) => textOf(one) === '500000105');
      expect(boxOf(leaf)[start]).to.be.closeTo(cell[start], 0.5);
    }
    const [outer] = parts(element, 'column-group');
    expect([outer.ariaColIndex, outer.ariaColSpan]).to.eql(['500000004', '200']);
    expect(boxOf(part(element, 'column-header')).bottom).to.be.closeTo(body.top, 0.5);
    expect(parts(element, 'cell').length).to.be.below(400);
  });

  it('stay in view, with the focus, when collapsed from their middle', async () => {
    const element = await mountSized(source(), { style });
    await goTo(element, 350, 0);
    const header = part(element, 'row-group');
    header.focus({ preventScroll: true });
    await sendKeys({ press: 'Enter' });
    await settled(element);
    expect(textOf(visibleCells(element)[0])).to.equal('200:0');
    expect([element.shadowRoot.activeElement === header, header.ariaExpanded]).to.eql([
      true,
      'false',
    ]);
  });

  it('collapse without walking the axis', async () => {
    const element = await mountSized(source(), { style });
    part(element, 'row-group').click();
    await settled(element);
    const firstColumn = visibleCells(element)
      .map(textOf)
      .filter((text) => text.endsWith(':0'));
    expect(firstColumn.slice(0, 2)).to.eql(['0:0', '200:0']);
  });
});
