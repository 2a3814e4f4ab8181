// Packs one sheet into a workbook, as ECMA-376 describes it.
import { mapInSteps, Pacer } from '../../../model/work.js';
import { escapeMarkup } from '../../sheet.js';
import type { XlsxWriter } from '../reader.js';
import { Styles } from './write-styles.js';
import { writeSheet } from './write-sheet.js';
import { writeZip } from './write-zip.js';

const SCHEMAS = 'http://schemas.openxmlformats.org';
const MAIN = `${SCHEMAS}/spreadsheetml/2006/main`;
const RELATIONS = `${SCHEMAS}/officeDocument/2006/relationships`;
const TYPES = 'application/vnd.openxmlformats';

/** The files that the workbook refers to, by their kind. The sheet is first. */
const PARTS = Object.entries({
  worksheet: 'worksheets/sheet1.xml',
  styles: 'styles.xml',
  sharedStrings: 'sharedStrings.xml',
});

/** Characters that XML cannot hold or would change, and text that looks like their escape. */
const UNSAFE = /[^\t\n\x20-\ufffd]|_(?=x[\da-f]{4}_)/gi;

const textToXml = (text: string): string =>
  escapeMarkup(text).replace(
    UNSAFE,
    (character) => `_x${character.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')}_`,
  );

/** A sheet's name has at most 31 characters, and may not have some. */
const sheetName = (name = ''): string =>
  name
    .replace(/[\\/?*[\]:'\p{Cc}]/gu, ' ')
    .slice(0, 31)
    .trim()
    .replace(/^(?:history)?$/i, 'Sheet1');

const file = (root: string, namespace: string, content: readonly BlobPart[]): BlobPart[] => [
  `<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n<${root} xmlns="${namespace}">`,
  ...content,
  `</${root}>`,
];

const relationships = (targets: readonly (readonly string[])[]): BlobPart[] =>
  file(
    'Relationships',
    `${SCHEMAS}/package/2006/relationships`,
    targets.map(
      ([kind, path], at) =>
        `<Relationship Id="rId${at + 1}" Type="${RELATIONS}/${kind}" Target="${path}"/>`,
    ),
  );

export const write: XlsxWriter = async (sheet) => {
  const [pacer, styles, texts] = [new Pacer({}), new Styles(), new Map<string, number>()];
  const worksheet = await pacer.run(writeSheet(sheet, styles, texts));
  const strings = await pacer.run(
    mapInSteps(
      [...texts.keys()],
      (text) => `<si><t xml:space="preserve">${textToXml(text)}</t></si>`,
    ),
  );
  return writeZip({
    '[Content_Types].xml': file('Types', `${SCHEMAS}/package/2006/content-types`, [
      `<Default Extension="rels" ContentType="${TYPES}-package.relationships+xml"/>`,
      '<Default Extension="xml" ContentType="application/xml"/>',
      ...[['sheet.main', 'workbook.xml'], ...PARTS].map(
        ([kind, path]) =>
          `<Override PartName="/xl/${path}" ContentType="${TYPES}-officedocument.spreadsheetml.${kind}+xml"/>`,
      ),
    ]),
    '_rels/.rels': relationships([['officeDocument', 'xl/workbook.xml']]),
    'xl/workbook.xml': file('workbook', MAIN, [
      '<bookViews><workbookView/></bookViews>',
      `<sheets><sheet xmlns:r="${RELATIONS}" name="${textToXml(sheetName(sheet.name))}" sheetId="1" r:id="rId1"/></sheets>`,
    ]),
    'xl/_rels/workbook.xml.rels': relationships(PARTS),
    'xl/worksheets/sheet1.xml': file('worksheet', MAIN, worksheet),
    'xl/styles.xml': file('styleSheet', MAIN, [styles.toXml()]),
    'xl/sharedStrings.xml': file('sst', MAIN, [strings.join('')]),
  });
};
