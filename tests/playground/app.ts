import { execFile } from 'node:child_process';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { deflateSync } from 'node:zlib';
import type { Browser, BrowserContextOptions, Page } from 'playwright-core';
import { afterAll, afterEach, beforeAll, expect, inject, vi } from 'vitest';
import { launchBrowser, projectRoot, serveFolder } from '../support/browser.js';
import { oncePerRun } from '../support/once.js';

declare const axe: any;

const PATIENCE = 60_000;

/** Waits until what is read passes the assertion that follows. */
export const eventually = <Value>(read: () => Value | Promise<Value>) =>
  expect.poll(read, { timeout: PATIENCE });

export const linkTo = (content: unknown): string =>
  `#v1=${deflateSync(typeof content === 'string' ? content : JSON.stringify(content)).toString('base64url')}`;

export const shop = {
  chartType: 'column',
  title: 'Shop',
  dimensions: [{ id: 'city' }],
  measures: [{ id: 'sales', aggregate: 'sum' }],
  dataset: [
    { city: 'Oslo', kind: 'Tea', sales: 1200.5, cost: 300 },
    { city: 'Oslo', kind: 'Rice', sales: 800, cost: 500 },
    { city: 'Lima', kind: 'Tea', sales: 400, cost: 100 },
    { city: 'Lima', kind: 'Rice', sales: 900, cost: 700 },
  ],
};

function driver(page: Page) {
  const button = (name: string) => page.getByRole('button', { name, exact: true });
  const editor = page.getByRole('textbox', { name: 'Document' });
  const chart = page.locator('.chart');
  /** The work as it was last stored. Many rows are kept elsewhere. */
  const saved = () =>
    page.evaluate(() => JSON.parse(sessionStorage.getItem('chartfold-playground-1') ?? '{}'));
  const drawn = (type?: string, host?: string) =>
    page.waitForSelector(
      `.chart[aria-busy=false][data-type${type ? `=${type}` : ''}]${host ? `[data-host=${host}]` : ''}`,
    );
  return {
    page,
    button,
    editor,
    chart,
    saved,
    drawn,
    tab: (name: string) => page.getByRole('tab', { name }).click(),
    text: async () => (await editor.locator('.cm-line').allTextContents()).join('\n'),
    notes: () => page.locator('.notes').innerText(),
    toast: () => page.locator('.toasts').innerText(),
    clipboard: () => page.evaluate(() => navigator.clipboard.readText()),
    shelf: (name: string) => page.locator(`.shelf[aria-label="${name}"]`),
    /** The sentence that the drawn chart gives to screen readers. */
    description: () => chart.locator('[aria-label]').first().getAttribute('aria-label'),
    async write(content: unknown, into = editor) {
      await into.focus();
      await page.keyboard.press('ControlOrMeta+a');
      await page.keyboard.insertText(typeof content === 'string' ? content : JSON.stringify(content));
    },
    async exported(name: string) {
      await button('Export').click();
      await page.getByRole('menuitem', { name }).click();
    },
    /** How many of the chart's pixels have this colour. */
    pixels: (hex: string, within = '.chart') =>
      page.evaluate(
        ([hex, within]) => {
          const canvas = document.querySelector<HTMLCanvasElement>(`${within} canvas`);
          if (!canvas) return 0;
          const context = new OffscreenCanvas(canvas.width, canvas.height).getContext('2d')!;
          context.drawImage(canvas, 0, 0);
          const wanted = new Uint32Array(
            Uint8Array.from([...hex.match(/\w\w/g)!, 'ff'], (part) => parseInt(part, 16)).buffer,
          )[0];
          return new Uint32Array(context.getImageData(0, 0, canvas.width, canvas.height).data.buffer).filter(
            (pixel) => pixel === wanted,
          ).length;
        },
        [hex, within],
      ),
    async violations() {
      await page.addScriptTag({ path: createRequire(import.meta.url).resolve('axe-core/axe.min.js') });
      return page.evaluate(async () =>
        (await axe.run()).violations.flatMap(({ id, nodes }: any) =>
          nodes.map(({ html }: any) => `${id}: ${html.slice(0, 200)}`),
        ),
      );
    },
  };
}

/** The built playground, in Chromium. Any error or warning on a page's console fails its test. */
export function usePlayground() {
  vi.setConfig({ testTimeout: 300_000 });
  const folder = join(inject('runFolder'), 'playground-site');
  const complaints: string[] = [];
  let browser: Browser;
  let site: Awaited<ReturnType<typeof serveFolder>>;

  beforeAll(async () => {
    const env = { ...process.env, NODE_ENV: 'production' };
    const command = ['vite', 'build', 'playground', '--outDir', join(folder, 'play')];
    await oncePerRun(
      'playground',
      async () => void (await promisify(execFile)('npx', command, { cwd: projectRoot, env })),
    );
    [browser, site] = await Promise.all([launchBrowser(), serveFolder(folder)]);
  });
  afterEach(async () => {
    await Promise.all(browser.contexts().map((context) => context.close()));
    expect(complaints.splice(0)).toEqual([]);
  });
  afterAll(() => Promise.all([browser?.close(), site?.close()]));

  /** By default not at the root, where a site of static files seldom is. */
  async function visit(hash = '', options: BrowserContextOptions = {}, url = `${site.url}play/`) {
    const context = await browser.newContext({
      viewport: { width: 1440, height: 900 },
      reducedMotion: 'reduce',
      serviceWorkers: 'block',
      permissions: ['clipboard-read', 'clipboard-write'],
      ...options,
    });
    context.setDefaultTimeout(PATIENCE);
    context.on('console', (message) => {
      if (['warning', 'error'].includes(message.type()) && !message.text().includes('blocked by Playwright'))
        complaints.push(message.text());
    });
    context.on('weberror', (error) => complaints.push(String(error.error().stack)));
    const page = await context.newPage();
    await page.goto(url + hash);
    return driver(page);
  }

  /** The studio, with a document drawn. */
  async function studio(vseed: object = shop, options?: BrowserContextOptions) {
    const app = await visit(linkTo({ name: 'Shop', vseed }), options);
    await app.drawn();
    return app;
  }
  return { visit, studio };
}
