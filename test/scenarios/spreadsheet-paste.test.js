import { expect } from '@open-wc/testing';
import { fromArray } from '../../src/index.ts';
import { focus, mountEditable, paste, press } from '../features/editing/helpers.js';

describe('quoted text from a spreadsheet', () => {
  it('pastes as one row of two cells, and copies back', async () => {
    const values = [
      ['1', '2'],
      ['3', '4'],
    ];
    const { element } = await mountEditable(fromArray(values), { attributes: 'selectable' });
    await focus(element, 0, 0);
    paste(element, '"a\nb"\t"c""d"\r\n');
    expect(values.flat()).to.eql(['a\nb', 'c"d', '3', '4']);

    await press('Shift+ArrowRight', 'Control+c');
    const area = element.parentNode.appendChild(document.createElement('textarea'));
    area.focus();
    await press('Control+v');
    expect(area.value.trimEnd()).to.equal('"a\nb"\t"c""d"');
  });
});
