import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { DuckDBInstance } from '@duckdb/node-api';
import { duckdb, query } from 'chartfold/sql';
import { figure, ms, printHead, printRow, race, ratioCells, verdict } from './measure.js';

/** Orders over three years in no order. */
const ordersOf = (count) => `SELECT
  TIMESTAMP '2028-01-01' + to_seconds(CAST(hash(i) % 94608000 AS BIGINT)) AS ordered,
  ['East', 'West', 'North', 'South', 'Islands'][CAST(hash(i, 1) % 5 AS INT) + 1] AS region,
  (5000 + hash(i, 2) % 45000) / 100 AS revenue
FROM range(${count}) AS numbers(i)`;

const question = {
  chartType: 'line',
  dimensions: [{ id: 'ordered', timeUnit: 'month' }, { id: 'region' }],
  measures: [{ id: 'revenue', aggregate: 'sum' }],
};

const timed = (work) => async () => {
  const start = performance.now();
  await work();
  return performance.now() - start;
};

/** The most that the heap of a process of its own holds while it answers the question, in MB. */
function heapAt(count) {
  const program = `import { duckdb, query } from 'chartfold/sql';
    const database = await duckdb();
    let most = 0;
    const note = () => (most = Math.max(most, process.memoryUsage().heapUsed));
    const timer = setInterval(note, 10);
    const vseed = ${JSON.stringify({ ...question, dataset: { sql: ordersOf(count) } })};
    const { dataset } = await query(vseed, database, { allow: { sql: true } });
    clearInterval(timer);
    console.log(JSON.stringify([note() / 2 ** 20, dataset.rows.length]));`;
  const [heap, groups] = JSON.parse(execFileSync(process.execPath, ['--input-type=module', '-e', program]));
  assert.equal(groups, 180);
  return heap;
}

export async function benchDatabase() {
  const folder = mkdtempSync(join(tmpdir(), 'chartfold-bench-'));
  const file = join(folder, 'orders.parquet');
  try {
    const [connection, database] = [await (await DuckDBInstance.create()).connect(), await duckdb()];
    await connection.run(`COPY (${ordersOf(2e7)}) TO '${file}'`);
    const sql = `SELECT date_trunc('month', ordered), region, sum(revenue) FROM '${file}' GROUP BY 1, 2`;
    const byHand = async () => (await connection.runAndReadAll(sql)).getRows();
    const byQuery = async () => (await query({ ...question, dataset: { file } }, database)).dataset.rows;
    const digits = (sums) => sums.map((sum) => sum.toFixed(2)).sort();
    assert.deepEqual(
      digits((await byQuery()).map(({ revenue }) => revenue)),
      digits((await byHand()).map(([, , sum]) => sum)),
    );

    const command = join(import.meta.dirname, '../../dist/src/cli/main.js');
    const flags = '-t line -d ordered:month -d region -m revenue:sum -q -o'.split(' ');
    const draw = () =>
      execFileSync(process.execPath, [command, 'render', file, ...flags, join(folder, 'chart.png')]);
    const { ours, hand, png } = await race(
      { ours: timed(byQuery), hand: timed(byHand), png: timed(draw) },
      { rounds: 5, warmUps: 1 },
    );
    printHead(
      'Revenue by month and region, 20,000,000 rows of Parquet',
      'chartfold',
      'Hand-written SQL',
      'Result',
      'Target',
      '',
    );
    printRow('`query`', ms(ours), ms(hand), ...ratioCells(ours / hand, 1.2));
    printRow(
      'The command, to a PNG',
      ms(png),
      ms(hand),
      `${ms(png - hand)} more`,
      '1,500 ms',
      verdict(png - hand, 1500),
    );
  } finally {
    rmSync(folder, { recursive: true });
  }
  printHead('Generated rows', "Node's heap at its fullest");
  for (const count of [2e4, 2e6, 2e8]) printRow(count.toLocaleString('en-US'), `${figure(heapAt(count))} MB`);
}
