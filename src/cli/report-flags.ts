// The commands for reports. Their code is loaded only when one runs.

import { type Command, InvalidArgumentError, Option } from 'commander';
import type { PreviewFlags } from './preview.js';
import type { ReportFlags } from './report.js';

const NOTES = `
Examples:
  chartfold report orders.md -o orders.html
  chartfold report orders.md --param region=West -o west.pdf
  chartfold report orders.csv --save orders.md -o orders.html`;

function port(text: string): number {
  if (!/^\d+$/.test(text) || Number(text) > 65_535)
    throw new InvalidArgumentError('It must be a whole number from 0 to 65535.');
  return Number(text);
}

export const paramOption = (): Option =>
  new Option(
    '--param <name=value>',
    "one of a report's params, or a column to narrow it by; repeat for more",
  ).argParser((value: string, earlier: string[] = []) => [...earlier, value]);

export function addReportCommands(program: Command, onStatus?: (status: number) => void): void {
  const report = program
    .command('report')
    .description(
      'write a Markdown report, or a first report on a data file, as a page, a PDF or plain Markdown',
    )
    .argument('<input>', 'a .md file, a data file, or - for Markdown on standard input')
    .option('-o, --output <file>', 'the file to write (default: standard output)')
    .addOption(
      new Option('-f, --format <format>', "default: the file's extension, else html").choices([
        'html',
        'pdf',
        'md',
      ]),
    )
    .option('--save <file>', 'for a data file: save the Markdown of its report, to edit')
    .option('--strict', 'write nothing, and fail, on an error or a warning')
    .option('-q, --quiet', 'print only errors')
    .addHelpText('after', NOTES)
    .action(async (input: string, flags: ReportFlags) => {
      const status = await (await import('./report.js')).report(input, flags);
      onStatus?.(status);
    });
  const preview = program
    .command('preview')
    .description('serve a report on this computer, and reload it when its text or its data changes')
    .argument('<input>', 'a .md file, or a data file')
    .option('--port <number>', 'default: 4173, or else any that is free', port)
    .action(async (input: string, flags: PreviewFlags) =>
      (await import('./preview.js')).preview(input, flags),
    );
  for (const command of [report, preview])
    command
      .addOption(paramOption())
      .addOption(
        new Option('--layout <name>', "in place of the front matter's").choices([
          'article',
          'dashboard',
          'slides',
        ]),
      )
      .option('--theme <name>', "a theme or a theme file, in place of the front matter's")
      .option('--static', 'a page with no script')
      .option('--root <folder>', "the folder that files may be read from (default: the report's)")
      .option('--database <address>', 'for "table" and "sql": a DuckDB file, postgres://… or clickhouse://…')
      .option('--encoding <name>', 'of the input, such as windows-1252 (default: detected)')
      .option('--input-locale <tag>', 'for a data file: settles 01/02/2024 and 1.234')
      .option('--sheet <name>', 'for a workbook: a sheet, by name or by position from 1');
}
