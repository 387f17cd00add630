import assert from 'node:assert/strict';
import { fileURLToPath } from 'node:url';
import { Client } from '@modelcontextprotocol/client';
import { StdioClientTransport } from '@modelcontextprotocol/client/stdio';
import { figure, median, ms, printHead, printRow, verdict } from './measure.js';

const pathOf = (file) => fileURLToPath(new URL(file, import.meta.url));

const MOST_CHARACTERS = 12_000;
const file = 'seattle-weather.csv';
const chart = {
  chartType: 'line',
  dimensions: [{ id: 'date', timeUnit: 'month' }],
  measures: [{ id: 'precipitation', aggregate: 'sum' }],
};

/** The milliseconds of each step of a conversation with a fresh server, and the size of its tools. */
async function converse() {
  const client = new Client({ name: 'bench', version: '1' });
  const args = [
    pathOf('../../dist/src/cli/main.js'),
    'mcp',
    '--root',
    pathOf('../../node_modules/vega-datasets/data'),
  ];
  const call = (name, given) => async () =>
    assert(!(await client.callTool({ name, arguments: given })).isError);
  const steps = {
    'Start and handshake': () =>
      client.connect(new StdioClientTransport({ command: process.execPath, args })),
    'inspect_data, 1,461 rows': call('inspect_data', { file }),
    'render_chart, first call': call('render_chart', { chart, file }),
    'render_chart, next call': call('render_chart', { chart, file }),
  };
  const times = {};
  for (const [name, step] of Object.entries(steps)) {
    const start = performance.now();
    await step();
    times[name] = performance.now() - start;
  }
  const characters = JSON.stringify((await client.listTools()).tools).length;
  await client.close();
  return { times, characters };
}

export async function benchMcp() {
  const runs = [await converse(), await converse(), await converse()];
  const [{ characters, times }] = runs;
  printHead('MCP server', 'Measured', 'Target', '');
  printRow(
    'Characters of tools',
    figure(characters),
    figure(MOST_CHARACTERS),
    verdict(characters, MOST_CHARACTERS),
  );
  for (const name of Object.keys(times))
    printRow(name, ms(median(runs.map((run) => run.times[name]))), '', '');
}
