import { expect } from '@open-wc/testing';
import { sendToAll } from './clipboard.js';

describe('the clipboard', () => {
  it("gets numbers with the locale's decimal mark, and text as it is", async () => {
    const data = await sendToAll('copy', [[-1.234, 1234.5, 'v1.2']], 'de');
    expect(data.get('text/plain')).to.equal('-1,234\t1234,5\tv1.2');
    expect(data.get('text/html')).to.match(/<td sdval="-1.234"[^>]*>-1,234<\/td>/);
  });

  for (const [from, to] of [
    ['de', 'en'],
    ['en', 'de'],
  ]) {
    it(`takes a fraction from ${from} to ${to}, where it looks like thousands`, async () => {
      const target = [[0]];
      await sendToAll('paste', target, to, await sendToAll('copy', [[1.234]], from));
      expect(target).to.eql([[1.234]]);
    });
  }

  it("reads another program's table in the locale of the matrix", async () => {
    const target = [[0]];
    const data = new Map([
      ['text/plain', '1.234'],
      ['text/html', '<table><tr><td>1.234</td></tr></table>'],
    ]);
    await sendToAll('paste', target, 'de', data);
    expect(target).to.eql([[1234]]);
  });

  it('keeps the empty cell that ends a column', async () => {
    const target = [['?'], ['?']];
    await sendToAll('paste', target, 'en', await sendToAll('copy', [['a'], ['']], 'en'));
    expect(target).to.eql([['a'], ['']]);
  });
});
