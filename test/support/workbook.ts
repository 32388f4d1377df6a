import { zipSync } from 'fflate';

const MAIN = 'http://schemas.openxmlformats.org/spreadsheetml/2006/main';
const OFFICE = 'http://schemas.openxmlformats.org/officeDocument/2006/relationships';
const PACKAGE = 'http://schemas.openxmlformats.org/package/2006';
const CONTENT = 'application/vnd.openxmlformats-officedocument.spreadsheetml';

const escaped = (text) => text.replace(/[&<>"]/g, (mark) => `&#${mark.charCodeAt(0)};`);

/**
 * The files of an xlsx workbook. A sheet is `{ name, rows }`, or has `xml` for its rows; it may be
 * `hidden` and have `merges`. A cell is text, a number, `null`, or `{ value, format, formula, type }`.
 */
export function workbookFiles(sheets) {
  const strings = [];
  const formats = [];
  const cellXml = (cell, address) => {
    if (cell === null) return '';
    if (typeof cell === 'string')
      return `<c r="${address}" t="s"><v>${strings.push(cell) - 1}</v></c>`;
    const { value, format, formula, type } = typeof cell === 'number' ? { value: cell } : cell;
    const attributes = `${format ? ` s="${formats.push(format)}"` : ''}${type ? ` t="${type}"` : ''}`;
    const content = `${formula ? `<f>${formula}</f>` : ''}${value === undefined ? '' : `<v>${value}</v>`}`;
    return `<c r="${address}"${attributes}>${content}</c>`;
  };
  const rowXml = (cells, row) =>
    `<row r="${row + 1}">${cells.map((cell, column) => cellXml(cell, String.fromCharCode(65 + column) + (row + 1))).join('')}</row>`;
  const each = (entries, xml) => entries.map(xml).join('');
  const parts = [
    ...sheets.map(({ rows, xml, merges = [] }, index) => [
      'worksheet',
      `worksheets/sheet${index + 1}.xml`,
      `<worksheet xmlns="${MAIN}"><sheetData>${xml ?? each(rows, rowXml)}</sheetData>${each(merges, (range) => `<mergeCells><mergeCell ref="${range}"/></mergeCells>`)}</worksheet>`,
    ]),
    [
      'sharedStrings',
      'sharedStrings.xml',
      `<sst xmlns="${MAIN}">${each(strings, (text) => `<si><t xml:space="preserve">${escaped(text)}</t></si>`)}</sst>`,
    ],
    [
      'styles',
      'styles.xml',
      `<styleSheet xmlns="${MAIN}"><numFmts>${each(formats, (code, index) => `<numFmt numFmtId="${164 + index}" formatCode="${escaped(code)}"/>`)}</numFmts><cellXfs><xf numFmtId="0"/>${each(formats, (_, index) => `<xf numFmtId="${164 + index}"/>`)}</cellXfs></styleSheet>`,
    ],
  ];
  const links = (xml) => `<Relationships xmlns="${PACKAGE}/relationships">${xml}</Relationships>`;
  return {
    '[Content_Types].xml': `<Types xmlns="${PACKAGE}/content-types"><Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/><Override PartName="/xl/workbook.xml" ContentType="${CONTENT}.sheet.main+xml"/>${each(parts, ([type, path]) => `<Override PartName="/xl/${path}" ContentType="${CONTENT}.${type}+xml"/>`)}</Types>`,
    '_rels/.rels': links(
      `<Relationship Id="r" Type="${OFFICE}/officeDocument" Target="xl/workbook.xml"/>`,
    ),
    'xl/workbook.xml': `<workbook xmlns="${MAIN}" xmlns:r="${OFFICE}"><sheets>${each(sheets, ({ name = 'Sheet1', hidden }, index) => `<sheet name="${escaped(name)}" sheetId="${index + 1}"${hidden ? ' state="hidden"' : ''} r:id="r${index}"/>`)}</sheets></workbook>`,
    'xl/_rels/workbook.xml.rels': links(
      each(
        parts,
        ([type, path], index) =>
          `<Relationship Id="r${index}" Type="${OFFICE}/${type}" Target="${path}"/>`,
      ),
    ),
    ...Object.fromEntries(parts.map(([, path, xml]) => [`xl/${path}`, xml])),
  };
}

export function zipped(files) {
  const entries = Object.entries(files).map(([path, text]) => [path, Buffer.from(text)]);
  return Buffer.from(zipSync(Object.fromEntries(entries), { mtime: '2024-01-01T12:00' }));
}

export const workbook = (...sheets) => zipped(workbookFiles(sheets));
