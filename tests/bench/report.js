import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { tsImport } from 'tsx/esm/api';
import { figure, median, ms, printHead, printRow, verdict } from './measure.js';

const MAIN = fileURLToPath(new URL('../../dist/src/cli/main.js', import.meta.url));
const REGIONS = ['East', 'West', 'North', 'South', 'Islands'];

function ordersCsv(count) {
  let seed = 1;
  const below = (most) => Math.floor(((seed = (seed * 16807) % 2147483647) / 2147483647) * most);
  const line = () => {
    const day = new Date(Date.UTC(2028, 0, 1 + below(1096))).toISOString().slice(0, 10);
    return [
      day,
      REGIONS[below(5)],
      `Product ${below(12)}`,
      ['Web', 'Shop', 'Phone'][below(3)],
      (5000 + below(45_000)) / 100,
      (2000 + below(20_000)) / 100,
    ];
  };
  return `at,region,product,channel,revenue,cost\n${Array.from({ length: count }, line).join('\n')}\n`;
}

const month = { id: 'at', timeUnit: 'month' };
const SHAPES = [
  ['line', [month, { id: 'channel' }]],
  ['bar', [{ id: 'product' }]],
  ['column', [{ id: 'at', timeUnit: 'quarter' }, { id: 'region' }]],
  ['area', [month]],
  ['heatmap', [{ id: 'product' }, { id: 'channel' }]],
];
const MEASURES = [
  { id: 'revenue', aggregate: 'sum' },
  { id: 'cost', aggregate: 'mean' },
  { id: 'orders', formula: 'count()' },
  { id: 'margin', formula: 'sum(revenue - cost) / sum(revenue)', format: 'percent' },
];
const CHARTS = MEASURES.flatMap((measure) =>
  SHAPES.map(([chartType, dimensions]) => ({ chartType, dimensions, measures: [measure] })),
);

const reportOf = (count, layout) => `---
layout: ${layout}
data: { orders: orders.csv }
filters: [region]
---
We took {{ count() }} orders.

${CHARTS.slice(0, count)
  .map((chart) => `\`\`\`chart\n${JSON.stringify(chart)}\n\`\`\``)
  .join('\n\n')}`;

/** From a change of the control to the frame after the last chart in view is drawn. */
async function redraw(region) {
  const [main, select] = ['main', 'select'].map((name) => document.querySelector(name));
  const start = performance.now();
  select.value = region;
  select.dispatchEvent(new Event('change', { bubbles: true }));
  while (main.ariaBusy === 'true') await new Promise((next) => setTimeout(next));
  await new Promise((next) => requestAnimationFrame(() => setTimeout(next)));
  return performance.now() - start;
}

export async function benchReport() {
  const folder = mkdtempSync(join(tmpdir(), 'chartfold-bench-'));
  const { launchBrowser } = await tsImport('../support/browser.ts', import.meta.url);
  const browser = await launchBrowser();
  try {
    writeFileSync(join(folder, 'orders.csv'), ordersCsv(100_000));
    const build = (name, text) => {
      writeFileSync(join(folder, `${name}.md`), text);
      const start = performance.now();
      execFileSync(process.execPath, [MAIN, 'report', `${name}.md`, '-o', `${name}.html`, '--quiet'], {
        cwd: folder,
      });
      return performance.now() - start;
    };
    const building = median([1, 2, 3].map(() => build('twenty', reportOf(20, 'dashboard'))));
    build('three', reportOf(3, 'article'));
    const kilobytes = statSync(join(folder, 'three.html')).size / 1000;

    const page = await browser.newPage({ viewport: { width: 1300, height: 800 } });
    await page.goto(pathToFileURL(join(folder, 'twenty.html')).href);
    await page.waitForSelector('main[aria-busy=false] .plot.shown');
    const inView = await page.locator('.plot.shown').count();
    const times = [];
    for (const region of [...REGIONS, '', ...REGIONS]) times.push(await page.evaluate(redraw, region));
    // Charts out of view may have caught up too.
    assert.ok((await page.locator('.plot.shown.changed').count()) >= inView);
    assert.equal(await page.locator('[role=alert]').count(), 0);

    console.log('\n### Reports over 100,000 rows\n');
    printHead('Task', 'Measured', 'Target', '');
    printRow(
      'The command writes 20 charts from a CSV file',
      ms(building),
      '3,000 ms',
      verdict(building, 3000),
    );
    printRow(
      `A filter redraws the ${inView} charts in view`,
      ms(median(times)),
      '150 ms',
      verdict(median(times), 150),
    );
    printRow(
      'A page with three charts and a filter',
      `${figure(kilobytes)} KB`,
      '700 KB',
      verdict(kilobytes, 700),
    );
  } finally {
    await browser.close();
    rmSync(folder, { recursive: true });
  }
}
