import { expect } from '@open-wc/testing';
import { CATALOGUE } from '../../../src/element/extensions/catalogue.ts';
import { fromArray } from '../../../src/index.ts';
import { settled, texts } from '../../helpers.js';
import { enter, mountEditable } from './helpers.js';

describe('editing, as other features see it', () => {
  let host, heard;

  function create(given) {
    host = given;
    heard = [];
    return {
      written: (change) => heard.push(change),
      editsChanged: () => heard.push(host.each('problems').flat().length),
    };
  }

  before(() => CATALOGUE.push({ isWanted: () => true, load: async () => ({ create }) }));
  after(() => CATALOGUE.pop());

  it('tells of writes and problems, and resets and writes back quietly', async () => {
    const { element, changes } = await mountEditable(fromArray([[1, 2]]));
    await enter(element, 0, 0, '5');
    await enter(element, 0, 1, 'x');
    host.each('reset');
    host.each('write', [{ item: changes[0].item, value: changes[0].previous }]);
    element.undo();
    await settled(element);
    expect(heard).to.eql([changes[0], 1, 0]);
    expect([texts(element, 'cell'), changes.length]).to.eql([['1', '2'], 1]);
  });
});
