// The pages that are weighed. Each is ready once all of its `texts` are in cells.

const small = {
  budget: 25_000,
  markup: `<data-matrix id="small" label="Prices">
    <template slot="column-header">[[ column | percent ]]</template>
    <template slot="cell" dm-style-background="value | heat(0, 100)">[[ value | currency('USD') ]]</template>
  </data-matrix>`,
  script: `import 'data-matrix-element';
    document.querySelector('#small').source = {
      rows: [100, 200],
      columns: [0.25, 0.5],
      cell: (price, share) => price * share,
    };`,
  texts: ['$25.00'],
};

const large = {
  budget: 26_000,
  markup: '<data-matrix id="large" label="Positions"></data-matrix>',
  script: `import { createMatrix, range } from 'data-matrix-element';
    document.querySelector('#large').source = createMatrix({
      rows: range(1e6),
      columns: range(1e3),
      cell: (row, column) => row + ':' + column,
    });`,
  texts: ['2:3'],
};

export const PAGES = {
  'small, with templates': small,
  'a billion cells': large,
  'both at once': {
    budget: 34_000,
    markup: small.markup + large.markup,
    script: small.script + large.script,
    texts: [...small.texts, ...large.texts],
  },
};
