import { expect } from '@open-wc/testing';
import { fromArray } from '../../src/index.ts';
import { enter, focus, mountEditable, press, until } from '../features/editing/helpers.js';
import { all, coordinates, mount, textOf } from '../helpers.js';

describe('on Linux, where Orca leaves some headers out', () => {
  before(function () {
    if (!/X11.*Linux/.test(navigator.userAgent)) this.skip();
  });

  async function hear(element, ...keys) {
    const heard = [];
    // Its code loads when the matrix first has the focus.
    await until(() => all(element, '[aria-live]')[1]);
    const [, region] = all(element, '[aria-live]');
    for (const key of keys) {
      const before = textOf(region);
      await press(key);
      await until(() => textOf(region) && textOf(region) !== before);
      heard.push(textOf(region));
    }
    return heard;
  }

  it('the headers that have changed are said, with their groups', async () => {
    const groups = { rowGroups: () => ['Near'], columnGroups: (at) => [at < 2 ? 'Low' : 'High'] };
    const element = await mount(coordinates(3, 3, groups));
    await focus(element, 0, 0);
    const heard = await hear(element, 'ArrowRight', 'ArrowRight', 'ArrowDown', 'Control+End');
    expect(heard).to.eql(['Low, 1', 'High, 2', 'Near, 1', 'Near, 2']);
  });

  it('both are said after a jump in a large matrix', async () => {
    const element = await mount(coordinates(10_000, 500));
    await focus(element, 0, 0);
    expect(await hear(element, 'Control+End')).to.eql(['9999; 499']);
  });
});

describe('an announcement that repeats the last one', () => {
  it('still changes the live region, or Orca would pass over it', async () => {
    const { element } = await mountEditable(fromArray([['a']]));
    const texts = [];
    for (const text of ['b', 'c']) {
      await enter(element, 0, 0, text);
      texts.push(all(element, '[aria-live]')[0].textContent);
    }
    expect(texts.map((text) => text.trim())).to.eql(['Saved', 'Saved']);
    expect(texts[0]).not.to.equal(texts[1]);
  });
});
