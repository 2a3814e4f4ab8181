/* global document */
// Copies cells both ways between a matrix and LibreOffice Calc, through the real clipboard.
import assert from 'node:assert/strict';
import { after, afterEach, before, describe, it } from 'node:test';
import { setTimeout as sleep } from 'node:timers/promises';
import { COPY_TIME, startCalc } from './calc.mjs';
import { Desktop, until } from './desktop.mjs';
import { requirePackages, versionOf } from './requirements.mjs';
import { BROWSERS, startSite } from './site.mjs';

requirePackages('libreoffice-calc', 'python3-uno');

/** JSON has no dates, so one goes to the page and back as `{ date }`. */
const day = (date) => ({ date });

function showValues({ fromArray }, matrix, rows) {
  const revive = (value) => (value?.date ? new Date(value.date) : value);
  matrix.values = rows.map((row) => row.map(revive));
  matrix.source = fromArray(matrix.values);
  matrix.problems = [];
  matrix.addEventListener('matrix-error', ({ detail }) =>
    matrix.problems.push(detail.error.message),
  );
  document.addEventListener('paste', () => (matrix.wasPasted = true), true);
}

function readValues({ values }) {
  const text = (date) => date.toJSON().replace('T00:00:00.000Z', '');
  return values.map((row) => row.map((value) => (value?.toJSON ? { date: text(value) } : value)));
}

for (const browser of BROWSERS) {
  describe(`Calc and ${browser}`, () => {
    let desktop, calc, site;

    before(async () => {
      // Days must stay days, and times stay on the clock, in a zone that is not UTC.
      desktop = await Desktop.start({ TZ: 'America/New_York' });
      calc = await startCalc(desktop);
      site = await startSite(desktop, browser);
      console.log(`${versionOf('soffice')}, ${site.version}`);
    });

    after(async () => {
      await site?.close();
      desktop?.stop();
    });

    afterEach(() => assert.deepEqual(site.errors.splice(0), []));

    /** Shows a matrix, and moves the focus to its first cell. */
    async function show(rows, attributes = 'editable selectable') {
      const markup = `<data-matrix ${attributes}></data-matrix><p><textarea></textarea></p>`;
      await site.open(markup, showValues, rows);
      await site.click('#start');
      await desktop.press('Tab', 'Down', 'Right');
    }

    async function copy(...keys) {
      await desktop.press(...keys, 'ctrl+c');
      await sleep(COPY_TIME);
    }

    async function paste() {
      await desktop.press('ctrl+v');
      await until('the paste', () => site.matrix((matrix) => matrix.wasPasted));
      assert.deepEqual(await site.matrix((matrix) => matrix.problems), []);
      return site.matrix(readValues);
    }

    async function fromCalc(cells, rows, attributes) {
      await calc.copy(cells);
      await show(rows, attributes);
      return paste();
    }

    async function toCalc(rows, lang = 'en') {
      await show(rows, `selectable lang="${lang}"`);
      await copy('ctrl+a');
      return calc.paste();
    }

    const QUOTES = [
      ['a', '"'],
      ['"hi"', '"'],
      ['5" pipe', '"open'],
    ];
    const unknown = (rows) => rows.map((row) => row.map(() => '?'));

    it('pastes quotes as they are in the sheet', async () => {
      assert.deepEqual(await fromCalc(QUOTES, unknown(QUOTES)), QUOTES);
    });

    it("pastes them from Calc's plain text too", async () => {
      await calc.copy(QUOTES);
      await show(unknown(QUOTES));
      await desktop.press('ctrl+shift+v');
      await until('the paste', () => site.matrix((matrix) => matrix.wasPasted));
      assert.deepEqual(await site.matrix(readValues), QUOTES);
    });

    it('pastes the exact values of formatted cells, in any language', async () => {
      const cells = [
        [[1234.567, '[$$-409]#,##0.00'], [0.12345, '0.0%'], [3.14159265, '0.00'], 1e-20],
        [[45356, 'MM/DD/YY'], [45356.5, 'YYYY-MM-DD HH:MM'], [1, 'BOOLEAN'], '007'],
      ];
      const before = [
        [0, 0, 0, 0],
        [day('2000-01-01'), day('2000-01-01'), false, '?'],
      ];
      for (const lang of ['en', 'de']) {
        assert.deepEqual(await fromCalc(cells, before, `editable lang="${lang}"`), [
          [1234.567, 0.12345, 3.14159265, 1e-20],
          [day('2024-03-05'), day('2024-03-05T17:00:00.000Z'), true, '007'],
        ]);
      }
    });

    it('pastes a line break into one cell, and leaves the cell below alone', async () => {
      assert.deepEqual(await fromCalc([['a\nb']], [['?'], ['below']]), [['a\nb'], ['below']]);
    });

    it('pastes spaces, empty cells and the results of formulas, but not notes', async () => {
      const cells = [[' a  é€ ', null, { formula: '=6*7' }, { text: 'b', note: 'Check this' }]];
      assert.deepEqual(await fromCalc(cells, [['?', '?', 0, '?']]), [[' a  é€ ', '', 42, 'b']]);
    });

    it('reads plain text kindly, pasted or typed', async () => {
      const texts = ['$1,250.50', '15%', '07', '12.', '5/18/2031'];
      const before = [[0, 0, 0, 0, day('2000-01-01')]];
      const expected = [[1250.5, 0.15, 7, 12, day('2031-05-18')]];
      await show(before);
      await site.page.$eval('textarea', (area, text) => (area.value = text), texts.join('\t'));
      await site.click('textarea');
      await copy('ctrl+a');
      await show(before);
      assert.deepEqual(await paste(), expected);

      await show(before);
      await desktop.xdotool('type', '--delay', 80, texts.join('\t'));
      await desktop.press('Return');
      await until('the last edit', () => site.matrix(({ values }) => values[0][4] > 1e12));
      assert.deepEqual(await site.matrix(readValues), expected);
    });

    it('copies a German fraction into an English sheet', async () => {
      assert.deepEqual(await toCalc([[1234.567, -0.5, 1e21]], 'de'), [[1234.567, -0.5, 1e21]]);
    });

    it('copies each kind of value as it was, and guards a formula', async () => {
      const texts = ['007', '1E5', '1234567890123456789', '3/4', ' a  b', 'a\nb', '<b>é日本'];
      const others = [day('2024-03-05'), day('2024-03-05T17:30Z'), true, false, null, '=1+1', 1];
      assert.deepEqual(await toCalc([texts, others]), [
        texts,
        [day('2024-03-05'), day('2024-03-05 12:30:00'), true, false, null, "'=1+1", 1],
      ]);
    });

    it('copies one cell into a text field with no added quotes', async () => {
      await show([['5" pipe']]);
      await copy();
      await site.click('textarea');
      await desktop.press('ctrl+v');
      const text = await until('the paste', () =>
        site.page.$eval('textarea', (area) => area.value),
      );
      assert.equal(text, '5" pipe');
    });

    it('copies the focused cell with editable alone', async () => {
      await calc.copy([['older']]);
      await show([['newer', '?']], 'editable');
      await copy();
      await desktop.press('Right');
      assert.deepEqual(await paste(), [['newer', 'newer']]);
      assert.deepEqual(await calc.paste(), [['newer']]);
    });
  });
}
