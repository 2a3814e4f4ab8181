import { expect } from '@open-wc/testing';
import {
  all,
  catchErrors,
  coordinates,
  mount,
  part,
  scrollTo,
  settled,
  textOf,
} from '../helpers.js';
import { boxOf, FIXED, mountSized } from '../scenarios/helpers.js';
import { middle, moveTo } from './arranging.js';
import { click, editorOf, focus, press, until } from './editing/helpers.js';
import { byKind, stock } from './stock.js';

const markup = `<template slot="tooltip" dm-when="kind == 'cell'">[[ row.name ]]: [[ value ]]</template>`;
const LONG = 'A text that is much too long for its column';

const shown = (element) => {
  const box = part(element, 'tooltip');
  return box && textOf(box);
};
const hover = (node) => moveTo(middle(node));
const reads = (element, text) => until(() => shown(element) === text);

describe('a tooltip template', () => {
  beforeEach(() => moveTo([700, 550]));

  it('shows for the item under the pointer, inside the window, and goes when the pointer does', async () => {
    const element = await mount(stock(), { markup });
    await hover(element.cellElement(2, 1));
    await reads(element, 'Écrou: 75');
    const [box, cell] = [part(element, 'tooltip'), element.cellElement(2, 1)].map(boxOf);
    expect(cell.top - box.bottom).to.be.within(0, 8);
    await hover(element.cellElement(4, 2));
    await reads(element, 'Peg: $0.10');
    await moveTo([700, 550]);
    await reads(element, undefined);
  });

  it('can be hovered itself', async () => {
    const element = await mount(stock(), { markup });
    await hover(element.cellElement(2, 1));
    await reads(element, 'Écrou: 75');
    await hover(part(element, 'tooltip'));
    // A second matrix is the clock: its tooltip takes longer to open than this one would to close.
    const clock = await mount(stock(), { markup });
    clock.cellElement(0, 0).dispatchEvent(new PointerEvent('pointermove', { bubbles: true }));
    await reads(clock, 'Bolt: A');
    expect(shown(element)).to.equal('Écrou: 75');
  });

  it('follows the focus, and describes the focused item', async () => {
    const element = await mount(stock(), { markup });
    await focus(element, 0, 0);
    await press('ArrowRight');
    expect(shown(element)).to.equal('Bolt: 120');
    expect(element.cellElement(0, 1).getAttribute('aria-describedby')).to.equal(
      part(element, 'tooltip').id,
    );
    await press('ArrowUp');
    expect(shown(element)).to.equal(undefined);
    expect(element.cellElement(0, 1).hasAttribute('aria-describedby')).to.equal(false);
  });

  it('closes on Escape, which then does nothing else', async () => {
    const element = await mount(stock(), { markup, attributes: 'selectable' });
    await focus(element, 0, 0);
    await press('ArrowDown', 'Escape');
    expect([shown(element), element.selection.length]).to.eql([undefined, 1]);
    await press('Escape');
    expect(element.selection).to.eql([]);
  });

  it('closes on Escape while the focus is elsewhere', async () => {
    const element = await mount(stock(), { markup });
    element.parentNode.appendChild(document.createElement('input')).focus();
    await hover(element.cellElement(2, 1));
    await reads(element, 'Écrou: 75');
    await press('Escape');
    expect(shown(element)).to.equal(undefined);
  });

  it('follows a live value', async () => {
    const source = stock();
    const element = await mount(source, { markup });
    await focus(element, 0, 1);
    source.rows[0].Stock = 119;
    source.notifyCell(0, 1);
    await reads(element, 'Bolt: 119');
  });

  it('gives way to an editor, and does not open for a click', async () => {
    const element = await mount(stock({ setCell() {} }), { markup, attributes: 'editable' });
    await focus(element, 0, 1);
    await press('Enter');
    expect([shown(element), editorOf(element).value]).to.eql([undefined, '120']);
    await click(element.cellElement(3, 1));
    expect(shown(element)).to.equal(undefined);
  });

  it('never shows one cell over another after a scroll', async () => {
    const markup = '<template slot="tooltip">[[ value ]]</template>';
    const element = await mountSized(coordinates(1e6, 100), FIXED, { markup });
    await hover(element.cellElement(2, 1));
    await reads(element, '2:1');
    await scrollTo(element, 0, 35_000);
    expect(shown(element)).to.be.oneOf([undefined, '1002:1']);
  });

  it('serves the header of a group', async () => {
    const markup = '<template slot="tooltip" dm-when="group">[[ group.span ]] items</template>';
    const element = await mount(stock(byKind), { markup });
    await hover(part(element, 'row-group'));
    await reads(element, '3 items');
  });

  it('reports a converter that throws, and leaves the matrix working', async () => {
    const fail = () => {
      throw new Error('No tip');
    };
    const markup = '<template slot="tooltip">[[ value | fail ]]</template>';
    const element = await mount(stock(), { markup, converters: { fail } });
    const errors = catchErrors(element);
    await focus(element, 0, 0);
    expect([errors[0].message, shown(element)]).to.eql(['No tip', undefined]);
  });
});

