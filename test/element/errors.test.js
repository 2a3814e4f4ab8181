import { expect } from '@open-wc/testing';
import { catchErrors, letters, mount, part, texts } from '../helpers.js';

describe('bad input', () => {
  let errors;
  beforeEach(() => (errors = catchErrors()));
  afterEach(() => errors.stop());

  for (const missing of ['rows', 'columns', 'cell']) {
    it(`names the ${missing} that a source lacks, and recovers`, async () => {
      const element = await mount({ rows: [1], columns: [1], cell() {}, [missing]: undefined });
      expect(errors).to.have.length(1);
      expect(errors[0].message).to.contain(missing);
      expect(texts(element, 'error')).to.eql([errors[0].message]);
      element.source = letters();
      await element.updateComplete;
      expect(part(element, 'error')).to.equal(undefined);
    });
  }

  for (const [mistake, markup, named] of [
    [
      'an expression that does not parse',
      '<template slot="cell">[[ value + ]]</template>',
      'value +',
    ],
    ['an unknown converter', '<template slot="cell">[[ value | shout ]]</template>', 'shout'],
    ['an unknown attribute', '<template slot="cell"><b dm-iff="1"></b></template>', 'dm-iff'],
    ['an unknown slot', '<template slot="cells"></template>', 'cells'],
  ]) {
    it(`reports and shows ${mistake} until it is mended`, async () => {
      const element = await mount(letters(), { markup });
      expect(errors).to.have.length(1);
      expect(errors[0].message).to.contain(named);
      expect(texts(element, 'error')[0]).to.contain(named);
      element.replaceChildren();
      await element.updateComplete;
      expect(part(element, 'error')).to.equal(undefined);
    });
  }

  it('is logged unless the event is cancelled', async () => {
    const { error } = console;
    const logged = [];
    console.error = (value) => logged.push(value);
    try {
      await mount({});
      expect(logged).to.have.length(0);
      errors.stop();
      await mount({});
      expect(logged).to.have.length(1);
    } finally {
      console.error = error;
    }
  });

  it('marks only the cell whose cell() throws', async () => {
    const cell = (row) => {
      if (row === 'b') throw new Error('no b');
      return row;
    };
    const element = await mount({ rows: ['a', 'b', 'c'], columns: [1], cell });
    expect(texts(element, 'cell')).to.eql(['a', 'Error', 'c']);
    expect(part(element, 'error').title).to.equal('no b');
    expect(errors.map(({ message }) => message)).to.eql(['no b']);
  });

  it('marks only the cell whose converter throws, with the error template', async () => {
    const picky = (value) => {
      if (value === 'a2') throw new Error('not a2');
      return value;
    };
    const element = await mount(letters(['a']), {
      converters: { picky },
      markup: `<template slot="cell">[[ value | picky ]]</template>
        <template slot="error">[[ column ]]: [[ error.message ]]</template>`,
    });
    expect(texts(element, 'cell')).to.eql(['a1', '2: not a2', 'a3']);
  });

  it('shows what an axis throws', async () => {
    const at = () => {
      throw new Error('broken axis');
    };
    const element = await mount({ rows: { length: 2, at }, columns: [1], cell: () => 1 });
    expect(texts(element, 'error')).to.eql(['broken axis']);
  });
});
