import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import type { Browser, Route } from 'playwright-core';
import { build } from 'vite';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { LEAN_KIT, weigh } from '../bench/size.js';
import { launchBrowser, serveFolder } from '../support/browser.js';
import { sales } from '../support/charts.js';
import { userFolder } from '../support/installed.js';

/** What may not be passed, in gzipped kilobytes. The benchmark has the targets, which are lower. */
const CEILING_KB = { lean: 90, mounted: 302 };

let app: string;
beforeAll(async () => {
  app = await userFolder({
    'index.html': '<div id="chart" style="height:400px"></div><script type="module" src="main.js"></script>',
    'main.js': `import { mount } from 'chartfold/dom';
      window.show = (vseed) => void mount(document.getElementById('chart'), vseed).ready.then(() => (window.shown = true));`,
  });
});

const pathsOf = (modules: string[][]) => modules.map(([path]) => path.replaceAll('\\', '/'));

test(`a lean kit of four types and annotations is under ${CEILING_KB.lean} KB, and holds no other module`, async () => {
  const { kilobytes, modules } = await weigh(LEAN_KIT, app, 'chartfold/lean');
  console.info(`Lean kit: ${kilobytes} KB`);
  expect(kilobytes).toBeLessThan(CEILING_KB.lean);
  const folders = pathsOf(modules).flatMap(
    (path) => /src\/(?:charts|features)\/([\w-]+)\//.exec(path)?.[1] ?? [],
  );
  expect([...new Set(folders)].sort()).toEqual(['annotations', 'bar', 'common', 'generated', 'line', 'pie']);
});

test('registerTheme and updateSpec from the main entry bring no chart type along', async () => {
  const { modules } = await weigh('{ registerTheme, updateSpec, ChartfoldError }', app);
  expect(pathsOf(modules).filter((path) => /src\/(compile|resolve)|builders\/echarts/.test(path))).toEqual(
    [],
  );
});

test('an app that imports only Builder loads no advice, renderer or sandbox engine, and no outlines', async () => {
  const paths = pathsOf((await weigh('{ Builder }', app)).modules);
  expect(paths.some((path) => path.endsWith('src/compile.js'))).toBe(true);
  const unwanted =
    /src\/advice|builders\/vchart|sandbox\/host|outlines\/data|node_modules\/(echarts|comlink)\//;
  expect(paths.filter((path) => unwanted.test(path))).toEqual([]);
});

describe('a mounted chart in an app that Vite builds', () => {
  let browser: Browser;
  let site: Awaited<ReturnType<typeof serveFolder>>;
  let modulesOf: Map<string, string[]>;
  beforeAll(async () => {
    // The test runner's own NODE_ENV would keep ECharts' development code in the bundle.
    const define = { 'process.env.NODE_ENV': '"production"' };
    const { output }: any = await build({
      root: app,
      define,
      configFile: false,
      logLevel: 'silent',
      base: './',
    });
    modulesOf = new Map(output.map(({ fileName, moduleIds = [] }: any) => [fileName, moduleIds]));
    [browser, site] = await Promise.all([launchBrowser(), serveFolder(join(app, 'dist'))]);
  });
  afterAll(() => Promise.all([browser?.close(), site?.close()]));

  /** Holds the page's requests until it makes no more, so that each answer to them all is one round trip. */
  async function download(vseed: object) {
    const page = await browser.newPage();
    const files = new Set<string>();
    page.on('request', (request) => files.add(new URL(request.url()).pathname.slice(1)));
    await page.goto(site.url);
    const held: Route[] = [];
    await page.route('**/*.js', (route) => void held.push(route));
    await page.evaluate((own) => (window as any).show(own), vseed);
    let trips = 0;
    for (let last = -1; !(await page.evaluate('window.shown')); await page.waitForTimeout(500)) {
      if (held.length > 0 && held.length === last) {
        trips++;
        await Promise.all(held.splice(0).map((route) => route.continue()));
      }
      last = held.length;
    }
    expect(await page.locator('canvas, table').count()).toBeGreaterThan(0);
    await page.close();
    const scripts = [...files].filter((file) => file.endsWith('.js'));
    const bytes = scripts.map((file) => gzipSync(readFileSync(join(app, 'dist', file)), { level: 9 }).length);
    const modules = scripts
      .flatMap((file) => modulesOf.get(file)!)
      .join('\n')
      .replaceAll('\\', '/');
    return { trips, modules, kilobytes: bytes.reduce((sum, length) => sum + length, 0) / 1000 };
  }

  const OPTIONAL = [
    /echarts\/brush\.js/,
    /echarts\/zoomer\.js/,
    /echarts\/loop\.js/,
    /features\/annotations\//,
    /features\/statistics\//,
  ];

  test(`of columns is under ${CEILING_KB.mounted} KB with ECharts, and comes in two round trips`, async () => {
    const { kilobytes, trips, modules } = await download({ chartType: 'column', dataset: sales });
    console.info(`Mounted columns: ${kilobytes} KB`);
    expect(kilobytes).toBeLessThan(CEILING_KB.mounted);
    expect(trips).toBeLessThanOrEqual(2);
    for (const pattern of [...OPTIONAL, /charts\/(pie|gauge|table|map|flow)\//])
      expect(modules).not.toMatch(pattern);
  });

  test('with every optional module still comes in two', async () => {
    const { trips, modules } = await download({
      chartType: 'column',
      dataset: sales,
      brush: { enable: true },
      zoom: true,
      animation: { enable: true, params: { loop: { atmosphere: {} } } },
      annotationHorizontalLine: { yValue: 50 },
      polynomialRegressionLine: { degree: 1 },
    });
    expect(trips).toBeLessThanOrEqual(2);
    for (const pattern of OPTIONAL) expect(modules).toMatch(pattern);
  });

  test('that is a map comes in two, with its outlines', async () => {
    const { trips, modules } = await download({ chartType: 'map', dataset: [{ country: 'Peru', n: 1 }] });
    expect(trips).toBeLessThanOrEqual(2);
    expect(modules).toMatch(/outlines\/world/);
  });

  test('that is a table comes in one, without ECharts', async () => {
    const { trips, modules } = await download({ chartType: 'table', dataset: sales });
    expect(trips).toBe(1);
    expect(modules).not.toMatch(/node_modules\/(echarts|zrender)\//);
  });
});
