import { join } from 'node:path';
import type { Browser, Page } from 'playwright-core';
import { build } from 'vite';
import { afterAll, afterEach, beforeAll, expect } from 'vitest';
import { launchBrowser, projectRoot, serveFolder } from '../support/browser.js';
import { oncePerRun } from '../support/once.js';

/** Something on the canvas. */
export interface Drawn {
  type: string;
  text?: string;
  fill?: string;
  stroke?: string;
  opacity: number;
  lineWidth: number;
  x: number;
  y: number;
  width: number;
  height: number;
  shape?: any;
}

/** What the scripts of the test page can use. */
declare global {
  var chart: any, events: any[], mount: any, updateSpec: any, loadReact: () => Promise<any>;
  var drawn: (chart?: any) => Drawn[], show: (vseed: unknown) => Promise<void>;
}

export const sales = {
  chartType: 'columnParallel',
  animation: { enable: false },
  dataset: [
    { year: 2023, region: 'East', sales: 30, rep: 'A' },
    { year: 2023, region: 'West', sales: 10, rep: 'B' },
    { year: 2024, region: 'East', sales: 60, rep: 'C' },
    { year: 2024, region: 'West', sales: 20, rep: 'D' },
    { year: 2025, region: 'East', sales: 45, rep: 'E' },
    { year: 2025, region: 'West', sales: 55, rep: 'F' },
  ],
  dimensions: [{ id: 'year' }, { id: 'region' }],
  measures: [{ id: 'sales', alias: 'Sales' }],
};

export const [EAST, WEST] = ['#3569cf', '#f59e2e'];

export const middle = ({ x, y, width, height }: Drawn): [number, number] => [x + width / 2, y + height / 2];

export const shapes = async (page: Page, type: string, fill?: string): Promise<Drawn[]> =>
  (await page.evaluate(() => drawn())).filter((one) => one.type === type && one.fill === (fill ?? one.fill));

export const texts = async (page: Page): Promise<string[]> =>
  (await shapes(page, 'tspan')).map(({ text }) => text!);

export const logged = (page: Page, name: string): Promise<any[]> =>
  page.evaluate((wanted) => events.filter((event) => event.name === wanted), name);

/** The tooltip's lines, once it is shown. */
export async function tooltip(page: Page): Promise<string> {
  const box = page.locator('#chart div[style*="z-index: 9999999"]');
  return (await box.isVisible()) ? (await box.innerText()).replace(/\s+/g, ' ').trim() : '';
}

export async function clickText(page: Page, text: string): Promise<void> {
  await page.mouse.click(...middle((await shapes(page, 'tspan')).find((one) => one.text === text)!));
  await page.evaluate(() => chart.ready);
}

export async function drag(page: Page, start: number[], ...rest: number[][]): Promise<void> {
  await page.mouse.move(start[0], start[1]);
  await page.mouse.down();
  for (const [x, y] of rest) await page.mouse.move(x, y, { steps: 3 });
  await page.mouse.up();
}

/** Opens the test page, bundled as an app would bundle it. An error in the page fails the test. */
export function livePages(): (vseed?: unknown, media?: Parameters<Page['emulateMedia']>[0]) => Promise<Page> {
  let browser: Browser;
  let page: Page;
  let site: Awaited<ReturnType<typeof serveFolder>>;
  const problems: string[] = [];
  beforeAll(async () => {
    const folder = await oncePerRun('live-page', (outDir) =>
      build({
        configFile: false,
        root: join(projectRoot, 'tests/dom/page'),
        logLevel: 'error',
        // ECharts names a missing part, and React runs effects twice, only in development.
        define: { 'process.env.NODE_ENV': '"development"' },
        build: { outDir, minify: false },
      }),
    );
    [browser, site] = await Promise.all([launchBrowser(), serveFolder(folder)]);
    page = await browser.newPage({ viewport: { width: 1000, height: 700 } });
    page.on('pageerror', (error) => problems.push(String(error)));
    page.on('console', (line) => ['error', 'warning'].includes(line.type()) && problems.push(line.text()));
  });
  afterEach(() => expect(problems.splice(0)).toEqual([]));
  afterAll(() => Promise.all([browser?.close(), site?.close()]));

  return async (vseed, media) => {
    await page.mouse.move(999, 699);
    await page.emulateMedia({ colorScheme: 'light', reducedMotion: 'no-preference', ...media });
    await page.goto(site.url);
    if (vseed) await page.evaluate((given) => show(given), vseed);
    return page;
  };
}
