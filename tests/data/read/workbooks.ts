import { strToU8, zipSync } from 'fflate';

/** A value, a number with its format (a code or a built-in id), or the XML after `<c r="A1"`. */
export type SheetCell = string | number | null | [number, string | number] | { xml: string };

export interface SheetSpec {
  rows: SheetCell[][];
  hidden?: boolean;
  merges?: string[];
}

const SCHEMAS = 'http://schemas.openxmlformats.org';
const MAIN = `xmlns="${SCHEMAS}/spreadsheetml/2006/main" xmlns:r="${SCHEMAS}/officeDocument/2006/relationships"`;
const PACKAGE = `xmlns="${SCHEMAS}/package/2006/relationships"`;

const escape = (text: string) =>
  text.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('"', '&quot;');
const link = (id: string, type: string, target: string) =>
  `<Relationship Id="${id}" Type="${SCHEMAS}/officeDocument/2006/relationships/${type}" Target="${target}"/>`;

export function workbook(sheets: Record<string, SheetSpec>, { from1904 = false } = {}): Uint8Array {
  const strings: string[] = [];
  const formats: (string | number)[] = [0];
  const cellXml = (cell: SheetCell) => {
    if (cell === null) return '/>';
    if (typeof cell === 'string') return ` t="s"><v>${strings.push(cell) - 1}</v></c>`;
    if (typeof cell === 'number') return `><v>${cell}</v></c>`;
    return Array.isArray(cell) ? ` s="${formats.push(cell[1]) - 1}"><v>${cell[0]}</v></c>` : cell.xml;
  };
  const rowXml = (cells: SheetCell[], r: number) =>
    `<row r="${r + 1}">${cells.map((cell, c) => `<c r="${String.fromCharCode(65 + c)}${r + 1}"${cellXml(cell)}`).join('')}</row>`;

  const parts: Record<string, string> = {};
  let [index, links] = [
    '',
    link('s', 'sharedStrings', 'sharedStrings.xml') + link('f', 'styles', 'styles.xml'),
  ];
  Object.entries(sheets).forEach(([name, { rows, hidden, merges = [] }], i) => {
    const merged = merges.map((ref) => `<mergeCell ref="${ref}"/>`).join('');
    parts[`xl/worksheets/sheet${i}.xml`] =
      `<worksheet ${MAIN}><sheetData>${rows.map(rowXml).join('')}</sheetData><mergeCells>${merged}</mergeCells></worksheet>`;
    index += `<sheet name="${escape(name)}" state="${hidden ? 'hidden' : 'visible'}" r:id="w${i}"/>`;
    links += link(`w${i}`, 'worksheet', `worksheets/sheet${i}.xml`);
  });
  const codes = formats.map((code, i) =>
    typeof code === 'string' ? `<numFmt numFmtId="${164 + i}" formatCode="${escape(code)}"/>` : '',
  );
  const styles = formats.map((code, i) => `<xf numFmtId="${typeof code === 'string' ? 164 + i : code}"/>`);
  Object.assign(parts, {
    '_rels/.rels': `<Relationships ${PACKAGE}>${link('w', 'officeDocument', 'xl/workbook.xml')}</Relationships>`,
    'xl/_rels/workbook.xml.rels': `<Relationships ${PACKAGE}>${links}</Relationships>`,
    'xl/workbook.xml': `<workbook ${MAIN}><workbookPr date1904="${+from1904}"/><sheets>${index}</sheets></workbook>`,
    'xl/sharedStrings.xml': `<sst ${MAIN}>${strings.map((text) => `<si><t>${escape(text)}</t></si>`).join('')}</sst>`,
    'xl/styles.xml': `<styleSheet ${MAIN}><numFmts>${codes.join('')}</numFmts><cellXfs>${styles.join('')}</cellXfs></styleSheet>`,
  });
  return zipSync(Object.fromEntries(Object.entries(parts).map(([path, xml]) => [path, strToU8(xml)])));
}
