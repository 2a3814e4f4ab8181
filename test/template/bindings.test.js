import { expect } from '@open-wc/testing';
import { cell } from './harness.js';

describe('bindings', () => {
  it('keep data as text', () => {
    const box = cell('<b title="is [[ value ]]">[[ value ]]</b>').show('<i>[[ 1 ]]</i>');
    expect(box.textContent).to.equal('<i>[[ 1 ]]</i>');
    expect(box.firstChild.title).to.equal('is <i>[[ 1 ]]</i>');
  });

  it('write only what changed', () => {
    const { box, show } = cell('<b dm-attr-id="rowIndex" dm-class-a="value">[[ value ]]</b>');
    show(1);
    const observer = new MutationObserver(() => {});
    observer.observe(box, { subtree: true, attributes: true, characterData: true });
    show(1);
    show(2);
    expect(observer.takeRecords().map(({ type }) => type)).to.eql(['characterData']);
  });

  it('notice an object that changed in place', () => {
    const { show } = cell('[[ value ]]');
    const list = [1];
    show(list);
    list.push(2);
    expect(show(list).textContent).to.equal('1, 2');
  });

  it('remove an attribute for null and false only', () => {
    const { show } = cell('<b dm-attr-title="value"></b>');
    const titles = [0, null, '', false].map((v) => show(v).firstChild.getAttribute('title'));
    expect(titles).to.eql(['0', null, '', null]);
  });

  it('spell SVG attributes and properties with their capitals', () => {
    const box = cell('<svg dm-attr-viewBox="value" dm-prop-max-value="7"></svg>').show('0 0 4 2');
    expect(box.firstChild.viewBox.baseVal.width).to.equal(4);
    expect(box.firstChild.maxValue).to.equal(7);
  });

  it('give a select its options before its value', () => {
    const markup = '<select dm-prop-value="value"><option dm-for="n of [1, 2]">[[ n ]]</select>';
    expect(cell(markup).show(2).firstChild.value).to.equal('2');
  });

  it('bind declarations one by one, and leave no old value behind an invalid one', () => {
    const { show } = cell(
      '<b style="width: [[ value ]]%; color: red !important" dm-style---n="1">',
    );
    const { style } = show(40).firstChild;
    expect(style.cssText).to.equal('width: 40%; color: red !important; --n: 1;');
    show('1px; position: fixed; top: 1');
    expect([style.width, style.position]).to.eql(['', '']);
  });

  it('send commands with the scope and the event', () => {
    const { show, commands, scope } = cell('<button dm-on-click="remove"></button>');
    show(1).firstChild.click();
    expect(commands).to.have.length(1);
    expect(commands[0][0]).to.equal('remove');
    expect(commands[0][1]).to.equal(scope);
    expect(commands[0][2].type).to.equal('click');
  });

  it('report an unknown dm-* attribute', () => {
    const { errors } = cell('<b dm-show="value"></b>', { attributes: 'dm-if="value"' });
    expect(errors[0]).to.match(/"dm-if".*known: dm-when/);
    expect(errors[1]).to.match(/"dm-show".*known: dm-if/);
  });

  it('share the container, and leave it as they found it', () => {
    const { show, stamp, box } = cell('', {
      attributes: `class="own [[ value ]]" dm-class-x="value === 'x'" dm-attr-part="value"
        dm-attr-role="'note'" dm-attr-title="value" dm-style-color="'red'" dm-attr-style="'top: 0'"`,
      prepare(container) {
        Object.assign(container, { className: 'own', part: 'cell', role: 'gridcell' });
        container.style.width = '1px';
      },
    });
    const before = box.outerHTML;
    show('x');
    expect([box.className, box.part.value, box.style.color]).to.eql(['own x', 'cell x', 'red']);
    show('x cell');
    expect(box.className).to.equal('own x cell');
    stamp.release();
    expect(box.outerHTML).to.equal(before);
  });

  it("keep, on release, an attribute that the container's owner wrote since", () => {
    const { show, stamp, box } = cell('', { attributes: 'dm-attr-title="value"' });
    show('bound').title = 'failed';
    stamp.release();
    expect(box.title).to.equal('failed');
  });

  it('know which templates have state', () => {
    for (const markup of ['<input>', '<x-y>', '<p contenteditable>', '<p dm-if="value"><img>']) {
      expect(cell(markup).template.stateful, markup).to.equal(true);
    }
    expect(cell('<button>[[ value ]]</button>').template.stateful).to.equal(false);
  });
});

describe('dm-if and dm-for', () => {
  it('nest, filter, grow and shrink', () => {
    const { show } = cell(
      `(<template dm-for="a of value"><i dm-for="b of a" dm-if="b">[[ a.length ]][[ b ]]</i>;</template>)`,
    );
    expect(show([['x', '', 'y'], ['z']]).textContent).to.equal('(3x3y;1z;)');
    expect(show(new Set([['w']])).textContent).to.equal('(1w;)');
    expect(show(null).textContent).to.equal('()');
  });

  it('evaluate nothing in a hidden element', () => {
    const { show } = cell('<b dm-if="value.length">[[ value.trim() ]]</b>');
    expect([' a', 1, 'b '].map((value) => show(value).textContent)).to.eql(['a', '', 'b']);
  });

  it('refuse endless and overlong lists, and what is no list', () => {
    const { show } = cell('<b dm-for="n of value"></b>');
    const endless = { [Symbol.iterator]: () => ({ next: () => ({ value: 1 }) }) };
    expect(() => show(endless)).to.throw('at most 10000');
    expect(() => show(new Array(10_001))).to.throw('at most 10000');
    expect(() => show(3)).to.throw('iterable');
  });
});
