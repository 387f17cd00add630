import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { Browser, Page } from 'playwright-core';
import { afterAll, afterEach, beforeAll, describe, expect, test } from 'vitest';
import { bundleScriptTag } from '../../scripts/script-tag.js';
import * as main from '../../src/index.js';
import { launchBrowser, serveFolder } from '../support/browser.js';
import { oncePerRun } from '../support/once.js';
import { sampleOf } from '../support/samples.js';

declare const chartfold: any;

const vseed = { chartType: 'column', dataset: [{ fruit: 'Fig', kg: 3 }] };

let browser: Browser;
let page: Page;
let folder: string;
let cdn: Awaited<ReturnType<typeof serveFolder>>;
let site: typeof cdn;
const errors: string[] = [];

beforeAll(async () => {
  folder = await oncePerRun('script-tag', async (own) =>
    writeFile(join(own, 'chartfold.min.js'), await bundleScriptTag()),
  );
  [browser, cdn, site] = await Promise.all([launchBrowser(), serveFolder(folder), serveFolder(folder)]);
  page = await browser.newPage();
  page.on('pageerror', ({ message }) => errors.push(message));
});
afterEach(() => expect(errors.splice(0)).toEqual([]));
afterAll(() => Promise.all([browser?.close(), cdn?.close(), site?.close()]));

/** The pages name no charset, so the script is read as Latin-1. */
async function open(html: string, base = site.url): Promise<void> {
  await writeFile(join(folder, 'page.html'), `<!doctype html>${html}`);
  await page.goto(`${base}page.html`);
}
const script = () => `<script src="${cdn.url}chartfold.min.js"></script>`;

test.each(['another origin', 'a file'])('the manual’s page runs its filter code from %s', async (where) => {
  const html = sampleOf('index.html').replace(/https:\S+\/dist\//, cdn.url);
  cdn.requests.length = 0;
  await open(html, where === 'a file' ? pathToFileURL(`${folder}/`).href : site.url);
  const drawn = await page.evaluate(`chart.ready.then(() => ({
    diagnostics: chart.diagnostics,
    red: chart.instance.getZr().storage.getDisplayList(true).filter(({ style }) => style.fill === 'crimson').length,
  }))`);
  expect(drawn).toEqual({ diagnostics: [], red: 1 });
  expect(cdn.requests).toEqual(['/chartfold.min.js']);
});

test('it sets one global, with the main entry, mount and ECharts, beside an AMD loader', async () => {
  await open(
    `<script>var define = Object.assign(() => { throw 1; }, { amd: {} }), before = Object.keys(window)</script>${script()}`,
  );
  expect(await page.evaluate('Object.keys(window).filter((key) => !before.includes(key))')).toEqual([
    'chartfold',
  ]);
  const [names, label] = await page.evaluate((given) => {
    const element = document.body.appendChild(document.createElement('div'));
    const option = new chartfold.Builder({ ...given, dataset: [], locale: 'zh-CN' }).build();
    chartfold.echarts.init(element, null, { renderer: 'svg', width: 400, height: 300 }).setOption(option);
    return [Object.keys(chartfold).sort(), element.textContent];
  }, vseed);
  expect(names).toEqual([...Object.keys(main), 'echarts', 'link', 'mount'].sort());
  expect(label).toMatch(/^\p{Script=Han}+$/u);
});

describe('<chart-fold>', () => {
  const settled = () =>
    page.evaluate(() =>
      Promise.all([...document.querySelectorAll('chart-fold')].map(({ chart }) => chart?.ready)),
    );

  test('parses JSON that was set before it was defined', async () => {
    const json = JSON.stringify(JSON.stringify(vseed));
    await open(
      `<chart-fold></chart-fold><script>document.querySelector('chart-fold').vseed = ${json}</script>${script()}`,
    );
    await settled();
    expect(await page.evaluate(() => document.querySelector('chart-fold')!.vseed)).toEqual(vseed);
    expect(await page.locator('canvas').count()).toBe(1);
  });

  test('draws one chart inside a clone, a copy of its markup, and one that was kept in a template', async () => {
    await open(`${script()}<chart-fold style="height:200px" vseed='${JSON.stringify(vseed)}'></chart-fold>`);
    await settled();
    await page.evaluate(() => {
      const original = document.querySelector('chart-fold')!;
      document.body.append(original.cloneNode(true));
      document.body.insertAdjacentHTML('beforeend', original.outerHTML);
      const { content } = document.createElement('template');
      content.append(original.cloneNode(true));
      document.body.append(content);
    });
    await settled();
    const boxes = async (selector: string) =>
      Promise.all((await page.locator(selector).all()).map((one) => one.boundingBox()));
    expect((await boxes('chart-fold')).map((box) => box!.height)).toEqual([200, 200, 200, 200]);
    expect(await boxes('canvas')).toEqual(await boxes('chart-fold'));
  });
});
