async function load(options, signal) {
  const response = await fetch('pivot', {
    method: 'POST',
    headers: { 'content-type': 'application/json' },
    body: JSON.stringify(options),
    signal,
  });
  if (!response.ok) throw new Error(await response.text());
  return response.json();
}

const matrix = document.querySelector('data-matrix');
matrix.source = DataMatrix.remotePivot(
  { load },
  {
    rows: ['Region', { field: 'Product', top: 3 }],
    columns: { field: 'Date', by: 'year' },
    values: [
      { field: 'Sales', format: { style: 'currency', currency: 'USD', maximumFractionDigits: 0 } },
      { field: 'Profit', per: 'Sales', label: 'Margin', format: { style: 'percent' } },
    ],
    totals: true,
  },
);

document.querySelector('#save').addEventListener('click', async () => {
  const output = document.querySelector('output');
  output.value = '';
  await matrix.download('sales.xlsx').catch((error) => (output.value = error.message));
});
