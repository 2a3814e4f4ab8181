import { expect } from '@open-wc/testing';
import { meaningOf } from '../../../src/model/meaning/line.ts';
import { orderBy } from '../../../src/model/meaning/order.ts';
import { sorted, fromArray } from '../../../src/model.ts';
import { ranksOf } from '../../../src/views/ranks.ts';

function sort(values, options = {}) {
  const meaning = meaningOf(values, options);
  const ranks = ranksOf(values, options, meaning);
  const byRank = [...values.keys()].sort((a, b) => ranks[a] - ranks[b]).map((at) => values[at]);
  expect(values.toSorted(orderBy(meaning, options))).to.eql(byRank);
  return byRank;
}

describe('a line of values', () => {
  const lines = {
    money: ['($300.00)', '-$20.00', '$5.25', '£998', '£6,772,148'],
    'decimal commas': ['2,25 €', '2,5 €', '1.000 €'],
    percentages: ['-3%', '9.5%', '45.25%', '45.5%'],
    'flagged figures': ['-4.1', '-0.5', '9.75 e', '12.3 p', ':'],
    'numbers and text': ['-20', -3, '10.25', 10.5],
    'one unit': ['-2 °C', '1.25 °C', '1.5 °C'],
    "a spreadsheet's accounting format": [' $ (5.00)', ' $ -   ', ' $ 1,200.00 '],
    magnitudes: ['950', '1.25K', '1.5K', '900K', '1.2M', '15M', '2B'],
    bounds: ['<0.001', '0.04', '0.3', '>100'],
    'estimates with their spread': ['-10.5 ± 1', '-3.5 ± 1', '9.25 (8-10)', '9.5** (0.12)'],
    'dates with the letters of a zone': ['12/1/2023 9:00 PM EST', '1/15/2024 10:00 AM EST'],
    'dates with an hour alone': ['12/1/2023 9 PM', '1/15/2024 9 AM', '1/15/2024 1 PM'],
    'dates with a dot in the time': ['30.12.2023 21.00', '15.1.2024 9.30'],
    'dates of a log': ['10/Oct/2023:13:55:36 -0700', '01/Feb/2024:01:00:00 -0700'],
    'days with no year': ['15-Jan', '29-Feb', 'Mar 5', '1-Apr'],
    'long integers': ['-90071992547409931', '-90071992547409930', '5', '90071992547409931'],
    'postal codes': ['02134', '10001', '90210'],
    'house numbers': ['1', '2', '2A', '3', '10'],
    versions: ['1.2', '1.9', '1.10', '1.10.2'],
    'dates, month first': ['12/9/2023', '1/15/2024', '2/3/2024'],
    'dates, day first': ['9/12/2023', '15/1/2024', '3/2/2024'],
    times: ['9:30 AM', '12:00 PM', '1:15 PM'],
    months: ['Jan', 'February', 'Sept', 'DEC', 'Annual'],
    'French months': ['janvier', 'févr.', 'avril', 'août'],
    'Polish months': ['styczeń', 'luty', 'kwiecień'],
    'Russian months': ['январь', 'март', 'апрель'],
    weekdays: ['Mon', 'Tues', 'Friday', 'Sun'],
    'German weekdays': ['Mo', 'Di', 'Mi', 'Fr'],
    'Japanese weekdays': ['月曜日', '火曜日', '金曜日', '日曜日'],
    people: ['April', 'Bob', 'Eve', 'Jan', 'Zoe'],
  };
  for (const [name, line] of Object.entries(lines)) {
    it(`sorts ${name}`, () => expect(sort(line.toReversed())).to.eql(line));
  }

  it('keeps marks and errors after the numbers, in both directions', () => {
    for (const mark of ['***', '..', ':', 'x', 'n.a.', '#DIV/0!']) {
      const line = [null, mark, '.1', '-.45', '1.05'];
      expect(sort(line)).to.eql(['-.45', '.1', '1.05', mark, null]);
      expect(sort(line, { descending: true })).to.eql(['1.05', '.1', '-.45', mark, null]);
    }
  });

  it('is sorted anew when one changed value shows how to read the others', () => {
    const source = fromArray([['1/2/2024'], ['2/1/2024'], ['3/3/2024']]);
    const view = sorted(source, { rows: { by: 0 }, locale: 'en-US' });
    view.subscribe(() => {});
    expect([...view.rows]).to.eql([0, 1, 2]);
    source.setCell(2, 0, '13/3/2024', 2, 0);
    expect([...view.rows]).to.eql([1, 0, 2]);
  });

  it('does not take different units for one quantity', () => {
    expect(meaningOf(['2 kg', '300 g']).kind).to.equal('text');
    expect(meaningOf(['1.2M', '950', '870']).read('1.2M')).to.equal(undefined);
  });

  it('leaves the order of day and month to the locale only when no value tells', () => {
    const line = ['1/2/2024', '2/1/2024'];
    expect(meaningOf(line).unclear).to.equal('1/2/2024');
    expect(sort(line, { locale: 'en-GB' })).to.eql(line.toReversed());
    const long = [...Array(5000).fill(line).flat(), '13/1/2024'];
    expect(meaningOf(long, { locale: 'en-US' })).to.include({ reading: 'day', unclear: undefined });
  });
});
