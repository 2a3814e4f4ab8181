import { aTimeout, expect } from '@open-wc/testing';
import { catchErrors, deferred, mount, part, texts } from '../helpers.js';

describe('a cell that is a promise', () => {
  async function mountWaiting(options) {
    const replies = [];
    const cell = () => replies[replies.push(deferred()) - 1].promise;
    return { replies, element: await mount({ rows: [0], columns: [0], cell }, options) };
  }

  it('shows the loading state, then its value', async () => {
    const markup = '<template slot="loading">wait</template>';
    const { element, replies } = await mountWaiting({ markup });
    expect(texts(element, 'loading')).to.eql(['wait']);
    expect(part(element, 'cell').ariaBusy).to.equal('true');
    replies[0].resolve(7);
    await aTimeout(0);
    expect(texts(element, 'cell')).to.eql(['7']);
    expect(part(element, 'loading')).to.equal(undefined);
    expect(part(element, 'cell').ariaBusy).to.equal(null);
  });

  it('shows and reports a rejection', async () => {
    const { element, replies } = await mountWaiting();
    const errors = catchErrors(element);
    replies[0].reject('refused');
    await aTimeout(0);
    expect(part(element, 'error').title).to.equal('refused');
    expect(errors[0]).to.be.instanceOf(Error);
  });

  it('keeps the newer value when an older promise resolves later', async () => {
    const { element, replies } = await mountWaiting();
    element.refresh();
    await element.updateComplete;
    replies[1].resolve('newer');
    await aTimeout(0);
    replies[0].resolve('older');
    await aTimeout(0);
    expect(texts(element, 'cell')).to.eql(['newer']);
  });

  it('keeps its value while it is read again', async () => {
    const { element, replies } = await mountWaiting();
    replies[0].resolve('first');
    await aTimeout(0);
    element.refresh();
    await element.updateComplete;
    expect(texts(element, 'cell')).to.eql(['first']);
    expect(part(element, 'cell').ariaBusy).to.equal('true');
  });
});
