import { recommend } from '../advice/recommend.js';
import { validate } from '../advice/validate.js';
import { plainText } from '../data/columns.js';
import { readTable } from '../data/read/read-table.js';
import type { ReadResult } from '../data/read/types.js';
import { readDataset } from '../data/dataset.js';
import { ChartfoldError, type Diagnostic, Report } from '../diagnostics.js';
import { datasetIn } from '../document/forgive.js';
import type { VSeed } from '../document/types/vseed.js';
import { Builder } from '../echarts-builder.js';
import { type DatabaseFlags, type OpenInput, openInput } from './database.js';
import { fail, lineOf, printable, tell } from './messages.js';
import { print } from './output.js';
import { isReportPath } from './report-path.js';

interface Flags extends DatabaseFlags {
  json?: boolean;
  strict?: boolean;
}

const ROWS_AT_ONCE = 5000;

const counted = (count: number, noun: string): string =>
  `${count.toLocaleString('en-US')} ${noun}${count === 1 ? '' : 's'}`;

export async function check(path: string | undefined, flags: Flags): Promise<number> {
  const diagnostics = await diagnose(path, flags);
  const [errors, warnings] = ['error', 'warning'].map(
    (level) => diagnostics.filter(({ severity }) => severity === level).length,
  );
  const summary = `${counted(errors, 'error')}, ${counted(warnings, 'warning')}\n`;
  await print(
    flags.json ? `${JSON.stringify(diagnostics, null, 2)}\n` : diagnostics.map(lineOf).join('') + summary,
  );
  return Number(errors > 0 || (flags.strict === true && warnings > 0));
}

/** A file that cannot be read is a finding too, so that `--json` always prints a list. */
async function diagnose(path: string | undefined, flags: Flags): Promise<Diagnostic[]> {
  if (path && isReportPath(path)) return (await import('./report.js')).diagnoseReport(path, flags);
  try {
    const { document, diagnostics, remote } = await openInput(path, flags);
    if (!document) {
      await remote?.read(true);
      return [...diagnostics, notADocument(remote ? '' : path!)];
    }
    const builder = new Builder(remote ? await remote.answer(document) : (document as unknown as VSeed));
    // Whatever stops the filters is found again by `validate`, along with the rest.
    await builder.prepare().catch(() => undefined);
    return [...diagnostics, ...validate(builder.vseed)];
  } catch (error) {
    if (error instanceof ChartfoldError) return error.diagnostics;
    throw error;
  }
}

/** JSON that is given to be checked was meant as a document. */
function notADocument(path: string): Diagnostic {
  return /^-$|\.json$/i.test(path)
    ? {
        severity: 'error',
        code: 'bad-document',
        path: '',
        message:
          'A document is an object with "chartType" and "dataset", and this has neither. For data, use "chartfold inspect".',
      }
    : {
        severity: 'info',
        code: 'data-file',
        path: '',
        message: 'This is data, so only its reading was checked.',
      };
}

/** The table of a data file, or that of a document. */
async function tableOf({
  table,
  document,
  diagnostics,
  remote,
}: OpenInput): Promise<ReadResult & { count?: number }> {
  tell(diagnostics);
  if (remote) return remote.read();
  if (table) return table;
  readDataset(datasetIn(document!), new Report());
  const own = await readTable(JSON.stringify(datasetIn(document!)), { format: 'json' });
  tell(own.diagnostics);
  return own;
}

export async function inspect(path: string | undefined, flags: Flags): Promise<number> {
  const { columns, rows, count = rows.length } = await tableOf(await openInput(path, flags));
  if (count > rows.length) {
    const message = `What follows is from a random sample: ${counted(rows.length, 'row')} of ${count.toLocaleString('en-US')}.`;
    tell([{ severity: 'info', code: 'sampled', path: '', message }]);
  }
  if (flags.json) {
    await print(`{"columns":${JSON.stringify(columns)},"rows":[`);
    for (let start = 0; start < rows.length; start += ROWS_AT_ONCE) {
      const lines = rows.slice(start, start + ROWS_AT_ONCE).map((row) => `\n${JSON.stringify(row)}`);
      await print((start > 0 ? ',' : '') + lines.join(','));
    }
    await print('\n]}\n');
    return 0;
  }
  const lines = columns.map(({ key, type }) => {
    const examples = new Set<unknown>();
    let missing = 0;
    for (const row of rows) {
      if (row[key] === null) missing++;
      else if (examples.size < 3) examples.add(row[key]);
    }
    const shown = [...examples].map((cell) => plainText(cell).replace(/^(.{23}).{2,}/su, '$1…'));
    return [key, type, missing.toLocaleString('en-US'), shown.join(', ')];
  });
  await print(
    `${counted(count, 'row')}, ${counted(columns.length, 'column')}\n\n${aligned([['column', 'type', 'missing', 'first values'], ...lines])}`,
  );
  return 0;
}

export async function suggest(path: string | undefined, flags: Flags): Promise<number> {
  const input = await openInput(path, flags);
  const choices = recommend(await tableOf(input));
  if (choices.length === 0) fail('no-rows', '', 'There are no rows to suggest a chart for.');
  if (flags.json) {
    const file = input.remote?.dataset ?? (input.origin?.file === '-' ? undefined : input.origin);
    const listed = choices.map(({ vseed, ...choice }) => ({
      ...choice,
      vseed: { ...vseed, dataset: file ?? vseed.dataset },
    }));
    await print(`${JSON.stringify(listed, null, file && 2)}\n`);
  } else await print(aligned(choices.map(({ chartType, reason }, i) => [`${i + 1}.`, chartType, reason])));
  return 0;
}

function aligned(rows: readonly string[][]): string {
  const widthOf = (text: string): number => text.replace(/[\u2e80-\ud7af\uff01-\uff60]/g, '..').length;
  const widths = rows[0].map((_, i) => Math.max(...rows.map((row) => widthOf(row[i]))));
  const pad = (text: string, i: number): string => printable(text) + ' '.repeat(widths[i] - widthOf(text));
  return rows.map((row) => `${row.map(pad).join('  ').trimEnd()}\n`).join('');
}
