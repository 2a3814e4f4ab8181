import { aTimeout, expect, waitUntil } from '@open-wc/testing';
import { toArray } from '../../src/index.ts';
import { catchErrors, letters, mount, part, settled, texts } from '../helpers.js';

const url = (body, more) => `/__file?${new URLSearchParams({ body, ...more })}`;
const wasAskedFor = async (src) =>
  (await fetch(`/__file-count?${new URLSearchParams({ src })}`)).json();
const shows = (element, cells) =>
  waitUntil(() => texts(element, 'cell').join() === cells, `Expected ${cells}`, {
    timeout: 20_000,
  });

describe('src', () => {
  let errors;
  beforeEach(() => (errors = catchErrors()));
  afterEach(() => errors.stop());

  const files = {
    CSV: url('k,a\nx,é'),
    'Windows-1252': url('k;a\nx;é', { encoding: 'latin1' }),
    'UTF-16 TSV': url('\ufeffk\ta\nx\té', { encoding: 'utf16le' }),
    'JSON records': url('[{"k":"x","a":"é"}]'),
    'JSON rows': url('[["k","a"],["x","é"]]'),
  };
  for (const [name, src] of Object.entries(files)) {
    it(`loads ${name}`, async () => {
      const element = await mount(undefined, { src });
      await shows(element, 'é');
      expect(toArray(element.view).join('/')).to.equal('k,a/x,é');
    });
  }

  it('keeps the digits of a JSON integer that a number would round', async () => {
    const src = url('[{"k":"x","id":12345678901234567890}]');
    await shows(await mount(undefined, { src }), '12345678901234567890');
  });

  const failures = {
    'HTTP 404': url('', { status: 404 }),
    'HTML page': url('<!doctype html><title>Sign in</title>'),
    '"data-locale" attribute': url('k;a\nx;1.234'),
  };
  for (const [cause, src] of Object.entries(failures)) {
    it(`names the cause: ${cause}`, async () => {
      const element = await mount(undefined, { src });
      await waitUntil(() => errors.length > 0, '', { timeout: 20_000 });
      expect(errors[0].message).to.include(cause);
      expect(element.shadowRoot.textContent).to.include(cause);
    });
  }

  it('drops a load that a newer one replaces', async () => {
    const old = url('k,a\nx,old', { delay: 200 });
    const element = await mount(undefined, { src: old });
    element.src = url('k,a\nx,new');
    await shows(element, 'new');
    // This answer leaves the server after the one that was dropped.
    await fetch(`${old}&again`);
    await settled(element);
    expect(texts(element, 'cell')).to.eql(['new']);
    expect(errors).to.eql([]);
  });

  it('aborts when removed, and loads again when it is back', async () => {
    const src = url('k,a\nremoved,%count', { delay: 1000 });
    const element = await mount(undefined, { src });
    const parent = element.parentNode;
    await waitUntil(() => wasAskedFor(src), 'Expected a request', { timeout: 20_000 });
    element.remove();
    await aTimeout(0);
    parent.append(element);
    await shows(element, '2');
    expect(errors).to.eql([]);
  });

  it('loads again on refresh(), but not for a move or a pivot', async () => {
    const element = await mount(undefined, { src: url('k,a\nx,%count\nx,10') });
    await shows(element, '1,10');
    element.parentNode.append(element);
    element.setAttribute('pivot-rows', 'K');
    element.setAttribute('pivot-value', 'a');
    await shows(element, '11');
    element.refresh();
    await shows(element, '12');
  });

  it('shows a progress bar while a load is slow, and drops it with that load', async () => {
    const element = await mount(undefined, { src: url('k,a\nx,old', { delay: 60_000 }) });
    await waitUntil(() => part(element, 'progress'), '', { timeout: 20_000 });
    expect(part(element, 'progress').getAttribute('aria-label')).to.equal('Loading…');
    element.src = url('k,a\nx,new');
    await shows(element, 'new');
    expect(part(element, 'progress')).to.equal(undefined);
  });

  it('shows only the last of the pivots that a large file is asked for', async () => {
    const src = URL.createObjectURL(new Blob([`k,j,v\n${'a,b,1\n'.repeat(200_000)}`]));
    const element = await mount(undefined, { src, pivotRows: 'k' });
    await shows(element, '200,000');
    element.pivotRows = 'unknown';
    await element.updateComplete;
    Object.assign(element, { pivotRows: 'j', pivotValue: 'v', pivotAggregate: 'max' });
    await shows(element, '1');
    expect(errors).to.eql([]);
  });

  it('reads the file anew when an attribute settles a guess, and drops its note', async () => {
    const element = await mount(undefined, { src: url('1,2\n3,4\n') });
    await shows(element, '1,2,3,4');
    expect(part(element, 'notes').textContent).to.include('"header-rows" attribute');
    element.setAttribute('header-rows', '1');
    await shows(element, '4');
    expect(part(element, 'notes')).to.equal(undefined);
  });

  it("sorts by the file's spelling, and not by that of the page", async () => {
    const sort = { rows: [{ by: 'a' }] };
    const money = url('k,a\nx,"$1,200"\ny,$900');
    await shows(await mount(undefined, { src: money, lang: 'de', sort }), '$900,$1,200');
    const dates = { src: url('k,a\nx,1/2/2024\ny,2/1/2024'), lang: 'en-US', dataLocale: 'de_DE' };
    await shows(await mount(undefined, { ...dates, sort }), '2/1/2024,1/2/2024');
  });

  it('leaves an object in JSON whole for a cell template', async () => {
    const markup = '<template slot="cell">[[ value.note ]]</template>';
    const src = url('[{"k":"x","a":{"note":"n","ok":true}}]');
    await shows(await mount(undefined, { src, markup }), 'n');
  });

  it('gives way to a source', async () => {
    const element = await mount(letters(['a'], [1]), { src: url('', { status: 500 }) });
    await settled(element);
    expect(texts(element, 'cell')).to.eql(['a1']);
    expect(errors).to.eql([]);
  });
});

describe('a child table', () => {
  const markup = `<table><caption>Sales</caption>
    <thead><tr><th colspan=2 rowspan=2>Place<th colspan=2>2024<tr><th>Q1<th>Q2
    <tbody><tr><th rowspan=2>EU<th>Rome<td>1,200<td>2<tr><th>Oslo<td>NA<td>4
    <tfoot><tr><th colspan=2>All<td>1,200<td>6</table>`;

  it('gives groups, typed cells, totals and a name', async () => {
    const element = await mount(undefined, { markup });
    expect(toArray(element.view)).to.eql([
      ['Place', '', '2024', '2024'],
      ['', '', 'Q1', 'Q2'],
      ['EU', 'Rome', 1200, 2],
      ['EU', 'Oslo', null, 4],
      ['All', '', 1200, 6],
    ]);
    expect(part(element, 'grid').getAttribute('aria-label')).to.equal('Sales');
  });

  it('is pivoted without its footer', async () => {
    const attributes = 'pivot-rows="Place" pivot-value="2024 Q2"';
    expect(texts(await mount(undefined, { markup, attributes }), 'cell')).to.eql(['6']);
  });

  it('is followed as it arrives and changes', async () => {
    const element = await mount(undefined);
    element.innerHTML = '<table></table>';
    await settled(element);
    element.firstChild.innerHTML = '<tr><td>k<td>a<tr><td>x<td>1';
    await shows(element, '1');
    element.querySelector('tr + tr td + td').firstChild.data = '2';
    await shows(element, '2');
  });
});
