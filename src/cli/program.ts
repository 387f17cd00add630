import { createRequire } from 'node:module';
import { Command, CommanderError, InvalidArgumentError, Option } from 'commander';
import { ChartfoldError, didYouMean } from '../diagnostics.js';
import { chartTypes } from '../charts/generated/names.js';
import type { ServerFlags } from '../mcp/server.js';
import { check, inspect, suggest } from './commands.js';
import { tell } from './messages.js';
import { FORMATS, render } from './render.js';
import { addReportCommands, paramOption } from './report-flags.js';

const EXIT_USAGE = 2;

const EXAMPLES = `
Examples:
  chartfold render sales.csv -o sales.png
  chartfold render sales.xlsx -t line -d month -d region -m revenue --theme dark -o sales.svg
  cat chart.json | chartfold render - -o chart.html
  chartfold render --database shop.duckdb --table orders -d at:month -m revenue:sum -o revenue.png
  chartfold report orders.md -o orders.html
  chartfold check chart.json --json
  chartfold inspect sales.csv
  chartfold suggest sales.csv

Exit status: 0 done, 1 a fault in the input or the output, 2 a wrong command line.`;

const RENDER_NOTES = `
Whatever -t, -d and -m leave open is chosen from the data. On a document, flags replace its keys.
After a colon, a field takes a channel, a dimension also a time unit, and a measure an aggregate or a window.
NAME=FORMULA makes a field of its own:
  chartfold render sales.csv -d month -d region:row -m price:mean -o prices.png
  chartfold render orders.csv -d at:month -m buyer:countDistinct --filter 'at>=2030' -o buyers.png
  chartfold render orders.csv -d region -m 'margin=sum(revenue - cost) / sum(revenue)' -o margin.png`;

function positive(text: string): number {
  if (!(Number(text) > 0 && Number.isFinite(Number(text))))
    throw new InvalidArgumentError('It must be a number above 0.');
  return Number(text);
}

function chartType(name: string): string {
  const found = chartTypes.find((type) => type.toLowerCase() === name.toLowerCase().replace(/[-_]/g, ''));
  if (!found)
    throw new InvalidArgumentError(
      didYouMean(name, chartTypes).trim() || `Use one of ${chartTypes.join(', ')}.`,
    );
  return found;
}

const collect = (value: string, earlier: string[] = []): string[] => [...earlier, value];

