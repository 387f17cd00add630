import { existsSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { Browser } from 'playwright-core';
import { build } from 'rolldown';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { REFERENCE_FILE, referenceText } from '../../scripts/option-reference.js';
import { chartTypes, validate } from '../../src/index.js';
import { chromePath, launchBrowser, projectRoot, serveFolder } from '../support/browser.js';
import { installedPackage, run, userFolder } from '../support/installed.js';

const read = (page: string) => readFileSync(join(projectRoot, page), 'utf8');
const pages = [
  'README.md',
  'CONTRIBUTING.md',
  ...readdirSync(join(projectRoot, 'docs')).flatMap((file) => (file.endsWith('.md') ? `docs/${file}` : [])),
];

const proseOf = (page: string) => read(page).replace(/(`+)[^]*?(?<!`)\1(?!`)/g, '');

const blocksOf = (page: string, languages: string) =>
  [...read(page).matchAll(new RegExp(`\`\`\`(?:${languages})\\n(.*?)\`\`\``, 'gs'))].map(([, code]) => code);

/** A block with no import goes on from the one before it. Its comments that start with → are what it prints. */
const samples = pages.flatMap((page) => {
  const programs: string[] = [];
  for (const code of blocksOf(page, 'js|ts|jsx'))
    programs.push(/^import /m.test(code) ? code : programs.pop() + code);
  return programs.map((code, i) => ({
    name: `${page}, sample ${i + 1}`,
    code,
    shown: [...code.matchAll(/\/\/ → (.*)/g)].map(([, line]) => line),
    inPage: /\bdocument\.\w+[.(]|chartfold\/react/.test(code),
  }));
});

test('the option reference is fresh (else run `npm run generate`)', () => {
  expect(readFileSync(REFERENCE_FILE, 'utf8')).toBe(referenceText());
});

// llms.txt exists only in the built site.
test('every link leads to a file, and every chart type has a picture', () => {
  const broken = pages.flatMap((page) =>
    [...proseOf(page).matchAll(/\]\((?!https?:|#|llms\.txt)([^)#]+)/g)]
      .filter(([, target]) => !existsSync(join(projectRoot, dirname(page), target)))
      .map(([, target]) => `${page}: ${target}`),
  );
  expect(broken).toEqual([]);
  expect(chartTypes.filter((type) => !read('docs/chart-types.md').includes(`pictures/${type}.png`))).toEqual(
    [],
  );
});

test('the README counts the chart types, and lists every page', () => {
  const readme = read('README.md');
  expect(readme).toContain(`${chartTypes.length} chart types`);
  expect(pages.filter((page) => !readme.includes(`(${page})`) && !/README|index/.test(page))).toEqual([]);
});

test('every complete document is valid', () => {
  const documents = pages
    .flatMap((page) => blocksOf(page, 'json'))
    .filter((code) => /"chartType"/.test(code) && /"dataset": \[/.test(code));
  expect(documents.length).toBeGreaterThan(0);
  expect(
    documents.flatMap((code) => validate(JSON.parse(code))).filter(({ severity }) => severity !== 'info'),
  ).toEqual([]);
});

describe('with the installed package', () => {
  let browser: Browser;
  let installed: string;
  beforeAll(async () => {
    [browser, installed] = await Promise.all([launchBrowser(), installedPackage()]);
  });
  afterAll(() => browser?.close());

  test('the README’s first example type-checks', async () => {
    const folder = await userFolder({ 'example.ts': samples[0].code });
    const flags = ['--noEmit', '--strict', '--module', 'nodenext', '--target', 'es2022'];
    const { stdout } = await run(
      folder,
      'node',
      join(projectRoot, 'node_modules/typescript/bin/tsc'),
      ...flags,
      'example.ts',
    ).catch((error) => error);
    expect(stdout).toBe('');
  });

  test.each(samples.filter(({ inPage }) => !inPage))('$name runs in Node', async ({ code, shown }) => {
    const { stdout } = await run(await userFolder({ 'sample.js': code }), 'node', 'sample.js');
    if (shown.length > 0) expect(stdout.trimEnd().split('\n')).toEqual(shown);
  });

  test.each(samples.filter(({ inPage }) => inPage))('$name draws in a page', async ({ code, shown }) => {
    const component = /^export function (\w+)/m.exec(code)?.[1];
    const render = `import { createRoot } from 'react-dom/client';
      createRoot(document.getElementById('chart')).render(<${component} rows={[{ k: 'a', n: 1 }]} />);`;
    const folder = await userFolder({ 'sample.jsx': component ? code + render : code });
    await build({
      input: join(folder, 'sample.jsx'),
      output: { dir: join(folder, 'site') },
      logLevel: 'silent',
      transform: { define: { 'process.env.NODE_ENV': '"production"' } },
      // The optional peers are not installed beside the package.
      resolve: {
        modules: ['node_modules', join(installed, 'node_modules'), join(projectRoot, 'node_modules')],
      },
    });
    writeFileSync(
      join(folder, 'site/index.html'),
      '<meta charset="utf-8"><div id="chart" style="height:400px"></div><script type="module" src="sample.js"></script>',
    );

    const [site, page] = await Promise.all([serveFolder(join(folder, 'site')), browser.newPage()]);
    const errors: string[] = [];
    page.on('pageerror', ({ message }) => errors.push(message));
    const printed: string[] = [];
    page.on('console', (message) => message.type() === 'log' && printed.push(message.text()));
    await page.goto(site.url);
    await page.locator('canvas, svg, table').first().waitFor();
    if (shown.length > 0) await expect.poll(() => printed).toEqual(shown);
    // A chart goes on loading modules after its first paint, and closing the site would fail them.
    await page.waitForLoadState('networkidle');
    const seen = [...errors];
    await page.close();
    await site.close();
    expect(seen).toEqual([]);
  });

  test('the tutorial can be followed as it is written', { timeout: 600_000 }, async () => {
    const tutorial = read('docs/tutorial.md');
    const files = [...tutorial.matchAll(/Save\s\w+\sas\s`(.+)`:\n\n(`{3,})\w+\n([^]*?\n)\2\n/g)];
    const folder = await userFolder(Object.fromEntries(files.map(([, name, , text]) => [name, text])));
    symlinkSync(join(installed, 'node_modules'), join(folder, 'node_modules'), 'junction');

    const chrome = `CHROME_PATH=${await chromePath()}`;
    const steps = [...tutorial.matchAll(/```sh\n(npx .*)\n```\n(?:\n```text\n([^]*?)```)?/g)];
    expect(steps.length).toBeGreaterThan(5);
    for (const [, command, shown = ''] of steps) {
      const { stdout, stderr } = await run(folder, 'env', chrome, ...command.split(' '));
      expect(stdout).toBe(shown);
      expect(stderr).not.toMatch(/warning|error/);
    }
    expect(readFileSync(join(folder, 'north.pdf'), 'latin1')).toMatch(/^%PDF/);

    const page = await browser.newPage({ viewport: { width: 800, height: 600 } });
    onTestFinished(() => page.close());
    const open = (file: string) => page.goto(pathToFileURL(join(folder, file)).href);
    await open('report.html');
    expect(await page.innerText('body')).toContain('We took 16 orders, worth $5,640.');
    await open('dashboard.html');
    expect(await page.innerText('body')).toContain('1,760');
    await open('index.html');
    const clickNorth = () => page.mouse.click(230, 330).then(() => page.innerText('#picked'));
    await expect.poll(clickNorth).toBe('Orders behind this bar: 2');
  });
});
