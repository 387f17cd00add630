import { execFileSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import type { Browser, Page } from 'playwright-core';
import { afterAll, afterEach, beforeAll, expect, test } from 'vitest';
import { launchBrowser, projectRoot, serveFolder, type Site } from '../support/browser.js';

const built = join(projectRoot, 'site/dist');
const PHONE = { width: 375, height: 700 };
const DESKTOP = { width: 1280, height: 800 };

let browser: Browser;
let site: Site;
let page: Page;
let pages: string[];
const faults: string[] = [];

/** The site is served from a folder below the root, as many hosts serve one. */
const open = (path: string) => page.goto(`${site.url}dist/${path}`);

beforeAll(async () => {
  execFileSync('npm', ['run', 'build:site'], {
    cwd: projectRoot,
    env: { ...process.env, NODE_ENV: 'production' },
  });
  pages = readdirSync(built, { recursive: true, encoding: 'utf8' }).filter(
    (file) => file.endsWith('.html') && !/^(playground|examples)\//.test(file),
  );
  [browser, site] = await Promise.all([launchBrowser(), serveFolder(join(built, '..'))]);
  page = await browser.newPage({ viewport: DESKTOP, reducedMotion: 'reduce', serviceWorkers: 'block' });
  page.on('pageerror', ({ message }) => faults.push(`${page.url()}: ${message}`));
  page.on('console', (entry) => entry.type() === 'error' && faults.push(`${page.url()}: ${entry.text()}`));
  await page.route(
    ({ href }) => !href.startsWith(site.url),
    (route) => (faults.push(`${page.url()} asked for ${route.request().url()}`), route.abort()),
  );
});
afterEach(() => expect(faults.splice(0)).toEqual([]));
afterAll(() => Promise.all([browser?.close(), site?.close()]));

test('no link, image or anchor is broken, in the pages or in llms.txt', () => {
  const texts = new Map(
    [...pages, 'llms.txt'].map((file) => [join(built, file), readFileSync(join(built, file), 'utf8')]),
  );
  const links = [...texts].flatMap(([file, text]) =>
    [
      ...text.matchAll(
        file.endsWith('.txt') ? /\]\(([^)]+)\)/g : /<\w+ [^<>]*?\b(?:href|src|data-file)="([^"]*)"/g,
      ),
    ]
      .map(([, target]) => ({ file, url: new URL(target, pathToFileURL(file)) }))
      .filter(({ url }) => url.protocol === 'file:'),
  );
  const broken = links.filter(({ url }) => {
    const target = fileURLToPath(url);
    const id = decodeURIComponent(url.hash.slice(1));
    return (
      !target.startsWith(built) || !existsSync(target) || (id && !texts.get(target)?.includes(` id="${id}"`))
    );
  });
  expect(links.length).toBeGreaterThan(pages.length);
  expect(broken.map(({ file, url }) => `${file}: ${url}`)).toEqual([]);
});

test('every page fits a phone and draws its charts, with no error and no request to another host', async () => {
  await page.setViewportSize(PHONE);
  let drawn = 0;
  for (const path of pages) {
    await open(path);
    for (const figure of await page.locator('figure.chart').all()) {
      await figure.evaluate((element) => element.scrollIntoView());
      await figure.locator('figcaption a').waitFor();
      expect(await figure.locator('canvas, svg, table').count(), path).toBeGreaterThan(0);
      drawn++;
    }
    expect(await page.evaluate(() => document.documentElement.scrollWidth), path).toBe(PHONE.width);
  }
  expect(drawn).toBeGreaterThan(55);
});

test('the contents open on a phone, at the page that is read', async () => {
  await page.setViewportSize(PHONE);
  await open('types/sankey.html');
  const contents = page.getByRole('navigation', { name: 'Contents' });
  expect(await contents.isVisible()).toBe(false);
  await page.getByRole('button', { name: 'Contents' }).click();
  await contents.getByRole('link', { name: 'Network' }).click();
  await page.waitForURL(/types\/graph\.html$/);
});

test.each([
  ['columnParallel', 'types/columnParallel.html'],
  ['no-room', 'diagnostics.html#no-room'],
  ['renderPNG', 'api/node.html#renderpng'],
  ['waterfal', 'types/waterfall.html'],
])('a search for %s leads to %s', async (words, address) => {
  await page.setViewportSize(DESKTOP);
  await open('api/dom.html');
  await page.keyboard.press('/');
  await page.getByRole('searchbox').fill(words);
  await page.locator('dialog a').first().waitFor();
  await Promise.all([page.waitForURL((url) => !url.href.endsWith('dom.html')), page.keyboard.press('Enter')]);
  expect(page.url()).toBe(`${site.url}dist/${address}`);
});

test('a chart opens in the playground', async () => {
  await page.setViewportSize(DESKTOP);
  await open('index.html');
  await page.getByRole('link', { name: 'Open in the playground' }).click();
  await page.waitForURL(/playground\/index\.html#studio$/);
  await expect
    .poll(() => page.locator('.cm-content').first().textContent())
    .toContain('Online sales overtook');
});

test.each(['light', 'dark'] as const)('axe finds no fault in the %s scheme', async (colorScheme) => {
  await page.emulateMedia({ colorScheme });
  for (const path of ['index.html', 'types/gauge.html']) {
    await open(path);
    await page.locator('figcaption a').waitFor();
    await page.addScriptTag({ path: createRequire(import.meta.url).resolve('axe-core/axe.min.js') });
    const { violations } = await page.evaluate(() => (window as any).axe.run());
    expect(violations.map(({ id, nodes }: any) => `${path}: ${id} in ${nodes[0].html}`)).toEqual([]);
  }
});
