import { expect } from '@open-wc/testing';
import { readDate, readEnteredDate } from '../../../src/model/meaning/dates.ts';
import { readEnteredNumber, readFigure } from '../../../src/model/meaning/figures.ts';
import { decimalMarkOf, languageTag } from '../../../src/model/meaning/locale.ts';
import { shownText } from '../../../src/model/text.ts';

describe('a figure', () => {
  const figures = {
    '.': {
      '$1,234.50': 1234.5,
      '-$20.00': -20,
      '$-20': -20,
      '($300.00)': -300,
      '$(300)': -300,
      '£6,772,148': 6772148,
      'USD 5': 5,
      "CHF 1'200.50": 1200.5,
      '$1.2M': 1200000,
      '€3 billion': 3e9,
      '12.3%': 0.123,
      '(5%)': -0.05,
      '12.3 p': 12.3,
      '4.5*': 4.5,
      '120[1]': 120,
      '300 CR': -300,
      '-.17': -0.17,
      '–4': -4,
      '1.': 1,
      '007': 7,
    },
    ',': {
      '1.234,50 €': 1234.5,
      '1 234,5 zł': 1234.5,
      '12,- €': 12,
      '7,5 %': 0.075,
      'R$ 2,5': 2.5,
    },
  };
  for (const [mark, texts] of Object.entries(figures)) {
    it(`is read with the decimal mark "${mark}"`, () => {
      for (const [text, value] of Object.entries(texts)) {
        expect(readFigure(text, mark)?.value, text).to.equal(value);
      }
    });
  }

  it('is not found in names, ranges, dates and powers', () => {
    const texts = [
      'A1',
      'Room 5',
      '1-4',
      '1.2.3',
      '2024-01-02',
      '10²',
      '1 2',
      '<5',
      '(5',
      '--5',
      '$',
    ];
    for (const text of texts) expect(readFigure(text, '.'), text).to.equal(undefined);
  });
});

describe('a date', () => {
  const iso = (text, order = 'day') => new Date(readDate(text, { order })).toJSON();

  it('is read in the usual spellings', () => {
    for (const text of [
      ...['2024-10-21', '2024/10/21', '21/10/2024', '21.10.24', '21-Oct-24', '21OCT2024'],
      ...['October 21st, 2024', 'Mon, 21 Oct 2024', '21. Oktober 2024', '21 de octubre de 2024'],
      ...['21 октября 2024 г.', '2024年10月21日'],
    ]) {
      expect(iso(text), text).to.equal('2024-10-21T00:00:00.000Z');
    }
    for (const text of ['2024-10', 'Oct 2024', 'Oct-24', '10/2024', '2024 Q4', '2024M10']) {
      expect(iso(text), text).to.equal('2024-10-01T00:00:00.000Z');
    }
  });

  it('may have a time and a zone', () => {
    for (const text of [
      ...['2024-10-21T13:05:00Z', '2024-10-21 15:05+02:00', '10/21/2024 1:05 PM'],
      ...['Mon Oct 21 13:05:00 2024', 'Mon, 21 Oct 2024 13:05:00 GMT'],
    ]) {
      expect(iso(text, 'month'), text).to.equal('2024-10-21T13:05:00.000Z');
    }
  });

  it('is never invented', () => {
    for (const text of ['2024-02-30', 'Week 5', 'May 5', '13/13/2024', '2024-01-01 25:00', '12']) {
      expect(iso(text), text).to.equal(null);
    }
  });
});

describe('what a person enters', () => {
  it('is a number in any ordinary spelling', () => {
    const read = (text) => readEnteredNumber(text, '.');
    expect(['$1,250.50', '15%', '07', '12.', ' 3 '].map(read)).to.eql([1250.5, 0.15, 7, 12, 3]);
    for (const text of ['12p', '12q', '5 kg', '12345678901234567890', '1,5', '']) {
      expect(read(text), text).to.equal(undefined);
    }
  });

  it('is a date in the order of the locale, unless only the other order gives one', () => {
    const day = (text, locale) => readEnteredDate(text, locale).toJSON().slice(0, 10);
    expect([day('5/6/2031', 'en'), day('5/6/2031', 'en-GB'), day('5/18/2031', 'de')]).to.eql([
      '2031-05-06',
      '2031-06-05',
      '2031-05-18',
    ]);
    expect(readEnteredDate('2031-05-18 14:30')).to.eql(new Date(2031, 4, 18, 14, 30));
  });
});

describe('a locale', () => {
  it('may be written as a system writes it', () => {
    expect([languageTag('de_DE.UTF-8'), decimalMarkOf('de_DE')]).to.eql(['de-DE', ',']);
    expect(() => languageTag('not a tag')).to.throw('"locale"');
  });
});

describe('a number that is shown', () => {
  it('has no floating-point noise, and keeps its true digits', () => {
    expect([0.1 + 0.2, 100.1 - 100, 2 ** 53 - 1, 1234567890.12345, 1e-7].map(shownText)).to.eql([
      '0.3',
      '0.1',
      '9007199254740991',
      '1234567890.12345',
      '1e-7',
    ]);
  });
});
