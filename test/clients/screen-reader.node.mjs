// Presses real keys in a matrix, and checks what the Orca screen reader says.
import assert from 'node:assert/strict';
import { after, afterEach, before, describe, it } from 'node:test';
import { Desktop } from './desktop.mjs';
import { ACCESSIBLE, startOrca } from './orca.mjs';
import { requirePackages, versionOf } from './requirements.mjs';
import { BROWSERS, startSite } from './site.mjs';

requirePackages('orca', 'at-spi2-core', 'speech-dispatcher');

function showAnimals({ fromArray }, matrix) {
  const values = [
    [6, false],
    [4, true],
  ];
  matrix.source = fromArray(values, { rows: ['Ant', 'Bat'], columns: ['Legs', 'Flies'] });
}

function showSales({ pivot }, matrix) {
  const records = ['North', 'South'].flatMap((region) =>
    ['Hill', 'Port'].flatMap((city) =>
      [2023, 2024].flatMap((year) =>
        ['Early', 'Late'].map((half) => ({ region, city, year, half })),
      ),
    ),
  );
  const fields = { rows: ['region', 'city'], columns: ['year', 'half'] };
  matrix.source = pivot(records, { ...fields, totals: true });
}

function showMillions({ createMatrix, range }, matrix) {
  matrix.source = createMatrix({
    rows: range(10_000, (index) => `R${index}`),
    columns: range(500, (index) => `C${index}`),
    cell: (_row, _column, rowIndex, columnIndex) => rowIndex + columnIndex,
  });
}

for (const browser of BROWSERS) {
  describe(`Orca and ${browser}`, () => {
    let desktop, orca, site;

    before(async () => {
      desktop = await Desktop.start(ACCESSIBLE);
      orca = await startOrca(desktop);
      site = await startSite(desktop, browser);
      console.log(`Orca ${versionOf('orca')}, ${site.version}`);
    });

    after(async () => {
      await site?.close();
      desktop?.stop();
    });

    afterEach(() => assert.deepEqual(site.errors.splice(0), []));

    /** Presses keys one by one, and gives what is said to the last. */
    async function hear(...keys) {
      let said;
      for (const key of keys) said = await orca.hear(() => desktop.press(key));
      return said;
    }

    async function open(markup, setUp = showAnimals) {
      await orca.hear(() => site.open(markup, setUp));
      await orca.hear(() => site.click('#start'));
    }

    /** Shows a matrix, and moves the focus to its corner. */
    async function enter(attributes, setUp) {
      await open(`<data-matrix label="Test" ${attributes}></data-matrix>`, setUp);
      await hear('Tab');
    }

    it("says each cell's own headers in a pivot, and no others", async () => {
      await enter('', showSales);
      await hear('Down');
      for (const [key, ...own] of [
        ['Right', '2023', 'Early'],
        ['Right', '2023', 'Late'],
        ['Right', '2023', 'Total'],
        ['Right', '2024', 'Early'],
        ['Down', 'North', 'Port'],
        ['Down', 'North', 'Total'],
        ['Down', 'South', 'Hill'],
        ['Right', '2024', 'Late'],
      ]) {
        const names = (await hear(key)).match(/202\d|Early|Late|Total|North|South|Hill|Port/g);
        assert.deepEqual(new Set(names), new Set(own));
      }
    });

    it('says the own headers of a cell in a section', async () => {
      await enter('sections', showSales);
      assert.match(await hear('Down'), /North/);
      assert.match(await hear('Right', 'Right'), /2023, Late/);
      assert.match(await hear('Down'), /North, Hill/);
    });

    it('says the own column of a cell that follows a merged one', async () => {
      await enter('merged', ({ fromArray }, matrix) => {
        matrix.source = fromArray([[1, 1, 2]], {
          rows: ['Hall'],
          columns: ['Early', 'Noon', 'Late'],
        });
      });
      const said = await hear('Down', 'Right', 'Right');
      assert.match(said, /Late/);
      assert.doesNotMatch(said, /Noon/);
    });

    it('says the name of a header, and the headers of a cell', async () => {
      await enter('');
      assert.match(await hear('Right'), /Legs column header/);
      assert.match(await hear('Down'), /Ant/);
      assert.match(await hear('Right'), /Flies/);
      assert.match(await hear('Down'), /Bat/);
      assert.match(await hear('Left', 'Left'), /Bat row header/);
    });

    it('says the headers far into a large matrix', async () => {
      await enter('', showMillions);
      assert.match(await hear('ctrl+End', 'Left'), /10497.*C498/);
      assert.match(await hear('Up'), /10496.*R9998/);
    });

    it('says the new state of a checkbox, an undo and a redo', async () => {
      await enter('editable');
      assert.match(await hear('Down', 'Right', 'Right', 'space'), /Checked/);
      assert.match(await hear('space'), /Not checked/);
      assert.match(await hear('ctrl+z'), /Undone/);
      assert.match(await hear('ctrl+z'), /Undone/);
      assert.match(await hear('ctrl+y'), /Redone/);
    });

    it('stays on a group that Enter collapses, and says so', async () => {
      await enter('', showSales);
      assert.match(await hear('Right', 'Up'), /2023 column header/);
      for (const state of [/Collapsed/, /Expanded/]) {
        const said = await hear('Return');
        assert.match(said, state);
        assert.doesNotMatch(said, /Total|Early/);
        const focused = await site.matrix(({ shadowRoot }) => shadowRoot.activeElement.textContent);
        assert.equal(focused, '2023');
      }
    });

    it('says that a selection has been extended or cleared', async () => {
      await enter('selectable');
      assert.match(await hear('Down', 'Right', 'shift+Right'), /Selected cells: 2/);
      assert.match(await hear('shift+Down'), /Selected cells: 4/);
      assert.match(await hear('Escape'), /Selection cleared/);
    });

    it('names an editor by its row and column, and says why it is invalid', async () => {
      await enter('editable');
      assert.match(await hear('Down', 'Right', 'Return'), /Ant, Legs entry/);
      assert.match(await hear('x', 'Return'), /does not fit here/);
      // Tab would be refused too, so a click leaves the cell with its draft.
      await orca.hear(() => site.click('#start'));
      const reopened = await hear('Tab', 'Return');
      assert.match(reopened, /invalid entry/);
      assert.match(reopened, /does not fit here/);
    });

    for (const [how, markup] of Object.entries({
      'a label': '<label for="m">Animals</label><data-matrix id="m"></data-matrix>',
      'aria-label': '<data-matrix aria-label="Animals"></data-matrix>',
      'aria-labelledby': '<p id="n">Animals</p><data-matrix aria-labelledby="n"></data-matrix>',
    })) {
      it(`says the name from ${how}`, async () => {
        await open(markup);
        assert.match(await hear('Tab'), /Animals.*table with 3 rows/);
      });
    }

    it('enters the matrix on a click on its label, and on focus()', async () => {
      for (const action of [() => site.click('label'), () => site.matrix((one) => one.focus())]) {
        await open('<label for="m">Animals</label><data-matrix id="m"></data-matrix>');
        assert.match(await orca.hear(action), /Animals.*table with 3 rows/);
      }
    });
  });
}
