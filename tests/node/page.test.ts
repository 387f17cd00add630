import { mkdtemp, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { Browser, Page } from 'playwright-core';
import { afterAll, afterEach, beforeAll, expect, inject, test } from 'vitest';
import { Builder, registerMap, registerTheme } from '../../src/index.js';
import { renderHTML } from '../../src/node/index.js';
import { launchBrowser } from '../support/browser.js';
import { examples } from '../support/examples.js';

let browser: Browser;
let page: Page;
let folder: string;
const faults: string[] = [];

beforeAll(async () => {
  browser = await launchBrowser();
  folder = await mkdtemp(join(inject('runFolder'), 'pages-'));
  page = await browser.newPage({
    viewport: { width: 800, height: 500 },
    offline: true,
    reducedMotion: 'reduce',
  });
  page.on('pageerror', (error) => faults.push(error.message));
  page.on('console', (message) => faults.push(message.text()));
  page.on('request', (request) => /^(?:file|data):/.test(request.url()) || faults.push(request.url()));
});
afterEach(() => expect(faults.splice(0)).toEqual([]));
afterAll(() => browser.close());

async function open(vseed: any): Promise<void> {
  const file = join(folder, 'chart.html');
  await writeFile(file, await renderHTML(vseed));
  await page.goto(pathToFileURL(file).href);
  await page.locator('#chart canvas, #chart table').first().waitFor();
}

const drawn = (): Promise<{ text?: string; fill?: string }[]> =>
  page.evaluate(() =>
    (window as any).echarts
      .getInstanceByDom(document.querySelector('[_echarts_instance_]'))
      .getZr()
      .storage.getDisplayList(true)
      .map(({ style: { text, fill } }: any) => ({ text, fill })),
  );

async function tooltipAt(x: number, y: number): Promise<string> {
  await page.mouse.move(x - 1, y);
  await page.mouse.move(x, y);
  return page.locator('div[style*="360px"]').innerText();
}

test.each(examples)('the example %s is drawn with no network', async (_, vseed) => {
  await open(vseed);
  expect(await page.title()).toBe(vseed.title);
  if (/table/i.test(vseed.chartType)) expect(await page.locator('td').count()).toBeGreaterThan(10);
  else expect(await drawn()).toContainEqual(expect.objectContaining({ text: vseed.title }));
});

const name = '</script><!--<script><img src=x>{a}$&';
const marked: any = {
  chartType: 'column',
  title: `</title>${name}`,
  dataset: [{ name, sales: 1250n }],
  measures: [{ id: 'sales', numFormat: { prefix: '$' } }],
};

test('hovering shows a tooltip, in which markup is text', async () => {
  await open(marked);
  expect(await page.title()).toBe(marked.title);
  expect(await tooltipAt(420, 300)).toBe(`${name}\nsales\n$1,250.00`);
  expect(await page.locator('img').count()).toBe(0);
});

test.each(['column', 'histogram'])(
  'a serializable %s has its tooltips in plain ECharts',
  async (chartType) => {
    const option = new Builder({ ...marked, chartType }).build({
      width: 800,
      height: 500,
      serializable: true,
    });
    await open(marked);
    await page.evaluate((json) => {
      document.body.innerHTML = '<div style="width:800px;height:500px"></div>';
      (window as any).echarts
        .init(document.body.firstChild)
        .setOption({ ...JSON.parse(json), animation: false });
    }, JSON.stringify(option));
    expect(await tooltipAt(420, 300)).toContain(
      chartType === 'column' ? `${name}\nsales\n$1,250.00` : `Count\n1\nname\n${name}`,
    );
  },
);

test('outlines and a registered map go only into the pages that draw them', async () => {
  const geometry = {
    type: 'Polygon',
    coordinates: [
      [
        [0, 0],
        [1, 0],
        [1, 1],
        [0, 0],
      ],
    ],
  };
  for (const name of ['Lower field', 'Upper field'])
    registerMap(name, { type: 'Feature', properties: { name }, geometry });
  const dataset = [{ field: 'Lower field', n: 1 }];
  await open({ chartType: 'map', dataset, color: { linearColorScheme: ['#ffffff', '#7a1f5c'] } });
  expect((await drawn()).map(({ fill }) => fill)).toContain('#7a1f5c');
  expect(await page.content()).not.toContain('Upper field');
  expect(await renderHTML({ chartType: 'bar', dataset })).not.toMatch(/Natural Earth|network-simplex/);
});

test('a registered theme, dates and the results of filters go along', async () => {
  registerTheme('plum', { colorScheme: ['#7a1f5c'] });
  await open({
    chartType: 'column',
    theme: 'plum',
    timeZone: 'UTC',
    dataset: [5, 6].map((day) => ({ day: new Date(Date.UTC(2024, 2, day)), sales: day })),
    barStyle: { barColor: '#00aa55', dynamicFilter: { code: 'return [{ __row_index: 1, field: "sales" }]' } },
  });
  const shapes = await drawn();
  expect(shapes.map(({ fill }) => fill)).toEqual(expect.arrayContaining(['#7a1f5c', '#00aa55']));
  expect(shapes.map(({ text }) => text)).toContain('Mar 5, 2024');
});