describe('text that is cut off', () => {
  const source = (texts) => ({
    rows: texts.map((_, at) => at),
    columns: ['a'],
    cell: (at) => texts[at],
  });
  const attributes = 'row-height="30" column-width="120"';
  beforeEach(() => moveTo([700, 550]));

  it('is shown whole on the first hover, with no template', async () => {
    const element = await mount(source(['Short', LONG]), { attributes });
    await hover(element.cellElement(1, 0));
    await reads(element, LONG);
    await hover(element.cellElement(0, 0).previousElementSibling);
    await reads(element, undefined);
  });

  for (const dir of ['ltr', 'rtl']) {
    it(`is shown whole to the keyboard, and only where it is cut (${dir})`, async () => {
      const element = await mount(source(['Short', LONG]), {
        attributes: `${attributes} dir="${dir}"`,
      });
      await focus(element, 0, 0);
      await press('ArrowDown');
      await reads(element, LONG);
      await press('ArrowUp');
      expect(shown(element)).to.equal(undefined);
    });
  }

  for (const style of ['', 'zoom: 1.3', 'scale: 0.7']) {
    it(`is not text that just fits a column of its own width (${style || 'plain'})`, async () => {
      const rows = ['i', 'Ill', 'Wide', 'Écrou', '0', '1,234.5'];
      const columns = [...rows, ...rows.map((text) => `${text}w`)];
      const markup = '<template slot="tooltip" dm-when="false"></template>';
      const element = await mount(
        { rows, columns, cell: (_, column) => column },
        { attributes: `style="${style}"`, markup },
      );
      for (const item of all(element, '.dm-item')) {
        item.focus();
        expect(shown(element)).to.equal(undefined);
      }
    });
  }

  it('counts an ellipsis that hides only the last letter', async () => {
    const element = await mount(source(['Just too long']), {
      attributes: 'row-height="30" column-width="300"',
    });
    const cell = element.cellElement(0, 0);
    const text = document.createRange();
    text.selectNodeContents(cell);
    const fitting = Math.ceil(
      boxOf(text).width + 2 * parseFloat(getComputedStyle(cell).paddingLeft) + 1,
    );
    element.columnWidth = fitting - 2;
    await settled(element);
    await hover(cell);
    await reads(element, 'Just too long');
    element.columnWidth = fitting;
    await reads(element, undefined);
  });

  it('is found inside a template, where text for screen readers does not count', async () => {
    const markup = `<template slot="cell"><div style="overflow: hidden; text-overflow: ellipsis">[[ value ]]</div>
      <span style="position: absolute; width: 1px; height: 1px; overflow: hidden">unseen</span></template>`;
    const element = await mount(source(['Short', LONG]), { attributes, markup });
    await focus(element, 0, 0);
    await press('ArrowDown');
    await until(() => shown(element)?.startsWith(LONG));
    await press('ArrowUp');
    expect(shown(element)).to.equal(undefined);
  });
});
