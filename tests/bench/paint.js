import assert from 'node:assert/strict';
import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { tsImport } from 'tsx/esm/api';
import { build } from 'vite';
import { charts } from './charts.js';
import { figure, ms, printHead, printRow, ratioCells } from './measure.js';

/** Runs some work on a page of the benchmark, bundled for production. */
export async function withPage(work, folder = 'page') {
  const { launchBrowser, serveFolder } = await tsImport('../support/browser.ts', import.meta.url);
  const outDir = await mkdtemp(join(tmpdir(), 'chartfold-bench-'));
  const root = fileURLToPath(new URL(folder, import.meta.url));
  await build({ root, configFile: false, logLevel: 'error', build: { outDir, minify: false } });
  const [site, browser] = [await serveFolder(outDir), await launchBrowser()];
  try {
    const page = await browser.newPage();
    await page.goto(site.url);
    await work(page, browser);
  } finally {
    await Promise.all([browser.close(), site.close(), rm(outDir, { recursive: true })]);
  }
}

/** The median times, once it is clear that all drew the same series, with the same peaks. */
async function racePaint(page, name, count, entrants, rounds) {
  const { times, ranges } = await page.evaluate(
    (given) => window.racePaint(...given),
    [name, count, entrants, rounds],
  );
  for (const entrant of entrants)
    assert.deepEqual(
      ranges[entrant],
      ranges.tuned,
      `${entrant} drew other data than the tuned option: ${name}`,
    );
  return times;
}

export const benchPaint = () =>
  withPage(async (page, browser) => {
    printHead(
      `First paint in Chromium ${browser.version()}`,
      '`build`',
      '`mount`',
      'Tuned',
      'To tuned',
      'Target',
      '',
    );
    for (const [count, most] of [
      [1e4, 1.3],
      [1e5, 0.7],
    ]) {
      for (const name of Object.keys(charts)) {
        const isSlow = count > 1e4 && !name.startsWith('line');
        const rounds = isSlow ? { rounds: 5, warmUps: 1 } : { rounds: count > 1e4 ? 11 : 21, warmUps: 3 };
        const { build, mount, tuned } = await racePaint(
          page,
          name,
          count,
          ['build', 'mount', 'tuned'],
          rounds,
        );
        // The lesser target is for both ways to draw, and the greater for `mount`.
        const judged = count > 1e4 ? mount : Math.max(build, mount);
        printRow(
          `${figure(count)} rows, ${name}`,
          ms(build),
          ms(mount),
          ms(tuned),
          ...ratioCells(judged / tuned, most),
        );
      }
    }
    printHead('First paint, peers', '`mount`', 'Tuned', 'Plain ECharts', 'Vega-Lite');
    for (const count of [1e4, 1e5]) {
      const entrants = ['mount', 'tuned', 'plain', 'vega'];
      const times = await racePaint(page, 'line', count, entrants, { rounds: 3, warmUps: 1 });
      printRow(`${figure(count)} rows, line`, ...entrants.map((entrant) => ms(times[entrant])));
    }
  });
