import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { promisify } from 'node:util';
import type { Browser } from 'playwright-core';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import webpack from 'webpack';
import { launchBrowser, projectRoot, serveFolder, serveVite, type Site } from '../support/browser.js';
import { run, userFolder } from '../support/installed.js';

const policy = `script-src 'self' 'wasm-unsafe-eval'; worker-src 'self'`;

/** A user's app, whose line is at 4321 if the code ran and at 1234 if it did not. */
const app = `
import { Builder } from 'chartfold';

globalThis.draw = async (code) => {
  const builder = new Builder({
    chartType: 'column',
    dataset: [{ area: 'east', sales: 4000 }, { area: 'west', sales: 321 }],
    annotationHorizontalLine: { yValue: 1, dynamicFilter: { type: 'value', code, fallback: 1234 } },
  });
  await builder.prepare();
  builder.build();
  const lines = JSON.stringify(builder.buildAdvanced()).match(/\\b(4321|1234)\\b/g);
  return { lines: [...new Set(lines)], messages: builder.diagnostics.map(({ message }) => message) };
};`;
const sum = `return _.sumBy(data, 'sales')`;
const computed = { lines: ['4321'], messages: [] };
const fellBack = (pattern: RegExp) => ({ lines: ['1234'], messages: [expect.stringMatching(pattern)] });

let browser: Browser;
let folder: string;
beforeAll(async () => {
  browser = await launchBrowser();
  folder = await userFolder({
    'main.js': app,
    'index.html': '<!doctype html><script type="module" src="/main.js"></script>',
  });
});
afterAll(() => browser?.close());

/** Draws once for each piece of code, and closes the site. */
async function drawIn(site: Site, ...codes: (string | undefined)[]): Promise<unknown[]> {
  const page = await browser.newPage();
  const errors: Error[] = [];
  page.on('pageerror', (error) => errors.push(error));
  try {
    await page.goto(site.url);
    const results = [];
    for (const code of codes) results.push(await page.evaluate((code) => (window as any).draw(code), code));
    expect(errors).toEqual([]);
    return results;
  } finally {
    await page.close();
    await site.close();
  }
}

test('plain Node runs filters, and then ends by itself', async () => {
  const script = `import './main.js';
    const results = [await draw(${JSON.stringify(sum)}), await draw('throw 1')];
    console.log(JSON.stringify(results));`;
  const { stdout, stderr } = await run(folder, 'node', '--input-type=module', '--eval', script);
  expect(JSON.parse(stdout)).toEqual([computed, fellBack(/threw 1/)]);
  expect(stderr).toBe('');
});

test("Vite's dev server needs no set-up", async () => {
  // The cache is where Vite keeps it for a user: inside node_modules.
  const site = await serveVite(folder, { cacheDir: join(folder, '../node_modules/.vite') });
  expect(await drawIn(site, sum)).toEqual([computed]);
});

describe('a Vite build', () => {
  const serve = (csp: string) => serveFolder(join(folder, 'dist'), { 'content-security-policy': csp });
  const workerRequests = (requests: string[]) => requests.filter((path) => path.includes('worker'));

  beforeAll(async () => {
    const { stderr } = await run(folder, 'node', join(projectRoot, 'node_modules/vite/bin/vite.js'), 'build');
    // The `Builder` of every type is past the size at which Vite suggests splitting.
    expect(stderr.replace(/^.*\n\(!\) Some chunks are larger.*\n(- .*\n)+/, '')).toBe('');
  });

  test('runs under a strict policy, and fetches the worker once', async () => {
    const site = await serve(`default-src 'none'; ${policy}`);
    const results = await drawIn(site, sum, 'for (;;);', sum);
    expect(results).toEqual([computed, fellBack(/time limit of 2000 ms/), computed]);
    expect(workerRequests(site.requests)).toHaveLength(1);
  });

  test('fetches none of the sandbox for a document without code', async () => {
    const site = await serve(policy);
    await drawIn(site, undefined);
    expect(site.requests.filter((path) => path.endsWith('.js'))).toHaveLength(1);
  });

  test.each([
    ['workers', `script-src 'self' 'wasm-unsafe-eval'; worker-src 'none'`],
    ['WebAssembly', `script-src 'self'; worker-src 'self'`],
  ])('falls back where the policy forbids %s', async (_, csp) => {
    const refused = fellBack(/sandbox is unavailable/);
    expect(await drawIn(await serve(csp), sum, sum)).toEqual([refused, refused]);
  });
});

describe('a webpack 5 build', () => {
  const output = () => join(folder, 'webpack');

  beforeAll(async () => {
    const config = { mode: 'production', context: folder, entry: './main.js', output: { path: output() } };
    const stats: any = await promisify(webpack as any)({ ...config, performance: false });
    expect([...stats.compilation.errors, ...stats.compilation.warnings]).toEqual([]);
    await writeFile(join(output(), 'index.html'), '<!doctype html><script src="main.js"></script>');
  });

  test('runs under a strict policy', async () => {
    const site = await serveFolder(output(), { 'content-security-policy': policy });
    expect(await drawIn(site, sum)).toEqual([computed]);
  });

  test('runs with its scripts on another origin', async () => {
    const assets = await serveFolder(output());
    const pages = await userFolder({
      'index.html': `<!doctype html><script src="${assets.url}main.js"></script>`,
    });
    const results = await drawIn(await serveFolder(pages), sum).finally(assets.close);
    expect(results).toEqual([computed]);
  });
});
