import { expect, fixture, oneEvent } from '@open-wc/testing';
import { resetMouse } from '@web/test-runner-commands';
import { html } from 'lit';
import { createMatrix, fromArray, range } from '../../src/index.ts';
import { header, letGo, middle, order, pickUp } from '../features/arranging.js';
import { enter, focus, focused, mountEditable, press, until } from '../features/editing/helpers.js';
import { catchErrors, coordinates, letters, mount, part, parts } from '../helpers.js';
import { scrollTo, settled, texts } from '../helpers.js';
import { boxOf, expectTiled, FIXED, mountSized } from './helpers.js';

afterEach(() => resetMouse());

/** A frame at the page's top left corner, so that its coordinates are the page's. */
async function frame(srcdoc = '<body style="margin: 0">') {
  const iframe = document.createElement('iframe');
  iframe.style.cssText = 'position: fixed; inset: 0; width: 700px; height: 500px; border: 0';
  iframe.srcdoc = `<!doctype html>${srcdoc}`;
  const loaded = oneEvent(iframe, 'load');
  (await fixture('<div></div>')).append(iframe);
  await loaded;
  return iframe.contentDocument;
}

describe('an element that is moved to a frame', () => {
  const markup =
    '<template slot="styles"><style>[part~=cell] { color: rgb(1, 2, 3) }</style></template>';
  const styleOf = (node) => node.ownerDocument.defaultView.getComputedStyle(node);

  for (const isDrawn of [true, false]) {
    it(`has its styles and scrolls there, ${isDrawn ? 'after' : 'before'} its first draw`, async () => {
      const { body } = await frame();
      const sheet = new CSSStyleSheet();
      sheet.replaceSync('[part~=cell] { font-style: italic }');
      const element = isDrawn ? await mount() : document.createElement('data-matrix');
      const errors = catchErrors(element);
      Object.assign(element, {
        source: coordinates(1e5, 50),
        innerHTML: markup,
        styleSheets: [sheet],
      });
      element.style.cssText = 'width: 500px; height: 300px';
      if (isDrawn) await element.updateComplete;
      for (const parent of [body, await fixture('<div></div>')]) {
        parent.append(element);
        await settled(element);
        await scrollTo(element, 300, 5000);
        expectTiled(element);
        expect(styleOf(part(element, 'cell'))).to.include({
          color: 'rgb(1, 2, 3)',
          fontStyle: 'italic',
        });
      }
      expect(errors).to.eql([]);
    });
  }

  it('takes drags, keys and the clipboard there', async () => {
    const values = [['a', 'b', 'c']];
    const attributes = 'selectable resizable reorderable column-width="100"';
    const { element, errors } = await mountEditable(fromArray(values), { attributes });
    (await frame()).body.append(element);
    await settled(element);

    const { right, top } = boxOf(header(element, 'columns', 0));
    await pickUp([right - 2, top + 10], [right + 38, top + 10]);
    await letGo(element);
    expect(boxOf(element.cellElement(0, 0)).width).closeTo(140, 1);

    await pickUp(middle(element.cellElement(0, 0)), middle(element.cellElement(0, 1)));
    await letGo(element);
    expect(texts(element, 'selected')).to.eql(['a', 'b']);

    await pickUp(middle(header(element, 'columns', 1)), middle(header(element, 'columns', 2)));
    await letGo(element);
    expect(order(element, 'columns')).to.eql(['0', '2', '1']);

    await press('Escape');
    await enter(element, 0, 0, 'x');
    await press('Control+c', 'ArrowRight', 'Control+v');
    expect([values, errors]).to.eql([[['x', 'b', 'x']], []]);
  });

  it('prints with that frame', async () => {
    const element = await mount(letters());
    const { body, defaultView } = await frame();
    body.append(element);
    await settled(element);
    const isPrinting = () => !!element.shadowRoot.querySelector('.dm-print');
    window.dispatchEvent(new Event('beforeprint'));
    expect(isPrinting()).to.equal(false);
    defaultView.dispatchEvent(new Event('beforeprint'));
    expect(isPrinting()).to.equal(true);
  });
});

describe('a matrix whose texts a page translator has replaced', () => {
  function translate(element) {
    const walker = document.createTreeWalker(part(element, 'grid'), NodeFilter.SHOW_TEXT);
    const nodes = [];
    while (walker.nextNode()) if (walker.currentNode.data.trim()) nodes.push(walker.currentNode);
    for (const node of nodes) {
      node.replaceWith(Object.assign(document.createElement('font'), { textContent: node.data }));
    }
  }

  for (const [kind, content] of Object.entries({
    'plain text': {},
    'a template': {
      markup:
        '<template slot="cell">[[ row ]]:<b dm-if="true">[[ value.split(":")[1] ]]</b></template>',
    },
    'a renderer of text': { renderers: { cell: ({ value }) => value } },
    'a renderer of Lit templates': { renderers: { cell: ({ value }) => html`<b>${value}</b>` } },
  })) {
    it(`shows true cells after a change and a scroll, with ${kind}`, async () => {
      let mark = '';
      const source = createMatrix({
        rows: range(1000),
        columns: range(20),
        cell: (row, column) => `${row}:${column}${mark}`,
      });
      const element = await mountSized(source, FIXED, content);
      translate(element);
      mark = '!';
      source.notifyCell(0, 0);
      await settled(element);
      expect(element.cellElement(0, 0).textContent).to.equal('0:0!');
      mark = '';
      translate(element);
      await scrollTo(element, 900, 9000);
      expectTiled(element);
    });
  }
});

describe('a keyboard layout with no Latin letters', () => {
  it('undoes and redoes by the place of the key', async () => {
    const values = [['a']];
    const { element } = await mountEditable(fromArray(values));
    const chord = (key, code) =>
      focused(element).dispatchEvent(
        new KeyboardEvent('keydown', { key, code, ctrlKey: true, bubbles: true, cancelable: true }),
      );
    await enter(element, 0, 0, 'b');
    chord('я', 'KeyZ');
    expect(values).to.eql([['a']]);
    chord('н', 'KeyY');
    expect(values).to.eql([['b']]);
    // On a German keyboard, Z is where an American one has Y.
    chord('z', 'KeyY');
    await focus(element, 0, 0);
    expect(values).to.eql([['a']]);
  });
});

describe('converters that a script sets', () => {
  const TEMPLATE = '<template slot="cell">[[ value | shout ]]</template>';

  it('are not missing before there is data', async () => {
    const errors = catchErrors();
    const element = await mount(undefined, { markup: TEMPLATE });
    Object.assign(element, {
      converters: { shout: (text) => `${text}!` },
      source: letters(['a'], [1]),
    });
    await element.updateComplete;
    errors.stop();
    expect([errors, texts(element, 'cell')]).to.eql([[], ['a1!']]);
  });

  it('are missing only once the page has been parsed', async () => {
    const page = await frame();
    page.open();
    page.write('<body>');
    const element = Object.assign(document.createElement('data-matrix'), {
      innerHTML: TEMPLATE,
      source: letters(),
    });
    const errors = catchErrors(element);
    page.body.append(element);
    await element.updateComplete;
    expect([errors, parts(element, 'mistakes')]).to.eql([[], []]);
    page.close();
    await until(() => errors.length);
    expect(errors[0].message).to.contain('unknown converter "shout"');
  });
});
