// The pages that are weighed and timed. Each is ready once all of its `texts` are in cells.

/** `script` gets the address of the package, as a page imports it. */
export const PLAIN = {
  markup: `<data-matrix id="small" label="Prices">
      <template slot="column-header">[[ column | percent ]]</template>
      <template slot="cell" dm-style-background="value | heat(0, 100)">[[ value | currency('USD') ]]</template>
    </data-matrix>
    <data-matrix id="large" label="Positions"></data-matrix>`,
  script: (from) => `import '${from}';
    const upTo = (length) => ({ length, at: (index) => index });
    document.querySelector('#small').source = {
      rows: [100, 200],
      columns: [0.25, 0.5],
      cell: (price, share) => price * share,
    };
    document.querySelector('#large').source = {
      rows: upTo(1e6),
      columns: upTo(1e3),
      cell: (row, column) => row + ':' + column,
    };`,
  texts: ['$25.00', '2:3'],
};

const SWITCHES = 'sortable selectable editable resizable reorderable flash name="m"';

/** None of these features is needed to draw. */
export const INTERACTIVE = {
  ...PLAIN,
  markup: PLAIN.markup.replaceAll('<data-matrix', `<data-matrix ${SWITCHES}`),
};

export const PIVOT = {
  markup: `<data-matrix src="sales.csv" pivot-rows="Region, City" pivot-columns="Year"
    pivot-value="Sales" totals page-size="20" ${SWITCHES}></data-matrix>`,
  script: (from) => `import '${from}';`,
  files: { 'sales.csv': 'Region,City,Year,Sales\nNorth,Oslo,2024,5\nSouth,Rome,2024,7\n' },
  texts: ['12'],
};

/** Runs in the page. */
export function showsAll(texts) {
  const cells = [...globalThis.document.querySelectorAll('data-matrix')].flatMap((matrix) => [
    ...(matrix.shadowRoot?.querySelectorAll('[role=gridcell]') ?? []),
  ]);
  return texts.every((text) => cells.some((cell) => cell.textContent.trim() === text));
}
