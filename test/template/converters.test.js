import { expect } from '@open-wc/testing';
import { cell, evaluate } from './harness.js';

describe('converters', () => {
  for (const [converter, value, text] of [
    ['number(2)', 1234.5, '1,234.50'],
    ['number', 9007199254740993n, '9,007,199,254,740,993'],
    ['number', 'n/a', 'n/a'],
    ["currency('USD', 0)", 172700, '$172,700'],
    ['percent(1)', 0.256, '25.6%'],
    ['date', '2009-03-01', 'Mar 1, 2009'],
    ["date('long')", new Date(2009, 2, 1), 'March 1, 2009'],
    ['date', 'soon', 'soon'],
    ['number(1)', -0.001, '0.0'],
    ['percent', -0.001, '0%'],
    ["currency('USD')", -0.001, '$0.00'],
    ['number(null)', 1.25, '1.25'],
    ["currency('USD', null)", 1.25, '$1.25'],
    ["date('long', null)", '2009-03-01', 'March 1, 2009'],
    ['scale(10, 20, 0, 100)', 15, '50'],
    ['scale(10, 20)', 99, '1'],
    ['scale(5, 5)', 5, '0'],
  ]) {
    it(`${converter} gives ${text}, and nothing for null`, () => {
      expect(evaluate(`value | ${converter}`, value)).to.equal(text);
      expect(evaluate(`value | ${converter}`, null)).to.equal('');
    });
  }

  it('show a date-only text in UTC, whatever the zone', () => {
    expect(evaluate("value | date(null, 'long')", '2009-03-01')).to.match(/^12:00:00\sAM UTC$/);
  });

  for (const text of [
    ...['Week 5', 'Week 1 2024', 'Room 12', 'Marketing 5 2024', '5', '1.5', '12345', 'May 5'],
    ...['2024-02-30', '2023-02-29T10:00Z', '2024-13', '2/30/2024', 'Feb 30, 2024', '21/10/2024'],
  ]) {
    it(`invent no date for ${text}`, () => expect(evaluate('value | date', text)).to.equal(text));
  }

  it('invent no date for a boolean, or for an object that has a label', () => {
    expect(evaluate('value | date', true)).to.equal('true');
    expect(evaluate('value | date', { toString: () => 'Week 5' })).to.equal('Week 5');
  });

  for (const text of [
    ...['2024-03-05T19:00', '2024-03-05 12:00:00', '2024/3/5', '3/5/2024'],
    ...['March 5, 2024', '5 Mar 2024', 'Tue, 05 Mar 2024 12:00:00 GMT'],
  ]) {
    it(`read ${text} as a date`, () => {
      expect(evaluate('value | date', text)).to.equal('Mar 5, 2024');
    });
  }

  it('do not put the month first for readers who put the day first', () => {
    expect(evaluate('value | date', '3/5/2024', { locale: 'en-GB' })).to.equal('3/5/2024');
  });

  describe('in New York', () => {
    const { DateTimeFormat } = Intl;
    beforeEach(() => {
      Intl.DateTimeFormat = function (locale, options) {
        const timeZone = options?.timeZone ?? 'America/New_York';
        return new DateTimeFormat(locale, { ...options, timeZone });
      };
    });
    afterEach(() => (Intl.DateTimeFormat = DateTimeFormat));

    const midnight = new Date('2024-03-05');

    it('show midnight UTC as that day', () => {
      for (const value of [midnight, +midnight, midnight.toJSON(), '2024-03-05T00:00+00:00']) {
        expect(evaluate('value | date', value)).to.equal('Mar 5, 2024');
      }
    });

    it('show any other moment, and any time of day, in the local zone', () => {
      expect(evaluate('value | date', '2024-03-05T01:00Z')).to.equal('Mar 4, 2024');
      expect(evaluate("value | date(null, 'short')", midnight)).to.match(/^7:00\sPM$/);
    });
  });

  it('follow the locale', () => {
    expect(evaluate('value | number(1)', 1234, { locale: 'de' })).to.equal('1.234,0');
  });

  it("put the user's first", () => {
    const converters = { number: (value, a, b) => value + a + b };
    expect(evaluate('value | number(2, 3)', 1, { converters })).to.equal('6');
  });
});

describe('heat', () => {
  const canvas = new OffscreenCanvas(1, 1).getContext('2d', { willReadFrequently: true });

  function luminance(color) {
    canvas.fillStyle = color;
    canvas.fillRect(0, 0, 1, 1);
    const [r, g, b] = [...canvas.getImageData(0, 0, 1, 1).data]
      .map((channel) => channel / 255)
      .map((c) => (c <= 0.04045 ? c / 12.92 : ((c + 0.055) / 1.055) ** 2.4));
    return 0.2126 * r + 0.7152 * g + 0.0722 * b;
  }

  function painter(heat, css) {
    const { show } = cell('', {
      attributes: `dm-style-background="value | ${heat}" dm-style-color="value | ${heat} | contrast"`,
      prepare: (box) => (box.style.cssText = css),
    });
    return (value) => getComputedStyle(show(value));
  }

  for (const css of [
    'color-scheme: light',
    'color-scheme: dark',
    '--data-matrix-heat-low: yellow; --data-matrix-heat-high: purple',
  ]) {
    for (const heat of ['heat(0, 200)', 'heat(0, 50, 200)']) {
      it(`${heat} keeps black text at 7:1 and white at 3:1 with ${css}`, () => {
        const paint = painter(heat, css);
        for (let value = 0; value <= 200; value++) {
          const { color, backgroundColor } = paint(value);
          const both = [luminance(color) + 0.05, luminance(backgroundColor) + 0.05];
          expect(Math.max(...both) / Math.min(...both), `at ${value}`).to.be.at.least(
            luminance(color) ? 2.98 : 6.95,
          );
        }
      });
    }
  }

  const oklab = ({ backgroundColor }) => backgroundColor.match(/-?[\d.]+(e-\d+)?/g).map(Number);

  it('takes equal steps of lightness', () => {
    const paint = painter('heat(0, 4)', 'color-scheme: light');
    const lightness = [0, 1, 2, 3, 4].map((value) => oklab(paint(value))[0]);
    for (let i = 1; i < 5; i++) expect(lightness[i - 1] - lightness[i]).to.be.closeTo(0.132, 0.005);
  });

  it('diverges to two hues of equal lightness', () => {
    for (const scheme of ['light', 'dark']) {
      const paint = painter('heat(-1, 0, 1)', `color-scheme: ${scheme}`);
      const [low, high] = [-1, 1].map((value) => oklab(paint(value)));
      expect(low[0]).to.be.closeTo(high[0], 0.02);
      expect(low[2]).to.be.above(0);
      expect(high[2]).to.be.below(0);
    }
  });

  it('follows the theme, and leaves null unpainted', () => {
    const paint = painter('heat(0, 1)', '--data-matrix-heat-high: black');
    expect(oklab(paint(1))[0]).to.be.closeTo(0, 0.001);
    expect(paint(null).backgroundColor).to.equal('rgba(0, 0, 0, 0)');
  });
});
