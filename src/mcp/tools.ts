import type { Tool } from '@modelcontextprotocol/server';
import { fail } from '../cli/messages.js';
import { didYouMean, quote } from '../diagnostics.js';
import { type Entries, isEntries } from '../document/conform.js';
import { toolSchema, type ToolSchema } from '../tools/tool-schema.js';
import type { Arguments, ToolName } from './call.js';

export const VIEW_URI = 'ui://chartfold/chart.html';

export const INSTRUCTIONS =
  'Charts and reports from data files, all on this machine. Call inspect_data, start from a chart that it recommends, call render_chart, then mend what the diagnostics name. Name files rather than copy their rows. State only numbers that a tool returned, and never invent data.';

export interface OwnTool extends Omit<Tool, 'inputSchema'> {
  name: ToolName;
  inputSchema: ToolSchema & { type: 'object' };
}

const text = (description: string): ToolSchema => ({ type: 'string', description });

const pixels = (standard: number): ToolSchema => ({
  type: 'number',
  description: `In pixels. Default ${standard}.`,
  minimum: 16,
  maximum: 4000,
});

const object = (properties: Record<string, ToolSchema>, ...required: string[]): OwnTool['inputSchema'] => ({
  type: 'object',
  properties,
  ...(required.length > 0 && { required }),
});

const overwrite: ToolSchema = {
  type: 'boolean',
  description: 'Replaces a file that this server did not write. Set it only when the user wants that.',
};

const READS = { readOnlyHint: true, openWorldHint: false };
const WRITES = { readOnlyHint: false, openWorldHint: false };

/** The tools. The last is for the live view alone. */
export function toolsFor(hasDatabase: boolean): OwnTool[] {
  const source = {
    file: text('A CSV, TSV, JSON, xlsx, Parquet or Arrow file, by its path from the root folder.'),
    ...(hasDatabase && { table: text('A table of the database, in place of a file.') }),
    sheet: text('The sheet of a workbook. Default: the first.'),
    inputLocale: text('Settles 01/02/2024 and 1.234 in the file, such as en-GB. Default: detected.'),
  };
  const chart = {
    ...toolSchema({ keys: ['title', 'subtitle', 'filter', 'sort', 'topN', 'dataset'] }),
    description:
      'The chart. It takes more keys than these, such as axes, labels and annotations: see "describe".',
  };
  chart.properties!.dataset.description =
    'Rows that the user gave in the conversation. Leave it out when the data is in a file.';
  const size = { width: pixels(800), height: pixels(500) };
  return [
    {
      name: 'inspect_data',
      description: `Gives the columns of some data, with their meaning, ranges and commonest values, and recommended charts that render_chart takes as they are. With no arguments, it lists the data files${hasDatabase ? ' and the tables' : ''}.`,
      inputSchema: object(source),
      annotations: READS,
    },
    {
      name: 'render_chart',
      description:
        'Draws a chart of raw rows, which it filters, groups and aggregates itself. Returns the picture, diagnostics to mend, and the numbers that were drawn. The first dimension gives the categories and the rest the colour; "column" is vertical and "bar" horizontal.',
      inputSchema: object(
        {
          chart,
          ...source,
          output: text('Also saves it, as .png, .svg or interactive .html.'),
          overwrite,
          ...size,
        },
        'chart',
      ),
      annotations: WRITES,
      _meta: { ui: { resourceUri: VIEW_URI }, 'ui/resourceUri': VIEW_URI },
    },
    {
      name: 'render_report',
      description:
        'Writes an article, a dashboard or slides from Markdown, and returns diagnostics by line. Front matter names the data (data: { orders: orders.csv }), a ```chart fence holds a chart in YAML, and {{ sum(revenue) }} computes a figure in prose. Call describe with "reports" first.',
      inputSchema: object(
        { markdown: text('The report.'), output: text('The file to write: .html, .pdf or .md.'), overwrite },
        'markdown',
        'output',
      ),
      annotations: WRITES,
    },
    {
      name: 'describe',
      description:
        'Gives the keys and an example for a topic, from the manual. With no topic, it lists them.',
      inputSchema: object({
        topic: text('A chart type, a key such as "yAxis" or "measures.window", "formulas" or "reports".'),
      }),
      annotations: READS,
    },
    {
      name: 'view_content',
      description: 'Gives the live view its data.',
      inputSchema: object({ chart: { type: 'object' }, ...source }, 'chart'),
      annotations: READS,
      _meta: { ui: { visibility: ['app'] } },
    },
  ];
}

/** Models often send a number, a flag or an object as text, and the reverse. */
function asType(value: unknown, type: ToolSchema['type']): unknown {
  if (type === 'string') return typeof value === 'number' ? String(value) : value;
  try {
    return typeof value === 'string' ? JSON.parse(value) : value;
  } catch {
    return value;
  }
}

/** Checks only the top level. A chart is forgiven much that its schema does not offer, and has better messages of its own. */
export function checkArguments({ name, inputSchema }: OwnTool, given: Entries): Arguments {
  const { properties = {}, required = [] } = inputSchema;
  const names = Object.keys(properties);
  const checked: Entries = {};
  for (const [key, written] of Object.entries(given)) {
    if (written === null || written === '') continue;
    if (!names.includes(key)) {
      const inChart = properties.chart ? ' The keys of a chart go inside "chart".' : '';
      fail(
        'bad-argument',
        key,
        `${name} takes only ${names.join(', ')}.${didYouMean(key, names) || inChart}`,
      );
    }
    const { type, minimum = -Infinity, maximum = Infinity } = properties[key];
    const value = (checked[key] = asType(written, type));
    if (type === 'object' ? !isEntries(value) : typeof value !== type)
      fail('bad-argument', key, `${quote(written)} is not ${type === 'object' ? 'an' : 'a'} ${type}.`);
    if (typeof value === 'number' && !(value >= minimum && value <= maximum))
      fail('bad-argument', key, `${value} is not from ${minimum} to ${maximum}.`);
  }
  if (checked.file !== undefined && checked.table !== undefined)
    fail('bad-argument', 'table', 'Give "file" or "table", not both.');
  const missing = required.find((key) => !(key in checked));
  if (missing) fail('bad-argument', missing, `It is missing, and ${name} needs it.`);
  return checked;
}
