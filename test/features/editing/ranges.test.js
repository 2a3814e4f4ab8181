import { expect } from '@open-wc/testing';
import { fromArray } from '../../../src/index.ts';
import { coordinates, parts, settled } from '../../helpers.js';
import { enter, focus, mountEditable, paste, plain, press, slowStore, until } from './helpers.js';

const SELECTABLE = { attributes: 'selectable' };

describe('editing ranges', () => {
  it('fills a range with one value, clears it, and undoes each as one step', async () => {
    const values = [['a', 1]];
    const { element, changes } = await mountEditable(fromArray(values), SELECTABLE);
    await focus(element, 0, 0);
    await press('Shift+ArrowRight');
    paste(element, '7\r\n');
    await press('Delete');
    expect(values).to.eql([['', null]]);
    await press('Control+z');
    expect(values).to.eql([['7', 7]]);
    await press('Control+z');
    expect(values).to.eql([['a', 1]]);
    await press('Control+y', 'Control+Shift+Z');
    expect(values).to.eql([['', null]]);
    expect(changes).to.have.length(12);
  });

  it('reports each refused cell and what did not fit, and keeps spaces', async () => {
    const values = [[1, 2, 'c']];
    const { element, errors } = await mountEditable(fromArray(values));
    await focus(element, 0, 0);
    paste(element, 'x\tx\t d \te');
    await settled(element);
    expect(values).to.eql([[1, 2, ' d ']]);
    expect([errors.length, parts(element, 'reason').length]).to.eql([3, 2]);
  });

  it('cuts and pastes a fraction through the real clipboard, with a decimal comma', async () => {
    const values = [[1.234, 5]];
    const { element } = await mountEditable(fromArray(values), { attributes: 'lang=de' });
    await focus(element, 0, 0);
    await press('Control+x', 'ArrowRight', 'Control+v');
    expect(values).to.eql([[null, 1.234]]);
  });

  it('refuses more cells than the limit', async () => {
    const source = coordinates(1e6, 1e3, { setCell() {} });
    const { element, errors, changes } = await mountEditable(source, SELECTABLE);
    await focus(element, 0, 0);
    await press('Control+a', 'Delete');
    expect(errors[0].message).to.contain('100,000');
    expect(changes).to.eql([]);
  });

  it('undoes a write that is still pending', async () => {
    const { calls, setCell } = slowStore();
    const { element } = await mountEditable(plain([{ id: 1, a: 'a' }], ['a'], { setCell }));
    await enter(element, 0, 0, 'b');
    await press('Control+z');
    calls[0].resolve();
    await until(() => calls[1]);
    expect(calls[1].value).to.equal('a');
  });
});
