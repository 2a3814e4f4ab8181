import { createElement } from '../../dom/attributes.js';
import { windowOf } from '../../dom/window.js';
import { toCsv } from '../../sources/csv/to-csv.js';
import { writeXlsx } from '../../sources/export/to-xlsx.js';
import type { Feature, FeatureHost } from '../feature.js';
import { planExport, shownSheet, sourceOf } from './shown-sheet.js';

const XLSX = 'application/vnd.openxmlformats-officedocument.spreadsheetml.sheet';
/** Without it, Excel reads a CSV file in the system's code page. */
const BYTE_ORDER_MARK = '\ufeff';
/** The browser reads the address only once the user has answered its dialog. */
const ADDRESS_LIFE_MS = 60_000;

function save(file: Blob, filename: string, { element }: FeatureHost): void {
  const href = URL.createObjectURL(file);
  createElement('a', { href, download: filename }).click();
  windowOf(element).setTimeout(() => URL.revokeObjectURL(href), ADDRESS_LIFE_MS);
}

/** Saves what is shown as a file, of any type that a running feature offers. */
export function create(host: FeatureHost): Feature {
  async function download(filename: string): Promise<void> {
    const files: NonNullable<Feature['files']> = Object.assign({}, ...host.all('files'));
    const type = /\.(\w+)$/.exec(filename)?.[1].toLowerCase() ?? '';
    if (!Object.hasOwn(files, type)) {
      const types = Object.keys(files).map((known) => `.${known}`);
      throw new RangeError(
        `download() cannot make "${filename}". End the name with ${types.join(' or ')}.`,
      );
    }
    if (host.base.source.loading || host.all('provider').some(({ loading }) => loading)) {
      throw new Error('There is nothing to download yet: the data is still loading.');
    }
    if (!host.grid.shown.lines.columns.length) throw new Error('There is no data to download.');
    save(await files[type](), filename, host);
  }

  return {
    services: { download },
    files: {
      csv: () =>
        new Blob([BYTE_ORDER_MARK, toCsv(sourceOf(planExport(host)))], {
          type: 'text/csv;charset=utf-8',
        }),
      xlsx: async () => new Blob([await writeXlsx(shownSheet(host))], { type: XLSX }),
    },
  };
}
