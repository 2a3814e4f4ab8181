// Reads a workbook with a zip library and the browser's XML parser, neither of which wrote it.
import { strFromU8, unzipSync } from 'fflate';

export function readWorkbook(bytes) {
  const files = unzipSync(bytes);
  const parsed = {};
  for (const [name, content] of Object.entries(files)) {
    parsed[name] = new DOMParser().parseFromString(strFromU8(content), 'application/xml');
    if (parsed[name].querySelector('parsererror')) throw new Error(`${name} is not XML.`);
  }
  const all = (name, selector) => [...parsed[`xl/${name}.xml`].querySelectorAll(selector)];
  const inSheet = (selector) => all('worksheets/sheet1', selector);
  const texts = all('sharedStrings', 'si').map((text) => text.textContent);
  const styles = all('styles', 'cellXfs > xf');
  const cells = {};
  for (const cell of inSheet('c')) {
    const style = styles[cell.getAttribute('s')];
    const [format] = all('styles', `numFmt[numFmtId="${style.getAttribute('numFmtId')}"]`);
    const [type, raw] = [cell.getAttribute('t'), cell.textContent];
    cells[cell.getAttribute('r')] = {
      value: raw === '' ? null : type === 's' ? texts[raw] : type === 'b' ? raw === '1' : +raw,
      code: format?.getAttribute('formatCode'),
      isBold: style.getAttribute('fontId') === '1',
    };
  }
  return {
    cells,
    column: (letter) =>
      Object.keys(cells).flatMap((at) => (at[0] === letter ? [cells[at].value] : [])),
    merges: inSheet('mergeCell')
      .map((merge) => merge.getAttribute('ref'))
      .sort(),
    firstUnfrozen: inSheet('pane')[0].getAttribute('topLeftCell'),
    isRightToLeft: inSheet('sheetView')[0].getAttribute('rightToLeft') === '1',
    widths: inSheet('col').map((column) => Number(column.getAttribute('width'))),
    name: all('workbook', 'sheet')[0].getAttribute('name'),
  };
}

export const SALES = [
  { region: 'North', city: 'Oslo', year: 2023, sales: 1000.5 },
  { region: 'North', city: 'Bergen', year: 2024, sales: 20 },
  { region: 'South', city: 'Rome', year: 2024, sales: 3000 },
];

export const REPORT = { rows: ['region', 'city'], columns: 'year', value: 'sales', totals: true };

export const failureOf = (promise) =>
  promise.then(
    () => 'no error',
    ({ message }) => message,
  );
