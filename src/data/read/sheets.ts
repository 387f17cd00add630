import { didYouMean, quote, type Report } from '../../diagnostics.js';
import { option } from './messages.js';

/** The sheet of a workbook, or the table of a text file. A name beats a position, so that one called `2` can be chosen. */
export function findSheet<Sheet extends { name: string }>(
  sheets: Sheet[],
  wanted: string | number,
  kind: 'sheet' | 'table',
  report: Report,
): Sheet {
  const fold = (name: string): string => name.trim().toLowerCase();
  const named = sheets.find(({ name }) => fold(name) === fold(String(wanted)));
  const placed: Sheet | undefined = sheets[Number(wanted) - 1];
  const found = typeof wanted === 'number' ? (placed ?? named) : (named ?? placed);
  if (found) return found;
  const hint = didYouMean(
    String(wanted),
    sheets.map(({ name }) => name),
  );
  const fix = `Set ${option('sheet')} to a position from 1, or one of ${listOf(sheets)}.`;
  return report.fail('bad-option', '', `There is no ${kind} ${quote(wanted)}.${hint} ${fix}`);
}

export function listOf(sheets: { name: string }[]): string {
  return sheets.map(({ name }) => quote(name)).join(', ');
}
