import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { figure, median, printHead, printRow, verdict } from './measure.js';
import { makeRows } from './rows.js';

const pathOf = (file) => fileURLToPath(new URL(file, import.meta.url));

/** The median of each number that a fresh process prints, and of its seconds. */
function runAlone(runs, ...args) {
  const results = Array.from({ length: runs }, () => {
    const start = performance.now();
    const printed = execFileSync(process.execPath, args, { stdio: ['ignore', 'pipe', 'inherit'] });
    return { ...JSON.parse(printed), seconds: (performance.now() - start) / 1000 };
  });
  return Object.fromEntries(
    Object.keys(results[0]).map((key) => [key, median(results.map((one) => one[key]))]),
  );
}

const printBudget = (name, value, most, unit) =>
  printRow(name, `${figure(value)} ${unit}`, `${figure(most)} ${unit}`, verdict(value, most));

function csvToPng(folder) {
  const [csv, png] = ['rows.csv', 'chart.png'].map((name) => join(folder, name));
  const keys = ['category', 'series', 'sales', 'profit', 'cost'];
  const lines = makeRows(1e6, { dated: true }).map((row) => keys.map((key) => row[key]));
  writeFileSync(csv, [keys, ...lines].join('\n'));
  const size = figure(statSync(csv).size / 1e6);
  const commands = {
    [`Command: 1,000,000 rows of CSV (${size} MB) to PNG`]: '-t line -d category -d series -m sales --strict',
    'The same, with the chart left to choose': '--quiet',
  };
  for (const [name, flags] of Object.entries(commands)) {
    const { peak, seconds } = runAlone(
      3,
      '--import',
      new URL('alone/peak.js', import.meta.url).href,
      pathOf('../../dist/src/cli/main.js'),
      ...['render', csv, ...flags.split(' '), '-o', png],
    );
    assert.equal(readFileSync(png).toString('latin1', 1, 4), 'PNG');
    printBudget(`${name}, peak memory`, peak / 1e6, 300, 'MB');
    printRow(`${name}, time`, `${figure(seconds)} s`, '', '');
  }
}

export function benchBudgets() {
  printHead('In a fresh process', 'Measured', 'Target', '');
  const { peak, held, points } = runAlone(3, '--expose-gc', pathOf('alone/memory.js'));
  assert.equal(points, 3e6);
  printBudget('Build of 3,000,000 points, peak growth of resident memory, a point', peak, 100, 'bytes');
  printBudget('The same, heap and buffers while the option is held', held, 100, 'bytes');
  const { cold, warm } = runAlone(5, pathOf('alone/filter.js'));
  printBudget('Filter code: group and max over 10,000 rows, first run', cold, 600, 'ms');
  printBudget('The same, later runs', warm, 250, 'ms');
  const folder = mkdtempSync(join(tmpdir(), 'chartfold-bench-'));
  try {
    csvToPng(folder);
  } finally {
    rmSync(folder, { recursive: true });
  }
}
