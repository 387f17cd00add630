import assert from 'node:assert/strict';
import { mkdtempSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { figure, printHead, printRow, verdict } from './measure.js';
import { pathOf, runAlone } from './processes.js';
import { makeRows } from './rows.js';

const ROWS = 1e6;
const MOST_MB = 300;
const LEAST_GAIN = 2.5;

function seriesLines() {
  const keys = ['category', 'series', 'sales', 'profit', 'cost'];
  return [keys, ...makeRows(ROWS, { dated: true }).map((row) => keys.map((key) => row[key]))];
}

/** Orders over two years in no order, with ids that never repeat and customers that seldom do. */
function orderLines() {
  let seed = 1;
  const below = (most) => Math.floor(((seed = (seed * 48_271) % 2_147_483_647) / 2_147_483_647) * most);
  const orders = Array.from({ length: ROWS }, (_, i) => [
    ROWS + i,
    new Date(1.7e12 + below(6e10)).toISOString().slice(0, 19).replace('T', ' '),
    ['North', 'South', 'East', 'West'][below(4)],
    `Item ${below(200)}`,
    `C${below(200_000)}`,
    1 + below(5),
    (below(30_000) / 100).toFixed(2),
  ]);
  return ['order_id,created,region,product,customer,quantity,amount', ...orders];
}

const FILES = [
  ['Ten series', seriesLines, '-t line -d category -d series -m sales'],
  ['Orders', orderLines, '-t bar -d region -m amount:sum'],
];

function render(root, csv, flags, png) {
  rmSync(png, { force: true });
  const hook = new URL('alone/peak.js', import.meta.url).href;
  const command = [join(root, 'dist/src/cli/main.js'), 'render', csv, ...flags, '-q', '-o', png];
  const result = runAlone(3, '--import', hook, ...command);
  assert.equal(readFileSync(png).toString('latin1', 1, 4), 'PNG');
  return result;
}

/** `CHARTFOLD_BASELINE` may name a built checkout of an earlier version, which is then timed too. */
export function benchFiles() {
  const baseline = process.env.CHARTFOLD_BASELINE;
  const folder = mkdtempSync(join(tmpdir(), 'chartfold-bench-'));
  const [csv, png] = ['rows.csv', 'chart.png'].map((name) => join(folder, name));
  const compared = baseline ? ['Baseline', 'Gain', `${LEAST_GAIN} ×`] : [];
  printHead('1,000,000 rows of CSV to PNG', 'Peak memory', `${MOST_MB} MB`, 'Time', ...compared);
  try {
    for (const [name, linesOf, given] of FILES) {
      writeFileSync(csv, linesOf().join('\n'));
      for (const [how, flags] of Object.entries({ 'chart given': given.split(' '), 'chart chosen': [] })) {
        const { peak, seconds } = render(pathOf('../..'), csv, flags, png);
        const before = baseline && render(baseline, csv, flags, png).seconds;
        const gain = before / seconds;
        printRow(
          `${name} (${figure(statSync(csv).size / 1e6)} MB), ${how}`,
          `${figure(peak / 1e6)} MB`,
          verdict(peak / 1e6, MOST_MB),
          `${figure(seconds)} s`,
          ...(baseline ? [`${figure(before)} s`, `${gain.toFixed(1)} ×`, verdict(LEAST_GAIN, gain)] : []),
        );
      }
    }
  } finally {
    rmSync(folder, { recursive: true });
  }
}
