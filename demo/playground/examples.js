globalThis.playgroundExamples = [
  {
    name: 'Times table',
    markup: `<data-matrix label="Times table">
  <template slot="corner">×</template>
  <template slot="cell" dm-when="row == column"
    dm-style-background="'#4670e033'">
    <b>[[ value ]]</b>
  </template>
  <template slot="cell">[[ value ]]</template>
</data-matrix>`,
    script: `matrix.source = {
  rows: [1, 2, 3, 4, 5, 6],
  columns: [1, 2, 3, 4, 5, 6],
  cell: (row, column) => row * column,
};`,
  },
  {
    name: 'Heatmap',
    markup: `<data-matrix
  label="Waves"
  heat="-1 0 1" legend zoomable
  format="number(1)"
  row-height="28" column-width="56"
></data-matrix>`,
    script: `const steps = DataMatrix.range(10000, (index) => index);

matrix.source = {
  rows: steps,
  columns: steps,
  cell: (y, x) => Math.sin(x / 2) * Math.cos(y / 3),
};`,
  },
  {
    name: 'Editing',
    markup: `<data-matrix label="Budget" editable selectable sortable="rows">
  <template slot="corner">Cost</template>
  <template slot="cell">[[ value | currency('EUR', 0) ]]</template>
</data-matrix>`,
    script: `const costs = [
  [900, 900, 950],
  [320, 280, 305],
  [60, 410, 85],
];

matrix.source = DataMatrix.fromArray(costs, {
  rows: ['Rent', 'Food', 'Travel'],
  columns: ['April', 'May', 'June'],
});`,
  },
  {
    name: 'Pivot',
    markup: `<data-matrix label="Cups sold by drink and day"></data-matrix>`,
    script: `const sales = DataMatrix.parseCsv(\`drink,day,cups
Tea,Friday,12
Tea,Saturday,19
Coffee,Friday,31
Coffee,Saturday,24
Coffee,Saturday,9\`, { typed: true });

matrix.source = DataMatrix.pivot(sales, {
  rows: ['drink'], columns: ['day'],
  value: 'cups', aggregate: 'sum', totals: true,
});`,
  },
  {
    name: 'From a file',
    markup: `<data-matrix
  label="Mean body mass of penguins, in grams"
  src="demo/data/penguins.csv"
  pivot-rows="Species"
  pivot-columns="Island"
  pivot-value="mean(Body Mass (g))"
  format="number(0)"
  totals heat legend sortable
></data-matrix>`,
    script: '',
  },
];
