import { ChartfoldError, quote, type Report } from '../../diagnostics.js';
import { enforceLimit, limits } from '../../limits.js';

const FLAGS = {
  locale: '--input-locale',
  encoding: '--encoding',
  delimiter: '--delimiter',
  sheet: '--sheet',
};
/** As many as a worksheet has. */
const MOST_COLUMNS = 16_384;
const MOST_CELLS = 50_000_000;

/** An option under both its names, since a message may reach a program or a terminal. */
export function option(name: keyof typeof FLAGS): string {
  return `"${name}" (${FLAGS[name]})`;
}

export function columnPath(key: string): string {
  return `column ${quote(key)}`;
}

/** ` (and 3 more)` for a problem that was found 4 times. */
export function andMore(count: number): string {
  return count > 1 ? ` (and ${(count - 1).toLocaleString('en-US')} more)` : '';
}

export function lineAt(text: string, position: number): number {
  let line = 1;
  const breaks = /\r\n?|\n/g;
  while (breaks.test(text) && breaks.lastIndex <= position) line++;
  return line;
}

/** Blames the file for what a library threw while reading it. */
export function damaged(kind: string, error: unknown, report: Report): never {
  if (error instanceof ChartfoldError) throw error;
  const cause = (error as Error).message.split('\n')[0];
  return report.fail(
    'broken-file',
    '',
    `The ${kind} is damaged or incomplete (${cause}). Save or download it again.`,
  );
}

export async function unlessDamaged<Result>(
  kind: string,
  report: Report,
  read: () => Result | Promise<Result>,
): Promise<Result> {
  try {
    return await read();
  } catch (error) {
    return damaged(kind, error, report);
  }
}

export function enforceBytes(bytes: number, subject: string, report: Report): void {
  if (bytes <= limits.fileBytes) return;
  const most = limits.fileBytes / 2 ** 20;
  report.fail('limit', '', `${subject} over the limit of ${most} MB. Filter or aggregate the data first.`);
}

export function enforceSize(rows: number, columns: number, report: Report): void {
  enforceLimit('rows', rows, '', report);
  if (columns <= MOST_COLUMNS && rows * columns <= MOST_CELLS) return;
  const [most, unit] = columns > MOST_COLUMNS ? [MOST_COLUMNS, 'columns'] : [MOST_CELLS, 'cells'];
  const limit = `${most.toLocaleString('en-US')} ${unit}`;
  report.fail(
    'limit',
    '',
    `The table is over the limit of ${limit}. Keep only the columns that the chart needs.`,
  );
}
