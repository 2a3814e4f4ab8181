import { expect } from '@open-wc/testing';
import { cell } from './harness.js';

describe('data never becomes code', () => {
  for (const markup of [
    '<b onclick="[[ value ]]"></b>',
    '<b dm-attr-onclick="value"></b>',
    '<b dm-prop-inner-h-t-m-l="value"></b>',
    '<b dm-prop-outer-html="value"></b>',
    '<iframe srcdoc="[[ value ]]"></iframe>',
    '<script>[[ value ]]</script>',
    '<script dm-prop-text="value"></script>',
    '<style>[[ value ]]</style>',
    '<a dm-prop-protocol="value"></a>',
    '<svg><set attributeName="href" dm-attr-to="value"/></svg>',
    '<svg><animate attributeName="[[ value ]]"/></svg>',
  ]) {
    it(`refuses ${markup}`, () => {
      const { errors, show } = cell(markup);
      expect(errors.join()).to.include('would let data become code');
      expect(show('MARK').innerHTML).not.to.match(/MARK|\[\[/);
    });
  }

  for (const markup of [
    '<a href="[[ value ]]"></a>',
    '<a href="[[ null ]][[ value ]]"></a>',
    '<a dm-attr-href="value"></a>',
    '<a dm-prop-href="value"></a>',
    '<button dm-prop-form-action="value"></button>',
    '<form dm-attr-action="value"></form>',
    '<svg><a xlink:href="[[ value ]]"></a></svg>',
  ]) {
    it(`drops a javascript: URL in ${markup}`, () => {
      const { show } = cell(markup);
      for (const url of ['javascript:0', '\x01 JaVa\tScr\nipt:0', ['javascript:0']]) {
        expect(show('#safe').innerHTML).to.include('#safe');
        expect(show(url).innerHTML).not.to.match(/ipt:|#safe/);
      }
    });
  }

  it('keeps a data: URL out of a frame', () => {
    const box = cell('<iframe dm-attr-src="value"></iframe>').show('data:text/html,hello');
    expect(box.firstChild.hasAttribute('src')).to.equal(false);
  });

  it('leaves ordinary text that starts like such a URL', () => {
    const box = cell('<b dm-attr-title="value"></b>').show('JavaScript: a history');
    expect(box.firstChild.title).to.equal('JavaScript: a history');
  });
});
