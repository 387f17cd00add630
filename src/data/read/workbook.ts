import { quote, Report } from '../../diagnostics.js';
import { Archive, partName } from './archive.js';
import { readStyles } from './cell-styles.js';
import { option } from './messages.js';
import { findSheet, listOf } from './sheets.js';
import type { RawTable, ReadOptions } from './types.js';
import { readSharedStrings, readWorksheet } from './worksheet.js';

interface Sheet {
  name: string;
  path: string;
  hidden: boolean;
}

interface Link {
  id: string;
  type: string;
  path: string;
}

export function readWorkbook(
  bytes: Uint8Array,
  { sheet, onProgress }: ReadOptions,
  report: Report,
): RawTable {
  const archive = new Archive(bytes, report);
  const path = linksOf(archive, '').find(({ type }) => type === 'officeDocument')?.path ?? 'xl/workbook.xml';
  if (!archive.has(path) || !/workbook[^/]*\.xml$/.test(path)) {
    report.fail(
      'unsupported-file',
      '',
      'This is a zip archive, but not an xlsx workbook. Unpack it, or save it as .xlsx or CSV.',
    );
  }
  const links = linksOf(archive, path);
  const { sheets, from1904 } = readIndex(archive, path, links);
  const candidates =
    sheet == null
      ? sheets.toSorted((a, b) => +a.hidden - +b.hidden)
      : [findSheet(sheets, sheet, 'sheet', report)];
  const [stringsPath, stylesPath] = ['sharedStrings', 'styles'].map(
    (part) => links.find((link) => link.type === part && archive.has(link.path))?.path,
  );
  const strings = stringsPath ? readSharedStrings(archive, stringsPath) : [];
  const styles = stylesPath ? readStyles(archive, stylesPath, from1904) : [];

  let chosen: { sheet: Sheet; table: RawTable; notes: Report } | undefined;
  for (const candidate of candidates) {
    if (chosen && (candidate.hidden || !isProse(chosen.table))) break;
    // Only the notes of the sheet that is chosen concern the user.
    const notes = new Report();
    const table = readWorksheet(archive, candidate.path, { strings, styles, onProgress }, notes);
    if (table && (!chosen || !isProse(table))) chosen = { sheet: candidate, table, notes };
  }
  if (!chosen) {
    const subject = sheet == null ? 'The workbook' : `The sheet ${quote(candidates[0].name)}`;
    return report.fail('empty-file', '', `${subject} is empty.`);
  }
  const others = candidates.filter((other) => other !== chosen.sheet && !other.hidden);
  if (others.length > 0) {
    const message = `The sheet ${quote(chosen.sheet.name)} was read. Set ${option('sheet')} to read another: ${listOf(others)}.`;
    report.warn('several-sheets', '', message);
  }
  for (const note of chosen.notes.diagnostics) report.add(note);
  return chosen.table;
}

/** A cover or a page of notes: a few lines of text, and nothing beside them. */
function isProse({ columns }: RawTable): boolean {
  const { cells } = columns[0];
  return columns.length === 1 && cells.length < 50 && !cells.some((cell) => typeof cell === 'number');
}

/** The parts that a part refers to. The empty path stands for the archive itself. */
function linksOf(archive: Archive, path: string): Link[] {
  const folder = path.slice(0, path.lastIndexOf('/') + 1);
  const index = `${folder}_rels/${path.slice(folder.length)}.rels`;
  const links: Link[] = [];
  if (!archive.has(index)) return links;
  archive.read(index, {
    open(_, attributes) {
      const { Id: id = '', Type = '', Target } = attributes();
      if (!Target) return;
      const type = Type.slice(Type.lastIndexOf('/') + 1);
      links.push({ id, type, path: partName(/^[\\/]/.test(Target) ? Target : folder + Target) });
    },
  });
  return links;
}

function readIndex(archive: Archive, path: string, links: Link[]): { sheets: Sheet[]; from1904: boolean } {
  const sheets: Sheet[] = [];
  let from1904 = false;
  archive.read(path, {
    open(element, attributes) {
      const { name = '', id, state = 'visible', date1904 } = attributes();
      if (date1904 === '1' || date1904 === 'true') from1904 = true;
      const link =
        element === 'sheet' && links.find((found) => found.id === id && found.type === 'worksheet');
      if (link) sheets.push({ name, path: link.path, hidden: state !== 'visible' });
    },
  });
  return { sheets, from1904 };
}
