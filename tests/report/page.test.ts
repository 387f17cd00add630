import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { gunzipSync } from 'node:zlib';
import type { Browser, Page } from 'playwright-core';
import { extractText } from 'unpdf';
import { afterAll, afterEach, beforeAll, describe, expect, test, vi } from 'vitest';
import { DIGITS } from '../../src/report/html/script.js';
import { renderReport } from '../../src/report/index.js';
import { chromePath, launchBrowser, projectRoot } from '../support/browser.js';
import { fence, folderWith, ORDERS, revenueBy, written } from './support.js';

const root = folderWith({ 'orders.csv': ORDERS });
let browser: Browser;
let [page, scriptless]: Page[] = [];
const troubles: string[] = [];

beforeAll(async () => {
  browser = await launchBrowser();
  [page, scriptless] = await Promise.all(
    [true, false].map(async (javaScriptEnabled) => {
      const own = await browser.newPage({
        javaScriptEnabled,
        offline: true,
        viewport: { width: 1300, height: 900 },
      });
      own.on('pageerror', ({ message }) => troubles.push(message));
      own.on('request', (request) => request.isNavigationRequest() || troubles.push(request.url()));
      return own;
    }),
  );
});
afterEach(() => expect(troubles.splice(0)).toEqual([]));
afterAll(async () => {
  await browser?.close();
  rmSync(root, { recursive: true });
});

function saved(name: string, html: string): string {
  writeFileSync(join(root, `${name}.html`), html);
  return pathToFileURL(join(root, `${name}.html`)).href;
}

/** The data in a page, as JSON. */
function carriedBy(html: string): string {
  const [, length, text] = /data-packed="content" data-bytes="(\d+)">([^<]*)/.exec(html)!;
  const bytes = Buffer.alloc(text.length);
  text.match(/.{5}/g)!.forEach((word, i) =>
    bytes.writeUInt32BE(
      [...word].reduce((n, digit) => n * 85 + DIGITS.indexOf(digit), 0),
      i * 4,
    ),
  );
  return String(gunzipSync(bytes.subarray(0, Number(length))));
}

describe.each([
  ['article', 3, 'Rain fell on 623 of the 1,461 days', 'The wet season comes back', 2],
  ['dashboard', 5, '3,101 reports, of which 11.1% tell of damage', 'Take-off run', 1],
  ['deck', 3, 'Renewables grew from 4% to 39%', 'Nuclear Energy', 4],
])('the example %s', (name, figures, sentence, label, pages) => {
  const file = join(projectRoot, 'examples/reports', `${name}.md`);
  const markdown = readFileSync(file, 'utf8');
  let url: string;
  beforeAll(async () => void (url = saved(name, await renderReport(markdown, { file, strict: true }))));

  test('reads with no script, on a phone too', async () => {
    await scriptless.setViewportSize({ width: 390, height: 800 });
    await scriptless.goto(url);
    expect((await scriptless.innerText('main')).replace(/\s+/g, ' ')).toContain(sentence);
    expect(await scriptless.locator('figure:has(svg:visible, table)').count()).toBe(figures);
    const widths = await scriptless
      .locator('.plot svg:visible')
      .evaluateAll((all) => all.map((svg) => Number(svg.getAttribute('width'))));
    expect(Math.max(...widths)).toBeLessThan(420);
    expect(await scriptless.evaluate(() => document.documentElement.scrollWidth)).toBe(390);
  });

  test('comes alive offline, and passes axe', async () => {
    await page.goto(url);
    for (const plot of await page.locator('.plot').all()) {
      await plot.scrollIntoViewIfNeeded();
      await plot.and(page.locator('.shown')).locator('canvas').first().waitFor();
    }
    expect(await page.locator('[role=alert]').allTextContents()).toEqual([]);
    await page.addScriptTag({ path: createRequire(import.meta.url).resolve('axe-core/axe.min.js') });
    const { violations } = await page.evaluate(() => (window as any).axe.run());
    expect(violations.map(({ id, nodes }: any) => `${id} ${nodes[0].html}`)).toEqual([]);
  });

  test('prints as text, with page numbers and no blank page', async () => {
    vi.stubEnv('CHROME_PATH', await chromePath());
    const pdf = await renderReport(markdown, { file, format: 'pdf', strict: true });
    expect(Buffer.from(pdf).toString('latin1')).not.toMatch(/\/Subtype ?\/Image|CreationDate/);
    const texts = (await extractText(new Uint8Array(pdf))).text.map((text) => text.replace(/\s+/g, ' '));
    expect(texts).toHaveLength(pages);
    expect(Math.min(...texts.map(({ length }) => length))).toBeGreaterThan(80);
    expect(texts.join(' ')).toContain(sentence);
    expect(texts.join(' ')).toContain(label);
    expect(texts.at(-1)).toMatch(name === 'deck' ? /\b4\b/ : `${pages} / ${pages}`);
  });
});

test('with no browser, a PDF says how to get one', async () => {
  vi.stubEnv('CHROME_PATH', join(root, 'none'));
  await expect(renderReport('Text', { format: 'pdf' })).rejects.toThrow('Install Chrome, Chromium or Edge');
  vi.unstubAllEnvs();
});