/** The commands and their flags. `onStatus` gets the exit status of the one that runs. */
export function createProgram(onStatus?: (status: number) => void): Command {
  const { version } = createRequire(import.meta.url)('chartfold/package.json') as { version: string };
  const program = new Command('chartfold')
    .description('From a data file or a chart document to a picture.')
    .version(version)
    .addHelpText('after', EXAMPLES)
    .showHelpAfterError('Add --help to see the usage.')
    .exitOverride();
  const commands: Command[] = [];
  const add = <Flags>(
    name: string,
    description: string,
    action: (input: string | undefined, flags: Flags) => Promise<number>,
  ): Command => {
    const command = program
      .command(name)
      .description(description)
      .argument(
        '[input]',
        'a CSV, TSV, JSON, JSON Lines, xlsx, Parquet or Arrow file, a chart document, or - for standard input',
      )
      .argument('[more...]', 'further data files with the same columns, which are joined end to end')
      .action(async (input: string | undefined, more: string[], flags: Flags) => {
        const status = await action(input, { ...flags, more });
        onStatus?.(status);
      });
    commands.push(command);
    return command;
  };

  add('render', 'draw a chart as SVG, PNG, an interactive page or an ECharts option', render)
    .optionsGroup('Output:')
    .option('-o, --output <file>', 'the file to write (default: standard output)')
    .addOption(
      new Option('-f, --format <format>', "default: the file's extension, else svg").choices(FORMATS),
    )
    .option('--width <pixels>', 'default: 800, and a page fills its window', positive)
    .option('--height <pixels>', 'default: 500; "auto" fits every bar, panel and row', (text) =>
      text === 'auto' ? text : positive(text),
    )
    .option('--scale <factor>', 'for PNG: 2 is sharp on dense screens (default: 1)', positive)
    .option('--source-rows', 'for a page: carry the whole dataset, not only what is shown')
    .option('--strict', 'write nothing, and fail, on a warning')
    .option('-q, --quiet', 'print only errors')
    .optionsGroup('Chart:')
    .option('-t, --type <type>', 'the chart type, such as line, bar or donut', chartType)
    .option('-d, --dimension <field>', 'a column to group by; repeat for more', collect)
    .option('-m, --measure <field>', 'a column to plot; repeat for more', collect)
    .option(
      '--filter <condition>',
      'keeps the rows that pass, such as "region=West"; repeat for more',
      collect,
    )
    .option('--title <text>', 'the headline; "" for none')
    .option('--theme <name>', 'light (default), dark, editorial, highContrast or print; a page can be auto')
    .option('--locale <tag>', 'how numbers and dates are shown (default: en-US)')
    .addHelpText(
      'after',
      `${RENDER_NOTES}\n\nTypes:\n  ${chartTypes
        .join(' ')
        .replace(/(.{1,76})(?: |$)/g, '$1\n  ')
        .trimEnd()}`,
    );
  add('check', 'list the errors, warnings and advice of a document or a Markdown report', check)
    .addOption(paramOption())
    .option('--json', 'print a list of { severity, code, path, message }')
    .option('--strict', 'fail on warnings too');
  add('inspect', 'show the columns and rows of a file, as they are read', inspect).option(
    '--json',
    'print { columns, rows }, with every row',
  );
  add('suggest', 'rank the chart types that suit a file, each with its reason', suggest).option(
    '--json',
    'print a list of { chartType, reason, vseed }',
  );
  for (const command of commands) {
    command
      .optionsGroup('Safety:')
      .option('--root <folder>', "refuse a document's dataset.file outside this folder")
      .optionsGroup('Databases:')
      .option(
        '--database <address>',
        'a DuckDB file, postgres://… or clickhouse://… (default: CHARTFOLD_DATABASE)',
      )
      .option('--table <name>', 'a table or a view, in place of a data file')
      .option('--sql <select>', 'the rows of a statement, in which each data file is a table of its own name')
      .optionsGroup('Reading data (each is detected by default):')
      .option('--input-locale <tag>', 'settles 01/02/2024 and 1.234, such as en-GB or de-DE')
      .option('--encoding <name>', 'such as windows-1252, gbk or shift_jis')
      .option('--delimiter <text>', 'what parts the fields, such as ";" or tab')
      .option('--sheet <name>', 'a sheet of a workbook, by name or by position from 1');
  }

  addReportCommands(program, onStatus);
  program
    .command('mcp')
    .description('serve charts and reports to a language model, over standard input and output')
    .option('--root <folder>', 'the folder that files are read and written under (default: the current one)')
    .option('--database <address>', 'a DuckDB file, postgres://… or clickhouse://…, whose tables may be read')
    .option('--timeout <seconds>', 'the time limit of each call (default: 50)', positive)
    .action(async (flags: ServerFlags) => (await import('../mcp/server.js')).serve(flags));

  return program;
}

/** Runs a command line, and gives its exit status. */
export async function run(argv: readonly string[]): Promise<number> {
  let status = 0;
  try {
    await createProgram((own) => (status = own)).parseAsync(argv);
    return status;
  } catch (error) {
    if (error instanceof CommanderError) return error.exitCode === 0 ? 0 : EXIT_USAGE;
    if (!(error instanceof ChartfoldError)) throw error;
    tell(error.diagnostics);
    return error.diagnostics.some(({ code }) => code === 'usage') ? EXIT_USAGE : 1;
  }
}
