import { expect, oneEvent } from '@open-wc/testing';
import { html } from 'lit';
import { all, letters, mount, part, table, texts } from '../helpers.js';

describe('what fills an item', () => {
  it('is the first template of its kind whose condition holds', async () => {
    const element = await mount(letters(['a'], [1, 2]), {
      context: { pick: 2 },
      markup: `<template slot="corner">C</template>
        <template slot="column-header">c[[ column ]]@[[ gridColumn ]]</template>
        <template slot="row-header">r[[ row ]]@[[ rowIndex ]]</template>
        <template slot="cell" dm-when="column == context.pick">picked</template>
        <template slot="cell">([[ value ]])</template>`,
    });
    expect(table(element)).to.eql([
      ['C', 'c1@1', 'c2@2'],
      ['ra@0', '(a1)', 'picked'],
    ]);
    element.context = { pick: 1 };
    await element.updateComplete;
    expect(texts(element, 'cell')).to.eql(['picked', '(a2)']);
  });

  it('shows an object in a template by its label', async () => {
    const markup = '<template slot="cell">[[ row ]]<b>([[ row ]])</b></template>';
    const element = await mount(letters([{ label: 'L' }], [1]), { markup });
    expect(texts(element, 'cell')).to.eql(['L(L)']);
  });

  it('follows a template that comes late or changes', async () => {
    const element = await mount(letters(['a'], [1]));
    element.innerHTML = '<template slot="cell">late [[ value ]]</template>';
    await element.updateComplete;
    expect(texts(element, 'cell')).to.eql(['late a1']);
    element.firstChild.innerHTML = 'changed';
    await element.updateComplete;
    expect(texts(element, 'cell')).to.eql(['changed']);
  });

  it('may be a string, a node or a Lit template from a renderer', async () => {
    const results = [
      () => '<b>text</b>',
      ({ value }) => Object.assign(document.createElement('i'), { textContent: value }),
      ({ value }) => html`<u>${value}</u>`,
      () => undefined,
    ];
    const cell = (item) => results[item.columnIndex](item);
    const element = await mount(letters(['a'], [1, 2, 3, 4]), { renderers: { cell } });
    expect(texts(element, 'cell')).to.eql(['<b>text</b>', 'a2', 'a3', 'a4']);
    expect(all(element, '[part~=cell] *').map((node) => node.localName)).to.eql(['i', 'u']);
  });

  it('fires a command with its item', async () => {
    const markup = '<template slot="cell"><button dm-on-click="pick">x</button></template>';
    const element = await mount(letters(), { markup });
    setTimeout(() => all(element, 'button')[4].click());
    const { detail } = await oneEvent(document, 'matrix-command');
    expect(detail.command).to.equal('pick');
    expect(detail.item).to.include({ kind: 'cell', row: 'b', column: 2, value: 'b2' });
    expect(detail.originalEvent.type).to.equal('click');
  });

  it('is formatted for the nearest lang', async () => {
    const element = await mount(
      { rows: [0], columns: [0], cell: () => 1234.5 },
      {
        attributes: 'lang="de"',
        markup: '<template slot="cell">[[ value | number(1) ]]</template>',
      },
    );
    expect(texts(element, 'cell')).to.eql(['1.234,5']);
    element.lang = 'en_US';
    await element.updateComplete;
    expect(texts(element, 'cell')).to.eql(['1,234.5']);
    element.lang = 'not a language';
    await element.updateComplete;
    expect(texts(element, 'cell')).to.eql([(1234.5).toLocaleString()]);
  });

  it('is styled by the styles template and by styleSheets', async () => {
    const sheet = new CSSStyleSheet();
    sheet.replaceSync('div { padding-top: 21px }');
    const element = await mount(letters(), {
      styleSheets: [sheet],
      markup: '<template slot="styles"><style>[part~=cell] { color: #010203 }</style></template>',
    });
    const { color, paddingTop } = getComputedStyle(part(element, 'cell'));
    expect([color, paddingTop]).to.eql(['rgb(1, 2, 3)', '21px']);
  });

  it('is not written again when nothing has changed', async () => {
    const markup = '<template slot="cell"><b dm-attr-title="value">[[ value ]]</b></template>';
    const element = await mount(letters(), { markup });
    const records = [];
    const observer = new MutationObserver((found) => records.push(...found));
    const options = { subtree: true, childList: true, characterData: true, attributes: true };
    observer.observe(part(element, 'grid'), options);
    element.refresh();
    await element.updateComplete;
    const written = [...records, ...observer.takeRecords()];
    expect(written.map((record) => record.attributeName ?? record.type)).to.eql([]);
  });
});