describe('filters', () => {
  const markdown = `---
layout: dashboard
data: { orders: orders.csv }
filters: [region, at, cost]
---
{{ region }}: {{ count() }} orders, {{ mean(revenue) }} each, {{ countDistinct(buyer) }} buyers, median {{ median(revenue) }}.

${fence(revenueBy('{ id: product }'))}
${fence(revenueBy('{ id: at, timeUnit: month }'))}
${fence(revenueBy('{ id: product, encoding: row }', 'pivotTable'))}`;
  let [html, url] = ['', ''];
  beforeAll(
    async () => void (url = saved('filters', (html = await renderReport(markdown, { root, strict: true })))),
  );
  const sentence = () => expect.poll(() => page.innerText('main > p:not(.filtered)'));
  const months = () =>
    expect.poll(() =>
      page.locator('.stage').nth(1).locator('[role=img][aria-label]').first().getAttribute('aria-label'),
    );
  const fragment = () => new URL(page.url()).hash;

  test('the same input gives the same bytes, and no column that is not shown', async () => {
    expect(await renderReport(markdown, { root })).toBe(html);
    expect(carriedBy(html)).toContain('Tea');
    expect(carriedBy(html)).not.toMatch(/secret|s-one|"ann"/);
    expect(await renderReport(markdown, { root, static: true })).not.toMatch(/<script|<select/);
  });

  test('a control redraws prose, charts and tables, and the address follows', async () => {
    await page.goto(url);
    await sentence().toBe('All: 5 orders, 200 each, 3 buyers, median 150.');
    await page.selectOption('select', 'East');
    await sentence().toBe('East: 2 orders, 125 each, 1 buyers, median 125.');
    await expect.poll(() => page.locator('tbody td').allTextContents()).toEqual(['100', '150']);
    await months().toContain('150');
    await page.fill('[aria-label="cost from" i]', '70');
    await page.keyboard.press('Enter');
    await sentence().toContain('East: 1 orders');
    expect(fragment()).toBe('#region=East&cost=70..');
    await page.goBack();
    await sentence().toContain('East: 2 orders');
    await page.click('text=Reset');
    await sentence().toContain('All: 5 orders');
    expect(fragment()).toBe('');
  });

  test('an address sets the controls, and a month covers its last day', async () => {
    await page.goto('about:blank');
    await page.goto(`${url}#region=West&at=2030-02..2030-03`);
    await sentence().toBe('West: 2 orders, 275 each, 2 buyers, median 275.');
    expect(await page.inputValue('select')).toBe('West');
    expect(await page.inputValue('[type=date] >> nth=1')).toBe('2030-03-31');
    await page.goto(`${url}#region=Nowhere`);
    await sentence().toBe('Nowhere: 0 orders, – each, 0 buyers, median –.');
    await months().toContain('no data');
  });

  test('a click on a bar filters the rest, and a second one clears it', async () => {
    await page.goto(url);
    const plot = page.locator('.plot.shown').first();
    await months().toContain('500');
    const { width, height } = (await plot.boundingBox())!;
    const position = { x: width * 0.3, y: height * 0.75 };
    await plot.click({ position });
    await sentence().toContain('3 orders');
    expect(fragment()).toBe('#product=Tea');
    expect(await plot.locator('.stage [role=img][aria-label]').first().getAttribute('aria-label')).toContain(
      'from 200 to 800',
    );
    await plot.click({ position: { ...position, y: position.y - 20 } });
    await sentence().toContain('5 orders');
  });

  test('a table sorts, and the switch makes the page dark', async () => {
    await page.click('th button:has-text("revenue")');
    await expect.poll(() => page.locator('tbody td').allTextContents()).toEqual(['200', '800']);
    await page.click('.scheme');
    expect(
      await page
        .locator('figure')
        .first()
        .evaluate((figure) => getComputedStyle(figure).backgroundColor),
    ).toBe('rgb(22, 26, 34)');
    expect(await page.locator('[role=alert]').count()).toBe(0);
  });
});

test('three charts and a filter over many rows carry groups, in under 700 KB', async () => {
  const orders = Array.from({ length: 20_000 }, (_, i) => ({
    at: new Date(Date.UTC(2030, 0) + i * 4_000_000).toISOString(),
    region: `Region ${i % 5}`,
    product: `Product ${i % 7}`,
    revenue: ((i * 7919) % 50_000) / 100,
  }));
  const charts = [
    revenueBy('{ id: at, timeUnit: month }', 'line'),
    revenueBy('{ id: product }', 'bar'),
    revenueBy('{ id: region }', 'donut'),
  ];
  const { html, found } = await written(
    `---\nfilters: [region]\n---\n*{{ count() }}*\n\n${charts.map((chart) => fence(chart)).join('\n')}`,
    { data: { orders } },
  );
  expect(found).toEqual([]);
  expect(Buffer.byteLength(html)).toBeLessThan(700_000);
  expect(JSON.parse(carriedBy(html)).grains.map(({ count }: any) => count)).toEqual([5 * 7, 5 * 7 * 31]);
});
