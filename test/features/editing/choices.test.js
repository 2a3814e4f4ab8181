import { expect } from '@open-wc/testing';
import { sorted, transposed } from '../../../src/index.ts';
import { part, settled, textOf } from '../../helpers.js';
import { editorOf, enter, focus, mountEditable, paste, plain, press, type } from './helpers.js';

const PEOPLE = [
  { id: 1, name: 'Ann' },
  { id: 2, name: 'Ann' },
  { id: 3, name: 'Bo' },
];
const CHOICES = {
  status: ['On hold', 'Open', 'Écarté', 'Done'],
  size: [null, 10, 1, 2.5],
  owner: PEOPLE,
};

async function mountTasks({ view = (source) => source, ...more } = {}) {
  const rows = [
    { id: 'a', status: 'Open', size: 1, owner: PEOPLE[0], note: 'x' },
    { id: 'b', status: 'Old', size: null, owner: null, note: 'y' },
  ];
  const source = plain(rows, ['status', 'size', 'owner', 'note'], {
    choices: (_, column) => CHOICES[column],
  });
  return { rows, ...(await mountEditable(view(source), more)) };
}

const options = (element) => [...editorOf(element).options].map(textOf);
const picked = (element) => textOf(editorOf(element).selectedOptions[0]);

describe('a cell with choices', () => {
  it('is edited in a select, with the arrows and Enter', async () => {
    const { element, rows } = await mountTasks({ label: 'Tasks' });
    await focus(element, 0, 0);
    await press('Enter');
    expect([options(element), picked(element)]).to.eql([CHOICES.status, 'Open']);
    await press('ArrowDown', 'ArrowDown');
    expect(rows[0].status).to.equal('Open');
    await press('Enter');
    expect([rows[0].status, editorOf(element)]).to.eql(['Done', null]);
  });

  it('saves a pick at once, and the very object that was picked', async () => {
    const { element, rows } = await mountTasks();
    await focus(element, 0, 2);
    await press('Enter');
    editorOf(element).selectedIndex = 1;
    editorOf(element).dispatchEvent(new Event('change', { bubbles: true }));
    expect(rows[0].owner).to.equal(PEOPLE[1]);
  });

  for (const [column, text, value] of [
    [0, 'd', 'Done'],
    [0, 'op', 'Open'],
    [0, 'on h', 'On hold'],
    [0, 'oo', 'Open'],
    [0, 'eca', 'Écarté'],
    [1, '1', 1],
    [1, '10', 10],
    [2, 'b', PEOPLE[2]],
  ]) {
    it(`takes "${text}" for ${JSON.stringify(value)}`, async () => {
      const { element, changes } = await mountTasks();
      await enter(element, 1, column, text);
      expect(changes.map((change) => change.value)).to.eql([value]);
    });
  }

  it('refuses a typed word that is none of them, says why, and lets it be corrected', async () => {
    const { element, rows, errors } = await mountTasks();
    await enter(element, 0, 0, 'Late');
    await settled(element);
    const reason = '“Late” is not one of the choices: On hold, Open, Écarté, Done';
    expect([rows[0].status, errors[0].message, textOf(part(element, 'reason'))]).to.eql([
      'Open',
      reason,
      reason,
    ]);
    await type('d');
    await press('Enter');
    expect(rows[0].status).to.equal('Done');
  });

  it('takes pasted labels whatever their case, and refuses the others', async () => {
    const { element, rows, errors } = await mountTasks();
    await focus(element, 0, 0);
    paste(element, 'ecarte \t2.50\tBo\tfree\nLate\t3\tAnn\ttext');
    await settled(element);
    expect(rows.map(({ status, size, owner, note }) => [status, size, owner, note])).to.eql([
      ['Écarté', 2.5, PEOPLE[2], 'free'],
      ['Old', null, null, 'text'],
    ]);
    expect(errors.map(({ message }) => message.split(' ')[0])).to.eql(['“Late”', '“3”', '“Ann”']);
  });

  it('can be emptied only if an empty value is among them', async () => {
    const { element, rows, errors } = await mountTasks();
    await focus(element, 0, 0);
    await press('Delete', 'ArrowRight', 'Delete');
    expect([rows[0].status, rows[0].size]).to.eql(['Open', null]);
    expect(errors[0].message).to.match(/needs one of the choices/);
  });

  it('shows a value that is no longer offered, and an undo brings it back', async () => {
    const { element, rows, errors } = await mountTasks();
    await focus(element, 1, 0);
    await press('Enter');
    expect(picked(element)).to.equal('Old');
    await type('d');
    await press('Enter', 'Control+z');
    expect([rows[1].status, errors]).to.eql(['Old', []]);
  });

  it('holds for edit() and for an editor template too', async () => {
    const markup = '<template slot="editor"><input dm-model></template>';
    const { element, rows, errors } = await mountTasks({ markup });
    element.edit([{ rowIndex: 0, columnIndex: 1, value: 7 }]);
    await enter(element, 0, 2, 'bo');
    expect([rows[0].size, rows[0].owner, errors.length]).to.eql([1, PEOPLE[2], 1]);
  });

  it('is written whole where it is merged', async () => {
    const { element, rows } = await mountTasks({ attributes: 'merged' });
    await enter(element, 1, 0, 'op');
    await enter(element, 0, 0, 'd');
    expect(rows.map(({ status }) => status)).to.eql(['Done', 'Done']);
  });

  it('keeps them through views', async () => {
    const view = (source) => transposed(sorted(source, { rows: { by: 'note', descending: true } }));
    const { element, rows } = await mountTasks({ view });
    await enter(element, 0, 0, 'd');
    expect(rows.map(({ status }) => status)).to.eql(['Open', 'Done']);
  });

  it('reports choices that are no array', async () => {
    const { element, errors } = await mountEditable(
      plain([{ id: 1, a: 'x' }], ['a'], { choices: async () => [] }),
    );
    await focus(element, 0, 0);
    await press('Enter');
    expect(errors[0].message).to.match(/must give an array, not a promise/);
  });
});
