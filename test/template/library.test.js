import { aTimeout, expect, fixtureSync } from '@open-wc/testing';
import { cell, open, stampOf } from './harness.js';

const textOf = (set, value) => stampOf(set.slots.cell[0]).show(value).textContent;

describe('the template library', () => {
  it('sorts templates by slot, and reports those with none', () => {
    const { compile, seen } = open(`
      <template slot="cell" dm-when="selected"></template><template slot="cell"></template>
      <template slot="styles"><style>b { color: red }</style></template>
      <template id="spare"></template><template></template><template slot="cel"></template>`);
    const { slots, styleSheets } = compile();
    expect(slots.cell.map((each) => each.matches({ selected: false }))).to.eql([false, true]);
    expect(styleSheets[0].cssRules[0].selectorText).to.equal('b');
    expect(seen.errors).to.have.length(2);
    expect(seen.errors[0]).to.include('missing slot');
    expect(seen.errors[1]).to.match(/"cel".*known: corner/);
  });

  it('reads and watches children that a framework appended, in nested templates too', () => {
    const { element, library, compile } = open('<template slot="cell"></template>');
    const nested = document.createElement('template');
    nested.setAttribute('dm-if', 'value');
    nested.append('[[ val', new Comment(), 'ue ]]');
    element.firstChild.append(nested);
    expect(textOf(compile(), 1)).to.equal('1');
    nested.content.append('#');
    expect(library.stale).to.equal(true);
    expect(textOf(compile(), 1)).to.equal('#1');
  });

  it('tells of changes to templates, and of no others', async () => {
    const { element, library, compile, seen } = open('');
    compile();
    element.append(document.createElement('p'));
    await aTimeout(0);
    expect([seen.changes, library.stale]).to.eql([0, false]);
    const edits = [
      () => element.insertAdjacentHTML('beforeend', '<template slot="cell">a</template>'),
      () => (element.lastChild.content.firstChild.data = 'b'),
      () => element.lastChild.setAttribute('dm-when', 'value'),
      () => element.lastChild.remove(),
    ];
    for (const [index, edit] of edits.entries()) {
      edit();
      await aTimeout(0);
      expect(seen.changes).to.equal(index + 1);
      compile();
    }
  });

  it('stays fresh over a move, and catches up on a change made while away', async () => {
    const { element, library, compile, seen } = open('<template slot="cell">a</template>');
    compile();
    library.disconnect();
    library.connect();
    expect(library.stale).to.equal(false);
    library.disconnect();
    element.firstChild.innerHTML = 'b';
    await aTimeout(0);
    expect(seen.changes).to.equal(0);
    library.connect();
    expect(seen.changes).to.equal(1);
  });

  it('follows a dm-use target that arrives late, changes and goes', async () => {
    const { library, compile, seen } = open('<template slot="cell" dm-use="late"></template>');
    compile();
    expect(seen.errors[0]).to.include('no <template id="late">');
    const target = fixtureSync('<div><template id="late">[[ value ]]</template></div>').firstChild;
    await aTimeout(0);
    expect(seen.changes).to.equal(1);
    expect(textOf(compile(), 1)).to.equal('1');
    target.content.append('!');
    expect(library.stale).to.equal(true);
    expect(textOf(compile(), 1)).to.equal('1!');
    target.remove();
    expect(library.stale).to.equal(true);
  });

  it('looks for a dm-use target in its own root first', () => {
    fixtureSync('<template id="twice">page</template>');
    const { element, compile } = open('<template slot="cell" dm-use="twice"></template>');
    expect(textOf(compile())).to.equal('page');
    const root = fixtureSync('<div></div>').attachShadow({ mode: 'open' });
    root.innerHTML = '<template id="twice">root</template>';
    root.append(element);
    expect(textOf(compile())).to.equal('root');
  });

  it('reports a dm-use that leads back to itself', () => {
    const siblings = '<template id="loop">a<template dm-use="loop"></template></template>';
    const { errors, show } = cell('', { attributes: 'dm-use="loop"', siblings });
    expect(errors[0]).to.include('back to itself');
    expect(show().textContent).to.equal('a');
  });

  it("leaves a nested element's own templates unbound", () => {
    const box = cell('<x-inner><template slot="cell">[[ value ]]</template></x-inner>').show(1);
    expect(box.querySelector('template').innerHTML).to.equal('[[ value ]]');
  });
});
